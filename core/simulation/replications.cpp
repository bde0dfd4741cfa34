#include "core/simulation/replications.h"

#include <numeric>

namespace tangible {

Replications::Replications(SimulationContext& context, std::uint32_t series, std::uint64_t firingsBefore, Run run)
    : m_context(context), m_firstStream(std::uint64_t{series + 1} << 48U), m_firingsBefore(firingsBefore),
      m_run(std::move(run)), m_processes(SimulationContext::groups) {}

std::uint64_t Replications::affordable() const {
    if (m_perGroup == 0)
        return 1;
    const std::uint64_t limit = m_context.options.firingLimit();
    if (firings() >= limit || effort() >= std::max(limit, SimulationOptions::defaultFirings))
        return 0;
    return (limit - firings()) / (m_firings / m_perGroup + 1);
}

std::optional<Diagnostic> Replications::addRound() {
    constexpr std::uint64_t effortOfRound = 8'000'000;
    const std::uint64_t count =
        m_perGroup == 0 ? 1 : std::min({m_perGroup / 4 + 1, effortOfRound / (effort() / m_perGroup) + 1, affordable()});
    std::vector<std::uint64_t> firings(SimulationContext::groups);
    auto fault = m_context.forEach(SimulationContext::groups, [&](std::size_t group) -> std::optional<Diagnostic> {
        if (!m_processes[group])
            m_processes[group] = m_context.makeProcess();
        std::uint64_t sum = 0;
        for (std::uint64_t i = m_perGroup; i < m_perGroup + count; ++i) {
            const std::uint64_t stream = m_firstStream + 2 * (i * SimulationContext::groups + group);
            m_processes[group]->restart(Random(m_context.options.seed, stream));
            Random spare(m_context.options.seed, stream + 1);
            const auto made = m_run(group, *m_processes[group], spare);
            if (!made)
                return made.error();
            sum += *made;
        }
        firings[group] = sum;
        return m_context.job.interruption();
    });
    m_perGroup += count;
    m_firings += std::accumulate(firings.begin(), firings.end(), std::uint64_t{0});
    return fault;
}

void Deaths::record(const Process& process, std::size_t places) {
    if (process.isDead() && count++ == 0)
        first.assign(process.marking(), process.marking() + places);
}

void Deaths::report(const std::vector<Deaths>& groups, Simulation& simulation) {
    simulation.deadRuns = 0;
    for (const Deaths& group : groups) {
        if (simulation.deadRuns == 0)
            simulation.deadMarking = group.first;
        simulation.deadRuns += group.count;
    }
}

} // namespace tangible
