#include "core/bounds/prepared_net.h"

#include "core/expression/range.h"
#include "core/net/distributions/distribution.h"
#include "core/structure/rank_theorem.h"
#include "core/structure/state_equation.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

namespace tangible::bounds {
namespace {

using Law = Service::Law;

class Preparer {
public:
    explicit Preparer(const CompiledNet& net) : m_net(net), m_skeleton(net), m_placeOf(m_skeleton.placeCount()) {
        for (const CompiledTransition& transition : net.transitions)
            m_off.push_back(isSwitchedOff(transition));
    }

    Result<PreparedNet> run() {
        addPlaces();
        for (TransitionIndex t = 0; t < m_net.transitions.size(); ++t) {
            m_transitionOf.push_back(m_off[t] ? std::nullopt : std::optional<TransitionIndex>(m_services.size()));
            if (m_off[t])
                continue;
            const auto service = serviceOf(t);
            if (!service)
                return service.errors();
            if (m_net.semantics == Semantics::Race || service->law == Law::Immediate)
                addTransition(*service, linksOf(t));
            else
                addStartAndEnd(*service);
        }
        auto plain = std::make_shared<const CompiledNet>(std::move(m_plain));
        Skeleton skeleton(*plain);
        IntegerMatrix incidence = placeIncidence(skeleton);
        return PreparedNet{&m_net,     std::move(plain), std::move(skeleton), std::move(incidence),
                           m_services, m_origins,        m_transitionOf,      m_constant};
    }

private:
    template <typename Test>
    [[nodiscard]] bool anyContact(PlaceIndex place, Test test) const {
        return std::ranges::any_of(m_skeleton.ofPlace(place),
                                   [&](const Contact& contact) { return !m_off[contact.transition] && test(contact); });
    }

    [[nodiscard]] double serversOf(TransitionIndex t) const {
        const CompiledTransition& transition = m_net.transitions[t];
        const bool takes = std::ranges::any_of(m_skeleton.ofTransition(t), [&](const Contact& contact) {
            return contact.place < m_skeleton.ownPlaceCount() && contact.mayTake();
        });
        if (transition.isImmediate())
            return noBound;
        return !takes ? 1 : transition.servers == unlimited ? noBound : transition.servers;
    }

    PlaceIndex addPlace(const std::string& name, TokenCount tokens, PlaceOrigin origin) {
        m_plain.places.push_back({.name = name});
        m_plain.initialMarking.push_back(tokens);
        m_origins.push_back(origin);
        return static_cast<PlaceIndex>(m_origins.size() - 1);
    }

    void addPlaces() {
        for (PlaceIndex p = 0; p < m_skeleton.placeCount(); ++p) {
            const PlaceIndex own = m_skeleton.ownPlace(p);
            const bool used = anyContact(p, [](const Contact& c) { return c.mayTake() || c.isOutput(); });
            if (p == own)
                m_constant.push_back(!used);
            if (!used || anyContact(own, [](const Contact& c) { return c.variableTake || c.variableGive; }))
                continue;
            PlaceOrigin origin{.own = own};
            if (p != own)
                origin.kind =
                    anyContact(p, [&](const Contact& c) { return c.take > 0 && worksInParallel(c.transition); })
                        ? PlaceOrigin::Kind::LooseRoom
                        : PlaceOrigin::Kind::Room;
            m_placeOf[p] = addPlace(m_net.places[own].name, m_skeleton.initialMarking()[p], origin);
        }
    }

    [[nodiscard]] bool worksInParallel(TransitionIndex t) const {
        return !m_net.transitions[t].isImmediate() && serversOf(t) > 1;
    }

    [[nodiscard]] bool mayBeInterrupted(const Service& service) const {
        const CompiledTransition& transition = m_net.transitions[service.own];
        if (m_net.semantics != Semantics::Race || (transition.memory == MemoryPolicy::Age && service.servers == 1))
            return false;
        if (transition.memory == MemoryPolicy::Resampling || service.conditioned)
            return true;
        return std::ranges::any_of(m_skeleton.ofTransition(service.own), [&](const Contact& input) {
            // The server that takes the last free slot stops its fellows.
            const bool stopsItself = input.place >= m_skeleton.ownPlaceCount() && service.servers > 1;
            return input.take > 0 && (stopsItself || anyContact(input.place, [&](const Contact& rival) {
                                          return rival.take > 0 && rival.transition != service.own;
                                      }));
        });
    }

