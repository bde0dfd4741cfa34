#include "gui/inspector/properties/slider_range.h"

#include "core/expression/syntax.h"
#include "core/net/composition.h"
#include "core/support/text.h"

#include <cmath>
#include <map>
#include <set>

namespace tangible::gui {
namespace {

/// The least of 1, 2 and 5 times a power of ten that is no smaller than the positive `value`.
double roundNumberAbove(double value) {
    const double power = std::pow(10, std::floor(std::log10(value)));
    for (const double factor : {1, 2, 5})
        if (factor * power >= value * (1 - 1e-9))
            return factor * power;
    return 10 * power;
}

} // namespace

int SliderRange::steps() const {
    const double count = std::ceil((most - least) / step - 1e-9);
    return count >= 1 && count <= 1000 ? static_cast<int>(count) : 1;
}

int SliderRange::positionOf(double value) const {
    const double position = std::round((value - least) / step);
    return position > 0 ? static_cast<int>(std::min<double>(position, steps())) : 0;
}

Formula SliderRange::valueAt(int position) const {
    const double value = std::min(most, least + position * step);
    return formatNumber(position > 0 && std::abs(value) < step * 1e-9 ? 0 : value, 12);
}

SliderRange sliderRange(const Parameter& parameter, bool whole) {
    const double value = parseNumber(parameter.value).value_or(1);
    whole = whole && value == std::floor(value);
    if (parameter.range && parameter.range->first < parameter.range->second) {
        const auto [least, most] = *parameter.range;
        const double step = roundNumberAbove((most - least) / 200);
        return whole ? SliderRange{std::ceil(least), std::max(std::ceil(least), std::floor(most)), std::max(1.0, step)}
                     : SliderRange{least, most, step};
    }
    const double size = std::abs(value);
    // A fraction may be a probability, so its slider stops at 1.
    const double reach = size == 0 ? 1 : roundNumberAbove(size < 1 ? std::min(1.0, 2 * size) : 2 * size);
    const double most = whole ? std::max(10.0, reach) : reach;
    const double step = whole ? std::max(1.0, most / 100) : most / 100;
    // Zero would switch a rate off, so the slider goes there only if the value is there already.
    if (value > 0)
        return {step, most, step};
    return {value < 0 ? -most : 0, most, step};
}

std::set<std::string> wholeParameters(const Net& net) {
    std::set<std::string> whole;
    std::vector<std::string> pending;
    const auto counts = [&](const Formula& formula) {
        if (formula.empty() || parseNumber(formula))
            return;
        for (const NameUse& use : namesIn(formula))
            if (use.kind == NameKind::Value && whole.insert(use.name).second)
                pending.push_back(use.name);
    };
    const Composition& composition = compositionOf(net);
    for (const Instance& instance : composition.instances) {
        for (const Formula* count : {&instance.copies, &instance.rows, &instance.columns})
            counts(*count);
        for (const Variant& variant : instance.variants)
            counts(variant.when);
        for (const Connection& connection : instance.connections)
            counts(connection.copy);
        for (const auto& [name, value] : instance.arguments)
            if (const Module* module = findModule(net, instance.module);
                module && wholeParameters(*module->page).contains(name))
                counts(value);
    }
    if (!composition.outer)
        for (const Module& module : composition.modules)
            for (const std::string& name : wholeParameters(*module.page))
                if (!module.page->named(name))
                    counts(quoteName(name));
    for (const Place& place : net.places) {
        counts(place.tokens);
        counts(place.capacity);
    }
    for (const Arc& arc : net.arcs)
        counts(arc.multiplicity);
    for (const Transition& transition : net.transitions) {
        counts(transition.servers);
        counts(transition.priority);
        for (const DistributionArgument& argument : transition.distribution.arguments)
            if (argument.name == "stages" && !argument.rows.empty() && !argument.rows[0].empty())
                counts(argument.rows[0][0]);
    }
    std::map<std::string, Formula> values;
    for (const Parameter& parameter : net.parameters)
        values[parameter.name] = parameter.value;
    while (!pending.empty()) {
        const Formula& value = values[pending.back()];
        pending.pop_back();
        counts(value);
    }
    return whole;
}

} // namespace tangible::gui
