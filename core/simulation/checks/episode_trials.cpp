#include "core/simulation/checks/episode_trials.h"

namespace tangible {

void EpisodeTrials::follow(SteerableProcess& process, Totals& soFar, EpisodeKind& kind) const {
    constexpr std::uint64_t shortestTrial = 8;
    constexpr std::uint64_t never = UINT64_MAX;
    std::vector<TokenCount> counts;
    std::vector<std::uint64_t> awaySince(m_usual.size(), never);
    for (std::uint64_t made = 0;;) {
        const std::uint64_t more = std::max(shortestTrial, made / 8);
        if (m_context.advance(process, {.firings = more}, soFar))
            return;
        process.readCounts(counts);
        for (std::size_t i = 0; i < counts.size(); ++i) {
            const bool away = counts[i] < m_usual[i].low || counts[i] > m_usual[i].high;
            awaySince[i] = away ? std::min(awaySince[i], made) : never;
        }
        made += more;
        // In a large net something is always unusual. Only what has been so for long belongs to the episode.
        const std::uint64_t earliest = counts.empty() ? never : std::ranges::min(awaySince);
        if (process.isDead() || (made >= m_patience && earliest <= made / 16)) {
            kind.lasts = true;
            return;
        }
        if (earliest > made / 2 || made >= m_patience)
            return record(soFar, kind);
    }
}

void EpisodeTrials::record(const Totals& trial, EpisodeKind& kind) const {
    const auto trials = static_cast<double>(++kind.ended);
    kind.excess.resize(trial.sums.size());
    kind.squares.resize(trial.sums.size());
    kind.duration += (trial.time - kind.duration) / trials;
    for (std::size_t column = 0; column < trial.sums.size(); ++column) {
        const double usual = m_all.sums[column] / m_all.time * trial.time;
        const double difference = trial.sums[column] - usual;
        const double excess = std::abs(difference) > 1e-9 * std::abs(usual) ? difference : 0; // Else it is rounding.
        kind.excess[column] += (excess - kind.excess[column]) / trials;
        kind.squares[column] += (excess * excess - kind.squares[column]) / trials;
    }
}

} // namespace tangible
