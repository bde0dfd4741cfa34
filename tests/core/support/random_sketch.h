#pragma once

#include <random>
#include <string>

namespace tangible::test {

struct RandomShape {
    unsigned places = 5;
    unsigned transitions = 5;
    unsigned immediatePercent = 0;
    unsigned levels = 1;
    unsigned heaviestArc = 1;
    bool conserving = false; ///< No transition adds to the number of tokens, so the net is bounded.
    bool extras = false;     ///< Inhibitor arcs, guards, capacities and marking-dependent arcs.
};

/// Statements for `sketch`, which a failing test can print.
[[nodiscard]] std::string randomSketch(std::mt19937& random, const RandomShape& shape);

} // namespace tangible::test
