#include "core/net/checks.h"
#include "core/net/editing.h"
#include "core/net/firing.h"
#include "core/support/checkpoint.h"

#include <numeric>

namespace tangible {
namespace {

/// A listed pair, seen from its lower side or from either equal side.
struct StepUp {
    TransitionIndex to;
    bool strict;
};

Diagnostic priorityCycle(const Net& net, TransitionIndex start, const std::vector<std::size_t>& cameFrom) {
    Diagnostic error{.field = "priorities"};
    std::string chain;
    // A search state is twice the transition, plus 1 once a strict step lies behind it.
    for (std::size_t state = 2 * std::size_t{start} + 1; state != 2 * std::size_t{start}; state = cameFrom[state] / 2) {
        error.elements.emplace_back(net.transitions[state / 2].id);
        chain += net.transitions[state / 2].name + (cameFrom[state] % 2 == 1 ? " > " : " = ");
    }
    error.message = msg("The priorities contradict each other: %1. Remove or change one of these pairs.",
                        chain + net.transitions[start].name);
    return error;
}

} // namespace

std::optional<RelativePriorities> compilePriorities(const Net& net, Diagnostics& errors) {
    if (!net.properties.priorities)
        return std::nullopt;
    const std::size_t count = net.transitions.size();
    RelativePriorities order{.above = std::vector<std::vector<TransitionIndex>>(count),
                             .equalClass = std::vector<TransitionIndex>(count)};
    std::iota(order.equalClass.begin(), order.equalClass.end(), 0);
    std::vector<std::vector<StepUp>> steps(count);
    for (const PriorityPair& pair : *net.properties.priorities) {
        for (const TransitionId id : {pair.first, pair.second}) {
            const Transition* transition = net.transitions.find(id);
            if (!transition || transition->kind != TransitionKind::Immediate) {
                errors.push_back(badInput(
                    msg("The priorities name %1, which is not immediate. Remove that pair.", describeElement(net, id)),
                    id, "priorities"));
                return std::nullopt;
            }
        }
        const auto first = static_cast<TransitionIndex>(net.transitions.indexOf(pair.first));
        const auto second = static_cast<TransitionIndex>(net.transitions.indexOf(pair.second));
        order.listed.push_back({first, pair.relation, second});
        steps[second].push_back({first, pair.relation == PriorityRelation::Above});
        if (pair.relation == PriorityRelation::Equal)
            steps[first].push_back({second, false});
    }

    std::vector<std::size_t> seenFrom(2 * count, count);
    std::vector<std::size_t> cameFrom(2 * count); // Twice the state before, plus 1 if the step was strict.
    for (TransitionIndex start = 0; start < count; ++start) {
        std::vector<std::size_t> queue{2 * std::size_t{start}};
        seenFrom[queue[0]] = start;
        for (std::size_t next = 0; next < queue.size(); ++next) {
            const std::size_t state = queue[next];
            checkpoint(1 + steps[state / 2].size() / 256);
            for (const StepUp& step : steps[state / 2]) {
                const bool strict = step.strict || state % 2 == 1;
                const std::size_t reached = 2 * std::size_t{step.to} + (strict ? 1 : 0);
                if (std::exchange(seenFrom[reached], start) == start)
                    continue;
                cameFrom[reached] = 2 * state + (step.strict ? 1 : 0);
                queue.push_back(reached);
                if (strict && step.to == start) {
                    errors.push_back(priorityCycle(net, start, cameFrom));
                    return std::nullopt;
                }
                if (strict)
                    order.above[start].push_back(step.to);
                else
                    order.equalClass[start] = std::min(order.equalClass[start], step.to);
            }
        }
        std::sort(order.above[start].begin(), order.above[start].end());
    }
    return order;
}

void applyRelativePriorities(const RelativePriorities& priorities, std::vector<EnabledTransition>& candidates) {
    if (candidates.size() < 2)
        return;
    constexpr std::uint32_t blocked = std::numeric_limits<std::uint32_t>::max();
    for (EnabledTransition& lower : candidates) {
        const auto& above = priorities.above[lower.transition];
        const bool isBlocked = std::any_of(candidates.begin(), candidates.end(), [&](const EnabledTransition& other) {
            return std::binary_search(above.begin(), above.end(), other.transition);
        });
        lower.subclass = isBlocked ? blocked : lower.transition;
    }
    std::erase_if(candidates, [](const EnabledTransition& candidate) { return candidate.subclass == blocked; });

    // Each subclass is first named after its lowest member, and then numbered.
    const auto find = [&](TransitionIndex transition) {
        return std::find_if(candidates.begin(), candidates.end(),
                            [&](const EnabledTransition& candidate) { return candidate.transition == transition; });
    };
    for (const RelativePriorities::Pair& pair : priorities.listed) {
        if (pair.relation != PriorityRelation::Equal)
            continue;
        const auto first = find(pair.first);
        const auto second = find(pair.second);
        if (first == candidates.end() || second == candidates.end())
            continue;
        const std::uint32_t kept = std::min(first->subclass, second->subclass);
        const std::uint32_t merged = std::max(first->subclass, second->subclass);
        for (EnabledTransition& candidate : candidates)
            if (candidate.subclass == merged)
                candidate.subclass = kept;
    }
    std::uint32_t subclasses = 0;
    for (EnabledTransition& candidate : candidates)
        candidate.subclass =
            candidate.subclass == candidate.transition ? subclasses++ : find(candidate.subclass)->subclass;
}

} // namespace tangible
