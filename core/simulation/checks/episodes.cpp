#include "core/simulation/checks/episodes.h"

#include "core/support/text.h"

#include <cmath>

namespace tangible {
namespace {

/// How much of a column's sum the runs may lack, in the direction of the excess.
double shortfall(const EpisodeKind& kind, std::size_t column, double time, double quantile) {
    const double expected = kind.rate * time;
    // The mean effect comes from a few trials, hence the margin of 2.
    return std::min(2 * expected * std::abs(kind.excess[column]),
                    quantile * std::sqrt(expected * kind.squares[column]));
}

Message describeStart(const CompiledNet& net, const EpisodeKind& kind) {
    if (kind.cause == EpisodeKind::Cause::Firing)
        return msg("a firing of '%1'", net.transitions[kind.subject].name);
    if (kind.cause == EpisodeKind::Cause::LongDelay)
        return msg("a delay of '%1' of about %2", net.transitions[kind.subject].name, formatNumber(kind.level, 2));
    if (kind.subject < net.places.size())
        return msg("a marking with %1 tokens in '%2'", kind.level, net.places[kind.subject].name);
    return msg("a state with %1 firings of '%2' in progress", kind.level,
               net.transitions[kind.subject - net.places.size()].name);
}

} // namespace

const EpisodeKind* Episodes::lasting() const {
    const auto found = std::ranges::find(m_kinds, true, &EpisodeKind::lasts);
    return found == m_kinds.end() ? nullptr : &*found;
}

double Episodes::unseenShare(double time) const {
    double share = 0;
    for (const EpisodeKind& kind : m_kinds)
        share += kind.rate * time < few ? kind.rate * kind.duration : 0;
    return share;
}

void Episodes::addDoubts(Observations& observations, double confidence) const {
    if (m_kinds.empty())
        return;
    const std::size_t runs = observations.groups.size();
    const double quantile = studentQuantile(runs - 1, 1 - confidence);
    double time = 0;
    for (const Totals& group : observations.groups)
        time += group.time;
    const double unknown = lasting() ? HUGE_VAL : 0;
    observations.doubts.assign(observations.groups[0].sums.size(), {.missedBelow = unknown, .missedAbove = unknown});
    for (const EpisodeKind& kind : m_kinds)
        for (std::size_t column = 0; column < kind.excess.size(); ++column) {
            Doubt& doubt = observations.doubts[column];
            const bool raises = kind.excess[column] > 0;
            const double shift = shortfall(kind, column, time, quantile) / time;
            // What may not have happened at all is a bias, and what has happened now and then is noise.
            (raises ? doubt.missedAbove : doubt.missedBelow) += shift * std::exp(-kind.rate * time);
            double& least = raises ? doubt.leastAbove : doubt.leastBelow;
            least = std::hypot(least, -shift * std::expm1(-kind.rate * time));
            if (kind.timed) {
                const double instances = std::min(static_cast<double>(runs), kind.rate * time);
                doubt.missedBelow += instances * std::abs(kind.excess[column]) / time;
                doubt.missedAbove += instances * std::abs(kind.excess[column]) / time;
            }
        }
}

const EpisodeKind& Episodes::chiefFor(const std::vector<std::size_t>& columns, const Totals& all) const {
    if (const EpisodeKind* kind = lasting())
        return *kind;
    const auto effect = [&](const EpisodeKind& kind) {
        double most = 0;
        for (const std::size_t column : columns)
            if (all.sums[column] != 0)
                most = std::max(most, shortfall(kind, column, all.time, 2) / std::abs(all.sums[column]));
        return most;
    };
    return *std::ranges::max_element(m_kinds, {}, effect);
}

Message describeEpisodes(const CompiledNet& net, const EpisodeKind& kind, double time) {
    if (kind.lasts)
        return msg("The runs have not mixed. After %1, which the net allows, a trial did not come back to where the "
                   "runs spend their time.",
                   describeStart(net, kind));
    return msg("Something rare weighs too much: %1. It comes about once in %2 units of time, and the runs cover %3.",
               describeStart(net, kind), formatNumber(1 / kind.rate, 2), formatNumber(time, 2));
}

} // namespace tangible
