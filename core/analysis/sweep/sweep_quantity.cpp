#include "core/analysis/sweep/sweep_quantity.h"

#include "core/net/editing.h"
#include "core/net/modules/flatten.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace tangible {
namespace {

using Quantities = std::vector<Quantity>;

std::optional<double> finiteNumberIn(const Data* data) {
    if (!data)
        return std::nullopt;
    if (const auto* count = std::get_if<std::int64_t>(&data->value()))
        return static_cast<double>(*count);
    const auto* real = std::get_if<double>(&data->value());
    return real && std::isfinite(*real) ? std::optional(*real) : std::nullopt;
}

Quantity throughputQuantity(const std::string& name) {
    return {"X{" + quoteName(name) + "}", msg("Throughput of %1", name), "throughput", name};
}

Quantity tokensQuantity(const std::string& name) {
    return {"E{#" + quoteName(name) + "}", msg("Mean tokens in %1", name), "mean_tokens", name};
}

Quantities countQuantities(const std::string& analysis) {
    if (analysis == "solve")
        return {{"states", msg("States"), "tangible"}, {"tangible", msg("States"), "tangible"}};
    if (analysis != "states")
        return {};
    return {{"states", msg("Markings"), "states"},
            {"tangible", msg("Tangible markings"), "tangible"},
            {"vanishing", msg("Vanishing markings"), "vanishing"},
            {"edges", msg("Edges"), "edges"},
            {"deadlocks", msg("Dead markings"), "deadlocks"}};
}

/// All that `analysis` reports without being asked, measures first.
Quantities offeredQuantities(const CompiledNet& net, const std::string& analysis) {
    if (analysis == "states")
        return countQuantities(analysis);
    Quantities offered;
    for (const CompiledMeasure& measure : net.measures)
        offered.push_back({measure.name, measure.name, "measures", measure.name});
    for (const CompiledTransition& transition : net.transitions)
        offered.push_back(throughputQuantity(transition.name));
    for (const CompiledPlace& place : net.places)
        offered.push_back(tokensQuantity(place.name));
    return offered;
}

Result<Quantity> expressionQuantity(const CompiledNet& net, const std::string& analysis, const std::string& text) {
    if (analysis == "states")
        return badInput(msg("'%1' is not a count. Choose states, tangible, vanishing, edges or deadlocks.", text));
    if (const auto fault = FormulaChecker(*asDrawn(net.source)).preview(text, FormulaScope::Measure).error)
        return badInput(msg("The quantity '%1': %2", abbreviated(text), fault->message));
    // The brackets keep it apart from the parameter or measure that it may consist of.
    const bool plainName = parseExpression(text).syntax.kind == Syntax::Kind::Name;
    return Quantity{text, text, "measures", plainName ? "(" + text + ")" : text, true};
}

/// The parameters that `names` depend on, and themselves.
std::set<std::string> withDependencies(std::vector<std::string> names, const Net& net) {
    std::map<std::string, Formula> definitions;
    for (const Parameter& parameter : net.parameters)
        definitions[parameter.name] = parameter.value;
    std::set<std::string> closure;
    while (!names.empty()) {
        const std::string name = std::move(names.back());
        names.pop_back();
        if (closure.insert(name).second)
            for (const NameUse& use : namesIn(definitions[name]))
                names.push_back(use.name);
    }
    return closure;
}

} // namespace

Sample Quantity::read(const Data& data) const {
    const Data* found = data.find(key);
    if (found && !isCount())
        found = found->find(member);
    if (!found)
        return {};
    if (found->find("mean"))
        return {.y = finiteNumberIn(found->find("mean")),
                .low = finiteNumberIn(found->find("low")),
                .high = finiteNumberIn(found->find("high"))};
    return {.y = finiteNumberIn(found->find("exact") ? found->find("exact") : found),
            .low = finiteNumberIn(found->find("lower")),
            .high = finiteNumberIn(found->find("upper"))};
}

Result<Quantities> resolveQuantities(const CompiledNet& net, const std::string& analysis,
                                     const std::vector<std::string>& texts) {
    Quantities offered = offeredQuantities(net, analysis);
    if (texts.empty()) {
        if (analysis != "states" && !offered.empty()) {
            // The bounds on most measures are too wide to be worth a chart unasked.
            const std::string key = analysis == "bounds" ? "throughput" : offered.front().key;
            std::erase_if(offered, [&](const Quantity& other) { return other.key != key; });
        }
        return offered;
    }
    Quantities known = offered;
    std::ranges::copy(countQuantities(analysis), std::back_inserter(known));
    Quantities chosen;
    std::set<std::string> ids;
    const auto choose = [&](const Quantity& quantity) {
        if (ids.insert(quantity.id).second)
            chosen.push_back(quantity);
    };
    for (const std::string& text : texts) {
        if (const auto match = std::ranges::find(known, text, &Quantity::id); match != known.end())
            choose(*match);
        else if (text == "all")
            std::ranges::for_each(offered, choose);
        else if (const auto expression = expressionQuantity(net, analysis, text))
            choose(*expression);
        else
            return expression.errors();
    }
    return chosen;
}

Overrides measuresFor(const Quantities& quantities) {
    Overrides overrides;
    for (const Quantity& quantity : quantities)
        if (quantity.isExpression)
            overrides.measures.emplace_back(quantity.member, quantity.id);
    return overrides;
}

std::vector<std::string> timingParameters(const Net& net) {
    std::vector<std::string> timing;
    std::vector<std::string> structural;
    const std::shared_ptr<const Net> flat = flattened(std::make_shared<const Net>(net));
    if (const Flattening* flattening = flatteningOf(flat))
        structural.assign(flattening->structural.begin(), flattening->structural.end());
    Net visited = *flat;
    forEachFormula(visited, [&](ElementRef element, std::string_view key, Formula& formula) {
        if (element.kind == ElementKind::Parameter || element.kind == ElementKind::Measure)
            return;
        for (const NameUse& use : namesIn(formula))
            if (use.kind == NameKind::Value)
                (key == "rate" || key == "weight" || key == "delay" ? timing : structural).push_back(use.name);
    });
    const std::set<std::string> affectsTiming = withDependencies(timing, net);
    const std::set<std::string> affectsStructure = withDependencies(structural, net);
    std::vector<std::string> names;
    for (const Parameter& parameter : net.parameters)
        if (affectsTiming.contains(parameter.name) && !affectsStructure.contains(parameter.name))
            names.push_back(parameter.name);
    return names;
}

} // namespace tangible
