#include "core/structure/siphons.h"

#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>

namespace tangible {
namespace {

/// Grows a set from a seed: a transition that it needs and does not serve must be served by one of a few places, and
/// each is tried in turn, barring those tried before. So every minimal set is met once.
class PlaceSetSearch {
public:
    PlaceSetSearch(const Skeleton& skeleton, PlaceSetKind kind, Budget& budget)
        : m_allowed(skeleton, kind), m_inner(m_allowed), m_chosen(skeleton.ownPlaceCount()),
          m_essential(skeleton.ownPlaceCount()), m_served(skeleton.transitionCount()), m_budget(budget) {}

    std::vector<PlaceSet> run() {
        PlaceSet all(m_chosen.size());
        std::iota(all.begin(), all.end(), 0U);
        m_allowed.reset(all);
        m_choices.push_back({all, 0, 0, m_allowed.size()});
        while (!m_choices.empty() && m_budget.spend(10 + m_allowed.takeSteps() + m_inner.takeSteps()))
            if (takeNextOption())
                grow();
        std::sort(m_found.begin(), m_found.end());
        return std::move(m_found);
    }

private:
    struct Choice {
        PlaceSet options{};
        std::size_t next = 0;
        std::size_t chosenBefore = 0;
        std::size_t allowedBefore = 0;
    };

    void choose(PlaceIndex place) {
        m_chosen[place] = true;
        m_order.push_back(place);
        for (const TransitionIndex t : m_allowed.serves(place))
            ++m_served[t];
    }

    bool takeNextOption() {
        Choice& choice = m_choices.back();
        for (; m_order.size() > choice.chosenBefore; m_order.pop_back()) {
            m_chosen[m_order.back()] = false;
            for (const TransitionIndex t : m_allowed.serves(m_order.back()))
                --m_served[t];
        }
        m_allowed.restore(choice.allowedBefore);
        const bool possible = choice.next == 0 || m_allowed.remove(choice.options[choice.next - 1], m_chosen);
        while (choice.next < choice.options.size() && !m_allowed.contains(choice.options[choice.next]))
            ++choice.next;
        if (!possible || choice.next == choice.options.size()) {
            m_choices.pop_back();
            return false;
        }
        choice.allowedBefore = m_allowed.size();
        choose(choice.options[choice.next++]);
        return true;
    }

    [[nodiscard]] PlaceSet optionsFor(TransitionIndex transition) const {
        PlaceSet options = m_allowed.servedBy(transition);
        std::erase_if(options, [&](PlaceIndex place) { return !m_allowed.contains(place); });
        return options;
    }

    /// Adds the places that there is no choice about. Gives the open transition with the fewest options, if any.
    std::optional<TransitionIndex> addForced() {
        std::vector<TransitionIndex> open;
        for (std::size_t i = 0; i < m_order.size(); ++i) { // NOLINT(modernize-loop-convert): it grows meanwhile
            m_budget.spend(m_allowed.needs(m_order[i]).size());
            for (const TransitionIndex t : m_allowed.needs(m_order[i])) {
                if (m_served[t] == 0 && m_allowed.serversLeft(t) == 1)
                    choose(optionsFor(t).front());
                else if (m_served[t] == 0)
                    open.push_back(t);
            }
        }
        std::erase_if(open, [&](TransitionIndex t) { return m_served[t] > 0; });
        if (open.empty())
            return std::nullopt;
        return std::ranges::min(open, {}, [&](TransitionIndex t) { return m_allowed.serversLeft(t); });
    }

    void grow() {
        const std::optional<TransitionIndex> open = addForced();
        m_inner.reset(m_order);
        if (open && m_inner.size() == 0 && barUnrelated()) {
            m_choices.push_back({optionsFor(*open), 0, m_order.size(), m_allowed.size()});
        } else if (!open && isMinimal() && m_budget.admits(m_found.size(), m_order.size())) {
            m_found.push_back(m_inner.places());
            m_bytes += 64 + 4 * m_order.size();
            m_budget.holds(0, m_bytes);
        }
    }

    /// Taking the seed out of a minimal set brings all of it down. Marks the allowed places that could fall so: a
    /// transition loses its service no sooner than its last chosen server falls.
    std::vector<bool> mayFallWithSeed() {
        std::vector<bool> falls(m_chosen.size());
        std::vector<std::uint32_t> standing = m_served;
        std::vector<bool> unserved(m_served.size());
        falls[m_order[0]] = true;
        for (std::vector<PlaceIndex> open{m_order[0]}; !open.empty();) {
            const PlaceIndex place = open.back();
            open.pop_back();
            m_budget.spend(5 + 5 * m_allowed.serves(place).size());
            for (const TransitionIndex t : m_allowed.serves(place)) {
                standing[t] -= m_chosen[place] ? 1 : 0;
                if (standing[t] > 0 || unserved[t])
                    continue;
                unserved[t] = true;
                for (const PlaceIndex next : m_allowed.neededBy(t)) {
                    if (!falls[next] && m_allowed.contains(next))
                        open.push_back(next);
                    falls[next] = true;
                }
            }
        }
        return falls;
    }

    /// Bars the places that could not. False if the chosen ones then lead to no minimal set.
    bool barUnrelated() {
        const std::vector<bool> falls = mayFallWithSeed();
        m_budget.spend(falls.size());
        for (PlaceIndex place = 0; place < falls.size(); ++place)
            if (!falls[place] && m_allowed.contains(place) && !m_allowed.remove(place, m_chosen))
                return false;
        return true;
    }

