#include "core/bounds/throughput_proofs.h"

#include "core/bounds/free_choice.h"
#include "core/bounds/open_nets.h"
#include "core/bounds/upper_program.h"
#include "core/structure/state_equation.h"

#include <algorithm>
#include <numeric>

namespace tangible::bounds {
namespace {

/// The rounding error of the linear programs, within which two figures count as equal.
constexpr double rounding = 2e-9;

class Prover {
public:
    Prover(const PreparedNet& net, const NetFacts& facts, const TokenLimits& limits, const Effort& effort,
           const Job& job)
        : m_net(net), m_facts(facts), m_limits(limits), m_effort(effort), m_job(job), m_all(net.transitionCount()),
          m_ratios(facts.graph ? std::vector<double>(net.transitionCount(), 1) : facts.proportions.factor),
          m_networkBudget({.maxSteps = effort.maxSteps / 10}, job) {
        std::iota(m_all.begin(), m_all.end(), 0U);
        for (const TransitionIndex t : m_all) {
            m_servers.push_back(net.services[t].servers);
            m_usableServers.push_back(limits.mostServers(net, t));
        }
    }

    Result<ThroughputProofs> run() {
        const bool ratiosKnown = m_facts.proportions.unique;
        const Result<Done> basic = m_facts.graph ? boundGraph() : ratiosKnown ? boundPace() : boundEach();
        if (!basic)
            return basic.errors();
        if (ratiosKnown && !m_facts.obstacle)
            addPace(BoundMethod::SerialLower,
                    {.low = paceInTurns(m_net, m_all, m_ratios, [](TransitionIndex) { return 1.0; })});
        if (const auto open = m_facts.bounded && ratiosKnown ? Result<Done>(Done{}) : boundOpenSystem(); !open)
            return open.errors();
        return std::move(m_proofs);
    }

private:
    [[nodiscard]] double demand(TransitionIndex t) const { return m_ratios[t] * m_net.services[t].mean; }

    [[nodiscard]] double serverPace(const std::vector<TransitionIndex>& transitions,
                                    const std::vector<double>& servers) const {
        double pace = noBound;
        for (const TransitionIndex t : transitions)
            if (demand(t) > 0)
                pace = std::min(pace, servers[t] / demand(t));
        return pace;
    }

    [[nodiscard]] double freeChoicePace(const std::vector<TransitionIndex>& transitions) const {
        return paceInTurns(m_net, transitions, m_ratios,
                           [&](TransitionIndex t) { return m_limits.leastServers(m_net, t); });
    }

    /// A net that takes no time has no throughput to speak of, so an infinite lower bound is none.
    void addPace(BoundMethod method, ProvedRange pace) {
        if (pace.low == noBound || (method != BoundMethod::LinearProgram && !pace.lower() && !pace.upper()))
            return;
        std::vector<ProvedRange>& intervals = m_proofs.byMethod[method];
        for (const double ratio : m_ratios)
            intervals.push_back({ratio * pace.low, ratio == 0 ? 0 : ratio * pace.high});
    }

    void addUpper(BoundMethod method, const std::vector<double>& greatest) {
        for (const double throughput : greatest)
            m_proofs.byMethod[method].push_back({0, throughput});
    }

    /// Servers and the slowest P-semiflow both limit the pace. Where they tie, the servers are named.
    double settleBottleneck(const Pace& tokens) {
        const double servers = serverPace(m_all, m_servers);
        if (servers < noBound && servers <= tokens.pace * (1 + rounding)) {
            for (const TransitionIndex t : m_all)
                if (demand(t) > 0 && m_servers[t] / demand(t) <= servers * (1 + rounding))
                    m_proofs.slowTransitions.push_back(t);
        } else {
            m_proofs.slowPlaces = tokens.stores;
            for (const PlaceIndex p : tokens.stores) {
                const double most = m_net.heldAt(p, m_ratios);
                for (const Contact& contact : m_net.skeleton.ofPlace(p))
                    if (most > 0 && m_net.held(contact) * m_ratios[contact.transition] >= most * (1 - rounding))
                        m_proofs.slowTransitions.push_back(contact.transition);
            }
        }
        return std::min(servers, tokens.pace);
    }

    /// The places with the implicit ones of the traps; empty if there are none of those.
    [[nodiscard]] std::vector<Store> storesWithTraps() const {
        std::vector<Store> stores = trapStores(m_net, m_effort, m_job);
        if (!stores.empty())
            std::ranges::move(placeStores(m_net), std::back_inserter(stores));
        return stores;
    }

