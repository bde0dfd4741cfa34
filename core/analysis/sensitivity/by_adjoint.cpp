#include "core/analysis/sensitivity/factor.h"
#include "core/engines/engine.h"
#include "core/expression/derivative.h"

#include <cmath>
#include <unordered_map>

namespace tangible {
namespace {

/// Differentiates a net's expressions in one direction: by the logarithm of a parameter, or by one term.
class ParameterDirection {
public:
    ParameterDirection(const CompiledNet& net, const std::vector<double>& terms, const std::string& parameter)
        : m_net(net), m_terms(terms) {
        for (const auto& [name, definition] : net.parameterDefinitions)
            m_slopes[name] = name == parameter ? definition.constant() : of(definition, {}).slope;
    }

    [[nodiscard]] Sloped of(const CompiledExpression& expression, const Marking& marking,
                            const std::vector<Sloped>& slots = {}) const {
        return differentiate(*expression.tree(), [&](const Syntax& leaf) {
            const LeafBinding& binding = leaf.binding;
            if (binding.kind == LeafBinding::Kind::Slot)
                return slots[binding.index];
            if (binding.kind == LeafBinding::Kind::Place)
                return Sloped{static_cast<double>(marking.empty() ? 0 : marking[binding.index])};
            return Sloped{binding.constant, m_slopes.at(leaf.text)};
        });
    }

    /// Of a measure, where all terms but `movingTerm` stay as they are.
    [[nodiscard]] double ofMeasure(std::size_t measure, std::optional<std::size_t> movingTerm = {}) const {
        std::vector<Sloped> slots(m_net.measures.size());
        for (std::size_t term = 0; term < m_terms.size(); ++term)
            slots.push_back({m_terms[term], term == movingTerm ? 1.0 : 0.0});
        for (std::size_t m = 0; m <= measure; ++m)
            slots[m] = of(m_net.measures[m].value, {}, slots);
        return slots[measure].slope;
    }

    /// Of the logarithm of a transition's speed. Nothing if its distribution changes in some other way than its scale.
    [[nodiscard]] std::optional<double> ofSpeed(const CompiledTransition& transition, const Marking& marking) const {
        if (transition.kind != TransitionKind::General) {
            const Sloped speed = of(transition.isImmediate() ? transition.weight : transition.rate, marking);
            return speed.slope == 0 ? 0 : speed.slope / speed.value;
        }
        double slope = 0;
        for (const CompiledDistributionArgument& argument : transition.distributionArguments) {
            for (const std::vector<CompiledExpression>& row : argument.rows) {
                for (const CompiledExpression& entry : row) {
                    const Sloped value = of(entry, m_net.initialMarking);
                    if (value.slope != 0 && argument.name != "mean")
                        return std::nullopt;
                    slope -= value.slope == 0 ? 0 : value.slope / value.value;
                }
            }
        }
        return slope;
    }

private:
    const CompiledNet& m_net;
    const std::vector<double>& m_terms;
    std::unordered_map<std::string, double> m_slopes;
};

std::optional<MeasuredValue> responseTo(const Factor& factor, const CompiledNet& net, std::size_t measure,
                                        const std::vector<double>& terms, const Gradient& gradient) {
    double slope = 0;
    double error = 0;
    const auto add = [&](const Gradient::Part& part, double weight) {
        slope += part.amount * weight;
        error += part.error * std::abs(weight);
    };
    if (factor.element.transition()) {
        for (const Gradient::Part& part : gradient.ofSpeeds)
            add(part, net.transitions[part.index].id == factor.element.transition() ? 1 : 0);
        return estimateWithin(slope, error);
    }
    const ParameterDirection direction(net, terms, factor.name);
    slope = direction.ofMeasure(measure);
    error = 1e-9 * std::abs(slope);
    for (const Gradient::Part& part : gradient.ofSpeeds) {
        const std::optional<double> weight = direction.ofSpeed(net.transitions[part.index], part.marking);
        if (!weight)
            return std::nullopt;
        add(part, *weight);
    }
    for (const Gradient::Part& part : gradient.ofTerms)
        add(part, direction.of(net.terms[part.index].ofMarking, part.marking).slope);
    // A transition whose speed is just 0 has no edges, and may have some a step further.
    for (const CompiledTransition& transition : net.transitions)
        if (const auto& speed = transition.isImmediate() ? transition.weight : transition.rate;
            speed.isConstant() && speed.constant() == 0)
            slope += 0 * direction.ofSpeed(transition, {}).value_or(0);
    if (!std::isfinite(slope))
        return MeasuredValue{.guarantee = Guarantee::Estimated, .note = notSmoothNote()};
    return estimateWithin(slope, error);
}

} // namespace

Result<bool> respondByAdjoint(const CompiledNet& net, std::size_t measure, const std::vector<double>& terms,
                              Factors& factors, const Job& job) {
    const Engine* engine = chooseEngine(net, Question::Gradient);
    const ParameterDirection still(net, terms, {});
    std::vector<double> ofTerms;
    for (std::size_t term = 0; term < terms.size(); ++term)
        ofTerms.push_back(still.ofMeasure(measure, term));
    if (!engine || factors.smooth.empty() ||
        !std::ranges::all_of(ofTerms, [](double weight) { return std::isfinite(weight); }))
        return false;
    const auto gradient = engine->clone()->gradient(net, ofTerms, job);
    if (auto stop = job.interruption())
        return *stop;
    // With its vanishing states the chain may be too large, or too stiff, where the net itself can be solved.
    if (!gradient)
        return gradient.error().status == Status::BadInput ? Result<bool>(gradient.errors()) : false;
    for (Factor& factor : factors.smooth)
        if (!factor.response)
            factor.response = responseTo(factor, net, measure, terms, *gradient);
    return true;
}

} // namespace tangible