    /// A place is essential if nothing is left without it; then so is any whose removal takes it along.
    bool isMinimal() {
        const bool minimal = std::ranges::all_of(m_order, [&](PlaceIndex place) {
            m_essential[place] = !m_inner.remove(place, m_essential) || m_inner.size() == 0;
            m_inner.restore(m_order.size());
            return static_cast<bool>(m_essential[place]);
        });
        for (const PlaceIndex place : m_order)
            m_essential[place] = false;
        return minimal;
    }

    ShrinkingSet m_allowed; ///< The largest closed set without the barred places.
    ShrinkingSet m_inner;   ///< The largest closed set within the chosen ones.
    std::vector<bool> m_chosen;
    std::vector<bool> m_essential;
    std::vector<PlaceIndex> m_order;
    std::vector<std::uint32_t> m_served;
    std::vector<Choice> m_choices;
    std::vector<PlaceSet> m_found;
    std::uint64_t m_bytes = 0;
    Budget& m_budget;
};

} // namespace

ShrinkingSet::ShrinkingSet(const Skeleton& skeleton, PlaceSetKind kind)
    : m_needs(skeleton.ownPlaceCount()), m_serves(skeleton.ownPlaceCount()), m_servedBy(skeleton.transitionCount()),
      m_neededBy(skeleton.transitionCount()), m_servers(skeleton.transitionCount()), m_in(skeleton.ownPlaceCount()) {
    const bool siphon = kind == PlaceSetKind::Siphon;
    for (PlaceIndex p = 0; p < skeleton.ownPlaceCount(); ++p) {
        for (const Contact& contact : skeleton.ofPlace(p)) {
            if ((siphon ? contact.take : contact.give) > 0) {
                m_serves[p].push_back(contact.transition);
                m_servedBy[contact.transition].push_back(p);
            } else if (siphon ? contact.isOutput() : contact.mayTake()) {
                m_needs[p].push_back(contact.transition);
                m_neededBy[contact.transition].push_back(p);
            }
        }
    }
}

void ShrinkingSet::reset(const PlaceSet& places) {
    for (const PlaceIndex place : m_start) {
        m_in[place] = false;
        for (const TransitionIndex t : m_serves[place])
            m_servers[t] = 0;
    }
    m_start = places;
    m_removed.clear();
    for (const PlaceIndex place : m_start) {
        m_in[place] = true;
        m_steps += 2 + 2 * m_serves[place].size() + m_needs[place].size();
        for (const TransitionIndex t : m_serves[place])
            ++m_servers[t];
    }
    for (const PlaceIndex place : m_start)
        if (std::ranges::any_of(m_needs[place], [&](TransitionIndex t) { return m_servers[t] == 0; }))
            remove(place, {});
}

bool ShrinkingSet::remove(PlaceIndex place, const std::vector<bool>& kept) {
    m_doomed.assign(1, place);
    for (std::size_t i = 0; i < m_doomed.size(); ++i) { // NOLINT(modernize-loop-convert): it grows meanwhile
        const PlaceIndex next = m_doomed[i];
        if (!m_in[next])
            continue;
        if (!kept.empty() && kept[next])
            return false;
        m_in[next] = false;
        m_removed.push_back(next);
        m_steps += 4 + 3 * m_serves[next].size();
        for (const TransitionIndex t : m_serves[next])
            if (--m_servers[t] == 0)
                m_doomed.insert(m_doomed.end(), m_neededBy[t].begin(), m_neededBy[t].end());
    }
    return true;
}

void ShrinkingSet::restore(std::size_t size) {
    for (; this->size() < size; m_removed.pop_back()) {
        m_in[m_removed.back()] = true;
        for (const TransitionIndex t : m_serves[m_removed.back()])
            ++m_servers[t];
    }
}

PlaceSet ShrinkingSet::places() const {
    PlaceSet places = m_start;
    std::erase_if(places, [&](PlaceIndex place) { return !m_in[place]; });
    std::ranges::sort(places);
    return places;
}

std::uint64_t ShrinkingSet::takeSteps() {
    return std::exchange(m_steps, 0);
}

Listing<PlaceSet> minimalPlaceSets(const Skeleton& skeleton, PlaceSetKind kind, const Effort& effort, const Job& job) {
    Budget budget(effort, job);
    return {PlaceSetSearch(skeleton, kind, budget).run(), budget.cutOff()};
}

std::vector<bool> holdMarkedTraps(const Skeleton& skeleton, const std::vector<PlaceSet>& siphons) {
    ShrinkingSet trap(skeleton, PlaceSetKind::Trap);
    std::vector<bool> held;
    for (const PlaceSet& siphon : siphons) {
        trap.reset(siphon);
        held.push_back(std::ranges::any_of(
            siphon, [&](PlaceIndex place) { return trap.contains(place) && skeleton.initialMarking()[place] > 0; }));
    }
    return held;
}

PlaceSet emptySiphon(const Skeleton& skeleton) {
    ShrinkingSet siphon(skeleton, PlaceSetKind::Siphon);
    PlaceSet unmarked;
    for (PlaceIndex p = 0; p < skeleton.ownPlaceCount(); ++p)
        if (skeleton.initialMarking()[p] == 0 && !siphon.serves(p).empty())
            unmarked.push_back(p);
    siphon.reset(unmarked);
    return siphon.places();
}

} // namespace tangible