    Result<Done> boundPace() {
        const auto tokens = fastestPace(placeStores(m_net), m_ratios, m_job);
        if (!tokens)
            return tokens.errors();
        const double pace = settleBottleneck(*tokens);
        addPace(BoundMethod::LinearProgram, {.high = pace});
        if (m_usableServers != m_servers)
            addPace(BoundMethod::EnablingBounds, {.high = std::min(pace, serverPace(m_all, m_usableServers))});
        if (const std::vector<Store> stores = storesWithTraps(); !stores.empty()) {
            const auto trapped = fastestPace(stores, m_ratios, m_job);
            if (!trapped)
                return trapped.errors();
            addPace(BoundMethod::Traps, {.high = std::min(pace, trapped->pace)});
        }
        if (!m_facts.rankTheorem || !m_net.isFaithful())
            return Done{};
        addPace(BoundMethod::FreeChoiceLower, {.low = freeChoicePace(m_all)});
        const auto path = longestPathPace(m_net, m_ratios, m_job);
        if (!path)
            return path.errors();
        addPace(BoundMethod::Circuits, {.high = *path});
        std::vector<PlaceSet> semiflows = someSemiflows(m_net, m_effort, m_job);
        double network = noBound;
        for (const PlaceSet& semiflow : semiflows)
            network = std::min(network, networkPace(m_net, semiflow, m_ratios, m_limits, m_networkBudget));
        addPace(BoundMethod::QueueingNetworks, {.high = network});
        return Done{};
    }

    Result<Done> boundEach() {
        const auto solve = [&](BoundMethod method, const std::vector<Store>& stores,
                               const std::vector<double>& servers) -> Result<Done> {
            const auto greatest =
                greatestThroughputs(m_net, stores, servers, m_facts.proportions,
                                    m_facts.bounded ? Boundedness::Bounded : Boundedness::Unknown, m_job);
            if (!greatest)
                return greatest.errors();
            addUpper(method, *greatest);
            return Done{};
        };
        const std::vector<Store> places = placeStores(m_net);
        if (auto done = solve(BoundMethod::LinearProgram, places, m_servers);
            !done || !areFewPrograms(m_net.incidence, 4 * m_all.size(), m_effort))
            return done;
        if (m_usableServers != m_servers)
            if (auto done = solve(BoundMethod::EnablingBounds, places, m_usableServers); !done)
                return done;
        const std::vector<Store> stores = storesWithTraps();
        return stores.empty() ? Done{} : solve(BoundMethod::Traps, stores, m_usableServers);
    }

    /// The slowest circuits, the emptiest ones through the busiest servers, and in a small net all of them.
    [[nodiscard]] std::vector<PlaceSet> promisingCircuits(const MarkedGraph::Timing& timing) const {
        constexpr std::size_t busiest = 50;
        constexpr PlaceIndex smallNet = 200;
        std::vector<PlaceSet> circuits;
        for (const MarkedGraph::SlowestCircuit& circuit : timing.circuits)
            if (!circuit.places.empty())
                circuits.push_back(circuit.places);
        std::vector<TransitionIndex> order = m_all;
        std::ranges::stable_sort(order, std::greater(),
                                 [&](TransitionIndex t) { return demand(t) / m_usableServers[t]; });
        order.resize(std::min(order.size(), busiest));
        const std::vector<double> marking(m_net.plain->initialMarking.begin(), m_net.plain->initialMarking.end());
        for (const TransitionIndex t : order)
            std::ranges::move(m_facts.graph->circuitsThrough(t, marking), std::back_inserter(circuits));
        if (m_net.placeCount() <= smallNet)
            std::ranges::move(someSemiflows(m_net, m_effort, m_job), std::back_inserter(circuits));
        return circuits;
    }

