#include "core/semantics/target_rule.h"

#include "core/net/firing.h"

#include <algorithm>

namespace tangible {
namespace {

class TargetExpander final : public StateExpander {
public:
    TargetExpander(const CompiledNet& net, std::unique_ptr<StateExpander> inner, const StateCondition& target,
                   const StateLayout& layout)
        : m_inner(std::move(inner)), m_judge(net, target, *m_inner, layout), m_words(layout.words()) {}

    bool start(Successors& out) override { return m_inner->start(out); }

    bool expand(const Word* states, std::size_t count, Successors& out) override {
        for (const Word* state = states; count-- > 0; state += m_words)
            if (!unlessStopped(state, out, [&] { return m_inner->expand(state, 1, out); }))
                return false;
        return true;
    }

    bool expandIfVanishing(const Word* state, Successors& out) override {
        return unlessStopped(state, out, [&] { return m_inner->expandIfVanishing(state, out); });
    }

private:
    template <typename GoOn>
    bool unlessStopped(const Word* state, Successors& out, GoOn goOn) {
        const std::optional<bool> met = m_judge.meets(state, out);
        if (met != true)
            return met.has_value() && goOn();
        out.endSource(false);
        return true;
    }

    std::unique_ptr<StateExpander> m_inner;
    TargetJudge m_judge;
    std::size_t m_words;
};

class TargetRule final : public SuccessorRule {
public:
    TargetRule(const CompiledNet& net, const SuccessorRule& rule, const StateCondition& target)
        : m_net(net), m_rule(rule), m_target(target) {}

    [[nodiscard]] StateLayout initialLayout() const override { return m_rule.initialLayout(); }
    [[nodiscard]] std::unique_ptr<StateExpander> makeExpander(const StateLayout& layout,
                                                              const Job& job) const override {
        return std::make_unique<TargetExpander>(m_net, m_rule.makeExpander(layout, job), m_target, layout);
    }

    /// Growth counts only if the condition cannot put an end to it: the trace never meets the condition, and the
    /// condition reads none of the growing places.
    [[nodiscard]] std::optional<Diagnostic> proveUnbounded(std::size_t effort) const override {
        auto proof = m_rule.proveUnbounded(effort);
        if (!proof || (m_target.placesRead().empty() && !mayMeet(m_net.initialMarking)))
            return proof;
        if (!proof->trace || m_net.semantics != Semantics::Race)
            return std::nullopt;
        for (const PlaceIndex place : m_target.placesRead())
            if (std::ranges::count(proof->elements, ElementRef(m_net.places[place].id)) > 0)
                return std::nullopt;
        Marking marking = m_net.initialMarking;
        for (const TransitionId id : *proof->trace) {
            if (mayMeet(marking))
                return std::nullopt;
            marking = fired(m_net, static_cast<TransitionIndex>(m_net.source->transitions.indexOf(id)), marking);
        }
        return proof;
    }

private:
    /// In a state that is not dead.
    [[nodiscard]] bool mayMeet(const Marking& marking) const {
        return m_target.holds({marking.data(), true}) != false || m_target.holds({marking.data(), false}) != false;
    }

    const CompiledNet& m_net;
    const SuccessorRule& m_rule;
    const StateCondition& m_target;
};

std::nullopt_t passOnFault(const Successors& from, Successors& to) {
    to.overflow = from.overflow;
    to.failure = from.failure;
    return std::nullopt;
}

} // namespace

TargetJudge::TargetJudge(const CompiledNet& net, const StateCondition& target, StateExpander& expander,
                         const StateLayout& layout)
    : m_net(net), m_target(target), m_expander(expander), m_layout(layout), m_marking(layout.size()) {}

std::optional<bool> TargetJudge::vanishes(const Word* state, Successors& out) {
    m_probe.clear();
    if (!m_expander.expandIfVanishing(state, m_probe))
        return passOnFault(m_probe, out);
    // Under `race`, a state that only starts clocks has a tangible marking.
    return m_probe.sources[0].vanishing && (m_net.semantics != Semantics::Race || m_probe.steps[0].isFiring);
}

std::optional<bool> TargetJudge::isDead(const Word* state, Successors& out) {
    m_probe.clear();
    if (!m_expander.expand(state, 1, m_probe))
        return passOnFault(m_probe, out);
    return m_probe.steps.empty();
}

// The rule is asked only what the answer depends on, since it may refuse to go beyond the target.
std::optional<bool> TargetJudge::meets(const Word* state, Successors& out) {
    m_layout.unpack(state, m_marking.data());
    const auto holds = [&](bool tangible, bool dead) { return m_target.holds({m_marking.data(), tangible, dead}); };
    std::optional<bool> met = holds(true, false);
    const std::optional<bool> vanishing = m_target.readsTangible() ? vanishes(state, out) : false;
    if (!vanishing)
        return std::nullopt;
    if (*vanishing) {
        met = holds(false, false);
    } else if (m_target.readsDead() && holds(true, true) != met) {
        const std::optional<bool> dead = isDead(state, out);
        if (!dead)
            return std::nullopt;
        met = holds(true, *dead);
    }
    if (!met)
        out.fail(badInput(msg("The condition is undefined in the marking (%1). Look for a division by zero.",
                              describeMarking(m_net, m_marking.data()))));
    return met;
}

std::unique_ptr<SuccessorRule> stoppedAt(const CompiledNet& net, const SuccessorRule& rule,
                                         const StateCondition& target) {
    return std::make_unique<TargetRule>(net, rule, target);
}

} // namespace tangible
