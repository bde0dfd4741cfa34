#include "core/analysis/solve/chain_analysis.h"

#include "core/analysis/options.h"
#include "core/explore/well_defined.h"
#include "core/structure/confusion.h"
#include "core/structure/priorities.h"
#include "core/support/text.h"

#include <cmath>

namespace tangible {
namespace {

double decimalUnitAbove(double error) {
    return std::pow(10.0, std::ceil(std::log10(error)));
}

template <typename Elements, typename Value>
Data byName(const Elements& elements, Value valueAt) {
    Data object = Data::Object();
    for (std::size_t i = 0; i < elements.size(); ++i)
        object.add(elements[i].name, valueAt(i));
    return object;
}

} // namespace

OptionSpec toleranceOption() {
    return {.name = "tolerance",
            .valueName = "ERROR",
            .help = msg("The relative error allowed in the figures."),
            .label = msg("Tolerance"),
            .type = OptionType::Number,
            .least = 1e-14,
            .most = 0.1,
            .byDefault = "1e-8",
            .inSweeps = true};
}

Result<double> toleranceOf(const Request& request) {
    return numberOf(request, toleranceOption());
}

Result<Done> checkChoices(const CompiledNet& net, const Job& job, Diagnostics& warnings) {
    if (net.relativePriorities && !requiredPairs(net).empty())
        return checkWellDefined(net, job);
    const Diagnostics confusion = confusionWarnings(net, job);
    warnings.insert(warnings.end(), confusion.begin(), confusion.end());
    return Done{};
}

Diagnostics settleMeasures(const CompiledNet& net, const std::vector<double>& errors, double tolerance,
                           Figures& figures) {
    Diagnostics warnings;
    for (std::size_t i = 0; i < net.measures.size(); ++i) {
        const CompiledMeasure& measure = net.measures[i];
        std::optional<double>& value = figures.measures[i];
        if (!value) {
            warnings.push_back(
                warning(msg("Measure '%1' has no value: it divides by zero or is otherwise undefined.", measure.name),
                        measure.id));
        } else if (errors[i] > tolerance * std::abs(*value)) {
            value = roundedWithin(*value, errors[i]);
            warnings.push_back(
                warning(msg("Measure '%1' is known only to within %2, and is rounded to suit. For more digits, avoid "
                            "subtracting nearly equal figures.",
                            measure.name, decimalUnitAbove(errors[i])),
                        measure.id));
        }
    }
    return warnings;
}

Diagnostics doubtFaintMeasures(const CompiledNet& net, double absoluteError, double tolerance, Figures& figures) {
    Diagnostics warnings;
    const std::vector<double> errors = measureErrors(net, figures, 0, absoluteError);
    for (std::size_t i = 0; i < errors.size(); ++i) {
        std::optional<double>& value = figures.measures[i];
        if (!value || errors[i] <= std::max(tolerance * std::abs(*value), 1e-9))
            continue;
        const CompiledMeasure& measure = net.measures[i];
        if (errors[i] >= std::max(std::abs(*value) / 10, 1e-3)) {
            value.reset();
            warnings.push_back(
                warning(msg("Measure '%1' is left out where it depends on figures that are too small to be known.",
                            measure.name),
                        measure.id));
        } else {
            value = roundedWithin(*value, errors[i]);
            warnings.push_back(warning(
                msg("Measure '%1' is rounded where it depends on very small figures.", measure.name), measure.id));
        }
    }
    return warnings;
}

void addFigures(Data& object, const CompiledNet& net, const Figures& figures) {
    object.add("throughput", byName(net.transitions, [&](std::size_t t) { return figures.throughput[t]; }));
    object.add("mean_tokens", byName(net.places, [&](std::size_t p) { return figures.meanTokens[p]; }));
    object.add("measures", byName(net.measures, [&](std::size_t m) { return figures.measures[m]; }));
    if (net.semantics != Semantics::Race) {
        object.add("in_progress", byName(net.transitions, [&](std::size_t t) { return figures.inProgress[t]; }));
        Data resources = Data::Object();
        for (std::size_t r = 0; r < net.resources.size(); ++r)
            resources.add(net.resources[r], figures.resourceUse[r]);
        object.add("resources", std::move(resources));
    }
    if (!figures.tokenDistributions.empty())
        object.add("token_distributions",
                   byName(net.places, [&](std::size_t p) { return Data::listOf(figures.tokenDistributions[p]); }));
}

double roundedWithin(double value, double error) {
    if (error <= 1e-13 * std::abs(value))
        return value;
    const double unit = decimalUnitAbove(error);
    const double units = std::round(value / unit);
    // Through text, so that the result is the double nearest to the short decimal.
    return units == 0 ? 0 : parseNumber(formatNumber(units * unit, 15)).value_or(value);
}

int digitsFor(double tolerance) {
    return std::clamp(static_cast<int>(std::round(-std::log10(tolerance))) - 1, 1, 12);
}

} // namespace tangible
