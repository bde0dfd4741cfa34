#pragma once

#include "core/simulation/simulation.h"
#include "core/support/thread_team.h"

namespace tangible {

/// What every method of simulation works with.
class SimulationContext {
public:
    /// Independent runs, or groups of runs. It is fixed so that the threads play no part in the result.
    static constexpr std::size_t groups = 32;
    /// Firings after which a figure that has shown nothing no longer keeps the simulation going.
    static constexpr std::uint64_t patience = 20'000'000;

    SimulationContext(const CompiledNet& compiled, ProcessMaker maker, const SimulationOptions& asked, const Job& work)
        : net(compiled), columns(compiled), makeProcess(std::move(maker)), options(asked), job(work),
          m_team(work.limits().threads) {}

    [[nodiscard]] Totals emptyTotals() const { return {.sums = std::vector<double>(columns.size)}; }

    /// Does the tasks on the job's threads. Of several that fail, it is always the first that is reported.
    [[nodiscard]] std::optional<Diagnostic> forEach(std::size_t count,
                                                    const std::function<std::optional<Diagnostic>(std::size_t)>& task);
    /// As `Process::advance`, but it heeds the job however long the stretch.
    [[nodiscard]] std::optional<Diagnostic> advance(Process& process, Stretch stretch, Totals& totals) const;

    /// Whether the figures are as precise as asked, and those that show nothing have been given their chance.
    [[nodiscard]] bool isPrecise(const Attainment& attained, std::uint64_t effort) const;
    /// Reports progress and passes on the estimates so far.
    void publish(const Simulation& soFar) const;

    const CompiledNet& net;
    const Columns columns;
    const ProcessMaker makeProcess;
    const SimulationOptions& options;
    const Job& job;
    std::vector<bool> constant; ///< For `Observations`, once the runs are known to be in their recurrent classes.

private:
    ThreadTeam m_team;
};

using Workshop = SimulationContext; ///< Its name in release 1.0.

void addTo(Totals& sum, const Totals& part);

/// Names a column, such as "the throughput of 'serve'".
[[nodiscard]] Message describeColumn(const CompiledNet& net, std::size_t column);

} // namespace tangible
