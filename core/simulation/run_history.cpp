#include "core/simulation/run_history.h"

#include <cmath>

namespace tangible {

void RunHistory::record(const LongRuns& runs) {
    if (!m_stages.empty() && runs.length() < 2 * m_stages.back().length)
        return;
    m_stages.push_back({runs.length()});
    for (const WindowedRun& run : runs.runs())
        m_stages.back().runs.push_back(sumOf(run.kept()));
}

std::uint64_t RunHistory::sufficientLength(const LongRuns& runs, const Settling& settling) const {
    std::uint64_t length = 256;
    bool anyAlive = false;
    for (const WindowedRun& run : runs.runs()) {
        length = std::max(length, run.dead ? 8 * run.firings : 0);
        anyAlive = anyAlive || !run.dead;
    }
    if (!anyAlive)
        return length;
    const auto first = std::find_if(m_stages.begin(), m_stages.end() - 1, [&](const Stage& stage) {
        return foretells(stage, m_stages.back(), runs, settling);
    });
    // What shows no memory at the first look needs no margin.
    return first == m_stages.begin() ? length : std::max(length, std::min(8 * first->length, runs.length()));
}

bool RunHistory::foretells(const Stage& stage, const Stage& last, const LongRuns& runs, const Settling& settling) {
    for (std::size_t column = 0; column < settling.withinRuns.size(); ++column) {
        double squares = 0;
        double living = 0;
        for (std::size_t r = 0; r < stage.runs.size(); ++r) {
            if (runs.runs()[r].dead)
                continue;
            const Totals& early = stage.runs[r];
            squares += std::pow(early.sums[column] / early.time - last.runs[r].sums[column] / last.runs[r].time, 2);
            ++living;
        }
        // Once a run outlasts the net's memory, the variance of its average falls in proportion to its length.
        const double expected = settling.withinRuns[column] * static_cast<double>(runs.windowLength()) /
                                (0.75 * static_cast<double>(stage.length));
        const bool isSplit = std::ranges::binary_search(settling.split, column);
        if (squares / living < 0.2 * expected || (isSplit && !(squares / living < 0.25 * settling.betweenRuns[column])))
            return false;
    }
    return true;
}

} // namespace tangible
