#pragma once

#include "core/simulation/race_run.h"

namespace tangible {

/// Tells a run in which time has stopped from one that is only in a long series of firings that take no time.
class TimelessWatch {
public:
    explicit TimelessWatch(const CompiledNet& net) : m_net(net) {}

    /// Counts a firing. True if it is time to `examine`.
    [[nodiscard]] bool count(bool timePassed) {
        m_streak = timePassed ? 0 : m_streak + 1;
        return m_streak != 0 && m_streak % examineEvery == 0;
    }
    /// Fails if no tangible marking can be reached, or if none is in sight after many millions of firings.
    [[nodiscard]] std::optional<Diagnostic> examine(const RaceRun& run, const Job& job);

private:
    static constexpr std::uint64_t examineEvery = 1U << 18U;
    const CompiledNet& m_net;
    std::uint64_t m_streak = 0;
};

} // namespace tangible
