#include "core/structure/priorities.h"

#include "core/net/compile.h"
#include "core/structure/relations.h"
#include "core/support/checkpoint.h"

#include <algorithm>
#include <deque>
#include <map>

namespace tangible {
namespace {

using PairKey = std::pair<TransitionIndex, TransitionIndex>;

/// The pairs can number the square of the transitions, so the list asks before it doubles.
void makeRoom(std::vector<RequiredPair>& pairs, std::size_t more) {
    if (pairs.size() + more > pairs.capacity())
        checkRoomFor(pairs.size() * sizeof(RequiredPair));
}

/// Says which pairs the method asks about, and what to answer.
class PairRules {
public:
    explicit PairRules(const CompiledNet& net) : m_skeleton(net) {
        // A list overrides the levels but does not erase them, and they say what the modeller had in mind.
        std::optional<FormulaChecker> checker;
        for (const Transition& transition : net.source->transitions) {
            if (!transition.priority.empty() && !checker)
                checker.emplace(*net.source);
            m_levels.push_back(checker ? checker->preview(transition.priority, FormulaScope::Constant).value.value_or(1)
                                       : 1);
        }
    }

    [[nodiscard]] std::vector<RequiredPair> conflicts() const {
        std::vector<RequiredPair> pairs;
        for (TransitionIndex a = 0; a < m_skeleton.transitionCount(); ++a) {
            if (!takesPart(a))
                continue;
            std::vector<Neighbour> rivals = conflictsOf(m_skeleton, a);
            const std::vector<Neighbour> more = conflictsWith(m_skeleton, a);
            rivals.insert(rivals.end(), more.begin(), more.end());
            tidyNeighbours(rivals, a);
            checkpoint(1 + rivals.size() / 8);
            makeRoom(pairs, rivals.size());
            for (const Neighbour& rival : rivals)
                if (rival.transition > a && takesPart(rival.transition))
                    pairs.push_back({a, rival.transition, m_skeleton.ownPlace(rival.place)});
        }
        return pairs;
    }

    /// What feeds the winner must be ordered against the loser.
    [[nodiscard]] std::vector<RequiredPair> raisedBy(const ListedPair& listed) const {
        std::vector<RequiredPair> pairs;
        addUpstream(listed.first, listed.second, pairs);
        if (listed.relation == PriorityRelation::Equal)
            addUpstream(listed.second, listed.first, pairs);
        return pairs;
    }

    /// All that are asked, in order and with repeats, given a list.
    [[nodiscard]] std::vector<RequiredPair> asked(const std::vector<ListedPair>& list) const {
        std::vector<RequiredPair> pairs = conflicts();
        for (const ListedPair& listed : list) {
            const std::vector<RequiredPair> raised = raisedBy(listed);
            makeRoom(pairs, raised.size());
            pairs.insert(pairs.end(), raised.begin(), raised.end());
        }
        return pairs;
    }

    void recommend(RequiredPair& pair, const PriorityOrder& order) const {
        if (const auto deduced = order.standing(pair.first, pair.second)) {
            pair.recommended = *deduced;
            pair.basis = RequiredPair::Basis::Deduced;
        } else if (m_levels[pair.first] != m_levels[pair.second]) {
            pair.recommended = m_levels[pair.first] > m_levels[pair.second] ? Standing::Higher : Standing::Lower;
            pair.basis = RequiredPair::Basis::Levels;
        } else {
            pair.recommended = pair.enabled ? Standing::Higher : Standing::Equal;
            pair.basis = pair.enabled ? RequiredPair::Basis::Upstream : RequiredPair::Basis::Conflict;
        }
    }

private:
    [[nodiscard]] bool takesPart(TransitionIndex t) const {
        return m_skeleton.net().semantics == Semantics::Race && m_skeleton.net().transitions[t].isImmediate();
    }

