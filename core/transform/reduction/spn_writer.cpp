#include "core/transform/reduction/spn_writer.h"

#include "core/net/editing.h"
#include "core/support/text.h"

#include <cmath>

namespace tangible::reduction {
namespace {

/// A short decimal or a small fraction where the number is one but for rounding.
Formula coefficientText(double value) {
    const auto isNear = [value](double other) { return std::abs(other - value) <= 1e-14 * value; };
    if (const Formula brief = formatNumber(value, 6); isNear(parseNumber(brief).value_or(0)))
        return brief;
    for (int denominator = 3; denominator <= 1000; ++denominator)
        if (const double numerator = std::round(value * denominator); isNear(numerator / denominator))
            return formatNumber(numerator) + "/" + std::to_string(denominator);
    return formatNumber(value);
}

Formula productText(std::vector<Formula> factors) {
    std::erase(factors, "1");
    if (factors.size() > 1)
        std::ranges::transform(factors, factors.begin(), asFactor);
    return factors.empty() ? "1" : join(factors, " * ");
}

Formula probabilityText(const Probability& probability) {
    std::vector<Formula> terms;
    for (const auto& [factors, coefficient] : probability) {
        std::vector<Formula> all{coefficientText(coefficient)};
        for (auto factor = factors.begin(); factor != factors.end();) {
            const auto next = std::upper_bound(factor, factors.end(), *factor);
            all.push_back(next - factor == 1 ? *factor : asOperand(*factor) + "^" + std::to_string(next - factor));
            factor = next;
        }
        terms.push_back(productText(std::move(all)));
    }
    return join(terms, " + ");
}

class SpnWriter {
public:
    SpnWriter(SymbolicNet& net, Knowledge& knowledge)
        : m_net(net), m_source(net.source()), m_knowledge(knowledge), m_names(m_source),
          m_derived(derivedFrom(net.net())), m_counts(m_source.transitions.size()) {}

    DerivedNet write(const State& start, const std::vector<std::vector<Outcome>>& outcomes) {
        std::vector<ElementRef> doomed;
        PlaceFates fates;
        for (const TransitionIndex t : m_net.immediates())
            for (const auto& change : m_net.fired(t, {}))
                fates.fleeting.insert(m_source.places[change.first].name);
        for (PlaceIndex p = 0; p < m_source.places.size(); ++p) {
            Place& place = out().places[p];
            if (const Sum tokens = m_net.tokens(start, p); tokens != m_net.count(formulaOr(place.tokens, "0"), {}))
                place.tokens = tokens.isZero() ? "" : m_net.atoms().text(tokens);
            if (m_net.isVanishing(p)) {
                doomed.emplace_back(place.id);
                fates.removed.insert(place.name);
            }
        }
        for (TransitionIndex t = 0; t < outcomes.size(); ++t) {
            if (isUntouched(t, outcomes[t])) {
                m_counts[t] = {throughputOf(m_source.transitions[t].name)};
                continue;
            }
            doomed.emplace_back(m_source.transitions[t].id);
            addCopies(t, outcomes[t]);
        }
        removeElements(out(), doomed);
        for (TransitionIndex t = 0; t < outcomes.size(); ++t) {
            const std::string& name = m_source.transitions[t].name;
            if (m_counts[t] != std::vector{throughputOf(name)})
                m_derived.throughputs[name] = m_counts[t].empty() ? "0" : join(m_counts[t], " + ");
        }
        clearDrawing(out());
        m_derived.original = m_net.validity().original().source;
        completeOrigins(m_derived);
        noteChanges(start, outcomes);
        carryOverMeasures(m_derived, fates, m_net.validity());
        m_net.validity().enforce(m_derived);
        return std::move(m_derived);
    }

private:
    Net& out() { return m_derived.net; }

    bool isUntouched(TransitionIndex t, const std::vector<Outcome>& outcomes) {
        const SymbolicNet::Rule& rule = m_net.rule(t);
        return outcomes.size() == 1 && outcomes[0].firings.empty() &&
               outcomes[0].conditions == m_net.conditions(t, {}) &&
               std::ranges::none_of(rule.reads, [this](PlaceIndex p) { return m_net.isVanishing(p); }) &&
               std::ranges::none_of(rule.arcs, [this](const auto& entry) { return m_net.isVanishing(entry.first); });
    }

    /// After the immediate transitions that set it apart from the other copies.
    std::string copyName(TransitionIndex t, const Outcome& outcome, const Firings& common) {
        constexpr std::size_t longestName = 40;
        std::string name = m_source.transitions[t].name;
        const char* separator = quoteName(name) == name ? "_" : " + ";
        int named = 0;
        for (const auto& [immediate, times] : outcome.firings)
            if ((!common.contains(immediate) || common.at(immediate) < times) &&
                (named++ == 0 || name.size() + m_source.transitions[immediate].name.size() < longestName))
                name += separator + m_source.transitions[immediate].name;
        return m_names.take(named > 0 ? name : name + (*separator == '_' ? "_only" : " only"));
    }

    void addCopies(TransitionIndex t, const std::vector<Outcome>& outcomes) {
        const Transition& original = m_source.transitions[t];
        Firings common = outcomes.empty() ? Firings() : outcomes[0].firings;
        for (const Outcome& outcome : outcomes)
            for (auto& [immediate, times] : common)
                times = std::min(times, outcome.firings.contains(immediate) ? outcome.firings.at(immediate) : 0);
        for (const Outcome& outcome : outcomes) {
            const std::string name = outcomes.size() == 1 ? original.name : copyName(t, outcome, common);
            const TransitionId id = out().add(Transition{.name = name});
            const bool sameInputs = addArcs(id, t, outcome);
            Transition& copy = *out().transitions.find(id);
            copy.servers = sameInputs ? original.servers : "";
            copy.rate = productText({m_net.restated(formulaOr(original.rate, "1"), {}),
                                     sameInputs ? "1" : outcome.servers, probabilityText(outcome.probability)});
            m_counts[t].push_back(throughputOf(name));
            std::vector<ElementRef>& origins = m_derived.origins[id] = {original.id};
            for (const auto& [immediate, times] : outcome.firings) {
                m_counts[immediate].push_back(productText({std::to_string(times), throughputOf(name)}));
                origins.emplace_back(m_source.transitions[immediate].id);
            }
            if (outcome.state.empty() && !outcome.firings.empty())
                m_idle.push_back("'" + name + "'");
        }
    }

