#include "core/simulation/estimates.h"

#include "core/simulation/uncertain.h"

#include <boost/math/distributions/students_t.hpp>

#include <cmath>

namespace tangible {
namespace {

constexpr Range notNegative{0, HUGE_VAL};

class Estimator {
public:
    Estimator(const CompiledNet& net, const Observations& observations, double confidence)
        : m_net(net), m_columns(net), m_data(observations), m_groups(observations.groups),
          m_quantile(studentQuantile(m_groups.size() - 1, 1 - confidence)), m_missed(-std::log(1 - confidence)),
          m_changes(net.places.size()) {
        for (const Totals& group : m_groups)
            m_time += group.time;
        for (const CompiledTransition& transition : net.transitions)
            for (const Link& link : transition.links)
                if (link.give != link.take || !transition.variableArcs.empty() || net.semantics != Semantics::Race)
                    m_changes[link.place] = !isConstant(m_columns.tokens + link.place);
    }

    [[nodiscard]] Estimates run() const {
        Estimates estimates;
        for (TransitionIndex t = 0; t < m_net.transitions.size(); ++t)
            estimates.throughput.push_back(intervalOf(throughput(t)));
        for (PlaceIndex place = 0; place < m_net.places.size(); ++place) {
            const double faintest = m_changes[place] ? m_data.faintestShare : 0;
            estimates.meanTokens.push_back(
                intervalOf(column(m_columns.tokens + place, {faintest, faintest}, tokenRange(place))));
        }
        std::vector<Uncertain> slots(m_net.measures.size());
        for (std::size_t i = 0; i < m_net.terms.size(); ++i)
            slots.push_back(term(i));
        for (std::size_t m = 0; m < m_net.measures.size(); ++m) {
            slots[m] = estimateTree(*m_net.measures[m].value.tree(), slots, m_quantile);
            estimates.measures.push_back(intervalOf(slots[m]));
        }
        return estimates;
    }

private:
    [[nodiscard]] bool isConstant(std::size_t index) const {
        return index < m_data.constant.size() && m_data.constant[index];
    }

    /// How far one event that was missed would move a column.
    struct Faintest {
        double below = 0;
        double above = 0;
    };

    [[nodiscard]] Range tokenRange(PlaceIndex place) const {
        const TokenCount capacity = m_net.places[place].capacity;
        return capacity == unlimited ? notNegative : Range{0, static_cast<double>(capacity)};
    }

    [[nodiscard]] double meanOf(std::size_t index) const {
        double sum = 0;
        for (const Totals& group : m_groups)
            sum += group.sums[index];
        return sum / m_time;
    }

    [[nodiscard]] Uncertain throughput(TransitionIndex t) const {
        const double faintest = isConstant(t) ? 0 : m_data.faintestRate;
        Uncertain figure = column(t, {faintest, faintest}, notNegative);
        if (!figure.varied && figure.value > 0) { // It fires like clockwork.
            const double share = figure.value * std::min(1 / m_missed, m_data.faintestShare);
            figure = column(t, {share, share}, notNegative);
            figure.varied = true;
        }
        return figure;
    }

    [[nodiscard]] Uncertain column(std::size_t index, Faintest faintest, Range range) const {
        const double mean = meanOf(index);
        Uncertain figure{.value = std::clamp(mean, range.low, range.high)};
        std::vector<double> own;
        for (const Totals& group : m_groups) {
            figure.without.push_back(figure.value + (mean * group.time - group.sums[index]) / (m_time - group.time));
            if (group.time > 0)
                own.push_back(group.sums[index] / group.time);
        }
        if (own.empty() || !std::isfinite(mean))
            return Uncertain::exactly(std::nan(""));

        std::sort(own.begin(), own.end());
        const double usual = own[own.size() / 2];
        const auto unusual = static_cast<std::size_t>(std::count_if(own.begin(), own.end(), [usual](double value) {
            return std::abs(value - usual) > 1e-12 * std::abs(usual);
        }));
        figure.varied = unusual > 0;
        if (unusual == 0) {
            figure.value = std::abs(usual - std::round(usual)) < 1e-12 * std::abs(usual) ? std::round(usual) : usual;
            figure.value = std::clamp(figure.value, range.low, range.high);
            figure.without.clear();
        }
        Range& interval = figure.interval = jackknifeInterval(figure, m_quantile);
        if (unusual == 0) {
            interval = {figure.value - m_missed * faintest.below, figure.value + m_missed * faintest.above};
        } else if (2 * unusual < own.size()) {
            // The exact upper limit of a small Poisson count lies about this many events beyond the normal one.
            const double slack = 0.8 * m_missed * (figure.value - usual) / static_cast<double>(unusual);
            (slack > 0 ? interval.high : interval.low) += slack;
        }
        if (!m_data.doubts.empty() && !isConstant(index) && (figure.varied || interval.low < interval.high)) {
            const Doubt& doubt = m_data.doubts[index];
            interval = {std::min(interval.low, figure.value - doubt.leastBelow) - doubt.missedBelow,
                        std::max(interval.high, figure.value + doubt.leastAbove) + doubt.missedAbove};
        }
        interval = {std::max(interval.low, range.low), std::min(interval.high, range.high)};
        return figure;
    }

