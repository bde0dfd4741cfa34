#include "core/logic/state_condition.h"

#include "core/net/firing.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>

namespace tangible {
namespace {

/// The first `initial` or `enabled(t)`, or null.
const LogicFormula* atomOfFiringRule(const LogicFormula& formula) {
    if (formula.kind == LogicFormula::Kind::Initial || formula.kind == LogicFormula::Kind::Enabled)
        return &formula;
    for (const LogicFormula& operand : formula.operands)
        if (const LogicFormula* found = atomOfFiringRule(operand))
            return found;
    return nullptr;
}

std::vector<TransitionIndex> blockersOf(const CompiledNet& net, TransitionIndex transition) {
    if (net.relativePriorities && net.transitions[transition].isImmediate())
        return net.relativePriorities->above[transition];
    std::vector<TransitionIndex> higher;
    for (TransitionIndex t = 0; t < net.transitions.size(); ++t)
        if (net.transitions[t].priority > net.transitions[transition].priority)
            higher.push_back(t);
    std::ranges::stable_sort(higher, std::greater(), [&](TransitionIndex t) { return net.transitions[t].priority; });
    return higher;
}

void addPlacesOfConcession(const CompiledTransition& transition, std::vector<PlaceIndex>& places) {
    const auto add = [&](const CompiledExpression& expression) {
        places.insert(places.end(), expression.placesRead().begin(), expression.placesRead().end());
    };
    for (const Link& link : transition.links)
        places.push_back(link.place);
    for (const VariableArc& arc : transition.variableArcs)
        add(arc.multiplicity);
    add(transition.guard);
    add(transition.isImmediate() ? transition.weight : transition.rate);
}

} // namespace

StateCondition::StateCondition(const CompiledNet& net, LogicFormula formula)
    : m_net(&net), m_formula(std::move(formula)) {
    survey(m_formula);
    std::ranges::sort(m_places);
    m_places.erase(std::unique(m_places.begin(), m_places.end()), m_places.end());
}

void StateCondition::survey(const LogicFormula& formula) {
    using enum LogicFormula::Kind;
    m_readsTangible = m_readsTangible || formula.kind == Tangible;
    m_readsDead = m_readsDead || formula.kind == Deadlock;
    m_places.insert(m_places.end(), formula.expression.placesRead().begin(), formula.expression.placesRead().end());
    for (PlaceIndex p = 0; formula.kind == Initial && p < m_net->places.size(); ++p)
        m_places.push_back(p);
    for (const TransitionIndex transition : formula.transitions)
        surveyEnabling(transition);
    for (const LogicFormula& operand : formula.operands)
        survey(operand);
}

void StateCondition::surveyEnabling(TransitionIndex transition) {
    if (m_blockers.contains(transition))
        return;
    addPlacesOfConcession(m_net->transitions[transition], m_places);
    for (const TransitionIndex blocker : m_blockers[transition] = blockersOf(*m_net, transition))
        addPlacesOfConcession(m_net->transitions[blocker], m_places);
}

std::optional<bool> StateCondition::holds(const StateFacts& state) const {
    return holds(m_formula, state);
}

std::optional<bool> StateCondition::holds(const LogicFormula& formula, const StateFacts& state) const {
    using enum LogicFormula::Kind;
    switch (formula.kind) {
    case Expression: {
        const double value = formula.expression(state.marking);
        return std::isnan(value) ? std::nullopt : std::optional(value != 0);
    }
    case Deadlock:
        return state.dead;
    case Tangible:
        return state.tangible;
    case Initial:
        return std::equal(m_net->initialMarking.begin(), m_net->initialMarking.end(), state.marking);
    case Enabled:
        for (const TransitionIndex transition : formula.transitions)
            if (const std::optional<bool> enabled = isEnabled(transition, state.marking); enabled != false)
                return enabled;
        return false;
    case Not: {
        const std::optional<bool> operand = holds(formula.operands[0], state);
        return operand ? std::optional(!*operand) : std::nullopt;
    }
    case And:
    case Or: {
        const bool neutral = formula.kind == And;
        for (const LogicFormula& operand : formula.operands)
            if (const std::optional<bool> value = holds(operand, state); value != neutral)
                return value;
        return neutral;
    }
    case Temporal:
        break;
    }
    return std::nullopt;
}

std::optional<bool> StateCondition::isEnabled(TransitionIndex transition, const TokenCount* marking) const {
    const Concession own = concession(*m_net, transition, marking);
    if (!own.granted() && !own.isFault())
        return false;
    // As in the firing rule, a fault in a transition that is blocked does not count.
    for (const TransitionIndex blocker : m_blockers.at(transition)) {
        const Concession other = concession(*m_net, blocker, marking);
        if (other.isFault())
            return std::nullopt;
        if (other.granted())
            return false;
    }
    return own.isFault() ? std::nullopt : std::optional(true);
}

Result<StateCondition> parseStateCondition(const CompiledNet& net, std::string_view text) {
    // No parameter would be a useful condition by itself, and saved experiments mean the atom.
    if (trimmed(text) == "deadlock")
        return StateCondition(net, {.kind = LogicFormula::Kind::Deadlock, .text = "deadlock"});
    auto parsed = parseLogic(
        net, text,
        {.example = "deadlock",
         .synopsis = msg("Join conditions, deadlock, tangible, initial and enabled(t) with !, &&, || and ->.")});
    if (!parsed)
        return parsed.errors();
    if (const LogicFormula* atom = atomOfFiringRule(parsed->formula); atom && net.semantics != Semantics::Race)
        return Diagnostic{Status::NotApplicable, msg("The firings of this net take time, so its marking does not tell "
                                                     "whether '%1' holds. Write a condition on the places instead.",
                                                     atom->text)};
    return StateCondition(net, std::move(parsed->formula));
}

} // namespace tangible
