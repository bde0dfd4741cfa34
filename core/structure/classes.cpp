#include "core/structure/classes.h"

#include "core/structure/rank_theorem.h"
#include "core/structure/sequential_processes.h"

#include <algorithm>
#include <set>

namespace tangible {
namespace {

using Adjacency = std::vector<std::vector<std::uint32_t>>;

/// Places, then transitions. Inhibitor arcs are left out.
struct FlowGraph {
    Adjacency out{};
    Adjacency in{};
};

FlowGraph flowGraph(const Skeleton& skeleton) {
    const std::uint32_t places = skeleton.ownPlaceCount();
    FlowGraph graph{Adjacency(places + skeleton.transitionCount()), Adjacency(places + skeleton.transitionCount())};
    const auto connect = [&](std::uint32_t from, std::uint32_t to) {
        graph.out[from].push_back(to);
        graph.in[to].push_back(from);
    };
    for (PlaceIndex p = 0; p < places; ++p) {
        for (const Contact& contact : skeleton.ofPlace(p)) {
            if (contact.mayTake())
                connect(p, places + contact.transition);
            if (contact.isOutput())
                connect(places + contact.transition, p);
        }
    }
    return graph;
}

bool reachesAll(const Adjacency& next) {
    std::vector<bool> seen(next.size());
    std::vector<std::uint32_t> order;
    if (next.empty())
        return false;
    seen[0] = true;
    order.push_back(0);
    for (std::size_t i = 0; i < order.size(); ++i) { // NOLINT(modernize-loop-convert): it grows meanwhile
        for (const std::uint32_t node : next[order[i]]) {
            if (!seen[node])
                order.push_back(node);
            seen[node] = true;
        }
    }
    return order.size() == next.size();
}

template <typename Test>
bool holdsFor(std::size_t from, std::size_t to, Test test) {
    for (std::size_t node = from; node < to; ++node)
        if (!test(node))
            return false;
    return true;
}

/// Whether the sets of output transitions of these places form a chain under inclusion.
bool outputsAreNested(const FlowGraph& graph, std::vector<std::uint32_t> places) {
    std::ranges::sort(places, {}, [&](std::uint32_t p) { return graph.out[p].size(); });
    return holdsFor(1, places.size(), [&](std::size_t i) {
        return std::ranges::includes(graph.out[places[i]], graph.out[places[i - 1]]);
    });
}

std::size_t distinctInputs(const CompiledNet& net) {
    std::set<std::vector<std::pair<PlaceIndex, TokenCount>>> columns;
    for (const CompiledTransition& transition : net.transitions) {
        std::vector<std::pair<PlaceIndex, TokenCount>> column;
        for (const Link& link : transition.links)
            if (link.take > 0)
                column.emplace_back(link.place, link.take);
        columns.insert(std::move(column));
    }
    return columns.size();
}

} // namespace

NetClasses graphClasses(const Skeleton& skeleton) {
    const FlowGraph graph = flowGraph(skeleton);
    const std::size_t places = skeleton.ownPlaceCount();
    const auto eachPlace = [&](auto test) { return holdsFor(0, places, test); };
    const auto eachTransition = [&](auto test) { return holdsFor(places, graph.out.size(), test); };
    const auto oneInOneOut = [&](std::size_t node) {
        return graph.in[node].size() == 1 && graph.out[node].size() == 1;
    };
    const bool ordinary = std::ranges::all_of(skeleton.net().transitions, [](const CompiledTransition& transition) {
        return transition.variableArcs.empty() && std::ranges::all_of(transition.links, [](const Link& link) {
                   return link.take <= 1 && link.give <= 1 && link.inhibitAt == unlimited;
               });
    });
    const auto eachOutput = [&](auto test) {
        return eachPlace([&](std::size_t p) {
            return std::ranges::all_of(graph.out[p], [&](std::uint32_t t) { return test(graph.out[p], t); });
        });
    };
    NetClasses classes;
    classes[NetClass::Ordinary] = ordinary;
    classes[NetClass::Pure] = eachPlace([&](std::size_t p) {
        return std::ranges::none_of(skeleton.ofPlace(static_cast<PlaceIndex>(p)),
                                    [](const Contact& contact) { return contact.mayTake() && contact.isOutput(); });
    });
    classes[NetClass::Connected] = isConnected(skeleton);
    classes[NetClass::StronglyConnected] = reachesAll(graph.out) && reachesAll(graph.in);
    classes[NetClass::StateMachine] = ordinary && eachTransition(oneInOneOut);
    classes[NetClass::MarkedGraph] = ordinary && eachPlace(oneInOneOut);
    classes[NetClass::DecisionFree] = eachPlace([&](std::size_t p) { return graph.out[p].size() <= 1; });
    classes[NetClass::FreeChoice] = ordinary && eachOutput([&](const auto& outputs, std::uint32_t t) {
                                        return outputs.size() == 1 || graph.in[t].size() == 1;
                                    });
    classes[NetClass::ExtendedFreeChoice] = ordinary && eachOutput([&](const auto& outputs, std::uint32_t t) {
                                                return graph.in[t] == graph.in[outputs[0]];
                                            });
    classes[NetClass::AsymmetricChoice] =
        ordinary && eachTransition([&](std::size_t t) { return outputsAreNested(graph, graph.in[t]); });
    return classes;
}

Result<NetClasses> netClasses(const Skeleton& skeleton, const Job& job) {
    const CompiledNet& net = skeleton.net();
    NetClasses classes = graphClasses(skeleton);
    const IntegerMatrix incidence = placeIncidence(skeleton);
    const auto conservative = hasPositiveWeighting(incidence, Balance::Exact, job);
    if (!conservative)
        return conservative.errors();
    if (incidence.columns > net.transitions.size()) {
        for (const NetClass open : {NetClass::Consistent, NetClass::MonoTSemiflow, NetClass::Frt})
            classes[open] = std::nullopt;
        classes[NetClass::Conservative] = *conservative ? std::optional(true) : std::nullopt;
    } else {
        const auto consistent = hasPositiveWeighting(transitionIncidence(skeleton), Balance::Exact, job);
        if (!consistent)
            return consistent.errors();
        const auto rank = rankOf(incidence, job);
        if (!rank)
            return rank.errors();
        classes[NetClass::Conservative] = *conservative;
        classes[NetClass::Consistent] = *consistent;
        classes[NetClass::MonoTSemiflow] = *consistent && *rank + 1 == net.transitions.size();
        classes[NetClass::Frt] = *conservative && *consistent && *rank + 1 == distinctInputs(net);
    }
    const SequentialProcesses processes = findSequentialProcesses(skeleton, job);
    classes[NetClass::SequentialProcesses] = processes.exists;
    classes[NetClass::TotallyOpen] = processes.totallyOpen;
    return classes;
}

ClassDescription describeClass(NetClass netClass) {
    switch (netClass) {
    case NetClass::Ordinary:
        return {"ordinary", msg("Ordinary"), msg("All multiplicities are 1 and there is no inhibitor arc.")};
    case NetClass::Pure:
        return {"pure", msg("Pure"), msg("No transition takes from a place and gives to it.")};
    case NetClass::Connected:
        return {"connected", msg("Connected"), msg("The net is in one piece.")};
    case NetClass::StronglyConnected:
        return {"strongly connected", msg("Strongly connected"), msg("Arcs lead from every node to every other.")};
    case NetClass::StateMachine:
        return {"state machine", msg("State machine"), msg("Ordinary; each transition has one input and one output.")};
    case NetClass::MarkedGraph:
        return {"marked graph", msg("Marked graph"), msg("Ordinary; each place has one input and one output.")};
    case NetClass::DecisionFree:
        return {"decision-free", msg("Decision-free"), msg("No place has two output transitions.")};
    case NetClass::FreeChoice:
        return {"free choice", msg("Free choice"), msg("Ordinary; transitions that share an input have no other.")};
    case NetClass::ExtendedFreeChoice:
        return {"extended free choice", msg("Extended free choice"),
                msg("Ordinary; transitions that share an input share all.")};
    case NetClass::AsymmetricChoice:
        return {"asymmetric choice", msg("Asymmetric choice"),
                msg("Ordinary; places that share an output have nested sets of outputs.")};
    case NetClass::Conservative:
        return {"conservative", msg("Conservative"), msg("P-semiflows cover every place.")};
    case NetClass::Consistent:
        return {"consistent", msg("Consistent"), msg("T-semiflows cover every transition.")};
    case NetClass::MonoTSemiflow:
        return {"mono-T-semiflow", msg("Mono-T-semiflow"), msg("Consistent, with one minimal T-semiflow.")};
    case NetClass::Frt:
        return {"FRT", msg("Freely related T-semiflows"),
                msg("Conservative and consistent; the free choices fix the ratios of firings.")};
    case NetClass::SequentialProcesses:
        return {"system of sequential processes", msg("System of sequential processes"),
                msg("State machines with one token each, joined by buffers that sway no choice.")};
    case NetClass::TotallyOpen:
        break;
    }
    return {"totally open", msg("Totally open"), msg("Sequential processes with no buffer on a circuit.")};
}

} // namespace tangible
