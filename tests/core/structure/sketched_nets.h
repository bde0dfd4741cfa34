#pragma once

#include "core/net/compile.h"

#include <random>
#include <string>
#include <string_view>

namespace tangible::test {

/// A net from statements between semicolons. `p=2` marks a place and `p<3` limits it. `t: a 2*b !c -> d` is an
/// exponential transition with an inhibitor arc from c; `t@2:` is immediate with priority 2. `?guard` among the inputs
/// is a guard, `K:=3` a parameter, and `t>u` or `t~u` a relative priority, above or equal. No expression has a space.
[[nodiscard]] Net structuralSketch(std::string_view text);
/// These throw on an error.
[[nodiscard]] CompiledNet compiledSketch(std::string_view text);
[[nodiscard]] CompiledNet compiledOrThrow(const Net& net);
[[nodiscard]] CompiledNet compiledCase(const std::string& path); ///< Under tests/cases.

struct RandomShape {
    unsigned places = 5;
    unsigned transitions = 5;
    unsigned immediatePercent = 0;
    unsigned levels = 1;
    unsigned heaviestArc = 1;
    bool conserving = false; ///< No transition adds to the number of tokens, so the net is bounded.
    bool extras = false;     ///< Inhibitor arcs, guards, capacities and marking-dependent arcs.
};

[[nodiscard]] std::string randomSketch(std::mt19937& random, const RandomShape& shape);

} // namespace tangible::test