    [[nodiscard]] Result<Service> serviceOf(TransitionIndex t) const {
        const CompiledTransition& transition = m_net.transitions[t];
        Service service{.own = t, .servers = serversOf(t)};
        service.conditioned = !transition.variableArcs.empty() ||
                              std::ranges::any_of(m_skeleton.ofTransition(t), [&](const Contact& contact) {
                                  return contact.inhibits() || (contact.mayTake() && !m_placeOf[contact.place]);
                              });
        if (transition.weight.isConstant())
            service.weight = transition.weight.constant();
        if (transition.kind == TransitionKind::Exponential) {
            service.law = Law::Exponential;
            service.varies = !transition.rate.isConstant();
            service.mean = service.varies ? 0 : 1 / transition.rate.constant();
            if (m_net.semantics == Semantics::Race && !service.varies)
                service.weight = transition.rate.constant();
        } else if (!transition.isImmediate()) {
            service.law = transition.kind == TransitionKind::Deterministic ? Law::Fixed : Law::Other;
            service.varies = delayReadsMarking(transition);
            service.conditioned = service.conditioned || service.varies;
            service.losesWork = mayBeInterrupted(service);
            // Restarts cut off the long samples of a random delay, so its mean then says nothing.
            if (!service.varies && (service.law == Law::Fixed || !service.losesWork)) {
                const auto mean = meanDelay(t);
                if (!mean)
                    return mean.errors();
                service.mean = *mean;
            }
        }
        // Leaves room to multiply by token counts and visit ratios. A shorter time keeps the upper bounds true.
        if (service.mean != 0 && !(service.mean > 1e-150 && service.mean < 1e150)) {
            service.mean = 0;
            service.losesWork = true;
        }
        return service;
    }

    [[nodiscard]] Result<double> meanDelay(TransitionIndex t) const {
        if (m_net.transitions[t].kind == TransitionKind::Deterministic)
            return m_net.transitions[t].delay.constant();
        const auto delay = delayOf(m_net, t, m_net.initialMarking.data());
        if (!delay)
            return delay.errors();
        return (*delay)->mean();
    }

    [[nodiscard]] std::vector<Link> linksOf(TransitionIndex t) const {
        std::vector<Link> links;
        for (const Contact& contact : m_skeleton.ofTransition(t))
            if (m_placeOf[contact.place] && (contact.take > 0 || contact.give > 0))
                links.push_back({*m_placeOf[contact.place], contact.take, contact.give});
        return links;
    }

    void addTransition(Service service, std::vector<Link> links) {
        std::erase_if(links, [](const Link& link) { return link.take == 0 && link.give == 0; });
        service.group = static_cast<TransitionIndex>(m_services.size());
        m_services.push_back(service);
        m_plain.transitions.push_back({.name = m_net.transitions[service.own].name, .links = std::move(links)});
    }

    void addStartAndEnd(Service service) {
        const std::string& name = m_net.transitions[service.own].name;
        std::vector<Link> start;
        std::vector<Link> end;
        for (const Link& link : linksOf(service.own)) {
            start.push_back({link.place, link.take, 0});
            end.push_back({link.place, 0, link.give});
        }
        const PlaceIndex busy = addPlace(name, 0, {PlaceOrigin::Kind::Internal});
        start.push_back({busy, 0, 1});
        end.push_back({busy, 1, 0});
        if (service.servers < noBound) {
            const PlaceIndex idle =
                addPlace(name, static_cast<TokenCount>(service.servers), {PlaceOrigin::Kind::Internal});
            start.push_back({idle, 1, 0});
            end.push_back({idle, 0, 1});
        }
        addTransition({.own = service.own, .weight = service.weight, .conditioned = service.conditioned}, start);
        service.servers = noBound;
        service.conditioned = false;
        addTransition(service, end);
    }

