#include "core/simulation/race_plan.h"

#include "core/net/read_sets.h"

#include <map>
#include <set>

namespace tangible {
namespace {

const CompiledExpression& speedOf(const CompiledTransition& transition) {
    return transition.isImmediate() ? transition.weight : transition.rate;
}

bool hasConstantArcsAndGuard(const CompiledTransition& transition) {
    return transition.variableArcs.empty() && transition.guard.isConstant() && transition.guard.constant() != 0;
}

bool hasPlainRule(const CompiledTransition& transition) {
    const bool oneServer =
        transition.isImmediate() || (transition.kind == TransitionKind::Exponential && transition.servers == 1);
    return oneServer && hasConstantArcsAndGuard(transition) && speedOf(transition).isConstant();
}

std::set<PlaceIndex> placesReadBy(const CompiledNet& net, const CompiledTransition& transition) {
    const ReadSets reads = readSetsOf(transition); // A delay is read only when its clock starts.
    std::set<PlaceIndex> places(reads.firing.begin(), reads.firing.end());
    places.insert(reads.speed.begin(), reads.speed.end());
    for (const Link& link : transition.links)
        if (link.take > 0 || link.inhibitAt != unlimited || net.places[link.place].capacity != unlimited)
            places.insert(link.place);
    return places;
}

void addThresholds(const CompiledNet& net, TransitionIndex t, std::vector<std::vector<RacePlan::Threshold>>& byPlace) {
    for (const Link& link : net.transitions[t].links) {
        TokenCount blocksAt = link.inhibitAt;
        if (const TokenCount capacity = net.places[link.place].capacity; capacity != unlimited && link.give > link.take)
            blocksAt = std::min(blocksAt, capacity - (link.give - link.take) + 1);
        if (link.take > 0)
            byPlace[link.place].push_back({link.take, -1, t});
        if (blocksAt != unlimited)
            byPlace[link.place].push_back({blocksAt, 1, t});
    }
}

template <typename Item>
std::uint32_t lengthOf(const std::vector<Item>& list) {
    return static_cast<std::uint32_t>(list.size());
}

} // namespace

RacePlan::RacePlan(const CompiledNet& compiled)
    : net(compiled), delays(compiled.transitions.size()), fixedDelays(delays.size()) {
    std::map<std::int32_t, std::uint32_t> levelOf{{0, 0}};
    for (const CompiledTransition& transition : net.transitions)
        levelOf[transition.priority];
    for (auto& level : levelOf) {
        level.second = lengthOf(levels);
        levels.emplace_back();
    }

    std::vector<std::vector<Threshold>> thresholdsOf(net.places.size());
    std::vector<std::vector<std::uint32_t>> readersOf(net.places.size());
    for (TransitionIndex t = 0; t < net.transitions.size(); ++t) {
        const CompiledTransition& transition = net.transitions[t];
        Entry entry{.firstChange = lengthOf(changes),
                    .level = levelOf[transition.priority],
                    .speed = speedOf(transition).constant(),
                    .plain = hasPlainRule(transition),
                    .clocked = !transition.isImmediate() && transition.kind != TransitionKind::Exponential,
                    .variableArcs = !transition.variableArcs.empty(),
                    .memory = transition.memory};
        for (const Link& link : transition.links)
            if (link.give != link.take)
                changes.push_back({link.place, link.give - link.take});
        entry.endChange = lengthOf(changes);
        entry.slot = lengthOf(levels[entry.level]);
        if (!entry.clocked)
            levels[entry.level].push_back(t);
        else if (!delayReadsMarking(transition))
            delays[t] = delayOf(net, t, net.initialMarking.data()).value();
        if (delays[t] && delays[t]->isFixed())
            fixedDelays[t] = Instant::meantBy(delays[t]->mean());
        hasClocks = hasClocks || entry.clocked;
        entry.counted = entry.clocked && transition.servers == 1 && hasConstantArcsAndGuard(transition);
        if (entry.plain || entry.counted)
            addThresholds(net, t, thresholdsOf);
        else
            for (const PlaceIndex place : placesReadBy(net, transition))
                readersOf[place].push_back(t);
        transitions.push_back(entry);
    }
    for (std::uint32_t term = 0; term < net.terms.size(); ++term)
        for (const PlaceIndex place : net.terms[term].ofMarking.placesRead())
            readersOf[place].push_back(lengthOf(transitions) + term);

    for (PlaceIndex place = 0; place < net.places.size(); ++place) {
        PlaceWatch watch{.firstThreshold = lengthOf(thresholds), .firstReader = lengthOf(readers)};
        for (const Threshold& threshold : thresholdsOf[place]) {
            thresholds.push_back(threshold);
            watch.highestThreshold = std::max(watch.highestThreshold, threshold.tokens);
        }
        readers.insert(readers.end(), readersOf[place].begin(), readersOf[place].end());
        watch.endThreshold = lengthOf(thresholds);
        watch.endReader = lengthOf(readers);
        places.push_back(watch);
    }
}

} // namespace tangible