    void addUpstream(TransitionIndex high, TransitionIndex low, std::vector<RequiredPair>& pairs) const {
        for (const Contact& own : m_skeleton.ofTransition(high)) {
            const Contact met = m_skeleton.contact(low, own.place);
            const bool wantsMore = own.take > met.take || own.read || own.weighed;
            const bool wantsFewer = own.inhibitAt < met.inhibitAt || own.read || own.weighed;
            if (!wantsMore && !wantsFewer)
                continue;
            checkpoint(1 + m_skeleton.ofPlace(own.place).size() / 64);
            for (const Contact& other : m_skeleton.ofPlace(own.place))
                if (other.transition != low && takesPart(other.transition) &&
                    ((wantsMore && other.isOutput()) || (wantsFewer && other.mayTake())))
                    pairs.push_back({other.transition, low, m_skeleton.ownPlace(own.place), high});
        }
    }

    Skeleton m_skeleton;
    std::vector<double> m_levels;
};

template <typename Pair>
PairKey keyOf(const Pair& pair) {
    return std::minmax(pair.first, pair.second);
}

/// The listed pairs that can be traced back to a direct conflict or to one of `roots`.
std::set<PairKey> justified(const PairRules& rules, const std::vector<ListedPair>& list, std::vector<PairKey> roots) {
    std::map<PairKey, ListedPair> listed;
    for (const ListedPair& pair : list)
        listed.emplace(keyOf(pair), pair);
    for (const RequiredPair& conflict : rules.conflicts())
        roots.push_back(keyOf(conflict));
    std::set<PairKey> found;
    while (!roots.empty()) {
        const auto at = listed.find(roots.back());
        roots.pop_back();
        if (at != listed.end() && found.insert(at->first).second)
            for (const RequiredPair& raised : rules.raisedBy(at->second))
                roots.push_back(keyOf(raised));
    }
    return found;
}

} // namespace

std::vector<RequiredPair> requiredPairs(const CompiledNet& net) {
    const PairRules rules(net);
    const PriorityOrder order(net);
    std::vector<RequiredPair> required = rules.conflicts();
    std::erase_if(required, [&](const RequiredPair& pair) {
        checkpoint();
        return order.isListed(pair.first, pair.second);
    });
    const auto conflicts = static_cast<std::ptrdiff_t>(required.size()); // They ascend, and none repeats.
    std::set<PairKey> seen;
    for (const ListedPair& listed : order.listed()) {
        for (const RequiredPair& pair : rules.raisedBy(listed)) {
            checkpoint();
            if (order.isListed(pair.first, pair.second) ||
                std::ranges::binary_search(required.begin(), required.begin() + conflicts, keyOf(pair), {},
                                           keyOf<RequiredPair>) ||
                !seen.insert(keyOf(pair)).second)
                continue;
            makeRoom(required, 1);
            required.push_back(pair);
        }
    }
    for (RequiredPair& pair : required)
        rules.recommend(pair, order);
    return required;
}

Message reasonFor(const CompiledNet& net, const RequiredPair& pair) {
    const std::string& first = net.transitions[pair.first].name;
    const std::string& second = net.transitions[pair.second].name;
    const std::string& place = net.places[pair.place].name;
    if (!pair.enabled)
        return msg("'%1' and '%2' are in conflict over '%3'.", first, second, place);
    return msg("Through '%3', '%1' can enable '%4', which takes precedence over '%2' or competes with it.", first,
               second, place, net.transitions[*pair.enabled].name);
}

Message adviceFor(const CompiledNet& net, const PriorityOrder& order, const RequiredPair& pair) {
    switch (pair.basis) {
    case RequiredPair::Basis::Deduced:
        return msg("It follows from %1 and only needs confirming.",
                   describeChain(net, order.chain(pair.first, pair.second)));
    case RequiredPair::Basis::Levels:
        return msg("This keeps the order of their priority levels.");
    case RequiredPair::Basis::Conflict:
        return msg("With equal priority, their weights settle the conflict.");
    case RequiredPair::Basis::Upstream:
        break;
    }
    return msg("Putting the upstream transition higher raises the fewest further pairs.");
}

Result<std::vector<ListedPair>> withRecommendations(const CompiledNet& net, Settle which, const Job& job) {
    const PairRules rules(net);
    PriorityOrder order(net);
    const std::vector<RequiredPair> asked = rules.asked(order.listed());
    checkRoomFor(asked.size() * sizeof(RequiredPair));
    for (std::deque<RequiredPair> open(asked.begin(), asked.end()); !open.empty(); open.pop_front()) {
        RequiredPair& pair = open.front();
        checkpoint();
        if (order.isListed(pair.first, pair.second))
            continue;
        if (auto interruption = job.interruption())
            return *interruption;
        rules.recommend(pair, order);
        if (which == Settle::DeducedPairs && pair.basis != RequiredPair::Basis::Deduced)
            continue;
        order.add(listedPair(pair.first, pair.recommended, pair.second));
        for (const RequiredPair& raised : rules.raisedBy(order.listed().back()))
            if (!order.isListed(raised.first, raised.second))
                open.push_back(raised);
    }
    return order.listed();
}

Result<std::vector<ListedPair>> withChoice(const CompiledNet& net, const ListedPair& choice) {
    PriorityOrder order(net);
    const Standing wanted = choice.relation == PriorityRelation::Equal ? Standing::Equal : Standing::Higher;
    const std::optional<Standing> known = order.standing(choice.first, choice.second);
    if (!known || known == wanted) {
        if (!order.isListed(choice.first, choice.second))
            order.add(choice);
        return order.listed();
    }
    const bool reversed = known == Standing::Higher;
    const TransitionIndex top = reversed ? choice.first : choice.second;
    const TransitionIndex bottom = reversed ? choice.second : choice.first;
    std::vector<ListedPair> cycle = order.chain(top, bottom);
    cycle.push_back({bottom, choice.relation, top});
    Diagnostic error = badInput(
        msg("That would close the cycle %1. Take back one of its other choices first.", describeChain(net, cycle)));
    for (const ListedPair& step : cycle)
        error.elements.emplace_back(net.transitions[step.first].id);
    return error;
}

std::vector<ListedPair> withoutChoice(const CompiledNet& net, TransitionIndex a, TransitionIndex b) {
    const PairRules rules(net);
    std::vector<ListedPair> list = net.relativePriorities ? net.relativePriorities->listed : std::vector<ListedPair>();
    // Pairs that the user listed unasked stay, with all that they raise.
    std::set<PairKey> asked;
    for (const RequiredPair& pair : rules.asked(list))
        asked.insert(keyOf(pair));
    std::vector<PairKey> roots;
    for (const ListedPair& pair : list)
        if (!asked.contains(keyOf(pair)))
            roots.push_back(keyOf(pair));
    const std::set<PairKey> before = justified(rules, list, roots);
    for (const ListedPair& pair : list)
        if (!before.contains(keyOf(pair)))
            roots.push_back(keyOf(pair));

    std::erase_if(list, [&](const ListedPair& pair) { return keyOf(pair) == PairKey(std::minmax(a, b)); });
    const std::set<PairKey> after = justified(rules, list, roots);
    std::erase_if(list, [&](const ListedPair& pair) { return !after.contains(keyOf(pair)); });
    return list;
}

std::vector<std::vector<TransitionIndex>> priorityClasses(const CompiledNet& net) {
    const PriorityOrder order(net);
    // A class has more transitions at or below it than any class below it has.
    std::map<std::pair<std::size_t, TransitionIndex>, std::vector<TransitionIndex>> classes;
    for (TransitionIndex t = 0; t < net.transitions.size(); ++t)
        if (net.transitions[t].isImmediate())
            classes[{order.countNotAbove(t), net.relativePriorities ? net.relativePriorities->equalClass[t] : t}]
                .push_back(t);
    std::vector<std::vector<TransitionIndex>> ordered;
    ordered.reserve(classes.size());
    for (auto& entry : classes)
        ordered.push_back(std::move(entry.second));
    return ordered;
}

std::vector<PriorityPair> toPriorityPairs(const CompiledNet& net, const std::vector<ListedPair>& list) {
    std::vector<PriorityPair> pairs;
    pairs.reserve(list.size());
    for (const ListedPair& pair : list)
        pairs.push_back({net.transitions[pair.first].id, pair.relation, net.transitions[pair.second].id});
    return pairs;
}

void writeAbsoluteLevels(Net& edited, const CompiledNet& net) {
    std::size_t level = 0;
    for (const std::vector<TransitionIndex>& equals : priorityClasses(net)) {
        ++level;
        for (const TransitionIndex t : equals)
            if (Transition* transition = edited.transitions.find(net.transitions[t].id))
                transition->priority = level == 1 ? "" : std::to_string(level);
    }
    edited.properties.priorities.reset();
}

} // namespace tangible