    const CompiledNet& m_net;
    Skeleton m_skeleton;
    std::vector<bool> m_off;
    std::vector<std::optional<PlaceIndex>> m_placeOf; ///< For each place of the skeleton.
    CompiledNet m_plain;
    std::vector<Service> m_services;
    std::vector<PlaceOrigin> m_origins;
    std::vector<std::optional<TransitionIndex>> m_transitionOf;
    std::vector<bool> m_constant;
};

void groupRacers(PreparedNet& net) {
    const TransitionPartition groups = routingGroups(Skeleton(*net.original));
    std::map<TransitionIndex, TransitionIndex> leaders;
    for (TransitionIndex t = 0; t < net.transitionCount(); ++t) {
        const TransitionIndex first = groups[net.services[t].own];
        // Two that are only declared equal to a third are not weighed against each other without it.
        if (net.transitionOf[first] || !net.original->relativePriorities)
            net.services[t].group = leaders.emplace(first, t).first->second;
    }
}

/// Starts form a group if they alone compete for their inputs, on equal terms.
Result<Done> groupStarts(PreparedNet& net, const Job& job) {
    const bool gtpn = net.original->semantics == Semantics::Gtpn;
    const auto terms = [&](TransitionIndex t) {
        const CompiledTransition& own = net.original->transitions[net.services[t].own];
        return std::tuple(!gtpn && own.isImmediate(), !gtpn && own.isImmediate() ? own.priority : 0, own.combinations);
    };
    const TransitionPartition conflicts = equalConflictSets(net.skeleton);
    std::vector<bool> fair(net.transitionCount(), true);
    std::vector<std::size_t> members(net.transitionCount());
    for (TransitionIndex t = 0; t < net.transitionCount(); ++t) {
        ++members[conflicts[t]];
        if (net.services[t].conditioned || terms(t) != terms(conflicts[t]) || net.inputsOf(t).empty())
            fair[conflicts[t]] = false;
        for (const IntegerMatrix::Entry& input : net.inputsOf(t))
            for (const Contact& rival : net.skeleton.ofPlace(input.index))
                if (rival.take > 0 && conflicts[rival.transition] != conflicts[t])
                    fair[conflicts[t]] = false;
    }
    // The odds of maximal sets are those of the weights only where one firing starts at a time.
    std::vector<TransitionIndex> choices;
    std::vector<TokenNeed> needs;
    for (TransitionIndex t = 0; gtpn && t < net.transitionCount(); ++t) {
        if (fair[t] && members[t] > 1) {
            choices.push_back(t);
            needs.push_back(net.inputsOf(t));
        }
    }
    const Marking& marking = net.plain->initialMarking;
    const auto degrees = mostCopies(net.incidence, {marking.begin(), marking.end()}, needs, job);
    if (!degrees)
        return degrees.errors();
    for (std::size_t i = 0; i < choices.size(); ++i)
        fair[choices[i]] = (*degrees)[i] < 2;
    for (TransitionIndex t = 0; t < net.transitionCount(); ++t)
        if (fair[conflicts[t]])
            net.services[t].group = conflicts[t];
    return Done{};
}

} // namespace

bool PreparedNet::isUnconditioned() const {
    return std::ranges::none_of(services, &Service::conditioned);
}

bool PreparedNet::isFaithful() const {
    return isUnconditioned() && std::ranges::all_of(services, &Service::isExact) &&
           std::ranges::count(origins, PlaceOrigin::Kind::LooseRoom, &PlaceOrigin::kind) == 0;
}

double PreparedNet::held(const Contact& contact) const {
    const Service& service = services[contact.transition];
    return contact.take * service.mean / (isLoose(contact.place) ? service.servers : 1);
}

double PreparedNet::heldAt(PlaceIndex place, const std::vector<double>& throughput) const {
    double most = 0;
    for (const Contact& contact : skeleton.ofPlace(place))
        most = std::max(most, held(contact) * throughput[contact.transition]);
    return most;
}

std::vector<IntegerMatrix::Entry> PreparedNet::inputsOf(TransitionIndex transition) const {
    std::vector<IntegerMatrix::Entry> inputs;
    for (const Link& link : plain->transitions[transition].links)
        if (link.take > 0 && !isLoose(link.place))
            inputs.push_back({link.place, link.take});
    return inputs;
}

Result<PreparedNet> prepareNet(const CompiledNet& net, const Job& job) {
    Result<PreparedNet> prepared = Preparer(net).run();
    if (!prepared)
        return prepared;
    if (net.semantics == Semantics::Race)
        groupRacers(*prepared);
    else if (const auto grouped = groupStarts(*prepared, job); !grouped)
        return grouped.errors();
    return prepared;
}

void assumeFastest(PreparedNet& net, const std::vector<double>& placeBounds) {
    const CompiledNet& original = *net.original;
    const auto leaf = [&](const Syntax& syntax) {
        return syntax.binding.kind == LeafBinding::Kind::Place ? Range{0, placeBounds[syntax.binding.index]}
                                                               : Range::of(syntax.binding.constant);
    };
    for (Service& service : net.services) {
        if (!service.varies || service.law == Law::Other)
            continue;
        const CompiledTransition& transition = original.transitions[service.own];
        const bool fixed = service.law == Law::Fixed;
        const Range range = evaluateRange(*(fixed ? transition.delay : transition.rate).tree(), leaf);
        if (const double least = fixed ? range.low : 1 / range.high; range.isKnown() && least > 1e-150 && least < 1e150)
            service.mean = least;
    }
}

} // namespace tangible::bounds
