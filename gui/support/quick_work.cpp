#include "gui/support/quick_work.h"

#include "core/net/composition.h"

namespace tangible::gui {

Net withoutInstances(Net net) {
    changeComposition(net, [](Composition& composition) { composition.instances = {}; });
    return net;
}

} // namespace tangible::gui
