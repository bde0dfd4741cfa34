#include "core/bounds/bounds.h"

namespace tangible {

BoundMethodDescription describeMethod(BoundMethod method) {
    switch (method) {
    case BoundMethod::LinearProgram:
        return {"linear-program", msg("linear program")};
    case BoundMethod::EnablingBounds:
        return {"enabling-bounds", msg("enabling bounds")};
    case BoundMethod::Traps:
        return {"traps", msg("traps")};
    case BoundMethod::Circuits:
        return {"circuits", msg("longest paths")};
    case BoundMethod::QueueingNetworks:
        return {"queueing-networks", msg("queueing network")};
    case BoundMethod::SerialLower:
        return {"serial-lower", msg("serial work")};
    case BoundMethod::FreeChoiceLower:
        return {"free-choice-lower", msg("free choice")};
    case BoundMethod::FixedDelays:
        return {"fixed-delays", msg("fixed delays")};
    case BoundMethod::Components:
        return {"components", msg("components")};
    case BoundMethod::OpenSystem:
        return {"open-system", msg("open system")};
    case BoundMethod::SwitchedOff:
        break;
    }
    return {"switched-off", msg("switched off")};
}

} // namespace tangible
