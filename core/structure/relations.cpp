#include "core/structure/relations.h"

#include "core/structure/invariants.h"
#include "core/support/disjoint_sets.h"

#include <algorithm>
#include <tuple>
#include <unordered_set>

namespace tangible {
namespace {

bool mayDisable(const Contact& actor, const Contact& other) {
    return (actor.isInput() && other.isInput()) || (actor.isOutput() && other.inhibits());
}

bool mayEnable(const Contact& actor, const Contact& other) {
    return (actor.mayRaise() && other.isInput()) || (actor.mayLower() && other.inhibits());
}

template <typename Related>
std::vector<Neighbour> neighboursOf(const Skeleton& skeleton, TransitionIndex t, Related related) {
    std::vector<Neighbour> found;
    for (const Contact& own : skeleton.ofTransition(t))
        for (const Contact& other : skeleton.ofPlace(own.place))
            if (related(own, other))
                found.push_back({other.transition, own.place});
    tidyNeighbours(found, t);
    return found;
}

/// Whether the two share an input place, and neither their levels nor what they need of any place tells them apart.
bool areRivalTwins(const Skeleton& skeleton, TransitionIndex a, TransitionIndex b) {
    const auto needs = [&skeleton](TransitionIndex t) {
        std::vector<std::tuple<PlaceIndex, TokenCount, TokenCount, bool, bool>> found;
        for (const Contact& own : skeleton.ofTransition(t))
            if (own.isInput() || own.inhibits())
                found.emplace_back(own.place, own.take, own.inhibitAt, own.isInput(), own.inhibits());
        return found;
    };
    return !skeleton.net().relativePriorities && skeleton.sameLevel(a, b) &&
           std::ranges::any_of(skeleton.ofTransition(a), &Contact::isInput) && needs(a) == needs(b);
}

} // namespace

void tidyNeighbours(std::vector<Neighbour>& neighbours, TransitionIndex self) {
    std::erase_if(neighbours, [&](const Neighbour& neighbour) { return neighbour.transition == self; });
    if (!std::ranges::is_sorted(neighbours, {}, &Neighbour::transition))
        std::ranges::stable_sort(neighbours, {}, &Neighbour::transition);
    const auto same = [](const Neighbour& a, const Neighbour& b) { return a.transition == b.transition; };
    neighbours.erase(std::unique(neighbours.begin(), neighbours.end(), same), neighbours.end());
}

std::vector<Neighbour> conflictsOf(const Skeleton& skeleton, TransitionIndex t) {
    return neighboursOf(skeleton, t, mayDisable);
}

std::vector<Neighbour> conflictsWith(const Skeleton& skeleton, TransitionIndex t) {
    return neighboursOf(skeleton, t, [](const Contact& own, const Contact& other) { return mayDisable(other, own); });
}

std::vector<Neighbour> causedBy(const Skeleton& skeleton, TransitionIndex t) {
    return neighboursOf(skeleton, t, mayEnable);
}

std::vector<Neighbour> indirectConflictsWith(const Skeleton& skeleton, TransitionIndex t) {
    std::vector<TransitionIndex> run;
    std::unordered_set<TransitionIndex> inRun;
    std::unordered_set<std::uint64_t> followed;
    const auto extend = [&](TransitionIndex k) {
        if (skeleton.above(k, t) && inRun.insert(k).second)
            run.push_back(k);
    };
    for (const Neighbour& rival : conflictsWith(skeleton, t))
        extend(rival.transition);
    std::vector<Neighbour> found;
    while (!run.empty()) {
        const TransitionIndex k = run.back();
        run.pop_back();
        for (const Contact& own : skeleton.ofTransition(k)) {
            if (!followed.insert(std::uint64_t{own.place} * 4 + (own.isInput() ? 2 : 0) + (own.inhibits() ? 1 : 0))
                     .second)
                continue;
            for (const Contact& other : skeleton.ofPlace(own.place)) {
                if (mayEnable(other, own) && !skeleton.above(t, other.transition)) {
                    found.push_back({other.transition, own.place});
                    extend(other.transition);
                }
            }
        }
    }
    tidyNeighbours(found, t);
    return found;
}

ExclusionTest::ExclusionTest(const Skeleton& skeleton, const std::vector<Semiflow>& semiflows)
    : m_skeleton(&skeleton), m_shares(skeleton.placeCount()), m_witnesses(skeleton.placeCount() + 1),
      m_needed(semiflows.size()) {
    for (std::uint32_t s = 0; s < semiflows.size(); ++s) {
        m_tokens.push_back(tokenSum(semiflows[s], skeleton.initialMarking()));
        for (const auto& term : semiflows[s])
            m_shares[term.index].push_back({s, &term.value});
    }
    for (TransitionIndex t = 0; t < skeleton.transitionCount(); ++t) {
        if (!skeleton.net().transitions[t].isImmediate() || !skeleton.decidedByArcs(t) ||
            skeleton.net().semantics != Semantics::Race)
            continue;
        PlaceIndex key = skeleton.placeCount();
        for (const Contact& contact : skeleton.ofTransition(t))
            if (contact.take > 0 &&
                (key == skeleton.placeCount() || skeleton.ofPlace(contact.place).size() < skeleton.ofPlace(key).size()))
                key = contact.place;
        m_witnesses[key].push_back(t);
        m_highestWitness = std::max(m_highestWitness, skeleton.net().transitions[t].priority);
    }
}

std::optional<Exclusion> ExclusionTest::operator()(TransitionIndex a, TransitionIndex b, Budget& budget) {
    m_demands.clear();
    for (const Contact& own : m_skeleton->ofTransition(a))
        m_demands.push_back({own.place, own.take, own.inhibitAt});
    for (const Contact& own : m_skeleton->ofTransition(b)) {
        auto at = std::ranges::lower_bound(m_demands, own.place, {}, &Demand::place);
        if (at == m_demands.end() || at->place != own.place)
            at = m_demands.insert(at, {own.place});
        at->need = std::max(at->need, own.take);
        at->limit = std::min(at->limit, own.inhibitAt);
    }
    budget.spend(10 * m_demands.size());
    for (const Demand& demand : m_demands)
        if (demand.need >= demand.limit)
            return Exclusion{Exclusion::Kind::Inhibitor, demand.place};
    if (const auto found = byInvariant(budget))
        return found;
    return byPriority(a, b, budget);
}

std::optional<Exclusion> ExclusionTest::byInvariant(Budget& budget) {
    std::erase_if(m_demands, [](const Demand& demand) { return demand.need == 0 && demand.limit == unlimited; });
    for (const Demand& demand : m_demands) {
        budget.spend(8 * m_shares[demand.place].size());
        for (const Share& share : m_shares[demand.place])
            m_needed[share.semiflow] = 0;
    }
    for (const Demand& demand : m_demands) {
        for (const Share& share : m_shares[demand.place]) {
            mpz_class& needed = m_needed[share.semiflow];
            mpz_addmul_ui(needed.get_mpz_t(), share.coefficient->get_mpz_t(), static_cast<unsigned>(demand.need));
            if (needed > m_tokens[share.semiflow])
                return Exclusion{Exclusion::Kind::Invariant, share.semiflow};
        }
    }
    return std::nullopt;
}

bool ExclusionTest::implied(TransitionIndex transition) const {
    return std::ranges::all_of(m_skeleton->ofTransition(transition), [&](const Contact& contact) {
        const auto at = std::ranges::lower_bound(m_demands, contact.place, {}, &Demand::place);
        const Demand demand = at != m_demands.end() && at->place == contact.place ? *at : Demand{};
        return contact.take <= demand.need && contact.inhibitAt >= demand.limit;
    });
}

std::optional<Exclusion> ExclusionTest::byPriority(TransitionIndex a, TransitionIndex b, Budget& budget) const {
    if (const CompiledNet& net = m_skeleton->net();
        !net.relativePriorities &&
        m_highestWitness <= std::max(net.transitions[a].priority, net.transitions[b].priority))
        return std::nullopt;
    for (std::size_t i = 0; i <= m_demands.size(); ++i) {
        const auto& witnesses = i < m_demands.size() ? m_witnesses[m_demands[i].place] : m_witnesses.back();
        budget.spend(witnesses.size());
        for (const TransitionIndex k : witnesses)
            if (m_skeleton->above(k, a) && m_skeleton->above(k, b) && implied(k))
                return Exclusion{Exclusion::Kind::Priority, k};
    }
    return std::nullopt;
}

std::vector<std::vector<TransitionIndex>> extendedConflictSets(const Skeleton& skeleton, ExclusionTest& exclusive,
                                                               Budget& budget) {
    const auto& transitions = skeleton.net().transitions;
    DisjointSets joined(transitions.size());
    std::vector<std::optional<TransitionIndex>> lastAtPlace(skeleton.placeCount()); // By first input place.
    for (TransitionIndex b = 0; b < transitions.size() && budget.spend(1); ++b) {
        if (!transitions[b].isImmediate())
            continue;
        // One that competes with its twin has no rival that the twin lacks, so a choice among many takes linear time.
        const std::vector<Contact>& contacts = skeleton.ofTransition(b);
        if (const auto input = std::ranges::find_if(contacts, &Contact::isInput); input != contacts.end()) {
            const auto twin = std::exchange(lastAtPlace[input->place], b);
            if (twin && areRivalTwins(skeleton, *twin, b) && !exclusive(*twin, b, budget)) {
                joined.unite(*twin, b);
                continue;
            }
        }
        for (const auto& rivals : {conflictsWith(skeleton, b), indirectConflictsWith(skeleton, b)}) {
            budget.spend(4 * rivals.size());
            for (const Neighbour& rival : rivals) {
                const TransitionIndex a = rival.transition;
                if (budget.cutOff())
                    break;
                if (joined.find(a) != joined.find(b) && transitions[a].isImmediate() && skeleton.sameLevel(a, b) &&
                    !exclusive(a, b, budget))
                    joined.unite(a, b);
            }
        }
    }
    std::vector<std::vector<TransitionIndex>> sets(transitions.size());
    for (TransitionIndex t = 0; t < transitions.size(); ++t)
        if (transitions[t].isImmediate())
            sets[joined.find(t)].push_back(t);
    std::erase_if(sets, [](const auto& set) { return set.empty(); });
    return sets;
}

bool sameConditions(const Skeleton& skeleton, TransitionIndex a, TransitionIndex b) {
    const CompiledTransition& first = skeleton.net().transitions[a];
    const CompiledTransition& second = skeleton.net().transitions[b];
    const auto coveredBy = [&](TransitionIndex one, TransitionIndex other) {
        return std::ranges::all_of(skeleton.ofTransition(one), [&](const Contact& own) {
            const Contact twin = skeleton.contact(other, own.place);
            return own.take == twin.take && own.inhibitAt == twin.inhibitAt;
        });
    };
    return first.guard == second.guard && first.variableArcs.empty() && second.variableArcs.empty() &&
           coveredBy(a, b) && coveredBy(b, a);
}

} // namespace tangible
