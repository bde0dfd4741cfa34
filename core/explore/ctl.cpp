#include "core/explore/ctl.h"

#include "core/explore/ctl_paths.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace tangible {
namespace {

StateSet complement(StateSet set) {
    set.flip();
    return set;
}

class CtlChecker {
public:
    CtlChecker(const StateSpace& space, const Job& job)
        : m_space(space), m_graph(space.graph()), m_job(job), m_all(m_graph.size(), true) {}

    Result<CtlResult> run(const CtlFormula& formula) {
        m_job.report({.stage = msg("Checking the formula")});
        if (!label(formula))
            return m_failure;
        const StateSet& set = m_sets.at(&formula);
        StateIndex start = 0;
        while (m_space.isInitial(start) && set[start])
            ++start;
        CtlResult result{!m_space.isInitial(start), static_cast<std::size_t>(std::count(set.begin(), set.end(), true))};
        result.paths = explain(formula, result.holds ? 0 : start);
        return result;
    }

private:
    using Kind = CtlFormula::Kind;

    template <typename Test>
    StateSet statesWhere(Test test) {
        StateSet set(m_graph.size());
        for (StateIndex state = 0; state < m_graph.size() && proceeds(state); ++state)
            set[state] = test(state);
        return set;
    }

    bool proceeds(std::size_t step) {
        if (step % 65536 == 0 && m_failure.empty())
            fail(m_job.interruption());
        return m_failure.empty();
    }

    bool fail(const std::optional<Diagnostic>& failure) {
        if (failure)
            m_failure.push_back(*failure);
        return failure.has_value();
    }

    [[nodiscard]] const StateSet& operand(const CtlFormula& formula, std::size_t index = 0) const {
        return m_sets.at(&formula.operands[index]);
    }

    bool label(const CtlFormula& formula) {
        if (!std::ranges::all_of(formula.operands, [&](const CtlFormula& inner) { return label(inner); }) ||
            fail(m_job.overMemory((m_sets.size() + 1) * (m_graph.size() / 8))))
            return false;
        m_sets[&formula] = formula.kind >= Kind::EX ? labelPaths(formula) : labelStates(formula);
        return m_failure.empty();
    }

    StateSet labelStates(const CtlFormula& formula) {
        std::vector<const StateSet*> sets;
        for (const CtlFormula& inner : formula.operands)
            sets.push_back(&m_sets.at(&inner));
        const auto anyIs = [&](StateIndex state, bool value) {
            return std::ranges::any_of(sets, [&](const StateSet* set) { return (*set)[state] == value; });
        };
        switch (formula.kind) {
        case Kind::Deadlock:
            return statesWhere([&](StateIndex state) { return m_space.isDead(state); });
        case Kind::Initial:
            return statesWhere([&](StateIndex state) { return m_space.isInitial(state); });
        case Kind::Tangible:
            return statesWhere([&](StateIndex state) { return !m_graph.isVanishing(state); });
        case Kind::Enabled:
            return statesWhere([&](StateIndex state) {
                return std::ranges::any_of(formula.transitions,
                                           [&](TransitionIndex t) { return m_space.enables(state, t); });
            });
        case Kind::Not:
            return complement(operand(formula));
        case Kind::And:
            return statesWhere([&](StateIndex state) { return !anyIs(state, false); });
        case Kind::Or:
            return statesWhere([&](StateIndex state) { return anyIs(state, true); });
        default:
            return labelCondition(formula);
        }
    }

    StateSet labelCondition(const CtlFormula& formula) {
        const StateStore& states = m_graph.states();
        Marking marking(m_space.net().places.size());
        return statesWhere([&](StateIndex state) {
            for (const PlaceIndex place : formula.condition.placesRead())
                marking[place] = states.layout().get(states.state(state), place);
            const double value = formula.condition(marking.data());
            if (std::isnan(value))
                fail(Diagnostic{.message = msg("The condition '%1' is undefined in the marking (%2).", formula.text,
                                               describeMarking(m_space.net(), m_graph.marking(state).data())),
                                .trace = m_space.traceTo(state)});
            return value != 0;
        });
    }

    StateSet labelPaths(const CtlFormula& formula) {
        const StateSet& first = operand(formula);
        const auto leadsTo = [&](StateIndex state, bool value) {
            return std::ranges::any_of(m_graph.edges(state),
                                       [&](const auto& edge) { return first[edge.target] == value; });
        };
        switch (formula.kind) {
        case Kind::EX:
            return statesWhere([&](StateIndex state) { return leadsTo(state, true); });
        case Kind::AX:
            return statesWhere([&](StateIndex state) { return !leadsTo(state, false); });
        case Kind::EF:
            return until(Paths::Some, m_all, first);
        case Kind::AF:
            return until(Paths::All, m_all, first);
        case Kind::EG:
            return complement(until(Paths::All, m_all, complement(first)));
        case Kind::AG:
            return complement(until(Paths::Some, m_all, complement(first)));
        default:
            return until(formula.kind == Kind::EU ? Paths::Some : Paths::All, first, operand(formula, 1));
        }
    }

    enum class Paths : std::uint8_t { Some, All };

