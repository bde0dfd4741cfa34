#include "core/semantics/phase/phase_rule.h"

#include "core/net/firing.h"
#include "core/semantics/phase/phase_clocks.h"
#include "core/semantics/phase/refusals.h"
#include "core/semantics/pumping.h"
#include "core/semantics/race_rule.h"
#include "core/semantics/rounding_of_weights.h"

namespace tangible {
namespace {

struct PhasePlan {
    const CompiledNet& net;
    std::optional<RenewalFields> renewal{};
    std::vector<PhaseClocks> clocks{};
    std::vector<const PhaseClocks*> clocksOf{}; ///< For each transition; null if it has no phases.
};

/// Clocks start late: a tangible marking that lacks some is a vanishing state, whose steps choose their first phases.
class PhaseExpander final : public StateExpander {
public:
    PhaseExpander(const PhasePlan& plan, const StateLayout& layout)
        : m_plan(plan), m_net(plan.net), m_layout(layout), m_enabler(plan.net), m_state(layout.size()) {}

    bool start(Successors& out) override {
        const bool fits = out.add(m_layout, m_net.initialMarking, {.weight = 1});
        out.endSource(true);
        return fits;
    }

    bool expand(const Word* states, std::size_t count, Successors& out) override {
        for (std::size_t i = 0; i < count; ++i)
            if (!expandOne(states + i * m_layout.words(), true, out))
                return false;
        return true;
    }

    bool expandIfVanishing(const Word* state, Successors& out) override { return expandOne(state, false, out); }

private:
    bool expandOne(const Word* state, bool wantTimedSteps, Successors& out) {
        m_layout.unpack(state, m_state.data());
        if (auto fault = m_enabler.examine(m_state.data()))
            return out.fail(std::move(*fault));
        const std::size_t first = out.steps.size();
        if (!(m_enabler.isVanishing() ? fireImmediates(out) : startClocks(out)))
            return false;
        const bool vanishing = out.steps.size() > first;
        if (!vanishing && wantTimedSteps && !passTime(out))
            return false;
        noteRoundings(out, vanishing ? roundingsOfShare(out.steps.size() - first) : 2);
        out.endSource(vanishing);
        return true;
    }

    bool fireImmediates(Successors& out) {
        double largest = 0; // Weights are scaled first, so that their sum cannot overflow.
        for (const EnabledTransition& enabled : m_enabler.enabled())
            largest = std::max(largest, enabled.subclass == 0 ? enabled.value : 0);
        double total = 0;
        for (const EnabledTransition& enabled : m_enabler.enabled())
            total += enabled.subclass == 0 ? enabled.value / largest : 0;
        for (const EnabledTransition& enabled : m_enabler.enabled()) {
            m_next = m_state;
            if (enabled.subclass == 0 && !addFiring(enabled.transition, enabled.value / largest / total, out))
                return false;
        }
        return true;
    }

    [[nodiscard]] TokenCount busyServers(TransitionIndex t, TokenCount degree) const {
        return std::min(degree, m_net.transitions[t].servers);
    }

    /// Starts the missing clocks up to the first that has a choice of phase. Adds no step if none is missing.
    bool startClocks(Successors& out) {
        m_next = m_state;
        bool started = false;
        for (const EnabledTransition& enabled : m_enabler.enabled()) {
            const PhaseClocks* clocks = m_plan.clocksOf[enabled.transition];
            if (!clocks)
                continue;
            for (TokenCount n = clocks->count(m_next); n < busyServers(enabled.transition, enabled.degree); ++n) {
                if (clocks->entries().size() > 1)
                    return chooseFirstPhase(*clocks, out);
                clocks->start(m_next, clocks->entries()[0]);
                started = true;
            }
        }
        return !started || out.add(m_layout, m_next, {.weight = 1});
    }

    bool chooseFirstPhase(const PhaseClocks& clocks, Successors& out) {
        const PhaseClocks::State before = m_next;
        for (const std::uint32_t phase : clocks.entries()) {
            m_next = before;
            clocks.start(m_next, phase);
            if (!out.add(m_layout, m_next, {.weight = clocks.form().phases[phase].initial}))
                return false;
        }
        return true;
    }

