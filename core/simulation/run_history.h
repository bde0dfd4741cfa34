#pragma once

#include "core/simulation/settling.h"

namespace tangible {

/// Each long run's own averages at every doubling of its length, which show how short a run could have been.
class RunHistory {
public:
    void record(const LongRuns& runs);
    /// Firings enough for a run to reach its recurrent class and to forget how it entered it.
    [[nodiscard]] std::uint64_t sufficientLength(const LongRuns& runs, const Settling& settling) const;

private:
    struct Stage {
        std::uint64_t length = 0;
        std::vector<Totals> runs{};
    };
    [[nodiscard]] static bool foretells(const Stage& stage, const Stage& last, const LongRuns& runs,
                                        const Settling& settling);
    std::vector<Stage> m_stages;
};

} // namespace tangible
