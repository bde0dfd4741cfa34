#include "core/transform/reduction/symbolic_net.h"

#include "core/expression/range.h"
#include "core/support/disjoint_sets.h"
#include "core/support/text.h"

#include <cmath>

namespace tangible::reduction {

SymbolicNet::SymbolicNet(const CompiledNet& net, Validity& validity)
    : m_net(&net), m_validity(&validity), m_atoms(net), m_rules(net.transitions.size()), m_readers(net.places.size()),
      m_vanishing(net.places.size()) {
    for (const Arc& arc : source().arcs) {
        const bool enters = static_cast<bool>(arc.from.place());
        const auto p = static_cast<PlaceIndex>(source().places.indexOf((enters ? arc.from : arc.to).place()));
        Arcs& arcs = m_rules[source().transitions.indexOf((enters ? arc.to : arc.from).transition())].arcs[p];
        (arc.kind == ArcKind::Inhibitor ? arcs.inhibitors
         : enters                       ? arcs.inputs
                                        : arcs.outputs)
            .push_back(formulaOr(arc.multiplicity, "1"));
    }
    for (TransitionIndex t = 0; t < m_rules.size(); ++t) {
        findReads(t);
        m_rules[t].choice = t;
        validity.fixParametersOf(source().transitions[t].priority);
    }
    judgeWeights();
    for (TransitionIndex t = 0; t < m_rules.size(); ++t) {
        if (!net.transitions[t].isImmediate() || m_rules[t].switchedOff)
            continue;
        m_immediates.push_back(t);
        for (const PlaceIndex p : m_rules[t].reads)
            m_readers[p].push_back(t);
    }
    findParts();
}

void SymbolicNet::findReads(TransitionIndex t) {
    Rule& rule = m_rules[t];
    const auto read = [&](const Formula& formula) {
        for (const NameUse& use : namesIn(formula))
            if (use.kind == NameKind::Place)
                rule.reads.insert(m_net->placeByName.at(use.name));
    };
    const Transition& transition = source().transitions[t];
    for (const Formula* formula : {&transition.guard, &transition.weight, &transition.rate})
        read(*formula);
    for (const auto& [p, arcs] : rule.arcs) {
        if (!arcs.inputs.empty() || !arcs.inhibitors.empty() || !trimmed(source().places[p].capacity).empty())
            rule.reads.insert(p);
        for (const auto* formulas : {&arcs.inputs, &arcs.outputs, &arcs.inhibitors})
            std::ranges::for_each(*formulas, read);
    }
}

void SymbolicNet::judgeWeights() {
    // Transitions that are always enabled together need only a positive total, so each of their weights may be 0.
    std::map<std::pair<std::int32_t, std::optional<Conditions>>, std::vector<TransitionIndex>> choices;
    for (TransitionIndex t = 0; t < m_rules.size(); ++t) {
        const Formula& weight = source().transitions[t].weight;
        if (!m_net->transitions[t].isImmediate())
            continue;
        if (readsMarking(weight))
            m_rules[t].weightGates = !staysPositive(t, weight);
        else if (this->weight(t, {}).isZero())
            m_rules[t].switchedOff = true;
        else
            choices[{m_net->transitions[t].priority, conditions(t, {})}].push_back(t);
    }
    for (const auto& choice : choices) {
        Sum total;
        for (const TransitionIndex t : choice.second)
            total = total + weight(t, {});
        const bool off = !(m_atoms.value(total, nullptr) > 0);
        if (!total.isNumber())
            m_validity->require(asCompared(m_atoms.text(total)) + (off ? " == 0" : " > 0"));
        for (const TransitionIndex t : choice.second) {
            m_rules[t].switchedOff = off;
            m_rules[t].choice = choice.second[0];
        }
    }
}

bool SymbolicNet::staysPositive(TransitionIndex t, const Formula& formula) {
    std::set<std::string> named;
    const Range range = evaluateRange(parseExpression(formula).syntax, [&](const Syntax& leaf) {
        if (leaf.kind != Syntax::Kind::Tokens) {
            named.insert(leaf.text);
            return m_net->parameters.at(leaf.text) > 0 ? Range::from(std::numeric_limits<double>::min()) : Range();
        }
        double least = 0;
        if (const auto arcs = m_rules[t].arcs.find(m_net->placeByName.at(leaf.text)); arcs != m_rules[t].arcs.end())
            for (const Formula& input : arcs->second.inputs)
                least += parseNumber(input).value_or(0);
        return Range::from(least);
    });
    if (!range.isPositive())
        return false;
    for (const std::string& name : named)
        m_validity->require(quoteName(name) + " > 0");
    return true;
}

void SymbolicNet::findParts() {
    DisjointSets parts(m_rules.size());
    std::vector<bool> joined(m_readers.size());
    for (const TransitionIndex t : m_immediates)
        for (const auto& change : fired(t, {}))
            for (const TransitionIndex reader : m_readers[change.first]) {
                parts.unite(reader, t);
                if (joined[change.first])
                    break;
                joined[change.first] = reader == m_readers[change.first].back();
            }
    for (const TransitionIndex t : m_immediates)
        parts.unite(m_rules[t].choice, t);
    for (const TransitionIndex t : m_immediates)
        m_rules[t].part = parts.find(t);
}

State SymbolicNet::initialState() {
    State state;
    for (PlaceIndex p = 0; p < m_net->places.size(); ++p)
        state[p] = count(formulaOr(source().places[p].tokens, "0"), {});
    return state;
}

Sum SymbolicNet::tokens(const State& state, PlaceIndex p) const {
    const auto changed = state.find(p);
    return changed != state.end() ? changed->second : m_vanishing[p] ? Sum() : Sum::of(p);
}

Formula SymbolicNet::restated(const Formula& formula, const State& state) const {
    return replaceIn(formula, [&](const NameUse& use) -> std::optional<std::string> {
        if (use.kind != NameKind::Place)
            return std::nullopt;
        return m_atoms.text(tokens(state, m_net->placeByName.at(use.name)));
    });
}

Sum SymbolicNet::count(const Formula& formula, const State& state) {
    if (const auto number = parseNumber(formula))
        return Sum::number(std::round(*number));
    if (const auto sum = linear(parseExpression(formula).syntax, state, Atoms::Kind::Count))
        return *sum;
    Sum whole = m_atoms.intern(restated(formula, state), Atoms::Kind::Count);
    whole.constant = std::round(whole.constant);
    return whole;
}

Sum SymbolicNet::count(const std::vector<Formula>& formulas, const State& state) {
    Sum total;
    for (const Formula& formula : formulas)
        total = total + count(formula, state);
    return total;
}

/// With `Count`, only sums of places with whole coefficients; with `Real`, any numbers, and parameters too.
std::optional<Sum> SymbolicNet::linear(const Syntax& syntax, const State& state, Atoms::Kind kind) {
    const bool real = kind == Atoms::Kind::Real;
    if (syntax.kind == Syntax::Kind::Number && (real || syntax.number == std::floor(syntax.number)))
        return Sum::number(syntax.number);
    if (syntax.kind == Syntax::Kind::Tokens)
        return tokens(state, m_net->placeByName.at(syntax.text));
    if (syntax.kind == Syntax::Kind::Name && real)
        return m_atoms.intern(quoteName(syntax.text), kind);
    if (syntax.kind != Syntax::Kind::Chain)
        return std::nullopt;
    auto sum = linear(syntax.operands[0], state, kind);
    for (std::size_t i = 1; sum && i < syntax.operands.size(); ++i) {
        const auto next = linear(syntax.operands[i], state, kind);
        const Operator op = syntax.operators[i - 1];
        if (next && (op == Operator::Add || op == Operator::Subtract))
            sum = op == Operator::Add ? *sum + *next : *sum - *next;
        else if (next && op == Operator::Multiply && (sum->isNumber() || next->isNumber()))
            sum = sum->isNumber() ? sum->constant * *next : next->constant * *sum;
        else
            return std::nullopt;
    }
    return sum;
}

bool SymbolicNet::addComparisons(const Syntax& syntax, const State& state, Conditions& conditions) {
    if (syntax.kind != Syntax::Kind::Chain && syntax.kind != Syntax::Kind::Unary)
        return false;
    const Operator op = syntax.operators[0];
    if (op == Operator::Not) {
        Conditions inner;
        if (!addComparisons(syntax.operands[0], state, inner) || inner.size() != 1)
            return false;
        conditions.push_back(negation(inner[0]));
        return true;
    }
    if (op == Operator::And)
        return std::ranges::all_of(syntax.operands,
                                   [&](const Syntax& part) { return addComparisons(part, state, conditions); });
    if (syntax.operands.size() != 2 || op < Operator::Equal || op > Operator::GreaterOrEqual)
        return false;
    const auto left = linear(syntax.operands[0], state, Atoms::Kind::Count);
    const auto right = linear(syntax.operands[1], state, Atoms::Kind::Count);
    if (!left || !right)
        return false;
    const Sum excess = *left - *right;
    const bool againstEmpty = syntax.operands[0].kind == Syntax::Kind::Tokens &&
                              syntax.operands[1].kind == Syntax::Kind::Number && right->isZero();
    if (op == Operator::NotEqual && !againstEmpty)
        return false;
    if (op == Operator::Greater || op == Operator::NotEqual)
        conditions.push_back(excess - Sum::number(1));
    if (op == Operator::Less)
        conditions.push_back(negation(excess));
    if (op == Operator::GreaterOrEqual || (op == Operator::Equal && !againstEmpty))
        conditions.push_back(excess);
    if (op == Operator::LessOrEqual || op == Operator::Equal)
        conditions.push_back(-1 * excess);
    return true;
}

void SymbolicNet::addTruth(const Formula& formula, const State& state, Conditions& conditions) {
    const std::size_t before = conditions.size();
    if (addComparisons(parseExpression(formula).syntax, state, conditions))
        return;
    conditions.resize(before);
    conditions.push_back(m_atoms.intern(restated(formula, state), Atoms::Kind::Truth) - Sum::number(1));
}

std::optional<Conditions> SymbolicNet::conditions(TransitionIndex t, const State& state) {
    const Rule& rule = m_rules[t];
    const Transition& transition = source().transitions[t];
    Conditions all;
    const auto possible = [&all] {
        std::erase_if(all, [](const Sum& condition) { return condition.isNumber() && condition.constant >= 0; });
        return std::ranges::none_of(all, &Sum::isNumber);
    };
    // In the order of the firing rule, which leaves an expression alone once a test before it has failed.
    for (const auto& [p, arcs] : rule.arcs) {
        Sum take;
        for (const Formula& input : arcs.inputs)
            take = readsMarking(input) ? take : take + count(input, state);
        if (!take.isZero())
            all.push_back(tokens(state, p) - take);
        for (const Formula& limit : arcs.inhibitors)
            if (!readsMarking(limit))
                all.push_back(negation(tokens(state, p) - count(limit, state)));
    }
    if (possible() && !trimmed(transition.guard).empty())
        addTruth(transition.guard, state, all);
    for (const auto& [p, arcs] : rule.arcs) {
        if (!possible())
            return std::nullopt;
        const Sum left = tokens(state, p) - count(arcs.inputs, state);
        if (std::ranges::any_of(arcs.inputs, readsMarking))
            all.push_back(left);
        for (const Formula& limit : arcs.inhibitors)
            if (readsMarking(limit))
                all.push_back(negation(tokens(state, p) - count(limit, state)));
        if (const Formula& capacity = source().places[p].capacity; !trimmed(capacity).empty() && !arcs.outputs.empty())
            all.push_back(count(capacity, state) - left - count(arcs.outputs, state));
    }
    if (possible() && rule.weightGates)
        addTruth(asCompared(transition.weight) + " != 0", state, all);
    return possible() ? std::optional(std::move(all)) : std::nullopt;
}

State SymbolicNet::fired(TransitionIndex t, const State& state) {
    State after = state;
    for (const auto& [p, arcs] : m_rules[t].arcs) {
        Sum now = tokens(state, p) - count(arcs.inputs, state) + count(arcs.outputs, state);
        if (now == tokens({}, p))
            after.erase(p);
        else
            after[p] = std::move(now);
    }
    return after;
}

Sum SymbolicNet::weight(TransitionIndex t, const State& state) {
    const Formula formula = formulaOr(source().transitions[t].weight, "1");
    const auto sum = linear(*m_net->transitions[t].weight.tree(), state, Atoms::Kind::Real);
    return sum ? *sum : m_atoms.intern(restated(formula, state), Atoms::Kind::Real);
}

} // namespace tangible::reduction