    bool passTime(Successors& out) {
        m_fixed.clear();
        TokenCount fixedServers = 0;
        for (const EnabledTransition& enabled : m_enabler.enabled()) {
            const TransitionKind kind = m_net.transitions[enabled.transition].kind;
            if (kind == TransitionKind::Deterministic && m_plan.renewal) {
                m_fixed.push_back(enabled.transition);
                fixedServers = busyServers(enabled.transition, enabled.degree);
            } else if (kind != TransitionKind::Exponential && !m_plan.clocksOf[enabled.transition]) {
                return out.fail(refuseDelay(m_net, enabled.transition, m_state.data()));
            }
        }
        if (const auto running = runningFixedClock(); running && !std::ranges::count(m_fixed, *running))
            return out.fail(refusePausedClock(m_net, *running, m_state.data()));
        if (m_fixed.size() > 1 || fixedServers > 1)
            return out.fail(refuseConcurrentClocks(m_net, m_fixed, m_state.data()));
        return m_fixed.empty() ? addMarkovianSteps(out) : advanceFixedClock(m_fixed[0], out);
    }

    [[nodiscard]] std::optional<TransitionIndex> runningFixedClock() const {
        if (!m_plan.renewal || m_state[m_plan.renewal->running] == 0)
            return std::nullopt;
        return m_state[m_plan.renewal->running] - 1;
    }

    bool advanceFixedClock(TransitionIndex t, Successors& out) {
        const RenewalFields& fields = *m_plan.renewal;
        m_next = m_state;
        if (m_state[fields.due] != 0) {
            m_next[fields.running] = m_next[fields.due] = 0;
            return addFiring(t, 1, out);
        }
        const Step step{.weight = 1, .mayVanish = false};
        if (m_state[fields.running] != 0) {
            m_next[fields.due] = 1;
            return out.add(m_layout, m_next, step) && addMarkovianSteps(out);
        }
        const auto delay = delayOf(m_net, t, m_state.data());
        if (!delay)
            return out.fail(delay.error());
        m_next[fields.running] = static_cast<TokenCount>(t) + 1;
        m_next[fields.due] = (*delay)->mean() == 0 ? 1 : 0;
        return out.add(m_layout, m_next, step);
    }

    bool addMarkovianSteps(Successors& out) {
        for (const EnabledTransition& enabled : m_enabler.enabled()) {
            const TransitionIndex t = enabled.transition;
            if (const PhaseClocks* clocks = m_plan.clocksOf[t]) {
                clocks->findRunning(m_state, busyServers(t, enabled.degree), m_groups);
                for (const PhaseClocks::Group& group : m_groups)
                    if (!addPhaseSteps(*clocks, group, out))
                        return false;
            } else if (m_net.transitions[t].kind == TransitionKind::Exponential) {
                m_next = m_state;
                if (!addFiring(t, enabled.value, out))
                    return false;
            }
        }
        return true;
    }

    bool addPhaseSteps(const PhaseClocks& clocks, const PhaseClocks::Group& group, Successors& out) {
        const PhaseType::Phase& phase = clocks.form().phases[group.phase];
        for (const PhaseType::Move& move : phase.moves) {
            m_next = m_state;
            clocks.move(m_next, group, move.to);
            if (!out.add(m_layout, m_next, {group.count * move.rate, clocks.transition(), false, false}))
                return false;
        }
        if (phase.exit == 0)
            return true;
        m_next = m_state;
        clocks.remove(m_next, group);
        return addFiring(clocks.transition(), group.count * phase.exit, out);
    }

