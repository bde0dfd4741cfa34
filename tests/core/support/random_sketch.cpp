#include "tests/core/support/random_sketch.h"

#include "core/support/text.h"

namespace tangible::test {

std::string randomSketch(std::mt19937& random, const RandomShape& shape) {
    const auto below = [&](unsigned limit) { return static_cast<unsigned>(random() % limit); };
    const auto place = [&] { return "p" + std::to_string(below(shape.places)); };
    const auto sometimes = [&] { return shape.extras && below(8) == 0; };
    const auto arc = [&](const std::string& multiplicity) { return " " + place() + "*" + multiplicity; };
    const auto arcs = [&](unsigned count) {
        std::string text;
        for (; count > 0; --count)
            text += arc(std::to_string(shape.conserving ? 1 : 1 + below(shape.heaviestArc)));
        return text;
    };
    std::string text;
    for (unsigned p = 0; p < shape.places; ++p) {
        text += "p" + std::to_string(p) + " = " + std::to_string(below(5) / 2);
        text += sometimes() ? " | 2; " : "; ";
    }
    for (unsigned t = 0; t < shape.transitions; ++t) {
        const unsigned inputs = 1 + below(3) / 2;
        std::vector<std::string> keys;
        if (below(100) < shape.immediatePercent)
            keys.push_back("priority=" + std::to_string(1 + below(shape.levels)));
        text += "t" + std::to_string(t) + ":" + arcs(inputs);
        if (sometimes())
            text += " !" + arc(std::to_string(1 + below(2))).substr(1);
        if (sometimes())
            keys.push_back("guard=#" + place() + " != 1");
        const std::string moved = sometimes() ? "#" + place() : "";
        text += moved.empty() ? "" : arc(moved);
        text += moved.empty() ? " ->" : " ->" + arc(moved);
        text += arcs(shape.conserving ? inputs : 1 + below(3) / 2);
        text += (keys.empty() ? "" : " | " + join(keys, ", ")) + "; ";
    }
    return text;
}

} // namespace tangible::test