    /// What each method says of each component as if it were alone. A lower bound may be infinite.
    std::map<BoundMethod, std::vector<ProvedRange>> boundComponents(const MarkedGraph::Timing& timing) {
        const MarkedGraph& graph = *m_facts.graph;
        const std::size_t count = graph.components().size();
        const bool faithful = m_net.isFaithful();
        std::map<BoundMethod, std::vector<ProvedRange>> alone;
        const auto of = [&](BoundMethod method, std::size_t c) -> ProvedRange& {
            return alone.try_emplace(method, count).first->second[c];
        };
        for (std::size_t c = 0; c < count; ++c) {
            const std::vector<TransitionIndex>& transitions = graph.components()[c].transitions;
            const MarkedGraph::SlowestCircuit& circuit = timing.circuits[c];
            const Pace tokens = circuit.cycleTime > 0 ? Pace{1 / circuit.cycleTime, circuit.places} : Pace{};
            const double pace = m_facts.proportions.unique ? settleBottleneck(tokens)
                                                           : std::min(tokens.pace, serverPace(transitions, m_servers));
            of(BoundMethod::LinearProgram, c).high = pace;
            if (!faithful)
                continue;
            of(BoundMethod::FreeChoiceLower, c).low = freeChoicePace(transitions);
            if (circuit.proved && pace < noBound && std::ranges::all_of(transitions, [&](TransitionIndex t) {
                    return m_net.services[t].law == Service::Law::Fixed || m_net.services[t].mean == 0;
                }))
                of(BoundMethod::FixedDelays, c).low = pace;
        }
        for (const PlaceSet& circuit : faithful ? promisingCircuits(timing) : std::vector<PlaceSet>()) {
            if (const double pace = networkPace(m_net, circuit, m_ratios, m_limits, m_networkBudget); pace < noBound) {
                ProvedRange& known = of(BoundMethod::QueueingNetworks,
                                        graph.componentOf(m_net.skeleton.ofPlace(circuit[0])[0].transition));
                known.high = std::min(known.high, pace);
            }
        }
        return alone;
    }

    Result<Done> boundGraph() {
        const MarkedGraph& graph = *m_facts.graph;
        auto timing = graph.timing(m_net, m_job);
        if (!timing)
            return timing.errors();
        std::map<BoundMethod, std::vector<ProvedRange>> alone = boundComponents(*timing);
        m_proofs.shift = std::move(timing->shift);
        if (m_facts.proportions.unique) {
            for (const auto& [method, paces] : alone)
                addPace(method, paces[0]);
            return Done{};
        }
        std::vector<ProvedRange> best(graph.components().size());
        for (const auto& entry : alone)
            for (std::size_t c = 0; c < best.size(); ++c)
                best[c] = {std::max(best[c].low, entry.second[c].low), std::min(best[c].high, entry.second[c].high)};
        for (const auto& [method, paces] :
             {std::pair(BoundMethod::LinearProgram, slowestUpstream(graph, alone[BoundMethod::LinearProgram])),
              std::pair(BoundMethod::Components, slowestUpstream(graph, best))})
            for (const TransitionIndex t : m_all)
                m_proofs.byMethod[method].push_back(paces[graph.componentOf(t)]);
        m_proofs.buffers = cutPlaceFates(m_net, graph, best);
        return Done{};
    }

    Result<Done> boundOpenSystem() {
        auto system = solveOpenSystem(m_net, m_job);
        if (!system)
            return system.errors();
        if (!*system)
            return Done{};
        for (const double throughput : (*system)->throughput)
            m_proofs.byMethod[BoundMethod::OpenSystem].push_back({throughput, throughput});
        m_proofs.buffers = std::move((*system)->buffers);
        m_proofs.exactTokens = std::move((*system)->meanTokens);
        return Done{};
    }

    const PreparedNet& m_net;
    const NetFacts& m_facts;
    const TokenLimits& m_limits;
    const Effort& m_effort;
    const Job& m_job;
    std::vector<TransitionIndex> m_all;
    std::vector<double> m_ratios; ///< Within each component of a marked graph; else only if they are unique.
    std::vector<double> m_servers;
    std::vector<double> m_usableServers;
    Budget m_networkBudget;
    ThroughputProofs m_proofs;
};

} // namespace

Result<ThroughputProofs> proveThroughputs(const PreparedNet& net, const NetFacts& facts, const TokenLimits& limits,
                                          const Effort& effort, const Job& job) {
    return Prover(net, facts, limits, effort, job).run();
}

Result<std::vector<ThroughputBound>> tightest(const std::map<BoundMethod, std::vector<ProvedRange>>& byMethod,
                                              std::size_t transitions) {
    std::vector<ThroughputBound> bounds(transitions);
    for (std::size_t t = 0; t < transitions; ++t) {
        ProvedRange& best = bounds[t].interval;
        for (const auto& [method, intervals] : byMethod) {
            if (intervals[t].low > best.low * (1 + rounding)) {
                best.low = intervals[t].low;
                bounds[t].lowerBy = method;
            }
            if (intervals[t].high < best.high * (1 - rounding)) {
                best.high = intervals[t].high;
                bounds[t].upperBy = method;
            }
        }
        if (best.low > best.high * (1 + 100 * rounding))
            return Diagnostic{Status::NotConverged, msg("Two bounds contradict each other, so none is given. The "
                                                        "times or weights may differ too much in size.")};
        // Lower bounds are closed forms, and so rounded less.
        if (best.low > best.high * (1 - rounding))
            best.high = best.low;
    }
    return bounds;
}

} // namespace tangible::bounds