    /// Fires in `m_next`, which no longer holds the clock that ran out, and applies the memory policies.
    bool addFiring(TransitionIndex t, double weight, Successors& out) {
        fire(m_net, t, m_state.data(), m_next.data());
        for (const PhaseClocks& clocks : m_plan.clocks) {
            if (clocks.count(m_next) == 0)
                continue;
            const auto busy = serversAfterFiring(clocks.transition(), out);
            if (!busy)
                return false;
            if (m_net.transitions[clocks.transition()].memory == MemoryPolicy::Age)
                clocks.dropUnstarted(m_next, *busy);
            else
                clocks.keep(m_next, *busy);
        }
        if (const auto fixed = runningFixedClock(); fixed && m_net.transitions[*fixed].memory != MemoryPolicy::Age) {
            const auto busy = serversAfterFiring(*fixed, out);
            if (!busy)
                return false;
            if (*busy == 0)
                m_next[m_plan.renewal->running] = 0;
        }
        return out.add(m_layout, m_next, {weight, t, true});
    }

    /// How many clocks may run on in `m_next`. Nothing after a fault.
    std::optional<TokenCount> serversAfterFiring(TransitionIndex t, Successors& out) const {
        if (m_net.transitions[t].memory == MemoryPolicy::Resampling)
            return 0;
        const Concession found = concession(m_net, t, m_next.data());
        if (!found.isFault())
            return found.granted() ? busyServers(t, found.degree) : 0;
        out.fail(describeFault(m_net, t, found, m_next.data()));
        return std::nullopt;
    }

    const PhasePlan& m_plan;
    const CompiledNet& m_net;
    const StateLayout& m_layout;
    Enabler m_enabler;
    PhaseClocks::State m_state;
    PhaseClocks::State m_next;
    std::vector<PhaseClocks::Group> m_groups;
    std::vector<TransitionIndex> m_fixed; ///< The deterministic transitions that are enabled.
};

class PhaseRule final : public SuccessorRule {
public:
    PhaseRule(const CompiledNet& net, std::optional<RenewalFields> renewal) : m_plan{net, renewal} {
        m_plan.clocks = PhaseClocks::layOut(net, renewal ? renewal->due + 1 : net.places.size());
        m_plan.clocksOf.resize(net.transitions.size());
        for (const PhaseClocks& clocks : m_plan.clocks)
            m_plan.clocksOf[clocks.transition()] = &clocks;
    }

    [[nodiscard]] StateLayout initialLayout() const override {
        std::vector<TokenCount> largest = expectedTokens(m_plan.net);
        if (m_plan.renewal)
            largest.insert(largest.end(), {static_cast<TokenCount>(m_plan.net.transitions.size()), 1});
        for (const PhaseClocks& clocks : m_plan.clocks)
            clocks.expect(largest);
        return StateLayout(largest);
    }

    [[nodiscard]] std::unique_ptr<StateExpander> makeExpander(const StateLayout& layout,
                                                              const Job& /*job*/) const override {
        return std::make_unique<PhaseExpander>(m_plan, layout);
    }

    /// The untimed net's proof holds if every enabled transition can win its race.
    [[nodiscard]] std::optional<Diagnostic> proveUnbounded(std::size_t effort) const override {
        std::size_t fixed = 0;
        for (TransitionIndex t = 0; t < m_plan.net.transitions.size(); ++t) {
            const CompiledTransition& transition = m_plan.net.transitions[t];
            if (transition.kind == TransitionKind::General && !m_plan.clocksOf[t])
                return std::nullopt;
            const bool takesTime = transition.delay.isConstant() && transition.delay.constant() > 0;
            if (transition.kind == TransitionKind::Deterministic && (!takesTime || ++fixed > 1))
                return std::nullopt;
        }
        return findPump(m_plan.net, effort);
    }

private:
    PhasePlan m_plan;
};

} // namespace

Result<std::unique_ptr<SuccessorRule>> makePhaseRule(const CompiledNet& net) {
    return std::unique_ptr<SuccessorRule>(std::make_unique<PhaseRule>(net, std::nullopt));
}

Result<std::unique_ptr<SuccessorRule>> makeRenewalRule(const CompiledNet& net) {
    return std::unique_ptr<SuccessorRule>(std::make_unique<PhaseRule>(net, RenewalFields(net)));
}

} // namespace tangible
