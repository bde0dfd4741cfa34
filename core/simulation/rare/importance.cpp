#include "core/simulation/rare/importance.h"

#include "core/expression/operators.h"

#include <cmath>

namespace tangible {
namespace {

class SketchImportance final : public Importance {
public:
    SketchImportance(const MarkingSketch& sketch, const std::vector<double>& promises) : m_sketch(sketch) {
        constexpr int lowest = -2000; // Below the exponent of any double.
        for (const double promise : promises)
            m_levels.push_back(promise > 0 ? std::ilogb(promise) : lowest);
    }

    [[nodiscard]] int levelOf(const Marking& marking, int before) const override {
        const auto node = m_sketch.find(marking);
        return node && !m_sketch.nodes()[*node].steps.empty() ? m_levels[*node] : before;
    }
    [[nodiscard]] double promiseOf(int level) const override { return std::ldexp(1.0, level); }

private:
    const MarkingSketch& m_sketch;
    std::vector<int> m_levels;
};

/// By Gauss-Seidel sweeps to and fro. They only add, so the smallest values keep their digits, and a rough answer will
/// do.
std::vector<double> rewardBeforeReturn(const MarkingSketch& sketch, const std::vector<double>& rewards) {
    constexpr std::size_t mostWork = 100'000'000;
    constexpr double settled = 1e-4;
    const std::vector<MarkingSketch::Node>& nodes = sketch.nodes();
    std::vector<double> promises(nodes.size());
    bool changed = true;
    for (std::size_t sweep = 0, work = 0; changed && work < mostWork; ++sweep) {
        changed = false;
        for (std::size_t i = 1; i < nodes.size(); ++i) {
            const std::size_t node = sweep % 2 == 0 ? nodes.size() - i : i;
            double promise = rewards[node];
            for (const MarkingSketch::Step& step : nodes[node].steps)
                promise += step.probability * promises[step.target];
            changed = changed || promise > promises[node] * (1 + settled);
            promises[node] = promise;
            work += 1 + nodes[node].steps.size();
        }
    }
    return promises;
}

/// The value of a subtree, which has no compiled form of its own.
double valueIn(const Syntax& tree, const Marking& marking) {
    if (tree.kind == Syntax::Kind::Unary)
        return applyOperator(tree.operators[0], 0, valueIn(tree.operands[0], marking));
    if (tree.kind == Syntax::Kind::Conditional)
        return valueIn(tree.operands[valueIn(tree.operands[0], marking) != 0 ? 1 : 2], marking);
    if (tree.kind != Syntax::Kind::Chain)
        return tree.binding.kind == LeafBinding::Kind::Place ? marking[tree.binding.index] : tree.binding.constant;
    double value = valueIn(tree.operands[0], marking);
    for (std::size_t i = 1; i < tree.operands.size(); ++i) {
        const Operator op = tree.operators[i - 1];
        const bool decided = (op == Operator::And && value == 0) || (op == Operator::Or && value != 0);
        value = decided ? truthValue(value != 0) : applyOperator(op, value, valueIn(tree.operands[i], marking));
    }
    return value;
}

/// About how many tokens must move before an expression is other than 0, if `wanted`, or else 0.
double distanceTo(bool wanted, const Syntax& tree, const Marking& marking) {
    const double value = valueIn(tree, marking);
    if ((value != 0) == wanted)
        return 0;
    const auto distanceOf = [&](std::size_t i, bool truth) { return distanceTo(truth, tree.operands[i], marking); };
    if (tree.kind == Syntax::Kind::Conditional) {
        const bool first = valueIn(tree.operands[0], marking) != 0;
        const bool otherWould = distanceOf(first ? 2 : 1, wanted) == 0;
        return otherWould ? distanceOf(0, !first) : distanceOf(first ? 1 : 2, wanted);
    }
    if (tree.operators.empty())
        return std::max(1.0, std::abs(value));
    const Operator op = tree.operators.back();
    if (tree.kind == Syntax::Kind::Unary)
        return distanceOf(0, op == Operator::Not ? !wanted : wanted);
    const bool conjoins = op == Operator::And || op == Operator::Multiply;
    if (conjoins || op == Operator::Or || op == Operator::Add) {
        double distance = distanceOf(0, wanted);
        for (std::size_t i = 1; i < tree.operands.size(); ++i)
            distance =
                conjoins == wanted ? distance + distanceOf(i, wanted) : std::min(distance, distanceOf(i, wanted));
        return std::max(1.0, distance);
    }
    const double left = valueIn(tree.operands.front(), marking);
    const double right = valueIn(tree.operands.back(), marking);
    if (op == Operator::Divide || (op == Operator::NotEqual && right == 0))
        return distanceOf(0, wanted);
    const bool meetingWillDo = (applyOperator(op, right, right) != 0) == wanted;
    return std::abs(left - right) + (meetingWillDo ? 0 : 1);
}

class DistanceImportance final : public Importance {
public:
    DistanceImportance(const CompiledNet& net, const RareReward& reward) {
        const bool ofFirings = reward.term().kind == MeasureTerm::Kind::Throughput;
        const CompiledTransition* transition = ofFirings ? &net.transitions[reward.term().index] : nullptr;
        m_tree = (transition ? transition->guard : reward.term().ofMarking).tree();
        m_wanted = reward.usual() == 0;
        if (transition)
            m_links = transition->links;
    }

    [[nodiscard]] int levelOf(const Marking& marking, int before) const override {
        constexpr double furthest = 1e9;
        double distance = distanceTo(m_wanted, *m_tree, marking);
        for (const Link& link : m_links)
            distance +=
                std::max(0, link.take - marking[link.place]) + std::max(0, marking[link.place] - link.inhibitAt + 1);
        return distance < furthest ? -static_cast<int>(std::ceil(distance)) : before;
    }
    [[nodiscard]] double promiseOf(int /*level*/) const override { return HUGE_VAL; }

private:
    std::shared_ptr<const Syntax> m_tree;
    bool m_wanted = true;
    std::vector<Link> m_links;
};

} // namespace

RareReward::RareReward(const CompiledNet& net, std::size_t term, const Marking& home)
    : m_term(&net.terms[term]), m_usual(m_term->kind == MeasureTerm::Kind::Mean ? m_term->ofMarking(home.data()) : 0) {}

std::unique_ptr<Importance> importanceBySketch(const MarkingSketch& sketch, const RareReward& reward) {
    std::vector<double> rewards;
    for (const MarkingSketch::Node& node : sketch.nodes()) {
        double own = node.stay > 0 ? std::abs(reward.rateIn(*node.marking)) * node.stay : 0;
        for (const MarkingSketch::Step& step : node.steps)
            own += reward.countsFiring(step.transition) ? step.probability : 0;
        rewards.push_back(std::isfinite(own) ? own : 0);
    }
    if (std::ranges::max(rewards) == 0)
        return nullptr;
    return std::make_unique<SketchImportance>(sketch, rewardBeforeReturn(sketch, rewards));
}

std::unique_ptr<Importance> importanceByDistance(const CompiledNet& net, const RareReward& reward) {
    return std::make_unique<DistanceImportance>(net, reward);
}

} // namespace tangible
