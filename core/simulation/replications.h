#pragma once

#include "core/simulation/simulation_context.h"

namespace tangible {

/// Many short independent runs, made in rounds. Each of the fixed groups has one process, which does its runs in turn.
class Replications {
public:
    /// Does one run of a process that has been restarted, and gives its firings.
    using Run = std::function<Result<std::uint64_t>(std::size_t group, Process& process, Random& spare)>;

    /// Different `series` draw different numbers. `firingsBefore` count towards the limit.
    Replications(SimulationContext& context, std::uint32_t series, std::uint64_t firingsBefore, Run run);

    /// Adds at most a quarter to the runs; less if the limit is near or progress would show too seldom.
    [[nodiscard]] std::optional<Diagnostic> addRound();
    /// Another run in each group would pass the limit of firings.
    [[nodiscard]] bool areExhausted() const { return affordable() == 0; }
    /// There are runs enough to have met any outcome that is not rare, or as many as is reasonable.
    [[nodiscard]] bool areMany() const { return runs() >= 4096 || effort() >= SimulationContext::patience; }

    [[nodiscard]] std::uint64_t runs() const { return m_perGroup * SimulationContext::groups; }
    [[nodiscard]] std::uint64_t firings() const { return m_firingsBefore + m_firings; }
    /// The firings, with starting and observing a run counted as some more.
    [[nodiscard]] std::uint64_t effort() const { return m_firings + (32 + m_context.columns.size) * runs(); }

private:
    [[nodiscard]] std::uint64_t affordable() const; ///< Runs in each group.

    SimulationContext& m_context;
    std::uint64_t m_firstStream;
    std::uint64_t m_firingsBefore;
    Run m_run;
    std::vector<std::unique_ptr<Process>> m_processes;
    std::uint64_t m_perGroup = 0;
    std::uint64_t m_firings = 0;
};

/// The runs that ended in a dead marking.
struct Deaths {
    std::uint64_t count = 0;
    Marking first{};

    void record(const Process& process, std::size_t places);
    /// Sets the simulation's dead runs from those of all groups.
    static void report(const std::vector<Deaths>& groups, Simulation& simulation);
};

} // namespace tangible
