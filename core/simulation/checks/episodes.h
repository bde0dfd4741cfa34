#pragma once

#include "core/simulation/estimates.h"

namespace tangible {

/// Something that happens seldom, with what one instance of it was found to do to the columns.
struct EpisodeKind {
    enum class Cause : std::uint8_t {
        Firing,    ///< Of the transition `subject`.
        LongDelay, ///< That transition's delay lasts about `level`.
        Excursion, ///< The count `subject` of `SteerableProcess::readCounts` gets to `level`.
    };
    Cause cause = Cause::Firing;
    std::size_t subject = 0;
    double level = 0;
    double rate = 0;    ///< Instances per unit of time.
    bool timed = false; ///< They come at nearly fixed times, so that all runs miss the same part of one.

    /// For each column, the mean and the mean square of what an instance adds beyond the usual.
    std::vector<double> excess{};
    std::vector<double> squares{};
    double duration = 0;
    std::size_t ended = 0; ///< Trials that came back to where the runs usually are.
    bool lasts = false;    ///< A trial did not, so the effect has no known bound.
};

/// What the runs may not have seen enough of, and how far that can move their figures.
class Episodes {
public:
    /// With fewer instances than this, the spread between runs tells little of their effect.
    static constexpr double few = 30;

    Episodes() = default;
    explicit Episodes(std::vector<EpisodeKind> kinds) : m_kinds(std::move(kinds)) {}

    [[nodiscard]] bool empty() const { return m_kinds.empty(); }
    /// One whose effect has no known bound, or null.
    [[nodiscard]] const EpisodeKind* lasting() const;
    /// The share of time taken by those of which few are expected in that much time.
    [[nodiscard]] double unseenShare(double time) const;

    /// Sets the doubts of observations of long runs.
    void addDoubts(Observations& observations, double confidence) const;
    /// The kind that does most to some columns, given the totals of all runs. There must be one.
    [[nodiscard]] const EpisodeKind& chiefFor(const std::vector<std::size_t>& columns, const Totals& all) const;

private:
    std::vector<EpisodeKind> m_kinds;
};

/// A sentence on why such episodes leave a figure in doubt after runs of that much time in all.
[[nodiscard]] Message describeEpisodes(const CompiledNet& net, const EpisodeKind& kind, double time);

} // namespace tangible
