#include "core/analysis/sweep/sweep_grid.h"

#include "core/analysis/assignment.h"
#include "core/analysis/sweep/decimal_commas.h"
#include "core/expression/compiled_expression.h"
#include "core/support/text.h"

#include <cmath>
#include <set>

namespace tangible {
namespace {

using Values = std::vector<double>;

Diagnostic tooManyPoints() {
    return badInput(msg("A sweep may have at most %1 points. Use a larger step or fewer values.", maxSweepPoints));
}

/// A number, or arithmetic on numbers such as 1/3.
std::optional<double> constantValue(const std::string& text) {
    if (const auto number = parseNumber(text))
        return number;
    const ParsedExpression parsed = parseExpression(text);
    if (parsed.error)
        return std::nullopt;
    ExpressionError ignored;
    const auto program = CompiledExpression::compile(
        parsed.syntax, [](const Syntax&, ExpressionError&) { return std::optional<CompiledExpression::Binding>(); },
        ignored);
    if (!program || !std::isfinite((*program)(nullptr)))
        return std::nullopt;
    return (*program)(nullptr);
}

Result<Values> constantValues(const std::vector<std::string>& texts) {
    Values values;
    for (const std::string& text : texts) {
        const auto value = constantValue(text);
        if (!value)
            return badInput(msg("'%1' is not a number. Write values as in 1:10, 0.1:1:0.1, 0.5,1,2 or log:0.01:100:9.",
                                abbreviated(text)));
        values.push_back(*value);
    }
    return values;
}

/// The power of ten that makes both numbers whole, or 1 if there is none.
double decimalScale(double from, double step) {
    constexpr int exactPowersOfTen = 22;
    double scale = 1;
    for (int decimals = 0; decimals <= exactPowersOfTen; ++decimals, scale *= 10) {
        if (std::max(std::abs(from), std::abs(step)) * scale > 1e14)
            break;
        if (std::round(from * scale) / scale == from && std::round(step * scale) / scale == step)
            return scale;
    }
    return 1;
}

Result<Values> linearRange(double from, double to, double step) {
    // Counting in units of the last decimal makes 0.1:1:0.1 give 0.3, not 0.30000000000000004.
    const double scale = decimalScale(from, step);
    const double first = scale > 1 ? std::round(from * scale) : from;
    const double stride = scale > 1 ? std::round(step * scale) : step;
    if (step == 0 || (to - from) / step < 0)
        return badInput(msg("A step of %1 does not lead from %2 to %3. Change the step.", step, from, to));
    const double nearest = std::round((to - from) / step);
    if (nearest > maxSweepPoints)
        return tooManyPoints();
    Values values;
    for (int i = 0; i <= static_cast<int>(nearest); ++i)
        if (const double value = (first + i * stride) / scale; (value - to) / step < 1e-9)
            values.push_back(value + 0.0);
    return values;
}

Result<Values> logarithmicRange(const Values& numbers) {
    if (numbers.size() != 3 || numbers[0] <= 0 || numbers[1] <= 0 || numbers[2] < 2 ||
        numbers[2] != std::floor(numbers[2]))
        return badInput(msg("A logarithmic range is log:FROM:TO:POINTS, with positive ends and at least 2 points."));
    if (numbers[2] > maxSweepPoints)
        return tooManyPoints();
    const int last = static_cast<int>(numbers[2]) - 1;
    Values values{numbers[0]};
    for (int i = 1; i < last; ++i) {
        const double exponent = std::lerp(std::log10(numbers[0]), std::log10(numbers[1]), double(i) / last);
        values.push_back(parseNumber(formatNumber(std::pow(10, exponent), 12)).value_or(numbers[1]));
    }
    values.push_back(numbers[1]);
    return values;
}

Result<Values> valuesOfItem(const std::string& item) {
    const bool logarithmic = item.starts_with("log:");
    auto numbers = constantValues(splitOutsideQuotes(logarithmic ? item.substr(4) : item, ':'));
    if (!numbers)
        return numbers;
    if (logarithmic)
        return logarithmicRange(*numbers);
    const Values& parts = *numbers;
    if (parts.empty() || parts.size() > 3)
        return badInput(msg("'%1' is neither a number nor a range FROM:TO:STEP.", abbreviated(item)));
    if (parts.size() == 1)
        return numbers;
    const double unit = parts[0] <= parts[1] ? 1 : -1;
    return linearRange(parts[0], parts[1], parts.size() == 3 ? parts[2] : unit);
}

std::string withoutParentheses(const std::string& text) {
    return text.starts_with('(') && text.ends_with(')') ? text.substr(1, text.size() - 2) : text;
}

Result<Values> tupleOfItem(const std::string& item, std::size_t size) {
    const std::vector<std::string> members = splitOutsideQuotes(withoutParentheses(item), ',');
    if (members.size() != size)
        return badInput(msg("'%1' does not give one value for each parameter. Write tuples as in N,M=(1,2),(2,4).",
                            abbreviated(item)));
    return constantValues(members);
}

Result<SweepAxis> parseAxis(const std::string& text) {
    const auto sides = splitAssignment(text);
    SweepAxis axis;
    if (sides)
        for (const std::string& name : splitOutsideQuotes(withoutParentheses(sides->left), ','))
            axis.names.push_back(unquotedName(name));
    if (axis.names.empty())
        return badInput(
            msg("--vary needs a parameter and its values, such as N=1:10, but was given '%1'.", abbreviated(text)));
    if (const auto doubt = doubtAboutDecimalCommas(sides->right); doubt && doubt->isError() && axis.names.size() == 1)
        return badInput(msg("The values of %1: %2", abbreviated(sides->left), doubt->message));
    for (const std::string& item : splitOutsideQuotes(sides->right, ',')) {
        const auto values = axis.names.size() > 1 ? tupleOfItem(item, axis.names.size()) : valuesOfItem(item);
        if (!values)
            return badInput(msg("The values of %1: %2", abbreviated(sides->left), values.error().message));
        if (axis.names.size() > 1)
            axis.steps.push_back(*values);
        else
            for (const double value : *values)
                axis.steps.push_back({value});
        if (axis.steps.size() > maxSweepPoints)
            return tooManyPoints();
    }
    return axis;
}

} // namespace

std::size_t SweepGrid::size() const {
    std::size_t points = 1;
    for (const SweepAxis& axis : axes)
        points *= axis.steps.size();
    return points;
}

std::vector<std::string> SweepGrid::names() const {
    std::vector<std::string> all;
    for (const SweepAxis& axis : axes)
        all.insert(all.end(), axis.names.begin(), axis.names.end());
    return all;
}

std::vector<double> SweepGrid::point(std::size_t index) const {
    std::vector<double> values;
    std::size_t stride = size();
    for (const SweepAxis& axis : axes) {
        stride /= axis.steps.size();
        const std::vector<double>& step = axis.steps[index / stride % axis.steps.size()];
        values.insert(values.end(), step.begin(), step.end());
    }
    return values;
}

Result<SweepGrid> parseSweepGrid(const std::vector<std::string>& axes) {
    if (axes.empty())
        return badInput(msg("A sweep needs a parameter to vary, such as N=1:10."));
    SweepGrid grid;
    std::set<std::string> varied;
    for (const std::string& text : axes) {
        auto axis = parseAxis(text);
        if (!axis)
            return axis.errors();
        for (const std::string& name : axis->names)
            if (!varied.insert(name).second)
                return badInput(msg("'%1' is varied twice. Give all its values in one list.", abbreviated(name)));
        grid.axes.push_back(std::move(*axis));
        if (grid.size() > maxSweepPoints)
            return tooManyPoints();
    }
    return grid;
}

} // namespace tangible
