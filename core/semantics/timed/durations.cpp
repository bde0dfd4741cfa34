#include "core/semantics/timed/durations.h"

#include "core/expression/exact.h"
#include "core/support/text.h"

#include <bit>
#include <cmath>
#include <unordered_map>

namespace tangible {
namespace {

Syntax parsedDuration(std::string_view formula) {
    formula = trimmed(formula);
    if (formula.starts_with('+'))
        formula.remove_prefix(1);
    return parseExpression(formula.empty() ? "0" : formula).syntax;
}

} // namespace

struct Durations::Formulas {
    const CompiledNet& net;
    std::unordered_map<std::string, std::optional<ExactValue>> parameters{};
    std::vector<Syntax> ofTransition{};
    mpq_class tick{};

    [[nodiscard]] std::optional<ExactValue> evaluate(const Syntax& syntax, const TokenCount* marking) const {
        return evaluateExactly(syntax, [&](const Syntax& leaf) -> std::optional<ExactValue> {
            if (leaf.kind == Syntax::Kind::Tokens)
                return ExactValue{marking[net.placeByName.at(leaf.text)]};
            return parameters.at(leaf.text);
        });
    }

    /// Evaluates the parameters that a formula needs. Their chains may be long, so there is no recursion.
    void prepare(const Formula& formula, const std::unordered_map<std::string, const Formula*>& definitions) {
        std::vector<std::string> waiting;
        const auto queueUnknown = [&](const Formula& text) {
            const std::size_t before = waiting.size();
            for (const NameUse& use : namesIn(text))
                if (use.kind == NameKind::Value && !parameters.contains(use.name))
                    waiting.push_back(use.name);
            return waiting.size() > before;
        };
        queueUnknown(formula);
        while (!waiting.empty()) {
            const std::string name = waiting.back();
            const Formula& definition = *definitions.at(name);
            if (parameters.contains(name))
                waiting.pop_back();
            else if (!queueUnknown(definition))
                parameters[name] = evaluate(parsedDuration(definition), net.initialMarking.data());
        }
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
    std::unordered_map<std::string, const Formula*> definitions;
    for (const Parameter& parameter : net.source->parameters)
        definitions[parameter.name] = &parameter.value;

    std::vector<mpq_class> delays(net.transitions.size());
    mpz_class top = 0;
    mpz_class bottom = 1;
    for (TransitionIndex t = 0; t < net.transitions.size(); ++t) {
        const Transition& source = net.source->transitions[t];
        const Formula& formula = rates ? source.rate : source.delay;
        m_varies.push_back((rates ? net.transitions[t].rate : net.transitions[t].delay).isConstant() ? 0 : 1);
        formulas->prepare(formula, definitions);
        formulas->ofTransition.push_back(parsedDuration(formula));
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
