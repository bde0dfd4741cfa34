#include "core/compatibility/stopped_rule.h"

#include "core/net/firing.h"

#include <cmath>

namespace tangible {
namespace {

class StoppedExpander final : public StateExpander {
public:
    StoppedExpander(const CompiledNet& net, std::unique_ptr<StateExpander> inner, const CompiledExpression& condition,
                    const StateLayout& layout)
        : m_net(net), m_inner(std::move(inner)), m_condition(condition), m_layout(layout), m_marking(layout.size()) {}

    bool start(Successors& out) override { return m_inner->start(out); }

    bool expand(const Word* states, std::size_t count, Successors& out) override {
        for (const Word* state = states; state != states + count * m_layout.words(); state += m_layout.words())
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
        m_layout.unpack(state, m_marking.data());
        const double met = m_condition(m_marking.data());
        if (std::isnan(met))
            return out.fail(badInput(msg("The condition is undefined in the marking (%1). Look for a division by zero.",
                                         describeMarking(m_net, m_marking.data()))));
        if (met == 0)
            return goOn();
        out.endSource(false);
        return true;
    }

    const CompiledNet& m_net;
    std::unique_ptr<StateExpander> m_inner;
    const CompiledExpression& m_condition;
    const StateLayout& m_layout;
    Marking m_marking;
};

class StoppedRule final : public SuccessorRule {
public:
    StoppedRule(const CompiledNet& net, const SuccessorRule& rule, const CompiledExpression& condition)
        : m_net(net), m_rule(rule), m_condition(condition) {}

    [[nodiscard]] StateLayout initialLayout() const override { return m_rule.initialLayout(); }
    [[nodiscard]] std::unique_ptr<StateExpander> makeExpander(const StateLayout& layout,
                                                              const Job& job) const override {
        return std::make_unique<StoppedExpander>(m_net, m_rule.makeExpander(layout, job), m_condition, layout);
    }

    /// Growth counts only if the condition cannot put an end to it: the trace never meets the condition, and the
    /// condition reads none of the growing places.
    [[nodiscard]] std::optional<Diagnostic> proveUnbounded(std::size_t effort) const override {
        auto proof = m_rule.proveUnbounded(effort);
        if (!proof || !proof->trace || m_net.semantics != Semantics::Race)
            return std::nullopt;
        for (const PlaceIndex place : m_condition.placesRead())
            if (std::find(proof->elements.begin(), proof->elements.end(), m_net.places[place].id) !=
                proof->elements.end())
                return std::nullopt;
        Marking marking = m_net.initialMarking;
        for (const TransitionId id : *proof->trace) {
            if (m_condition(marking.data()) != 0)
                return std::nullopt;
            marking = fired(m_net, static_cast<TransitionIndex>(m_net.source->transitions.indexOf(id)), marking);
        }
        return proof;
    }

private:
    const CompiledNet& m_net;
    const SuccessorRule& m_rule;
    const CompiledExpression& m_condition;
};

} // namespace

std::unique_ptr<SuccessorRule> stoppedAt(const CompiledNet& net, const SuccessorRule& rule,
                                         const CompiledExpression& condition) {
    return std::make_unique<StoppedRule>(net, rule, condition);
}

} // namespace tangible
