#include "core/explore/reachability_graph.h"

#include "core/support/thread_team.h"

#include <unordered_set>

namespace tangible {
namespace {

class Counter : public ExplorationSink {
public:
    explicit Counter(const Job& job) : m_lanes(job.limits().threads) {}

    void announce(const ExploredRun& /*run*/) override {}
    void take(const ExploredRun& run) override { m_lanes[run.lane].count(*run.successors); }
    [[nodiscard]] std::uint64_t bytes() const override { return 0; }

    [[nodiscard]] StateCounts total(const Exploration& exploration, const CompiledNet& net, const Job& job) const {
        StateCounts counts{.initialStates = exploration.initial.size()};
        for (const StateCounts& lane : m_lanes) {
            counts.tangible += lane.tangible;
            counts.vanishing += lane.vanishing;
            counts.edges += lane.edges;
            counts.deadlocks += lane.deadlocks;
        }
        counts.measureTokens(exploration.states, net.places.size(), job.limits().threads);
        return counts;
    }

private:
    std::vector<StateCounts> m_lanes;
};

Result<Exploration> exploreAll(const CompiledNet& net, ExplorationSink& sink, const Job& job) {
    const auto rule = makeRule(net, Purpose::Reachability);
    if (!rule)
        return rule.errors();
    return explore(**rule, sink, job);
}

} // namespace

void StateCounts::count(const Successors& successors) {
    std::uint64_t timeless = 0;
    std::uint64_t dead = 0;
    std::uint32_t begin = 0;
    for (const Successors::Source& source : successors.sources) {
        timeless += source.vanishing ? 1 : 0;
        dead += std::exchange(begin, source.stepsEnd) == source.stepsEnd ? 1 : 0;
    }
    vanishing += timeless;
    tangible += successors.sources.size() - timeless;
    deadlocks += dead;
    edges += successors.steps.size();
}

void StateCounts::measureTokens(const StateStore& states, std::size_t places, unsigned threads) {
    ThreadTeam team(threads);
    const unsigned parts = team.partsFor(states.size(), 20'000);
    std::mutex merging;
    placeBounds.resize(places);
    team.run(parts, [&](unsigned part) {
        const auto [begin, end] = partOf(states.size(), part, parts);
        std::vector<TokenCount> bounds(places);
        std::int64_t most = 0;
        for (std::size_t state = begin; state < end; ++state) {
            const Word* packed = states.state(state);
            std::int64_t sum = 0;
            for (std::size_t p = 0; p < places; ++p) {
                const TokenCount tokens = states.layout().get(packed, p);
                bounds[p] = std::max(bounds[p], tokens);
                sum += tokens;
            }
            most = std::max(most, sum);
        }
        const std::scoped_lock lock(merging);
        for (std::size_t p = 0; p < places; ++p)
            placeBounds[p] = std::max(placeBounds[p], bounds[p]);
        mostTokensInMarking = std::max(mostTokensInMarking, most);
    });
}

Result<StateCounts> countStates(const CompiledNet& net, const Job& job) {
    Counter counter(job);
    const auto exploration = exploreAll(net, counter, job);
    if (!exploration)
        return exploration.errors();
    return counter.total(*exploration, net, job);
}

class ReachabilityGraph::Recorder final : public Counter {
public:
    Recorder(ReachabilityGraph& graph, const CompiledNet& net, const Job& job)
        : Counter(job), m_graph(graph), m_transitions(net.transitions.size()) {
        graph.m_firstEdge.add(0);
        graph.m_firstFiring.add(0);
    }

    void announce(const ExploredRun& run) override {
        const Successors& successors = *run.successors;
        const std::uint64_t edgesBefore = m_graph.m_edges.size();
        std::uint32_t tally = 0;
        for (const Successors::Source& source : successors.sources) {
            if (tally < source.talliesEnd)
                addFirings(std::span(successors.tallies).subspan(tally, source.talliesEnd - tally));
            tally = source.talliesEnd;
            m_graph.m_firstEdge.add(edgesBefore + source.stepsEnd);
            m_graph.m_vanishing.add(source.vanishing ? 1 : 0);
        }
        m_graph.m_edges.extend(successors.steps.size());
    }

    void take(const ExploredRun& run) override {
        Counter::take(run);
        Edge* edges = m_graph.m_edges.data() + m_graph.m_firstEdge[run.first];
        for (std::size_t i = 0; i < run.successors->steps.size(); ++i) {
            const Step& step = run.successors->steps[i];
            edges[i] = {run.targets[i], step.isFiring ? step.transition : noTransition};
        }
    }

    [[nodiscard]] std::uint64_t bytes() const override {
        constexpr std::uint64_t perState = 9 + 16; // Its own entries, and finding the components.
        return m_graph.m_edges.bytes() + m_graph.m_firings.bytes() + m_graph.m_firstFiring.bytes() +
               perState * m_graph.m_vanishing.size();
    }

private:
    void addFirings(std::span<const Tally> tallies) {
        while (m_graph.m_firstFiring.size() <= m_graph.m_vanishing.size())
            m_graph.m_firstFiring.add(m_graph.m_firings.size());
        for (const Tally& tally : tallies)
            if (tally.counter < m_transitions)
                m_graph.m_firings.add(tally.counter);
        m_graph.m_firstFiring.add(m_graph.m_firings.size());
    }

    ReachabilityGraph& m_graph;
    std::size_t m_transitions;
};

Result<ReachabilityGraph> ReachabilityGraph::build(const CompiledNet& net, const Job& job) {
    ReachabilityGraph graph;
    Recorder recorder(graph, net, job);
    auto exploration = exploreAll(net, recorder, job);
    if (!exploration)
        return exploration.errors();
    graph.m_counts = recorder.total(*exploration, net, job);
    graph.m_states = std::move(exploration->states);
    return graph;
}

std::span<const TransitionIndex> ReachabilityGraph::otherFirings(StateIndex state) const {
    if (std::size_t{state} + 1 >= m_firstFiring.size())
        return {};
    return {m_firings.data() + m_firstFiring[state], m_firings.data() + m_firstFiring[state + 1]};
}

Components ReachabilityGraph::components() const {
    return findComponents(
        size(), [this](std::size_t state) { return m_firstEdge[state]; },
        [this](std::size_t edge) { return m_edges[edge].target; });
}

Recurrence analyseRecurrence(const ReachabilityGraph& graph, std::size_t transitions) {
    Recurrence result{.components = graph.components(),
                      .isLive = std::vector<bool>(transitions),
                      .everFires = std::vector<bool>(transitions)};
    const std::vector<std::uint32_t>& componentOf = result.components.of;
    result.isTerminal.assign(result.components.count, true);
    for (StateIndex state = 0; state < graph.size() && !result.reversible(); ++state)
        for (const ReachabilityGraph::Edge& edge : graph.edges(state))
            if (componentOf[edge.target] != componentOf[state])
                result.isTerminal[componentOf[state]] = false;
    result.terminalCount =
        static_cast<std::size_t>(std::count(result.isTerminal.begin(), result.isTerminal.end(), true));

    std::vector<std::size_t> firesIn(transitions); // How many terminal components.
    std::vector<std::uint32_t> lastSeenIn(transitions, UINT32_MAX);
    std::unordered_set<std::uint64_t> seen;
    for (StateIndex state = 0; state < graph.size(); ++state) {
        const std::uint32_t component = componentOf[state];
        const auto note = [&](TransitionIndex t) {
            if (t == noTransition || std::exchange(lastSeenIn[t], component) == component)
                return;
            result.everFires[t] = true;
            if (result.isTerminal[component] && seen.insert(std::uint64_t{component} << 32U | t).second)
                ++firesIn[t];
        };
        for (const ReachabilityGraph::Edge& edge : graph.edges(state))
            note(edge.transition);
        for (const TransitionIndex t : graph.otherFirings(state))
            note(t);
    }
    result.live = graph.counts().deadlocks == 0;
    for (std::size_t t = 0; t < transitions; ++t) {
        result.isLive[t] = firesIn[t] == result.terminalCount;
        result.live = result.live && result.isLive[t];
    }
    return result;
}

} // namespace tangible
