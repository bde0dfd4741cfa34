#include "core/structure/soundness.h"

#include "core/net/firing.h"
#include "core/structure/classes.h"

#include <algorithm>

namespace tangible {
namespace {

struct StructuralFacts {
    NetClasses classes{};
    bool plain = false;    ///< Ordinary, and nothing but the arcs decides concession.
    bool anyOrder = false; ///< Neither time nor priority rules out a firing sequence.
    bool weighted = false; ///< No transition raises some weighted sum of all tokens.
    bool inconsistent = false;
    bool fairChoices = false; ///< Each branch of each free choice has a chance.
    bool siphonsSafe = false;
    std::optional<PlaceSet> unsafeSiphon{};
    Judgement rank{};

    [[nodiscard]] bool isPlain(NetClass netClass) const { return plain && classes.at(netClass) == true; }
};

bool firesInAnyOrder(const CompiledNet& net) {
    const auto timed = [](const CompiledTransition& t) { return t.kind == TransitionKind::Exponential; };
    const auto level = [&](const CompiledTransition& t) {
        return t.isImmediate() && t.priority == net.transitions[0].priority && !net.relativePriorities;
    };
    return net.semantics == Semantics::Race &&
           (std::ranges::all_of(net.transitions, timed) || std::ranges::all_of(net.transitions, level));
}

void examineSiphons(const Skeleton& skeleton, const Listing<PlaceSet>& siphons, StructuralFacts& facts) {
    const std::vector<bool> safe = holdMarkedTraps(skeleton, siphons.items);
    for (std::size_t i = 0; i < safe.size() && !facts.unsafeSiphon; ++i)
        if (!safe[i] && std::ranges::any_of(skeleton.ofPlace(siphons.items[i][0]), &Contact::mayTake))
            facts.unsafeSiphon = siphons.items[i];
    facts.siphonsSafe = siphons.complete() && !facts.unsafeSiphon && skeleton.transitionCount() > 0;
}

Judgement judgeDeadlock(const Skeleton& skeleton, const StructuralFacts& facts) {
    if (facts.rank.holds == true)
        return {true, msg("The rank theorem holds, and time and priorities cannot add a deadlock.")};
    if (facts.plain && facts.siphonsSafe)
        return {true, msg("Every siphon holds a marked trap.")};
    const CompiledNet& net = skeleton.net();
    if (Enabler enabler(net);
        net.semantics == Semantics::Race && !enabler.examine(net.initialMarking.data()) && enabler.enabled().empty())
        return {false, msg("Nothing is enabled in the initial marking.")};
    if (facts.unsafeSiphon)
        return {std::nullopt, msg("A siphon holds no marked trap, so it may be emptied. The markings will tell."),
                *facts.unsafeSiphon};
    return {std::nullopt, msg("The structure does not decide it. The markings will tell.")};
}

Judgement judgeLiveness(const Skeleton& skeleton, const StructuralFacts& facts) {
    for (const CompiledTransition& transition : skeleton.net().transitions)
        if (isSwitchedOff(transition))
            return {false, msg("The guard, rate or weight of '%1' never lets it fire.", transition.name)};
    if (PlaceSet empty = emptySiphon(skeleton); !empty.empty())
        return {false, msg("A siphon is empty from the start, so what needs a token from it never fires."), empty};
    if (facts.weighted && facts.inconsistent)
        return {false, msg("The net is bounded, and T-semiflows do not cover its transitions.")};
    if (facts.rank.holds == true && facts.fairChoices)
        return {true, msg("The rank theorem holds, and every branch of every choice has a chance.")};
    if (facts.anyOrder && facts.siphonsSafe && facts.isPlain(NetClass::AsymmetricChoice))
        return {true, msg("The net is asymmetric choice and every siphon holds a marked trap.")};
    if (facts.anyOrder && facts.unsafeSiphon && facts.isPlain(NetClass::ExtendedFreeChoice))
        return {false, msg("The net is free choice and a siphon holds no marked trap."), *facts.unsafeSiphon};
    return {std::nullopt, msg("The structure does not decide it. The markings will tell.")};
}

Judgement judgeBoundedness(const StructuralFacts& facts, const Judgement& live) {
    if (facts.weighted)
        return {true, msg("No transition raises a weighted sum of all the tokens.")};
    if (facts.anyOrder && live.holds == true && facts.isPlain(NetClass::ExtendedFreeChoice))
        return {false, msg("The net is free choice and live, and P-semiflows do not cover its places.")};
    return {std::nullopt, msg("The structure does not decide it. The markings will tell.")};
}

} // namespace

Result<Soundness> judgeSoundness(const Skeleton& skeleton, const Listing<PlaceSet>& siphons, const Job& job) {
    const IntegerMatrix incidence = placeIncidence(skeleton, Complements::With);
    const auto weighted = hasPositiveWeighting(incidence, Balance::NoGain, job);
    if (!weighted)
        return weighted.errors();
    const auto consistent = hasPositiveWeighting(transitionIncidence(skeleton), Balance::Exact, job);
    if (!consistent)
        return consistent.errors();
    const TransitionPartition conflicts = equalConflictSets(skeleton);
    const auto rank = rankTheorem(skeleton, conflicts, job);
    if (!rank)
        return rank.errors();

    StructuralFacts facts{.classes = graphClasses(skeleton), .rank = *rank};
    facts.plain = facts.classes.at(NetClass::Ordinary) == true && !hasExtraConditions(skeleton) &&
                  skeleton.placeCount() == skeleton.ownPlaceCount();
    facts.anyOrder = firesInAnyOrder(skeleton.net());
    facts.weighted = *weighted;
    facts.inconsistent = !*consistent && incidence.columns == skeleton.transitionCount();
    facts.fairChoices = facts.anyOrder || routingGroups(skeleton) == conflicts;
    examineSiphons(skeleton, siphons, facts);

    const Judgement live = judgeLiveness(skeleton, facts);
    return Soundness{judgeBoundedness(facts, live), judgeDeadlock(skeleton, facts), live, *rank};
}

} // namespace tangible
