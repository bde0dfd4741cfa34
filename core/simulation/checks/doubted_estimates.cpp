#include "core/simulation/checks/doubted_estimates.h"

#include "core/simulation/long_runs.h"

#include <cmath>

namespace tangible {
namespace {

constexpr std::array simulatedKinds{QuantityKind::Measure, QuantityKind::Throughput, QuantityKind::MeanTokens};

std::vector<std::optional<Interval>>& figuresOf(Estimates& estimates, QuantityKind kind) {
    return kind == QuantityKind::Measure      ? estimates.measures
           : kind == QuantityKind::Throughput ? estimates.throughput
                                              : estimates.meanTokens;
}

/// For a measure, those of all terms.
std::vector<std::size_t> columnsBehind(const CompiledNet& net, QuantityKind kind, std::size_t index) {
    const Columns columns(net);
    if (kind != QuantityKind::Measure)
        return {kind == QuantityKind::Throughput ? index : columns.tokens + index};
    std::vector<std::size_t> behind;
    for (std::size_t term = 0; term < net.terms.size(); ++term)
        behind.push_back(columnOfTerm(net, term));
    return behind;
}

} // namespace

DoubtedEstimates estimateWithDoubts(const CompiledNet& net, Observations observations, const Episodes& episodes,
                                    const SimulationOptions& options) {
    DoubtedEstimates found{estimate(net, observations, options.confidence)};
    found.attained.include(net, found.estimates);
    if (episodes.empty())
        return found;
    observations.doubts.clear();
    Estimates trusting = estimate(net, observations, options.confidence);
    const Totals all = sumOf(observations.groups);
    for (const QuantityKind kind : simulatedKinds)
        for (std::size_t i = 0; i < figuresOf(trusting, kind).size(); ++i) {
            const std::optional<Interval>& plain = figuresOf(trusting, kind)[i];
            const std::optional<Interval>& doubted = figuresOf(found.estimates, kind)[i];
            if (!plain)
                continue;
            const double width = doubted ? doubted->high - doubted->low : HUGE_VAL;
            found.doubtsMatter = found.doubtsMatter || width > 1.2 * (plain->high - plain->low);
            // A figure that has shown nothing has only a bound, which may as well be a wider one.
            if (doubted && !episodes.lasting() &&
                (plain->unseen || width <= 2 * (plain->high - plain->low) ||
                 doubted->relativeWidth() <= options.precision))
                continue;
            if (width == 0)
                continue;
            const EpisodeKind& chief = episodes.chiefFor(columnsBehind(net, kind, i), all);
            if (doubted && !chief.lasts && chief.rate * all.time >= Episodes::few)
                continue;
            const bool awaited = kind == QuantityKind::Measure || net.measures.empty();
            if (awaited && (!found.obstacle || chief.rate < found.obstacle->rate))
                found.obstacle = &chief;
            withhold(found.estimates, kind, i, describeEpisodes(net, chief, all.time));
        }
    return found;
}

void withhold(Estimates& estimates, QuantityKind kind, std::size_t index, Message reason) {
    figuresOf(estimates, kind)[index].reset();
    estimates.withheld.push_back({kind, index, std::move(reason)});
}

void withholdAll(Estimates& estimates, const Message& reason) {
    for (const QuantityKind kind : simulatedKinds)
        for (std::size_t i = 0; i < figuresOf(estimates, kind).size(); ++i)
            if (figuresOf(estimates, kind)[i])
                withhold(estimates, kind, i, reason);
}

} // namespace tangible
