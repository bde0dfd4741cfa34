#include "core/markov/stationary/series_merging.h"

#include "core/support/compensated_sum.h"

#include <numeric>

namespace tangible {
namespace {

constexpr std::uint32_t remains = UINT32_MAX;
constexpr std::uint32_t unresolved = UINT32_MAX - 1;

/// Marks the states with one edge in and one out; state 0 never, so that a ring keeps a state.
std::vector<bool> statesInSeries(const Chain& chain) {
    return chain.visit([&](const auto view) {
        std::vector<bool> inSeries(chain.size());
        std::size_t candidates = 0;
        for (std::size_t state = 1; state < chain.size(); ++state)
            candidates += view.first[state + 1] - view.first[state] == 1 ? 1 : 0;
        if (candidates < chain.size() / 10)
            return inSeries;
        std::vector<std::uint8_t> edgesOut(chain.size());
        for (std::size_t edge = 0; edge < chain.edgeCount(); ++edge)
            edgesOut[view.source(edge)] = edgesOut[view.source(edge)] == 0 ? 1 : 2;
        for (std::size_t state = 1; state < chain.size(); ++state)
            inSeries[state] = edgesOut[state] == 1 && view.first[state + 1] - view.first[state] == 1;
        return inSeries;
    });
}

} // namespace

std::optional<MergedSeries> MergedSeries::of(const Chain& chain) {
    const std::vector<bool> inSeries = statesInSeries(chain);
    if (static_cast<std::size_t>(std::count(inSeries.begin(), inSeries.end(), true)) <= chain.size() / 10)
        return std::nullopt;
    MergedSeries merged;
    std::vector<Feed>& feeds = merged.m_feeds;
    StateIndex kept = 0;
    for (std::size_t state = 0; state < chain.size(); ++state)
        feeds.push_back(inSeries[state] ? Feed{0, unresolved} : Feed{kept++, remains});
    std::vector<StateIndex> run;
    for (StateIndex start = 0; start < chain.size(); ++start) {
        Feed edge{start, unresolved};
        for (run.clear(); feeds[edge.source].rate == unresolved;) {
            run.push_back(edge.source);
            chain.forEachInto(run.back(), [&](StateIndex source, std::uint32_t rate) { edge = {source, rate}; });
        }
        const Feed before = feeds[edge.source];
        for (const StateIndex state : run)
            feeds[state] = {before.source, before.rate == remains ? edge.rate : before.rate};
    }
    ChainBuilder builder(kept, chain.rates());
    for (std::size_t state = 0; state < chain.size(); ++state) {
        if (inSeries[state])
            continue;
        chain.forEachInto(state, [&](StateIndex source, std::uint32_t rate) {
            if (feeds[source].source != feeds[state].source)
                builder.add(feeds[source].source, inSeries[source] ? feeds[source].rate : rate);
        });
        builder.nextState();
    }
    merged.m_merged = std::move(builder).finish();
    return merged;
}

std::vector<double> MergedSeries::remaining(const std::vector<double>& weights) const {
    std::vector<double> kept;
    for (std::size_t state = 0; state < weights.size(); ++state)
        if (m_feeds[state].rate == remains)
            kept.push_back(weights[state]);
    return kept;
}

std::vector<double> MergedSeries::expand(const Chain& original, const std::vector<double>& merged) const {
    std::vector<double> weights(m_feeds.size());
    for (std::size_t state = 0; state < weights.size(); ++state) {
        const Feed feed = m_feeds[state];
        weights[state] = merged[feed.source] *
                         (feed.rate == remains ? 1 : original.rates()[feed.rate] / original.exitRates()[state]);
    }
    CompensatedSum sum;
    for (const double weight : weights)
        sum.add(weight);
    for (double& weight : weights)
        weight /= sum.value();
    return weights;
}

ErrorBound MergedSeries::expand(const Chain& original, const ErrorBound& merged, double rateError) const {
    double magnification = 2; // Of an absolute error, by the states that share the flow of one that remains.
    for (std::size_t state = 0; state < m_feeds.size(); ++state)
        if (m_feeds[state].rate != remains)
            magnification += 2 * original.rates()[m_feeds[state].rate] / original.exitRates()[state];
    const auto states = static_cast<double>(m_feeds.size());
    const ErrorBound ofRatios{afterLogError(3 * rateError + (4 + states * states * unitRoundoff) * unitRoundoff)};
    // The new sum is at least the old one, which is 1.
    return afterDivision(combined({merged.relative, merged.absolute * magnification, merged.guarantee}, ofRatios), 0.5);
}

} // namespace tangible
