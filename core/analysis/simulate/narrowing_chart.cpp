#include "core/analysis/simulate/narrowing_chart.h"

#include "core/analysis/simulate/simulated_figures.h"

namespace tangible {

void NarrowingChart::record(const Simulation& soFar) {
    constexpr std::size_t mostSeries = 8;
    if (!soFar.settled || soFar.estimates.size() != 1)
        return;
    // The last round stands in until the firings have grown by a tenth, which keeps the chart small.
    if (m_rounds.size() > 1 && m_rounds.back().firings < m_rounds.end()[-2].firings / 10 * 11)
        m_rounds.pop_back();
    m_rounds.push_back({soFar.firings, soFar.estimates[0].measures});
    m_rounds.back().measures.resize(std::min(mostSeries, m_rounds.back().measures.size()));
}

std::optional<Chart> NarrowingChart::chart(const CompiledNet& net) const {
    if (m_rounds.size() < 2)
        return std::nullopt;
    const bool relative = net.measures.size() > 1;
    Chart chart{.id = "measures",
                .kind = Chart::Kind::Lines,
                .title = msg("Estimates as the simulation goes on"),
                .xLabel = msg("Firings"),
                .yLabel = relative ? msg("Per cent of the last estimate") : msg("Value"),
                .logX = true,
                .guarantee = Guarantee::Statistical};
    for (std::size_t m = 0; m < m_rounds.back().measures.size(); ++m) {
        const std::optional<Interval>& last = m_rounds.back().measures[m];
        if (!last || (relative && last->mean == 0))
            continue;
        const double scale = relative ? 100 / last->mean : 1;
        Series& series = chart.series.emplace_back(Series{net.measures[m].name});
        for (const Round& round : m_rounds)
            if (const std::optional<Interval>& own = round.measures[m]; own && (!own->unseen || last->unseen)) {
                const auto [low, high] = std::minmax({scale * own->low, scale * own->high});
                const SimulatedFigure figure{Interval{scale * own->mean, low, high}};
                series.samples.push_back(sampleOf(static_cast<double>(round.firings), figure.measured()));
            }
    }
    return chart.series.empty() ? std::nullopt : std::optional(chart);
}

} // namespace tangible
