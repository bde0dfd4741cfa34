#include "core/analysis/sensitivity/factor.h"
#include "core/analysis/sweep/sweep_points.h"
#include "core/bounds/marking_search.h"
#include "core/engines/finishing.h"
#include "core/support/text.h"

#include <cmath>
#include <numeric>

namespace tangible {
namespace {

// A central difference errs by about step^2 from curvature and by tolerance / step from the solver.
constexpr double relativeStep = 1e-4;
constexpr double nudgedTolerance = 1e-11;

Net scaledNet(Net net, const Factor& factor, double scale) {
    Formula* formula = nullptr;
    if (Transition* transition = net.transitions.find(factor.element.transition()))
        formula = transition->kind == TransitionKind::Immediate ? &transition->weight : &transition->rate;
    else
        formula = &net.parameters.find(factor.element.as<ElementKind::Parameter>())->value;
    *formula = "(" + (trimmed(*formula).empty() ? "1" : *formula) + ") * " + formatNumber(scale);
    return net;
}

MeasuredValue figureAt(const PointOutcome& outcome, const Quantity& quantity) {
    return outcome->ok() ? (*outcome)->figure(quantity) : MeasuredValue{.note = outcome->error().message};
}

MeasuredValue centralDifference(double centre, const MeasuredValue& below, const MeasuredValue& above) {
    if (!below.value || !above.value)
        return {.guarantee = Guarantee::Estimated, .note = below.value ? above.note : below.note};
    const double change = (*above.value - *below.value) / (2 * relativeStep);
    const double bend = (*above.value - 2 * centre + *below.value) / relativeStep;
    const double scale = std::max(std::abs(centre), std::abs(change));
    if (std::abs(bend) > 0.05 * scale)
        return {.guarantee = Guarantee::Estimated, .note = notSmoothNote()};
    // The third derivative is guessed from the first two.
    const double curvature =
        bend == 0 ? 0 : bend * bend / scale + relativeStep * (std::abs(bend) + relativeStep * std::abs(change));
    return estimateWithin(change, (above.error() + below.error()) / (2 * relativeStep) + curvature);
}

MeasuredValue plainDifference(const MeasuredValue& centre, const MeasuredValue& above) {
    const Guarantee guarantee = std::max(centre.guarantee, above.guarantee);
    if (!above.low || !above.high)
        return {.guarantee = guarantee, .note = above.note};
    constexpr double wantedAccuracy = 1e-6;
    const Enclosure change = Enclosure(*above.low, *above.high) - Enclosure(*centre.low, *centre.high);
    return measureWithin(above.value.value_or(0) - *centre.value, change, guarantee, wantedAccuracy);
}

PointBatch solvingBatch(std::size_t points, double tolerance) {
    PointBatch batch{.analysis = findAnalysis("solve"), .options = {{"tolerance", {formatNumber(tolerance)}}}};
    batch.order.resize(points);
    std::iota(batch.order.begin(), batch.order.end(), 0);
    return batch;
}

void differenceSmoothFactors(const CompiledNet& net, const Quantity& quantity, double centre,
                             std::vector<Factor>& factors, const Job& job) {
    std::vector<Factor*> open;
    for (Factor& factor : factors)
        if (!factor.response)
            open.push_back(&factor);
    if (open.empty())
        return;
    PointBatch batch = solvingBatch(2 * open.size(), nudgedTolerance);
    batch.oneStateSpace = true;
    batch.netAt = [&](std::size_t point) {
        return compileNet(
            scaledNet(*net.source, *open[point / 2], point % 2 == 0 ? 1 - relativeStep : 1 + relativeStep));
    };
    const std::vector<PointOutcome> outcomes = runPoints(batch, job);
    for (std::size_t i = 0; i < open.size(); ++i)
        open[i]->response =
            centralDifference(centre, figureAt(outcomes[2 * i], quantity), figureAt(outcomes[2 * i + 1], quantity));
}

void differenceCountingFactors(const CompiledNet& net, const Quantity& quantity, const Baseline& baseline,
                               std::vector<Factor>& factors, const Job& job) {
    /// One more copy can multiply the states, and this question was not asked for its own sake.
    constexpr std::uint64_t mostGrowth = 20;
    constexpr std::uint64_t fewStates = 200'000;
    std::vector<Factor*> open;
    for (Factor& factor : factors) {
        if (*factor.value == std::floor(*factor.value))
            open.push_back(&factor);
        else
            factor.response = {.note = msg("It shapes the net and is no whole number. Sweep it instead.")};
    }
    if (open.empty())
        return;
    PointBatch batch = solvingBatch(open.size(), baselineTolerance);
    batch.netAt = [&](std::size_t point) {
        return compileNet(net.source, {.parameters = {{open[point]->name, formatNumber(*open[point]->value + 1)}}});
    };
    const std::vector<PointOutcome> outcomes =
        runPoints(batch, bounds::jobWithin(job, std::max(fewStates, mostGrowth * baseline.tangible)));
    for (std::size_t i = 0; i < open.size(); ++i)
        open[i]->response = plainDifference(baseline.value, figureAt(outcomes[i], quantity));
}

} // namespace

Result<Done> respondByDifferences(const CompiledNet& net, const Quantity& quantity, const Baseline& baseline,
                                  Factors& factors, const Job& job) {
    differenceSmoothFactors(net, quantity, *baseline.value.value, factors.smooth, job);
    differenceCountingFactors(net, quantity, baseline, factors.counting, job);
    if (auto interruption = job.interruption())
        return *interruption;
    return Done{};
}

} // namespace tangible
