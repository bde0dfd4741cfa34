#include "core/semantics/timed/local_choice.h"

#include <algorithm>
#include <map>
#include <unordered_map>

namespace tangible {
namespace {

struct NextStart {
    TransitionIndex transition = 0;
    TokenCount count = 1;
    double probability = 0;
};

/// What can start after the firings of `set`, which have left `marking`: a conflict class is drawn uniformly, and
/// then one of its members by weight.
void findNextStarts(StartReader& reader, std::span<const Contender> contenders, const Marking& marking,
                    const StartSet& set, ConflictGroups& classes, std::vector<NextStart>& next) {
    const TimedNet& net = reader.net();
    next.clear();
    bool plain = true;
    for (const Contender& contender : contenders) {
        const TransitionIndex t = contender.transition;
        plain = plain && net[t].isPlain();
        const TokenCount running = net[t].countsServers ? contender.running + set.countOf(t) : 0;
        if (const Enabling found = reader.enabling({t, running}, marking); found.degree > 0)
            next.push_back({t, found.degree, found.weight});
    }
    if (next.size() == 1) {
        next.front() = {next.front().transition, plain ? next.front().count : 1, 1};
        return;
    }
    classes.reset(next.size());
    for (std::uint32_t i = 0; i < next.size(); ++i)
        classes.claim(i, net[next[i].transition].inputs);
    std::vector<long double> totals(next.size());
    for (std::uint32_t i = 0; i < next.size(); ++i)
        totals[classes.leaderOf(i)] += next[i].probability;
    // Classes of plain transitions cannot affect one another, so it is enough to follow the first.
    const auto classCount = plain ? 1 : std::count_if(totals.begin(), totals.end(), [](auto sum) { return sum > 0; });
    std::size_t kept = 0;
    for (std::uint32_t i = 0; i < next.size(); ++i)
        if (const std::uint32_t leader = classes.leaderOf(i); !plain || leader == 0)
            next[kept++] = {next[i].transition, 1,
                            static_cast<double>(next[i].probability / totals[leader] / classCount)};
    next.resize(kept);
}

/// Hashes and compares sets without their probabilities.
struct ByStarts {
    std::size_t operator()(const StartSet& set) const {
        std::uint64_t hash = 0;
        for (const Firings& each : set.firings)
            hash = (hash + (std::uint64_t{each.transition} << 32U) +
                    static_cast<std::uint64_t>(each.count + each.clock.ticks)) *
                       0x9E3779B97F4A7C15U +
                   (hash >> 29U);
        return hash;
    }
    bool operator()(const StartSet& a, const StartSet& b) const { return a.firings == b.firings && a.taken == b.taken; }
};

} // namespace

std::vector<StartSet> selections(LocalChoice choice, ConflictGroups& classes) {
    // Paths that have started the same firings meet, and taking them by their number of starts finds each set once.
    std::map<std::int64_t, std::unordered_map<StartSet, double, ByStarts, ByStarts>> waiting;
    waiting[0][StartSet()] = 1;
    std::vector<StartSet> sets;
    std::vector<NextStart> next;
    StartSet longer;
    Marking marking = choice.marking;
    while (!waiting.empty()) {
        const auto level = waiting.extract(waiting.begin());
        for (const auto& [set, probability] : level.mapped()) {
            for (const PlaceTokens& each : set.taken)
                marking[each.place] -= each.tokens;
            findNextStarts(choice.reader, choice.contenders, marking, set, classes, next);
            for (const NextStart& start : next) {
                longer = set;
                choice.reader.addStarts(start.transition, start.count, marking, longer);
                auto& later = waiting[level.key() + start.count];
                later[longer] += probability * start.probability;
                choice.step(sets.size() + later.size());
            }
            if (next.empty())
                sets.emplace_back(set).probability = probability;
            for (const PlaceTokens& each : set.taken)
                marking[each.place] += each.tokens;
        }
    }
    return sets;
}

void drawSelection(StartReader& reader, std::span<const Contender> contenders, Marking& marking,
                   ConflictGroups& classes, const UniformDraw& uniform, StartSet& set) {
    std::vector<NextStart> next;
    for (;;) {
        findNextStarts(reader, contenders, marking, set, classes, next);
        if (next.empty())
            return;
        const NextStart& start =
            next[drawIndex(uniform, next.size(), 1, [&](std::size_t i) { return next[i].probability; })];
        reader.addStarts(start.transition, start.count, marking, set);
        for (const PlaceTokens& arc : reader.takes(start.transition, marking))
            marking[arc.place] -= arc.tokens * start.count;
    }
}

} // namespace tangible
