#include "core/analysis/sensitivity/factor.h"

#include "core/engines/finishing.h"
#include "core/net/modules/flatten.h"

#include <set>

namespace tangible {
namespace {

void collectNames(const Syntax& tree, std::set<std::string>& names) {
    if (tree.kind == Syntax::Kind::Name && tree.binding.kind == LeafBinding::Kind::Constant)
        names.insert(tree.text);
    for (const Syntax& operand : tree.operands)
        collectNames(operand, names);
}

/// The names, with all the parameters from which they are computed.
std::set<std::string> withSources(std::set<std::string> names, const CompiledNet& net) {
    for (auto definition = net.parameterDefinitions.rbegin(); definition != net.parameterDefinitions.rend();
         ++definition)
        if (names.contains(definition->first))
            collectNames(*definition->second.tree(), names);
    return names;
}

/// The parameters that decide which states there are.
std::set<std::string> shapingParameters(const CompiledNet& net) {
    std::set<std::string> names;
    if (const Flattening* flattening = flatteningOf(net.source))
        names = flattening->structural;
    const auto add = [&](const Formula& formula) {
        for (const NameUse& use : namesIn(formula))
            if (use.kind == NameKind::Value)
                names.insert(use.name);
    };
    for (const Place& place : net.source->places)
        std::ranges::for_each(std::array{place.tokens, place.capacity}, add);
    for (const Arc& arc : net.source->arcs)
        add(arc.multiplicity);
    for (const Transition& transition : net.source->transitions) {
        std::ranges::for_each(std::array{transition.guard, transition.priority, transition.servers}, add);
        for (const DistributionArgument& argument : transition.distribution.arguments)
            if (argument.name == "stages")
                add(argument.rows.at(0).at(0));
    }
    return withSources(std::move(names), net);
}

/// Those that set a speed or a delay.
std::set<std::string> speedParameters(const CompiledNet& net) {
    std::set<std::string> names;
    for (const CompiledTransition& transition : net.transitions) {
        for (const CompiledExpression* speed : {&transition.rate, &transition.weight, &transition.delay})
            collectNames(*speed->tree(), names);
        for (const CompiledDistributionArgument& argument : transition.distributionArguments)
            for (const std::vector<CompiledExpression>& row : argument.rows)
                for (const CompiledExpression& entry : row)
                    collectNames(*entry.tree(), names);
    }
    return withSources(std::move(names), net);
}

std::set<std::string> measureParameters(const CompiledNet& net) {
    std::set<std::string> names;
    for (const MeasureTerm& term : net.terms)
        collectNames(*term.ofMarking.tree(), names);
    for (const CompiledMeasure& measure : net.measures)
        collectNames(*measure.value.tree(), names);
    return withSources(std::move(names), net);
}

} // namespace

Factors parameterFactors(const CompiledNet& net) {
    const std::set<std::string> shaping = shapingParameters(net);
    const std::set<std::string> ofSpeeds = speedParameters(net);
    const std::set<std::string> ofMeasures = measureParameters(net);
    Factors factors;
    const std::shared_ptr<const Net> drawn = asDrawn(net.source);
    for (const Parameter& parameter : drawn->parameters) {
        const std::string& name = parameter.name;
        const Factor factor{parameter.id, name, net.parameters.at(name), std::nullopt, ofSpeeds.contains(name)};
        if (shaping.contains(name))
            factors.counting.push_back(factor);
        else if (factor.setsSpeed || ofMeasures.contains(name))
            factors.smooth.push_back(factor);
    }
    return factors;
}

Factors transitionFactors(const CompiledNet& net) {
    Factors factors;
    for (const CompiledTransition& transition : net.transitions) {
        if (transition.kind != TransitionKind::Exponential && !transition.isImmediate())
            continue;
        const CompiledExpression& speed = transition.isImmediate() ? transition.weight : transition.rate;
        factors.smooth.push_back(
            {transition.id, transition.name, speed.isConstant() ? std::optional(speed.constant()) : std::nullopt});
    }
    return factors;
}

Message notSmoothNote() {
    return msg("The quantity does not change smoothly at this value.");
}

MeasuredValue estimateWithin(double value, double error) {
    constexpr double wantedAccuracy = 1e-6;
    const Enclosure enclosure = Enclosure::around(value, error);
    if (error > std::abs(value) / 20 && std::abs(value) <= 2 * error)
        return {0.0, std::min(enclosure.low, 0.0), std::max(enclosure.high, 0.0), Guarantee::Estimated};
    if (error > std::abs(value) / 20)
        return {value, enclosure.low, enclosure.high, Guarantee::Estimated};
    return measureWithin(value, enclosure, Guarantee::Estimated, wantedAccuracy);
}

} // namespace tangible
