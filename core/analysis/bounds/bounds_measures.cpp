#include "core/analysis/bounds/bounds_findings.h"
#include "core/expression/range.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace tangible {
namespace {

class MeasureRanges {
public:
    MeasureRanges(const CompiledNet& net, const Bounds& bounds) : m_net(net), m_bounds(bounds) {}

    Range add(const std::string& name, const Formula& formula) {
        const ParsedExpression parsed = parseExpression(formula);
        const auto leaf = [this](const Syntax& syntax) { return term(syntax); };
        return m_earlier[name] = parsed.error ? Range() : evaluateRange(parsed.syntax, leaf);
    }

private:
    static Range rangeOf(const ProvedRange& interval) { return {interval.low, interval.high}; }

    [[nodiscard]] Range parameter(const std::string& name) const {
        const auto value = m_net.parameters.find(name);
        return value != m_net.parameters.end() ? Range::of(value->second) : Range();
    }

    /// Whether the mean of the expression is the expression of the mean tokens.
    static bool isLinear(const Syntax& syntax) {
        if (syntax.kind == Syntax::Kind::Tokens || !readsTokens(syntax))
            return true;
        if (syntax.kind == Syntax::Kind::Unary)
            return syntax.operators[0] == Operator::Negate && isLinear(syntax.operands[0]);
        if (syntax.kind != Syntax::Kind::Chain)
            return false;
        bool varies = false;
        for (std::size_t i = 0; i < syntax.operands.size(); ++i) {
            const Operator joint = i == 0 ? Operator::Add : syntax.operators[i - 1];
            const bool next = readsTokens(syntax.operands[i]);
            const bool linear = joint == Operator::Add || joint == Operator::Subtract ||
                                (joint == Operator::Multiply && !(varies && next)) ||
                                (joint == Operator::Divide && !next);
            if (!linear || !isLinear(syntax.operands[i]))
                return false;
            varies = varies || next;
        }
        return true;
    }

    static bool readsTokens(const Syntax& syntax) {
        return syntax.kind == Syntax::Kind::Tokens || std::ranges::any_of(syntax.operands, readsTokens);
    }

    [[nodiscard]] Range mean(const Syntax& expression) const {
        const bool linear = isLinear(expression);
        return evaluateRange(expression, [&](const Syntax& leaf) {
            if (leaf.kind != Syntax::Kind::Tokens)
                return parameter(leaf.text);
            const auto place = m_net.placeByName.find(leaf.text);
            if (place == m_net.placeByName.end())
                return Range();
            return linear ? rangeOf(m_bounds.meanTokens[place->second]) : Range{0, m_bounds.placeBounds[place->second]};
        });
    }

    [[nodiscard]] Range term(const Syntax& syntax) const {
        if (syntax.kind == Syntax::Kind::Probability)
            return {0, 1};
        if (syntax.kind == Syntax::Kind::Expectation)
            return mean(syntax.operands[0]);
        if (const auto t = m_net.transitionByName.find(syntax.text);
            syntax.kind == Syntax::Kind::Throughput && t != m_net.transitionByName.end())
            return rangeOf(m_bounds.throughput[t->second].interval);
        if (syntax.kind != Syntax::Kind::Name)
            return Range::from(0);
        const auto earlier = m_earlier.find(syntax.text);
        const Range value = parameter(syntax.text);
        // A measure may share its name with a parameter; nothing is then claimed.
        return earlier == m_earlier.end() ? value : value.isKnown() ? Range() : earlier->second;
    }

    const CompiledNet& m_net;
    const Bounds& m_bounds;
    std::unordered_map<std::string, Range> m_earlier;
};

} // namespace

std::vector<Sample> measureBounds(const CompiledNet& net, const Bounds& bounds) {
    // Interval arithmetic keeps positive ranges off 0 by the least amount there is.
    const auto end = [](double value) {
        return std::isfinite(value) ? std::optional(std::isnormal(value) ? value : 0) : std::nullopt;
    };
    MeasureRanges ranges(net, bounds);
    std::vector<Sample> samples;
    for (const CompiledMeasure& measure : net.measures) {
        const Measure* written = net.source->measures.find(measure.id);
        const Range range = written ? ranges.add(measure.name, written->value) : Range();
        samples.push_back(range.isKnown() ? Sample{.low = end(range.low), .high = end(range.high)} : Sample());
    }
    return samples;
}

} // namespace tangible
