#include "core/simulation/settling.h"

#include <cmath>
#include <numeric>

namespace tangible {
namespace {

/// Reached when a window is about as long as the time for which the net remembers. A lone burst that spans two
/// windows gives 0.5 at most.
constexpr double mostCorrelation = 0.55;
/// A run that merely wanders keeps this ratio of variances near 10 however long it is.
constexpr double splitRatio = 100;

struct ColumnMean {
    double sum = 0;
    double time = 0;
    ColumnMean(std::span<const Totals> windows, std::size_t column) {
        for (const Totals& window : windows) {
            sum += window.sums[column];
            time += window.time;
        }
    }
    [[nodiscard]] double value() const { return sum / time; }
};

using KeptWindows = std::vector<std::span<const Totals>>;

void judgeColumn(const KeptWindows& runs, std::size_t column, const DriftTest& test, Settling& settling) {
    ColumnMean overall({}, column);
    std::vector<double> means;
    std::vector<double> differences;
    for (const auto& windows : runs) {
        const ColumnMean own(windows, column);
        overall.sum += own.sum;
        overall.time += own.time;
        means.push_back(own.value());
        const std::size_t half = windows.size() / 2;
        const double change =
            ColumnMean(windows.last(half), column).value() - ColumnMean(windows.first(half), column).value();
        differences.push_back(std::isfinite(change) ? change : 0);
    }
    const double level = overall.value();
    double squares = 0;
    double products = 0;
    double& between = settling.betweenRuns[column];
    double& within = settling.withinRuns[column];
    for (std::size_t r = 0; r < runs.size(); ++r) {
        const double usualTime = ColumnMean(runs[r], column).time / static_cast<double>(runs[r].size());
        double previous = 0;
        for (const Totals& window : runs[r]) {
            const double excess = (window.sums[column] - level * window.time) / usualTime;
            squares += excess * excess;
            products += excess * std::exchange(previous, excess);
            within += std::pow((window.sums[column] - means[r] * window.time) / usualTime, 2);
        }
        between += std::pow(means[r] - level, 2);
    }
    const auto windows = static_cast<double>(runs.size() * runs[0].size());
    between /= static_cast<double>(runs.size());
    within /= windows - static_cast<double>(runs.size());
    const double rounding = std::pow(1e-9 * level, 2);
    within = within > rounding ? within : 0;
    if (squares <= windows * rounding)
        return;
    if (!settling.drifting && test.showsDrift(differences, level))
        settling.drifting = column;
    if (!settling.correlated && products > mostCorrelation * squares)
        settling.correlated = column;
    if (between > splitRatio * within)
        settling.split.push_back(column);
}

} // namespace

DriftTest::DriftTest(const SimulationContext& context, std::size_t pairs)
    : m_negligible(context.options.precision / 20) {
    if (pairs > 1)
        m_critical = studentQuantile(pairs - 1, 0.01 / static_cast<double>(context.columns.size + 1));
}

bool DriftTest::showsDrift(const std::vector<double>& differences, double level) const {
    const auto count = static_cast<double>(differences.size());
    const double mean = std::accumulate(differences.begin(), differences.end(), 0.0) / count;
    double squares = 0;
    for (const double difference : differences)
        squares += (difference - mean) * (difference - mean);
    return count > 1 && std::abs(mean) > m_negligible * std::abs(level) &&
           std::abs(mean) > m_critical * std::sqrt(squares / (count * (count - 1)));
}

Settling judgeSettling(const SimulationContext& context, const LongRuns& runs, const std::vector<bool>& ignored) {
    KeptWindows living;
    for (const WindowedRun& run : runs.runs())
        if (!run.dead && std::ranges::any_of(run.kept(), [](const Totals& window) { return window.time > 0; }))
            living.push_back(run.kept());
    const std::size_t columns = context.columns.size;
    Settling settling{.betweenRuns = std::vector<double>(columns), .withinRuns = std::vector<double>(columns)};
    const DriftTest test(context, living.size());
    for (std::size_t column = 0; column < columns && !living.empty(); ++column)
        if (!ignored[column])
            judgeColumn(living, column, test, settling);
    return settling;
}

} // namespace tangible
