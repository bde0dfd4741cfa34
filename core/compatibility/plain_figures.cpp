#include "core/compatibility/plain_figures.h"

#include "core/analysis/solve/figure_data.h"
#include "core/analysis/solve/time_points.h"
#include "core/engines/questions.h"
#include "core/engines/regenerative/regenerative_engine.h"
#include "core/support/text.h"

#include <cmath>

namespace tangible {
namespace {

double decimalUnitAbove(double error) {
    return std::pow(10.0, std::ceil(std::log10(error)));
}

std::vector<double> errorsOfMeasures(const CompiledNet& net, const SteadyState& solution) {
    return measureErrors(net, solution.figures, std::max(solution.method.error, 1e-15));
}

/// By how much the worst measure misses the tolerance; at most 1 if none does.
double shortfallOfMeasures(const CompiledNet& net, const SteadyState& solution) {
    const std::vector<double> errors = errorsOfMeasures(net, solution);
    double worst = 0;
    for (std::size_t i = 0; i < errors.size(); ++i)
        if (errors[i] > 0)
            worst =
                std::max(worst, errors[i] / (solution.tolerance * std::abs(solution.figures.measures[i].value_or(1))));
    return worst;
}

} // namespace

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
    addFigureValues(object, net, withoutIntervals(net, figures));
}

double roundedWithin(double value, double error) {
    if (error <= 1e-13 * std::abs(value))
        return value;
    const double unit = decimalUnitAbove(error);
    const double units = std::round(value / unit);
    // Through text, so that the result is the double nearest to the short decimal.
    return units == 0 ? 0 : parseNumber(formatNumber(units * unit, 15)).value_or(value);
}

Result<SteadyState> solveForMeasures(const CompiledNet& net, double tolerance,
                                     const std::function<Result<SteadyState>(double)>& attempt) {
    auto solution = attempt(tolerance);
    if (!solution)
        return solution;
    // A measure that subtracts magnifies the error of its terms, so they may need to be found more closely.
    if (const double missed = shortfallOfMeasures(net, *solution);
        missed > 1 && solution->method.kind != SolverMethod::Kind::Elimination) {
        const double closest = 1e-13 * solution->method.amplification;
        auto closer = attempt(std::max(solution->method.error / missed / 2, closest));
        if (!closer && closer.error().status != Status::NotConverged)
            return closer;
        if (closer) {
            closer->method.sweeps += solution->method.sweeps;
            solution = std::move(closer);
        }
    }
    solution->warnings = settleMeasures(net, errorsOfMeasures(net, *solution), tolerance, solution->figures);
    const double faintest = solution->method.kind == SolverMethod::Kind::Elimination ? 1e-310 : 1e-265;
    for (Diagnostic& doubt : doubtFaintMeasures(net, faintest, tolerance, solution->figures))
        solution->warnings.push_back(std::move(doubt));
    return solution;
}

std::vector<double> measureErrors(const CompiledNet& net, const Figures& figures, double relative, double absolute) {
    std::vector<double> errors(net.measures.size());
    std::vector<double> terms = figures.terms;
    for (std::size_t term = 0; term < terms.size(); ++term) {
        const double error = relative * figures.termMagnitudes[term] + absolute;
        terms[term] = figures.terms[term] + error;
        const auto above = evaluateMeasures(net, terms);
        terms[term] = figures.terms[term] - error;
        const auto below = evaluateMeasures(net, terms);
        terms[term] = figures.terms[term];
        for (std::size_t i = 0; i < errors.size(); ++i) {
            if (const auto value = figures.measures[i])
                errors[i] += std::max(std::abs(above[i].value_or(*value) - *value),
                                      std::abs(below[i].value_or(*value) - *value));
        }
    }
    return errors;
}

Result<SteadyState> solveRenewal(const CompiledNet& net, const SteadyStateOptions& options, const Job& job) {
    RegenerativeEngine engine;
    return askLongRun(engine, net, options, job);
}

Message describeMethod(const TransientMethod& method, double /*tolerance*/, double /*absoluteError*/) {
    return describeMethod(method);
}

} // namespace tangible