    /// The values that a term can take while each place is within `reach` tokens of its mean.
    [[nodiscard]] Range rangeNearMean(const Syntax& tree, double reach) const {
        return rangeWhereDefined(tree, [&](const LeafBinding& leaf) {
            const double mean = meanOf(m_columns.tokens + leaf.index);
            const Range whole = tokenRange(leaf.index);
            if (!std::isfinite(mean))
                return whole;
            return Range{std::max(whole.low, std::ceil(mean - reach)), std::min(whole.high, std::floor(mean + reach))};
        });
    }

    /// A term that never changed would most likely do so by the first step that its tree allows, as the places stray
    /// ever further from their means.
    [[nodiscard]] Faintest firstSteps(const Syntax& tree, double value) const {
        Faintest steps;
        const double rounding = 1e-9 * std::abs(value);
        for (int doubling = 0; doubling < 32 && (steps.below == 0 || steps.above == 0); ++doubling) {
            const Range near = rangeNearMean(tree, std::ldexp(1.0, doubling));
            if (steps.below == 0 && value - near.low > rounding)
                steps.below = std::isfinite(near.low) ? value - near.low : std::max(1.0, std::abs(value));
            if (steps.above == 0 && near.high - value > rounding)
                steps.above = std::isfinite(near.high) ? near.high - value : std::max(1.0, std::abs(value));
        }
        return steps;
    }

    [[nodiscard]] Uncertain meanTerm(std::size_t index) const {
        const CompiledExpression& expression = m_net.terms[index].ofMarking;
        const auto tree = expression.tree();
        const Range range =
            rangeWhereDefined(*tree, [this](const LeafBinding& leaf) { return tokenRange(leaf.index); });
        Uncertain figure = column(m_columns.terms + index, {}, range);
        if (figure.varied ||
            std::ranges::none_of(expression.placesRead(), [this](PlaceIndex p) { return m_changes[p]; }))
            return figure;
        const Faintest steps = firstSteps(*tree, figure.value);
        return column(m_columns.terms + index, {steps.below * m_data.faintestShare, steps.above * m_data.faintestShare},
                      range);
    }

    [[nodiscard]] Uncertain term(std::size_t index) const {
        const MeasureTerm& term = m_net.terms[index];
        if (term.kind == MeasureTerm::Kind::Mean)
            return meanTerm(index);
        if (term.kind == MeasureTerm::Kind::Throughput)
            return throughput(term.index);
        Uncertain sum = Uncertain::exactly(0);
        const Faintest faintest{m_data.faintestShare, m_data.faintestShare};
        for (TransitionIndex t = 0; t < m_columns.size - m_columns.inProgress; ++t)
            if (term.kind == MeasureTerm::Kind::InProgress
                    ? t == term.index
                    : std::ranges::count(m_net.transitions[t].resources, term.index) > 0)
                sum = combineEstimates(Operator::Add, sum, column(m_columns.inProgress + t, faintest, notNegative),
                                       m_quantile);
        return sum;
    }

    [[nodiscard]] static std::optional<Interval> intervalOf(const Uncertain& figure) {
        const auto [low, high] = figure.interval;
        if (!std::isfinite(figure.value) || !std::isfinite(low) || !std::isfinite(high))
            return std::nullopt;
        return Interval{figure.value, low, high, !figure.varied && high > low};
    }

    const CompiledNet& m_net;
    Columns m_columns;
    const Observations& m_data;
    const std::vector<Totals>& m_groups;
    double m_time = 0;
    double m_quantile;
    double m_missed; ///< The expected number of events that go unseen just as often as the confidence allows.
    std::vector<bool> m_changes; ///< For each place, whether anything can change it.
};

} // namespace

double Interval::relativeWidth() const {
    return high == low ? 0 : std::max(high - mean, mean - low) / std::abs(mean);
}

double studentQuantile(std::size_t degreesOfFreedom, double risk) {
    using InDoubles = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
    const boost::math::students_t_distribution<double, InDoubles> student(static_cast<double>(degreesOfFreedom));
    return quantile(complement(student, risk / 2));
}

Estimates estimate(const CompiledNet& net, const Observations& observations, double confidence) {
    return Estimator(net, observations, confidence).run();
}

void Attainment::include(const CompiledNet& net, const Estimates& estimates) {
    const auto take = [this](const std::optional<Interval>& interval, bool awaited, const auto& name) {
        if (!interval || interval->unseen) {
            unseen = unseen || awaited;
        } else if (interval->relativeWidth() > width) {
            width = interval->relativeWidth();
            widest = name();
        }
    };
    for (std::size_t m = 0; m < net.measures.size(); ++m)
        take(estimates.measures[m], true, [&] { return msg("the measure '%1'", net.measures[m].name); });
    if (!net.measures.empty())
        return;
    for (std::size_t t = 0; t < net.transitions.size(); ++t)
        take(estimates.throughput[t], true, [&] { return msg("the throughput of '%1'", net.transitions[t].name); });
    for (std::size_t p = 0; p < net.places.size(); ++p)
        take(estimates.meanTokens[p], false, [&] { return msg("the mean tokens in '%1'", net.places[p].name); });
}

} // namespace tangible
