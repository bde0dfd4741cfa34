#include "core/structure/confusion.h"

#include "core/expression/whole_numbers.h"
#include "core/structure/relations.h"
#include "core/support/text.h"

#include <algorithm>
#include <set>

namespace tangible {
namespace {

bool levelsGovern(const CompiledNet& net) {
    return net.semantics == Semantics::Race && !net.relativePriorities;
}

/// The immediate transitions that can give `t` concession in a marking where `given`, if any, has it already.
std::vector<TransitionIndex> feedersOf(const Skeleton& skeleton, TransitionIndex t,
                                       std::optional<TransitionIndex> given) {
    std::vector<TransitionIndex> feeders;
    for (const Contact& own : skeleton.ofTransition(t)) {
        const Contact met = given ? skeleton.contact(*given, own.place) : Contact{};
        const bool wantsMore = own.take > met.take || own.read;
        const bool wantsFewer = own.inhibitAt < met.inhibitAt || own.read;
        if (!wantsMore && !wantsFewer)
            continue;
        for (const Contact& other : skeleton.ofPlace(own.place))
            if (skeleton.net().transitions[other.transition].isImmediate() &&
                ((wantsMore && other.mayRaise()) || (wantsFewer && other.mayLower())))
                feeders.push_back(other.transition);
    }
    return feeders;
}

/// The causally connected set: the feeders of `t`, and of each member that is above `t`.
std::set<TransitionIndex> causesOf(const Skeleton& skeleton, TransitionIndex t, std::optional<TransitionIndex> given,
                                   Budget& budget) {
    std::set<TransitionIndex> causes;
    std::vector<TransitionIndex> open{t};
    while (!open.empty() && budget.spend(20)) {
        const std::vector<TransitionIndex> feeders = feedersOf(skeleton, open.back(), given);
        open.pop_back();
        budget.spend(20 * feeders.size());
        for (const TransitionIndex u : feeders)
            if (causes.insert(u).second && skeleton.above(u, t))
                open.push_back(u);
    }
    return causes;
}

void findConfusions(const Skeleton& skeleton, const std::vector<TransitionIndex>& set, ExclusionTest& exclusive,
                    Budget& budget, std::vector<Confusion>& found) {
    for (const TransitionIndex t : set) {
        const auto outsider = [&](TransitionIndex u) {
            return skeleton.sameLevel(u, t) && !std::ranges::binary_search(set, u);
        };
        if (set.size() == 1 || std::ranges::none_of(causesOf(skeleton, t, std::nullopt, budget), outsider))
            continue;
        for (const TransitionIndex g : set) {
            if (!budget.spend(10))
                return;
            if (g == t || sameConditions(skeleton, t, g) || exclusive(t, g, budget))
                continue;
            for (const TransitionIndex u : causesOf(skeleton, t, g, budget))
                if (outsider(u) && !exclusive(u, g, budget) && budget.admits(found.size()))
                    found.push_back({u, t, g});
        }
    }
}

bool mayBeConfused(const CompiledNet& net) {
    return levelsGovern(net) && std::ranges::count_if(net.transitions, &CompiledTransition::isImmediate) >= 3;
}

/// An immediate transition on the level of `t`, other than `t`, that may change the place.
std::optional<TransitionIndex> changerOf(const Skeleton& skeleton, PlaceIndex place, TransitionIndex t) {
    for (const Contact& other : skeleton.ofPlace(place))
        if (other.transition != t && skeleton.sameLevel(other.transition, t) &&
            (other.mayRaise() || other.mayLower()) && !sameConditions(skeleton, other.transition, t))
            return other.transition;
    return std::nullopt;
}

} // namespace

ConflictStructure conflictStructure(const CompiledNet& net, const Effort& effort, const Job& job) {
    if (std::ranges::none_of(net.transitions, &CompiledTransition::isImmediate))
        return {.setsKnown = true};
    const Skeleton skeleton(net);
    ConflictStructure structure;
    Budget budget(effort, job);

    // Invariants can only split sets, and cannot split a free choice unless all its members are dead.
    const std::vector<Semiflow> none;
    ExclusionTest withoutInvariants(skeleton, none);
    structure.sets = extendedConflictSets(skeleton, withoutInvariants, budget);
    if (!budget.cutOff() && std::ranges::all_of(structure.sets, [](const auto& set) { return set.size() == 1; }))
        return {.sets = std::move(structure.sets), .setsKnown = true};
    const bool freeChoice = std::ranges::all_of(structure.sets, [&](const auto& set) {
        return std::ranges::all_of(
            set, [&](TransitionIndex t) { return t == set[0] || sameConditions(skeleton, t, set[0]); });
    });
    const Listing<Semiflow> semiflows =
        minimalSemiflows(placeIncidence(skeleton, Complements::With), freeChoice ? Effort::quick() : effort, job);
    if (!semiflows.complete() && (!freeChoice || semiflows.cutOff->isError()))
        return {.confusions = {.cutOff = semiflows.cutOff}};

    ExclusionTest exclusive(skeleton, semiflows.complete() ? semiflows.items : none);
    structure.sets = extendedConflictSets(skeleton, exclusive, budget);
    if (budget.cutOff())
        return {.confusions = {.cutOff = budget.cutOff()}};
    structure.setsKnown = true;
    if (levelsGovern(net) && !freeChoice)
        for (const auto& set : structure.sets)
            findConfusions(skeleton, set, exclusive, budget, structure.confusions.items);
    structure.confusions.cutOff = budget.cutOff();
    return structure;
}

Diagnostic describeConfusion(const CompiledNet& net, const Confusion& confusion) {
    const CompiledTransition& feeder = net.transitions[confusion.feeder];
    const CompiledTransition& fed = net.transitions[confusion.fed];
    const CompiledTransition& rival = net.transitions[confusion.rival];
    return {.status = Status::Warning,
            .message = msg("Confusion: whether '%2' gets to compete with '%3' depends on whether '%1' fires first, so "
                           "the weight of '%1' sways a choice that it has no part in. Give '%1' a higher priority.",
                           feeder.name, fed.name, rival.name),
            .elements = {feeder.id, fed.id, rival.id},
            .field = "priority"};
}

Diagnostics weightWarnings(const CompiledNet& net) {
    const auto varies = [](const CompiledTransition& t) { return t.isImmediate() && !t.weight.isConstant(); };
    if (!levelsGovern(net) || std::ranges::none_of(net.transitions, varies))
        return {};
    const Skeleton skeleton(net);
    Diagnostics warnings;
    for (TransitionIndex t = 0; t < net.transitions.size(); ++t) {
        if (!varies(net.transitions[t]))
            continue;
        for (const Contact& own : skeleton.ofTransition(t)) {
            if (!own.weighed || own.mayTake() || own.inhibitAt != unlimited)
                continue;
            if (const auto changer = changerOf(skeleton, own.place, t)) {
                const CompiledTransition& other = net.transitions[*changer];
                warnings.push_back({Status::Warning,
                                    msg("The weight of '%1' reads '%2', which '%3' changes at the same priority. This "
                                        "can hide confusion; give the two different priorities if their order matters.",
                                        net.transitions[t].name, net.places[own.place].name, other.name),
                                    {net.transitions[t].id, other.id, net.places[own.place].id},
                                    "weight"});
                break;
            }
        }
    }
    return warnings;
}

Diagnostics confusionWarnings(const CompiledNet& net, const Job& job) {
    constexpr std::size_t mostWarnings = 10;
    Diagnostics warnings;
    if (mayBeConfused(net)) {
        std::set<TransitionIndex> named;
        const ConflictStructure structure = conflictStructure(net, Effort::quick(), job);
        for (const Confusion& confusion : structure.confusions.items)
            if (named.insert(confusion.feeder).second)
                warnings.push_back(describeConfusion(net, confusion));
    }
    for (Diagnostic& weight : weightWarnings(net))
        warnings.push_back(std::move(weight));
    warnings.resize(std::min(warnings.size(), mostWarnings));
    return warnings;
}

ConfusionCure cureFor(const CompiledNet& net, const ConflictStructure& structure, const Confusion& confusion) {
    const Skeleton skeleton(net);
    Budget budget(Effort::exhaustive(), {});
    std::vector<const std::vector<TransitionIndex>*> setOf(net.transitions.size());
    for (const auto& set : structure.sets)
        for (const TransitionIndex t : set)
            setOf[t] = &set;

    // What feeds a raised transition would become the next feeder, so it is raised with it.
    std::set<TransitionIndex> raised;
    std::vector<TransitionIndex> open{confusion.feeder};
    while (!open.empty()) {
        const TransitionIndex next = open.back();
        open.pop_back();
        if (raised.contains(next) || setOf[next] == setOf[confusion.fed] || !skeleton.sameLevel(next, confusion.fed))
            continue;
        for (const TransitionIndex member : *setOf[next]) {
            raised.insert(member);
            const std::set<TransitionIndex> causes = causesOf(skeleton, member, confusion.rival, budget);
            open.insert(open.end(), causes.begin(), causes.end());
        }
    }

    std::set<std::int64_t> levels;
    for (const CompiledTransition& transition : net.transitions)
        levels.insert(transition.priority);
    const std::int64_t level = net.transitions[confusion.fed].priority;
    std::int64_t unused = level + 1;
    while (levels.contains(unused))
        ++unused;
    ConfusionCure cure;
    for (TransitionIndex t = 0; t < net.transitions.size(); ++t) {
        if (raised.contains(t))
            cure.raised.push_back(net.transitions[t].id);
        else if (net.transitions[t].priority > level && net.transitions[t].priority < unused)
            cure.shifted.push_back(net.transitions[t].id);
    }
    return cure;
}

void applyCure(Net& net, const ConfusionCure& cure) {
    for (const auto& ids : {cure.raised, cure.shifted}) {
        for (const TransitionId id : ids) {
            if (Transition* transition = net.transitions.find(id))
                transition->priority =
                    increasedBy(trimmed(transition->priority).empty() ? "1" : transition->priority, 1);
        }
    }
}

} // namespace tangible
