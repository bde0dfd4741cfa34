#include "core/explore/well_defined_outcomes.h"

#include "core/net/firing.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace tangible {
namespace {

constexpr std::uint64_t firstCountKey = std::uint64_t{1} << 32U;

void addScaled(Outcomes& sum, double factor, const Outcomes& more) {
    Outcomes merged;
    merged.reserve(sum.size() + more.size());
    auto own = sum.begin();
    for (const auto& [key, amount] : more) {
        for (; own != sum.end() && own->first < key; ++own)
            merged.push_back(*own);
        const double before = own != sum.end() && own->first == key ? (own++)->second : 0;
        merged.emplace_back(key, before + factor * amount);
    }
    merged.insert(merged.end(), own, sum.end());
    sum = std::move(merged);
}

/// Only positive numbers are added, multiplied and divided, so each amount is accurate relative to itself.
std::optional<std::uint64_t> firstDifference(const Outcomes& one, const Outcomes& other) {
    constexpr double tolerance = 1e-10;
    constexpr double negligible = 1e-280;
    Outcomes both = one;
    addScaled(both, 1, other);
    for (const auto& [key, sum] : both)
        if (std::abs(2 * amountAt(one, key) - sum) > tolerance * sum + negligible)
            return key;
    return std::nullopt;
}

class OutcomeSearch {
public:
    OutcomeSearch(const StateSpace& space, const Job& job) : m_space(space), m_graph(space.graph()), m_job(job) {}

    Result<std::optional<Disagreement>> run() {
        if (auto fault = collectMoves())
            return *fault;
        const Components components = findComponents(
            m_graph.size(), [&](std::size_t state) { return m_firstMove[state]; },
            [&](std::size_t move) { return m_moves[move].target; });
        std::vector<StateIndex> order = statesThatMatter();
        std::ranges::sort(order, {}, [&](StateIndex state) { return std::pair(components.of[state], state); });
        m_outcomes.resize(m_graph.size());
        for (auto begin = order.begin(); begin != order.end();) {
            const auto end = std::find_if(begin, order.end(),
                                          [&](StateIndex s) { return components.of[s] != components.of[*begin]; });
            const std::vector<StateIndex> component(std::exchange(begin, end), end);
            const Result<bool> left = solve(component);
            if (!left)
                return left.errors();
            for (const StateIndex state : component)
                if (auto found = *left ? disagreementAt(state) : std::nullopt)
                    return found;
        }
        return std::optional<Disagreement>();
    }

private:
    struct Move {
        StateIndex target = 0;
        TransitionIndex transition = 0;
        std::uint32_t subclass = 0;
        double chance = 0; ///< Within its subclass.
    };
    /// `x = (known + sum of inner x) / (leaving + sum of inner)`, with no term for the state itself.
    struct Equation {
        Outcomes known{};
        double leaving = 0;
        std::map<StateIndex, double> inner{};
        std::set<StateIndex> users{};

        [[nodiscard]] double total() const {
            double sum = leaving;
            for (const auto& term : inner)
                sum += term.second;
            return sum;
        }
    };

    [[nodiscard]] std::span<const Move> movesOf(StateIndex state) const {
        return {m_moves.data() + m_firstMove[state], m_moves.data() + m_firstMove[state + 1]};
    }

    [[nodiscard]] std::uint32_t subclassCount(StateIndex state) const {
        std::uint32_t count = 0;
        for (const Move& move : movesOf(state))
            count = std::max(count, move.subclass + 1);
        return count;
    }

    std::optional<Diagnostic> collectMoves() {
        m_job.report({.stage = msg("Checking that the net is well defined")});
        Enabler enabler(m_space.net());
        m_firstMove.push_back(0);
        for (StateIndex state = 0; state < m_graph.size(); m_firstMove.push_back(m_moves.size()), ++state) {
            if (!m_graph.isVanishing(state))
                continue;
            if (auto fault = enabler.examine(m_graph.marking(state).data()))
                return fault;
            std::vector<double> totals(enabler.enabled().size());
            for (const EnabledTransition& enabled : enabler.enabled())
                totals[enabled.subclass] += enabled.value;
            for (const ReachabilityGraph::Edge& edge : m_graph.edges(state)) {
                const auto at = std::ranges::find(enabler.enabled(), edge.transition, &EnabledTransition::transition);
                m_moves.push_back({edge.target, edge.transition, at->subclass, at->value / totals[at->subclass]});
            }
            if (auto limit = charge(sizeof(Move) * m_graph.edges(state).size() + 48))
                return limit;
        }
        return std::nullopt;
    }

    /// Those with several subclasses, and all that immediate firings lead to from there.
    [[nodiscard]] std::vector<StateIndex> statesThatMatter() const {
        std::vector<bool> seen(m_graph.size());
        std::vector<StateIndex> states;
        for (StateIndex state = 0; state < m_graph.size(); ++state) {
            seen[state] = subclassCount(state) > 1;
            if (seen[state])
                states.push_back(state);
        }
        for (std::size_t i = 0; i < states.size(); ++i) { // NOLINT(modernize-loop-convert): it grows meanwhile
            for (const Move& move : movesOf(states[i])) {
                if (!seen[move.target])
                    states.push_back(move.target);
                seen[move.target] = true;
            }
        }
        return states;
    }

