#pragma once

#include "core/simulation/simulation_context.h"

#include <span>

namespace tangible {

/// A run cut into consecutive windows of about equally many firings. The first quarter of them is its warm-up.
struct WindowedRun {
    std::unique_ptr<Process> process{};
    Random lengths{}; ///< Windows vary in length, so that they do not fall into step with a periodic net.
    std::vector<Totals> windows{};
    std::uint64_t firings = 0;
    bool dead = false;

    [[nodiscard]] std::span<const Totals> kept() const { return std::span(windows).subspan(windows.size() / 4); }
};

/// The sum of some windows, of which there must be one.
[[nodiscard]] Totals sumOf(std::span<const Totals> windows);

/// Independent runs that are lengthened together, by a quarter or less at a time. Each has from 8 to 14 windows.
class LongRuns {
public:
    static constexpr std::size_t fewestWindows = 8;

    explicit LongRuns(SimulationContext& context);

    [[nodiscard]] std::optional<Diagnostic> lengthen();
    /// No run can go on, since each is dead or has used its share of the firings.
    [[nodiscard]] bool areExhausted() const;

    [[nodiscard]] const std::vector<WindowedRun>& runs() const { return m_runs; }
    [[nodiscard]] std::uint64_t firings() const;
    /// Roughly the firings of each run that is alive, and of one of its windows.
    [[nodiscard]] std::uint64_t length() const { return m_windowLength * m_runs[0].windows.size(); }
    [[nodiscard]] std::uint64_t windowLength() const { return m_windowLength; }

private:
    [[nodiscard]] std::optional<Diagnostic> lengthen(std::size_t index, std::size_t windows);

    SimulationContext& m_context;
    std::vector<WindowedRun> m_runs;
    std::uint64_t m_allowance; ///< Of firings, for each run.
    std::uint64_t m_windowLength;
    bool m_atLimit = false;
};

} // namespace tangible
