#pragma once

#include "core/transform/derived_net.h"

namespace tangible {

/// A phase-type distribution in the words of its author, so that parameters stay parameters. Empty means 0.
struct PhaseFormula {
    Formula initial{};
    Formula exit{};
    std::vector<std::pair<std::size_t, Formula>> moves{};
};

/// The rate of each stage of an Erlang delay.
[[nodiscard]] Formula stageRate(const Distribution& erlang);
[[nodiscard]] Formula scalarOf(const Distribution& distribution, std::string_view argument);

/// The phases of a transition that has them. Parameters that had to become numbers are fixed in `validity`.
[[nodiscard]] std::vector<PhaseFormula> phaseFormulas(const CompiledNet& net, TransitionIndex t, Validity& validity);

} // namespace tangible
