#pragma once

#include "core/logic/state_condition.h"
#include "core/semantics/successor_rule.h"

namespace tangible {

/// Tells which states of a rule meet a condition, which may ask whether they are tangible or dead. For one thread.
class TargetJudge {
public:
    /// The arguments must outlive it.
    TargetJudge(const CompiledNet& net, const StateCondition& target, StateExpander& expander,
                const StateLayout& layout);

    /// Nothing after setting the overflow or failure of `out`.
    [[nodiscard]] std::optional<bool> meets(const Word* state, Successors& out);
    /// Whether the state's marking lasts no time.
    [[nodiscard]] std::optional<bool> vanishes(const Word* state, Successors& out);

private:
    [[nodiscard]] std::optional<bool> isDead(const Word* state, Successors& out);

    const CompiledNet& m_net;
    const StateCondition& m_target;
    StateExpander& m_expander;
    const StateLayout& m_layout;
    Marking m_marking;
    Successors m_probe;
};

/// `rule`, but a state that meets the condition, vanishing or not, is dead. The arguments must outlive it.
[[nodiscard]] std::unique_ptr<SuccessorRule> stoppedAt(const CompiledNet& net, const SuccessorRule& rule,
                                                       const StateCondition& target);

} // namespace tangible
