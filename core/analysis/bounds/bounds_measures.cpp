#include "core/analysis/bounds/bounds_findings.h"
#include "core/expression/range.h"

#include <algorithm>
#include <cmath>

namespace tangible {
namespace {

class MeasureRanges {
public:
    MeasureRanges(const CompiledNet& net, const Bounds& bounds) : m_net(net), m_bounds(bounds) {}

    /// To be called for the measures in their order.
    Range add(const CompiledMeasure& measure) {
        return m_earlier.emplace_back(
            evaluateRange(*measure.value.tree(), [this](const Syntax& leaf) { return term(leaf); }));
    }

private:
    static Range rangeOf(const ProvedRange& interval) { return {interval.low, interval.high}; }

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
            if (leaf.binding.kind != LeafBinding::Kind::Place)
                return Range::of(leaf.binding.constant);
            const PlaceIndex place = leaf.binding.index;
            return linear ? rangeOf(m_bounds.meanTokens[place]) : Range{0, m_bounds.placeBounds[place]};
        });
    }

    [[nodiscard]] Range term(const Syntax& leaf) const {
        if (leaf.binding.kind != LeafBinding::Kind::Slot)
            return Range::of(leaf.binding.constant);
        if (leaf.binding.index < m_net.measures.size())
            return m_earlier[leaf.binding.index];
        if (leaf.kind == Syntax::Kind::Probability)
            return {0, 1};
        const MeasureTerm& term = m_net.terms[leaf.binding.index - m_net.measures.size()];
        if (term.kind == MeasureTerm::Kind::Mean)
            return mean(*term.ofMarking.tree());
        return term.kind == MeasureTerm::Kind::Throughput ? rangeOf(m_bounds.throughput[term.index].interval)
                                                          : Range::from(0);
    }

    const CompiledNet& m_net;
    const Bounds& m_bounds;
    std::vector<Range> m_earlier;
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
        const Range range = ranges.add(measure);
        samples.push_back(range.isKnown() ? Sample{.low = end(range.low), .high = end(range.high)} : Sample());
    }
    return samples;
}

} // namespace tangible
