#pragma once

#include "core/logic/state_condition.h"
#include "core/markov/chain/markov_model.h"

namespace tangible {

/// The states of a model, built by `stoppedAt`, in which the passage ends.
struct PassageEnds {
    std::vector<StateIndex> states{}; ///< Ascending.
    /// See `PassageAnswer::fleetingEnd`. Nothing if the condition itself speaks of tangible markings.
    std::optional<Marking> fleeting{};
};

/// `rule` is the one that was stopped.
[[nodiscard]] Result<PassageEnds> findPassageEnds(const CompiledNet& net, const SuccessorRule& rule,
                                                  const StateCondition& target, const MarkovModel& model,
                                                  const Job& job);

} // namespace tangible