    struct Window {
        double least = 0;
        std::optional<double> most{};
    };

    /// Draws the conditions that arcs can state and leaves the rest to a guard. True if the copy takes what `t` took.
    bool addArcs(TransitionId id, TransitionIndex t, const Outcome& outcome) {
        const Atoms& atoms = m_net.atoms();
        std::map<PlaceIndex, Window> windows;
        std::vector<Formula> guards;
        for (const Sum& condition : outcome.conditions) {
            const auto [atom, times] = condition.terms[0];
            if (atoms.isPlace(atom) && condition.terms.size() == 1 && times > 0) {
                windows[atom].least = std::max(windows[atom].least, std::ceil(-condition.constant / times));
            } else if (atoms.isPlace(atom) && condition.terms.size() == 1) {
                const double most = std::floor(-condition.constant / times);
                windows[atom].most = std::min(most, windows[atom].most.value_or(most));
            } else if (const Sum limit = condition + Sum::of(atom) + Sum::number(1);
                       atoms.isPlace(atom) && times == -1 && isSize(limit)) {
                addArc(out(), m_source.places[atom].id, id, atoms.text(limit), ArcKind::Inhibitor);
            } else if (const Formula text = atoms.conditionText(condition); std::ranges::count(guards, text) == 0) {
                guards.push_back(text);
            }
        }
        for (const auto& change : outcome.state)
            windows[change.first];
        std::map<PlaceIndex, Formula> taken;
        for (const auto& [p, window] : windows) {
            const PlaceId place = m_source.places[p].id;
            const Sum change = m_net.tokens(outcome.state, p) - Sum::of(p);
            const Sum least = Sum::number(change.isNumber() ? std::max(window.least, -change.constant) : window.least);
            Formula take = atoms.text(least);
            Formula give = atoms.text(least + change);
            if (!change.isNumber() && mayBeNegative(least + change)) {
                const bool gains = mayBeNegative(-1 * change);
                take = gains ? "max(0, " + atoms.text(-1 * change) + ")" : atoms.text(-1 * change);
                give = gains ? "max(0, " + atoms.text(change) + ")" : "0";
                if (window.least > 0)
                    guards.insert(guards.begin(), atoms.conditionText(Sum::of(p) - least));
            }
            addArc(out(), place, id, take);
            addArc(out(), id, place, give);
            if (window.most)
                addArc(out(), place, id, formatNumber(std::max(0.0, *window.most + 1)), ArcKind::Inhibitor);
            if (take != "0")
                taken[p] = take;
        }
        out().transitions.find(id)->guard = join(guards, " && ");
        std::map<PlaceIndex, Formula> takenBefore;
        for (const auto& [p, arcs] : m_net.rule(t).arcs)
            if (!arcs.inputs.empty())
                takenBefore[p] = atoms.text(m_net.count(arcs.inputs, {}));
        return taken == takenBefore;
    }

    /// Given by the parameters, and never negative.
    bool isSize(const Sum& sum) {
        return sum.constant >= 0 && std::ranges::all_of(sum.terms, [this](const Sum::Term& term) {
                   return term.times > 0 && !m_net.atoms()[term.atom].readsMarking;
               });
    }

    bool mayBeNegative(const Sum& sum) {
        const bool plainly =
            sum.constant >= 0 && std::ranges::all_of(sum.terms, [](auto term) { return term.times > 0; });
        return !plainly && m_knowledge.allows({negation(sum)});
    }

    void noteChanges(const State& start, const std::vector<std::vector<Outcome>>& outcomes) {
        Diagnostics& notes = m_derived.notes;
        for (const auto& [p, tokens] : m_net.initialState())
            if (tokens != m_net.tokens(start, p)) {
                notes.push_back(warning(msg("The initial marking was vanishing. The new net starts in the tangible "
                                            "marking that it leads to.")));
                break;
            }
        std::vector<std::string> dead;
        for (TransitionIndex t = 0; t < outcomes.size(); ++t)
            if (outcomes[t].empty() && !m_net.net().transitions[t].isImmediate())
                dead.push_back("'" + m_source.transitions[t].name + "'");
        if (!dead.empty())
            notes.push_back(
                warning(msg("Left out because they can never fire: %1.", abbreviated(join(dead, ", "), 300))));
        if (!m_idle.empty())
            notes.push_back(warning(msg("These change no marking and only count firings; deleting them keeps the "
                                        "chain: %1.",
                                        abbreviated(join(m_idle, ", "), 300))));
    }

    SymbolicNet& m_net;
    const Net& m_source;
    Knowledge& m_knowledge;
    UnusedNames m_names;
    DerivedNet m_derived;
    std::vector<std::vector<Formula>> m_counts; ///< For each transition, the terms of its throughput.
    std::vector<std::string> m_idle;
};

} // namespace

DerivedNet writeSpn(SymbolicNet& net, const State& start, const std::vector<std::vector<Outcome>>& outcomes,
                    Knowledge& knowledge) {
    return SpnWriter(net, knowledge).write(start, outcomes);
}

} // namespace tangible::reduction
