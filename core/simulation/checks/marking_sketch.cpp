#include "core/simulation/checks/marking_sketch.h"

#include "core/net/distributions/distribution.h"
#include "core/net/firing.h"

#include <cmath>
#include <queue>

namespace tangible {

std::size_t MarkingSketch::Hash::operator()(const Marking& marking) const noexcept {
    std::uint64_t hash = 0;
    for (const TokenCount tokens : marking)
        hash = (hash + static_cast<std::uint32_t>(tokens)) * 0x9E3779B97F4A7C15ULL;
    return hash >> 32U;
}

MarkingSketch::MarkingSketch(const CompiledNet& net, const Marking& start, const EndTest& ends)
    : m_exact(!net.relativePriorities) {
    const std::size_t mostNodes = 8'000'000 / (100 + net.places.size() + net.transitions.size());
    Enabler enabler(net);
    std::priority_queue<std::pair<double, std::uint32_t>> queue; // By the logarithm of the path's probability.
    std::vector<bool> visited;
    queue.emplace(0, add(start));
    while (!queue.empty()) {
        const auto [likelihood, index] = queue.top();
        queue.pop();
        visited.resize(m_nodes.size());
        if (visited[index])
            continue;
        visited[index] = true;
        const Marking& marking = *m_nodes[index].marking;
        if (m_nodes.size() > mostNodes || enabler.examine(marking.data())) {
            m_complete = false;
            continue;
        }
        m_nodes[index].ends = ends && ends(marking, !enabler.isVanishing(), enabler.enabled().empty());
        if (m_nodes[index].ends)
            continue;
        std::vector<Step> steps;
        double total = 0;
        for (const EnabledTransition& enabled : enabler.enabled()) {
            const CompiledTransition& transition = net.transitions[enabled.transition];
            double speed = enabled.value;
            if (enabled.subclass != 0)
                continue;
            if (!transition.isImmediate() && transition.kind != TransitionKind::Exponential) {
                constexpr double shortestMean = 1e-100;
                const auto delay = delayOf(net, enabled.transition, marking.data());
                m_exact = m_exact && delay && (*delay)->takesAnyTime();
                speed =
                    std::min(enabled.degree, transition.servers) / std::max(delay ? (*delay)->mean() : 1, shortestMean);
            }
            steps.push_back({add(fired(net, enabled.transition, marking)), enabled.transition, speed});
            total += speed;
        }
        for (Step& step : steps) {
            step.probability = std::isfinite(total) ? step.probability / total : 1 / static_cast<double>(steps.size());
            queue.emplace(likelihood + std::log(step.probability), step.target);
        }
        m_nodes[index].stay = enabler.isVanishing() || steps.empty() ? 0 : 1 / total;
        m_nodes[index].steps = std::move(steps);
    }
}

std::uint32_t MarkingSketch::add(Marking marking) {
    const auto [entry, isNew] = m_indices.try_emplace(std::move(marking), static_cast<std::uint32_t>(m_nodes.size()));
    if (isNew)
        m_nodes.push_back({&entry->first});
    return entry->second;
}

std::optional<std::uint32_t> MarkingSketch::find(const Marking& marking) const {
    const auto found = m_indices.find(marking);
    return found == m_indices.end() ? std::nullopt : std::optional(found->second);
}

} // namespace tangible