    StateSet until(Paths paths, const StateSet& within, StateSet reached) {
        std::vector<StateIndex> open;
        for (StateIndex state = 0; state < m_graph.size(); ++state)
            if (reached[state])
                open.push_back(state);
        if (open.empty() || open.size() == m_graph.size() || !findPredecessors())
            return reached;
        std::vector<std::uint32_t> edgesIn(paths == Paths::All ? m_graph.size() : 0);
        for (std::size_t step = 0; !open.empty() && proceeds(step); ++step) {
            const StateIndex target = open.back();
            open.pop_back();
            for (std::uint64_t i = m_firstSource[target]; i < m_firstSource[target + 1]; ++i) {
                const StateIndex source = m_sources[i];
                if (reached[source] || !within[source] ||
                    (paths == Paths::All && ++edgesIn[source] < m_graph.edges(source).size()))
                    continue;
                reached[source] = true;
                open.push_back(source);
            }
        }
        return reached;
    }

    bool findPredecessors() {
        if (!m_firstSource.empty())
            return true;
        if (fail(m_job.overMemory(m_graph.states().bytes() + 12 * m_graph.counts().edges + 45 * m_graph.size())))
            return false;
        m_firstSource.resize(m_graph.size() + 1);
        m_sources.resize(m_graph.counts().edges);
        for (StateIndex state = 0; state < m_graph.size(); ++state)
            for (const ReachabilityGraph::Edge& edge : m_graph.edges(state))
                ++m_firstSource[edge.target];
        std::partial_sum(m_firstSource.begin(), m_firstSource.end(), m_firstSource.begin());
        for (StateIndex state = 0; state < m_graph.size() && proceeds(state); ++state)
            for (const ReachabilityGraph::Edge& edge : m_graph.edges(state))
                m_sources[--m_firstSource[edge.target]] = state;
        return m_failure.empty();
    }

    /// Paths that show why the formula has the value that it has in the state.
    [[nodiscard]] std::vector<CtlPath> explain(const CtlFormula& formula, StateIndex state) const {
        const bool holds = m_sets.at(&formula)[state];
        if (formula.kind == Kind::Not)
            return explain(formula.operands[0], state);
        if (formula.kind == Kind::And || formula.kind == Kind::Or)
            return explainConnective(formula, state, holds);
        const bool existential = formula.kind == Kind::EX || formula.kind == Kind::EF || formula.kind == Kind::EG ||
                                 formula.kind == Kind::EU;
        std::optional<CtlPath> path =
            formula.kind >= Kind::EX && holds == existential ? pathFor(formula, state, holds) : std::nullopt;
        if (!path)
            return {};
        path->formula = formula.text;
        path->holds = holds;
        std::vector<CtlPath> paths;
        if (formula.kind != Kind::EG && formula.kind != Kind::AF && formula.kind != Kind::AU)
            paths = explain(formula.operands.back(), path->states.back());
        paths.insert(paths.begin(), std::move(*path));
        return paths;
    }

    [[nodiscard]] std::vector<CtlPath> explainConnective(const CtlFormula& formula, StateIndex state,
                                                         bool holds) const {
        const bool oneSuffices = holds == (formula.kind == Kind::Or);
        if (!oneSuffices && std::ranges::count_if(formula.operands, &CtlFormula::isTemporal) > 1)
            return {};
        std::vector<CtlPath> best;
        for (const CtlFormula& inner : formula.operands) {
            if (m_sets.at(&inner)[state] != holds)
                continue;
            if (oneSuffices && !inner.isTemporal())
                return {};
            std::vector<CtlPath> paths = explain(inner, state);
            if (!paths.empty() && (best.empty() || paths[0].states.size() < best[0].states.size()))
                best = std::move(paths);
        }
        return best;
    }

    [[nodiscard]] std::optional<CtlPath> pathFor(const CtlFormula& formula, StateIndex state, bool holds) const {
        const StateSet& last = operand(formula, formula.operands.size() - 1);
        const StateSet wanted = holds ? last : complement(last);
        switch (formula.kind) {
        case Kind::EX:
        case Kind::AX: {
            const auto edges = m_graph.edges(state);
            const auto step = std::ranges::find_if(edges, [&](const auto& edge) { return wanted[edge.target]; });
            return CtlPath{.states = {state, step->target}};
        }
        case Kind::EF:
        case Kind::AG:
            return shortestPath(m_graph, state, m_all, wanted);
        case Kind::EU:
            return shortestPath(m_graph, state, operand(formula), wanted);
        case Kind::AU: {
            StateSet broken = wanted;
            for (StateIndex other = 0; other < broken.size(); ++other)
                broken[other] = wanted[other] && !operand(formula)[other];
            const auto finite = shortestPath(m_graph, state, wanted, broken);
            const auto endless = shortestMaximalPath(m_graph, state, wanted);
            return finite && (!endless || finite->states.size() <= endless->states.size()) ? finite : endless;
        }
        default:
            return shortestMaximalPath(m_graph, state, wanted);
        }
    }

    const StateSpace& m_space;
    const ReachabilityGraph& m_graph;
    const Job& m_job;
    StateSet m_all;
    std::map<const CtlFormula*, StateSet> m_sets;
    std::vector<std::uint64_t> m_firstSource;
    std::vector<StateIndex> m_sources;
    Diagnostics m_failure;
};

} // namespace

Result<CtlResult> checkCtl(const StateSpace& space, const CtlFormula& formula, const Job& job) {
    return CtlChecker(space, job).run(formula);
}

} // namespace tangible
