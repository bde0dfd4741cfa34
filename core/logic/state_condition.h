#pragma once

#include "core/logic/logic_formula.h"

#include <optional>

namespace tangible {

/// What whoever visits a state knows of it.
struct StateFacts {
    const TokenCount* marking = nullptr;
    bool tangible = true; ///< Time passes in it.
    bool dead = false;    ///< Nothing can fire, and no firing is in progress.
};

/// A formula without temporal operators, such as `deadlock || #queue == 1`. Immutable, so threads may share it.
class StateCondition {
public:
    /// Nothing where it is undefined. `&&`, `||` and `->` work from the left, and skip what they do not need.
    [[nodiscard]] std::optional<bool> holds(const StateFacts& state) const;

    /// Ascending. While `tangible` and `dead` stay the same, only a change in these places can change the answer.
    [[nodiscard]] const std::vector<PlaceIndex>& placesRead() const { return m_places; }
    /// Whether it asks neither for `tangible` nor for `dead`.
    [[nodiscard]] bool readsOnlyMarking() const { return !m_readsTangible && !m_readsDead; }
    [[nodiscard]] bool readsTangible() const { return m_readsTangible; }
    [[nodiscard]] bool readsDead() const { return m_readsDead; }
    [[nodiscard]] const LogicFormula& formula() const { return m_formula; }

private:
    friend Result<StateCondition> parseStateCondition(const CompiledNet& net, std::string_view text);
    StateCondition(const CompiledNet& net, LogicFormula formula);

    void survey(const LogicFormula& formula);
    void surveyEnabling(TransitionIndex transition);
    [[nodiscard]] std::optional<bool> holds(const LogicFormula& formula, const StateFacts& state) const;
    [[nodiscard]] std::optional<bool> isEnabled(TransitionIndex transition, const TokenCount* marking) const;

    const CompiledNet* m_net;
    LogicFormula m_formula;
    std::vector<PlaceIndex> m_places;
    /// For each transition that `enabled` names, those that would block it, highest priority first.
    std::unordered_map<TransitionIndex, std::vector<TransitionIndex>> m_blockers;
    bool m_readsTangible = false;
    bool m_readsDead = false;
};

/// Expressions, `deadlock`, `tangible`, `initial` and `enabled(t)`, joined by `!`, `&&`, `||` and `->`. The words yield
/// to parameters of the same name, except for `deadlock` alone. `initial` and `enabled` are refused where firings take
/// time, since the marking does not settle them there. `net` must outlive the condition and stay where it is.
[[nodiscard]] Result<StateCondition> parseStateCondition(const CompiledNet& net, std::string_view text);

} // namespace tangible