    std::optional<Diagnostic> charge(std::uint64_t bytes) {
        m_bytes += bytes;
        auto limit = m_job.overMemory(m_bytes);
        return limit ? limit : m_job.interruption();
    }

    /// The equations for picking a subclass at random. If every subclass then agrees with the solution, any way of
    /// picking gives it.
    [[nodiscard]] std::map<StateIndex, Equation> equationsOf(const std::vector<StateIndex>& component) const {
        std::map<StateIndex, Equation> equations;
        for (const StateIndex state : component) {
            Equation& equation = equations[state];
            for (const Move& move : movesOf(state)) {
                addScaled(equation.known, move.chance, {{firstCountKey + move.transition, 1}});
                if (!std::ranges::binary_search(component, move.target)) {
                    addScaled(equation.known, move.chance, m_outcomes[move.target]);
                    equation.leaving += move.chance;
                } else if (move.target != state) {
                    equation.inner[move.target] += move.chance;
                    equations[move.target].users.insert(state);
                }
            }
        }
        return equations;
    }

    static void substitute(StateIndex state, std::map<StateIndex, Equation>& equations) {
        const Equation& own = equations.at(state);
        const double total = own.total();
        for (auto user = own.users.upper_bound(state); user != own.users.end(); ++user) {
            Equation& other = equations.at(*user);
            const double factor = other.inner.extract(state).mapped() / total;
            addScaled(other.known, factor, own.known);
            other.leaving += factor * own.leaving;
            for (const auto& [target, chance] : own.inner) {
                if (target != *user) {
                    other.inner[target] += factor * chance;
                    equations.at(target).users.insert(*user);
                }
            }
        }
    }

    /// Sets the outcomes of a component's states, and says whether the component can be left.
    Result<bool> solve(const std::vector<StateIndex>& component) {
        std::map<StateIndex, Equation> equations = equationsOf(component);
        if (std::ranges::all_of(equations, [](const auto& entry) { return entry.second.leaving == 0; })) {
            for (const StateIndex state : component)
                m_outcomes[state] = {{component.front(), 1}};
            return false;
        }
        for (const StateIndex state : component) {
            substitute(state, equations);
            if (auto limit = charge(100 * equations.at(state).inner.size()))
                return *limit;
        }
        for (auto at = equations.rbegin(); at != equations.rend(); ++at) {
            Equation& equation = at->second;
            for (const auto& [target, chance] : equation.inner)
                addScaled(equation.known, chance, m_outcomes[target]);
            addScaled(m_outcomes[at->first], 1 / equation.total(), equation.known);
            if (auto limit = charge(sizeof(Outcomes::value_type) * equation.known.size()))
                return *limit;
        }
        return true;
    }

    [[nodiscard]] std::optional<Disagreement> disagreementAt(StateIndex state) const {
        const std::uint32_t count = subclassCount(state);
        if (count < 2)
            return std::nullopt;
        std::vector<Outcomes> outcomes(count);
        std::vector<std::vector<TransitionIndex>> members(count);
        for (const Move& move : movesOf(state)) {
            addScaled(outcomes[move.subclass], move.chance, m_outcomes[move.target]);
            addScaled(outcomes[move.subclass], move.chance, {{firstCountKey + move.transition, 1}});
            auto& subclass = members[move.subclass];
            subclass.insert(std::ranges::upper_bound(subclass, move.transition), move.transition);
        }
        // Where time stops, transitions fire without end, and how often they fired before says nothing.
        for (Outcomes& own : outcomes)
            if (std::ranges::any_of(own, [&](const auto& end) {
                    return end.first < firstCountKey && m_graph.isVanishing(static_cast<StateIndex>(end.first));
                }))
                std::erase_if(own, [](const auto& entry) { return entry.first >= firstCountKey; });
        for (std::uint32_t other = 1; other < count; ++other)
            if (const auto key = firstDifference(outcomes[0], outcomes[other]))
                return Disagreement{state, {members[0], members[other]}, {outcomes[0], outcomes[other]}, *key};
        return std::nullopt;
    }

    const StateSpace& m_space;
    const ReachabilityGraph& m_graph;
    const Job& m_job;
    std::vector<std::size_t> m_firstMove;
    std::vector<Move> m_moves;
    std::vector<Outcomes> m_outcomes;
    std::uint64_t m_bytes = 0;
};

} // namespace

double amountAt(const Outcomes& outcomes, std::uint64_t key) {
    const auto at = std::ranges::lower_bound(outcomes, key, {}, &Outcomes::value_type::first);
    return at != outcomes.end() && at->first == key ? at->second : 0;
}

std::optional<TransitionIndex> countedTransition(std::uint64_t key) {
    return key < firstCountKey ? std::nullopt : std::optional(static_cast<TransitionIndex>(key - firstCountKey));
}

Result<std::optional<Disagreement>> findDisagreement(const StateSpace& space, const Job& job) {
    return OutcomeSearch(space, job).run();
}

} // namespace tangible
