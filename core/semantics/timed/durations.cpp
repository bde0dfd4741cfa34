#include "core/semantics/timed/durations.h"

#include "core/expression/exact.h"
#include "core/net/parameter_uses.h"

#include <bit>
#include <cmath>
#include <unordered_map>

namespace tangible {

struct Durations::Formulas {
    const CompiledNet& net;
    std::unordered_map<std::string, std::optional<ExactValue>> parameters{};
    std::vector<CompiledExpression> ofTransition{};
    mpq_class tick{};

    [[nodiscard]] std::optional<ExactValue> evaluate(const CompiledExpression& expression,
                                                     const TokenCount* marking) const {
        return evaluateExactly(*expression.tree(), [&](const Syntax& leaf) -> std::optional<ExactValue> {
            if (leaf.kind == Syntax::Kind::Tokens)
                return ExactValue{marking[leaf.binding.index]};
            return parameters.at(leaf.text);
        });
    }

    /// Evaluates the parameters that the transitions' formulas need.
    void prepare() {
        std::set<std::string> needed;
        for (const CompiledExpression& formula : ofTransition)
            addParametersIn(formula, needed);
        needed = withParametersBehind(net, std::move(needed));
        for (const auto& [name, definition] : net.parameterDefinitions)
            if (needed.contains(name))
                parameters[name] = evaluate(definition, net.initialMarking.data());
    }

    [[nodiscard]] mpq_class valueOf(TransitionIndex transition, const TokenCount* marking) const {
        const auto found = evaluate(ofTransition[transition], marking);
        if (!found || found->value < 0)
            throw TimedFault{badTimedValue(net, transition, net.semantics == Semantics::MTimed ? "rate" : "delay",
                                           found ? found->value.get_d() : std::nan(""), marking)};
        return found->settled();
    }

    [[nodiscard]] std::optional<FiringClock> inTicks(const mpq_class& time) const {
        const mpq_class ticks = time / tick;
        if (std::max(mpz_sizeinbase(ticks.get_num_mpz_t(), 2), mpz_sizeinbase(ticks.get_den_mpz_t(), 2)) >
            FiringClock::bits)
            return std::nullopt;
        return FiringClock{ticks.get_num().get_si(), ticks.get_den().get_si()};
    }
};

Durations::Durations(const CompiledNet& net) : m_net(&net), m_constant(net.transitions.size()) {
    const bool rates = net.semantics == Semantics::MTimed;
    auto formulas = std::make_shared<Formulas>(Formulas{net});
    for (const CompiledTransition& transition : net.transitions)
        formulas->ofTransition.push_back(rates ? transition.rate : transition.delay);
    formulas->prepare();

    std::vector<mpq_class> delays(net.transitions.size());
    mpz_class top = 0;
    mpz_class bottom = 1;
    for (TransitionIndex t = 0; t < net.transitions.size(); ++t) {
        m_varies.push_back(formulas->ofTransition[t].isConstant() ? 0 : 1);
        if (rates || varies(t))
            continue;
        delays[t] = formulas->valueOf(t, net.initialMarking.data());
        top = gcd(top, delays[t].get_num());
        bottom = lcm(bottom, delays[t].get_den());
    }
    formulas->tick = top == 0 ? mpq_class(1) : mpq_class(top, bottom);
    m_tick = formulas->tick.get_d();
    for (TransitionIndex t = 0; t < net.transitions.size(); ++t) {
        const auto clock = formulas->inTicks(delays[t]);
        if (!clock || !std::isnormal(m_tick))
            throw TimedFault{overflow(t)};
        m_constant[t] = *clock;
    }
    m_formulas = std::move(formulas);
}

FiringClock Durations::read(TransitionIndex transition, const TokenCount* marking) const {
    const mpq_class value = m_formulas->valueOf(transition, marking);
    if (m_net->semantics == Semantics::MTimed) {
        // Equal fractions give equal codes. The sign and the last binary digit are left out.
        const double rate = value > 0 ? value.get_d() : m_net->transitions[transition].rate(marking);
        return {(std::bit_cast<std::int64_t>(rate) + 1) / 2};
    }
    const auto clock = m_formulas->inTicks(value);
    if (!clock)
        throw TimedFault{overflow(transition)};
    return *clock;
}

double Durations::rateOf(const Firings& firings) const {
    return varies(firings.transition) ? std::bit_cast<double>(firings.clock.ticks * 2)
                                      : m_net->transitions[firings.transition].rate.constant();
}

Diagnostic Durations::overflow(TransitionIndex transition) const {
    const CompiledTransition& culprit = m_net->transitions[transition];
    return {Status::LimitReached,
            msg("The clock of '%1' overflows: time is kept exactly, and measuring its delay and the others in a common "
                "unit takes more than 18 digits. Write the delays with fewer digits, or as fractions such as 1/3.",
                culprit.name),
            {culprit.id},
            "delay"};
}

Diagnostic badTimedValue(const CompiledNet& net, TransitionIndex transition, const std::string& key, double value,
                         const TokenCount* marking) {
    const CompiledTransition& culprit = net.transitions[transition];
    const Message where = describeMarking(net, marking);
    return badInput(value < 0 ? msg("In the marking (%1), '%2' of transition '%3' is negative: %4. Correct it, for "
                                    "instance with max(0, ...).",
                                    where, key, culprit.name, value)
                              : msg("In the marking (%1), '%2' of transition '%3' is undefined. Look for a division by "
                                    "zero or an overflow.",
                                    where, key, culprit.name),
                    culprit.id, key);
}

} // namespace tangible
