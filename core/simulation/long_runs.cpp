#include "core/simulation/long_runs.h"

namespace tangible {
namespace {

/// A small budget goes to fewer runs, since each must get past its warm-up.
std::size_t runsWithin(std::uint64_t firings) {
    return std::clamp<std::uint64_t>(firings / 50'000, std::clamp<std::uint64_t>(firings / 16, 2, 10),
                                     SimulationContext::groups);
}

} // namespace

Totals sumOf(std::span<const Totals> windows) {
    Totals sum = windows.front();
    for (const Totals& window : windows.subspan(1))
        addTo(sum, window);
    return sum;
}

LongRuns::LongRuns(SimulationContext& context)
    : m_context(context), m_runs(runsWithin(context.options.firingLimit())),
      m_allowance(context.options.firingLimit() / m_runs.size()),
      m_windowLength(std::clamp<std::uint64_t>(m_allowance / (2 * fewestWindows), 1, 16)) {}

std::optional<Diagnostic> LongRuns::lengthen() {
    const std::size_t before = m_runs[0].windows.size();
    // Windows are added only if there are firings enough for them; what is left goes into the last one.
    m_atLimit = before > 0 && length() + 2 * m_windowLength > m_allowance;
    const std::size_t windows = before == 0 ? fewestWindows : before + (m_atLimit ? 0 : 2);
    if (auto fault = m_context.forEach(m_runs.size(), [&](std::size_t index) { return lengthen(index, windows); }))
        return fault;
    if (windows < 2 * fewestWindows)
        return std::nullopt;
    for (WindowedRun& run : m_runs) {
        for (std::size_t i = 0; i < fewestWindows; ++i)
            run.windows[i] = sumOf(std::span(run.windows).subspan(2 * i, 2));
        run.windows.resize(fewestWindows);
    }
    m_windowLength *= 2;
    return std::nullopt;
}

std::optional<Diagnostic> LongRuns::lengthen(std::size_t index, std::size_t windows) {
    WindowedRun& run = m_runs[index];
    if (!run.process) {
        run.process = m_context.makeProcess();
        run.process->restart(Random(m_context.options.seed, 2 * index));
        run.lengths = Random(m_context.options.seed, 2 * index + 1);
    }
    const auto fill = [&](Totals& window, std::uint64_t firings) -> std::optional<Diagnostic> {
        if (run.dead || run.firings >= m_allowance)
            return std::nullopt;
        const std::uint64_t before = window.firings;
        auto fault = m_context.advance(*run.process, {.firings = std::min(firings, m_allowance - run.firings)}, window);
        run.firings += window.firings - before;
        run.dead = !fault && run.process->isDead();
        return fault;
    };
    if (m_atLimit) {
        const std::uint64_t end = m_allowance - run.lengths.below(m_allowance / 128 + 1);
        return end > run.firings ? fill(run.windows.back(), end - run.firings) : std::nullopt;
    }
    while (run.windows.size() < windows) {
        // Each window ends a random way before its nominal end.
        const std::uint64_t end = m_windowLength * (run.windows.size() + 1) - run.lengths.below(m_windowLength / 2 + 1);
        run.windows.push_back(m_context.emptyTotals());
        if (end > run.firings)
            if (auto fault = fill(run.windows.back(), end - run.firings))
                return fault;
    }
    return std::nullopt;
}

bool LongRuns::areExhausted() const {
    return m_atLimit || std::all_of(m_runs.begin(), m_runs.end(), [](const WindowedRun& run) { return run.dead; });
}

std::uint64_t LongRuns::firings() const {
    std::uint64_t sum = 0;
    for (const WindowedRun& run : m_runs)
        sum += run.firings;
    return sum;
}

} // namespace tangible
