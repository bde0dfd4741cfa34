#include "core/simulation/estimates.h"

#include <boost/math/distributions/students_t.hpp>

#include <cmath>
#include <numeric>

namespace tangible {
namespace {

constexpr double noCeiling = std::numeric_limits<double>::infinity();

/// A figure, with what it would be without each of the groups.
struct Jackknifed {
    double value = 0;
    std::vector<double> without{};
    double slackBelow = 0; ///< Allowance for events too rare for the normal approximation.
    double slackAbove = 0;
    double floor = -noCeiling;
    double ceiling = noCeiling;
    bool varied = false;

    void add(const Jackknifed& other) {
        value += other.value;
        without.resize(other.without.size());
        std::transform(without.begin(), without.end(), other.without.begin(), without.begin(), std::plus<>());
        slackBelow += other.slackBelow;
        slackAbove += other.slackAbove;
        varied = varied || other.varied;
    }
};

class Estimator {
public:
    Estimator(const CompiledNet& net, const Observations& observations, double confidence)
        : m_net(net), m_columns(net), m_data(observations), m_groups(observations.groups),
          m_quantile(studentQuantile(m_groups.size() - 1, 1 - confidence)), m_missed(-std::log(1 - confidence)),
          m_changes(net.places.size()) {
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
            const TokenCount capacity = m_net.places[place].capacity;
            estimates.meanTokens.push_back(
                intervalOf(column(m_columns.tokens + place, m_changes[place] ? m_data.faintestShare : 0, 0,
                                  capacity == unlimited ? noCeiling : capacity)));
        }
        for (const Jackknifed& measure : measures())
            estimates.measures.push_back(intervalOf(measure));
        return estimates;
    }

private:
    [[nodiscard]] bool isConstant(std::size_t index) const {
        return !m_data.constant.empty() && m_data.constant[index];
    }

    [[nodiscard]] Jackknifed throughput(TransitionIndex t) const {
        Jackknifed figure = column(t, isConstant(t) ? 0 : m_data.faintestRate, 0, noCeiling);
        if (!figure.varied && figure.value > 0) { // It fires like clockwork.
            figure.varied = true;
            figure.slackBelow = figure.slackAbove = figure.value * std::min(1.0, m_missed * m_data.faintestShare);
        }
        return figure;
    }

    [[nodiscard]] Jackknifed column(std::size_t index, double faintest, double floor, double ceiling) const {
        double sum = 0;
        double time = 0;
        std::vector<double> own;
        for (const Totals& group : m_groups) {
            sum += group.sums[index];
            time += group.time;
            if (group.time > 0)
                own.push_back(group.sums[index] / group.time);
        }
        Jackknifed figure{.value = std::clamp(sum / time, floor, ceiling), .floor = floor, .ceiling = ceiling};
        for (const Totals& group : m_groups)
            figure.without.push_back((sum - group.sums[index]) / (time - group.time));
        if (own.empty())
            return figure;

        std::sort(own.begin(), own.end());
        const double usual = own[own.size() / 2];
        const auto unusual = static_cast<std::size_t>(std::count_if(own.begin(), own.end(), [usual](double value) {
            return std::abs(value - usual) > 1e-12 * std::abs(usual);
        }));
        figure.varied = unusual > 0;
        if (unusual == 0) {
            figure.value = std::abs(usual - std::round(usual)) < 1e-12 * std::abs(usual) ? std::round(usual) : usual;
            figure.without.assign(m_groups.size(), figure.value);
            figure.slackBelow = std::min(m_missed * faintest, figure.value - floor);
            figure.slackAbove = std::min(m_missed * faintest, ceiling - figure.value);
        } else if (2 * unusual < own.size()) {
            // The exact upper limit of a small Poisson count lies about this many events beyond the normal one.
            const double slack = 0.8 * m_missed * std::abs(figure.value - usual) / static_cast<double>(unusual);
            (figure.value > usual ? figure.slackAbove : figure.slackBelow) = slack;
        }
        return figure;
    }

    /// A term's range is judged from its values in a few markings; it only trims intervals.
    [[nodiscard]] Jackknifed meanTerm(std::size_t index) const {
        const CompiledExpression& program = m_net.terms[index].ofMarking;
        bool negative = false;
        bool condition = true;
        Marking marking(m_net.places.size());
        const std::vector<std::uint32_t>& read = program.placesRead();
        Random random;
        for (int trial = 0; trial < 64; ++trial) {
            for (const PlaceIndex place : read)
                marking[place] = static_cast<TokenCount>(random.below(std::uint64_t{1} << random.below(trial / 3 + 1)));
            const double value = program(marking.data());
            negative = negative || value < 0;
            condition = condition && (value == 0 || value == 1);
        }
        for (const Totals& group : m_groups) {
            negative = negative || group.sums[m_columns.terms + index] < -0.01 * group.time;
            condition = condition && group.sums[m_columns.terms + index] <= 1.01 * group.time;
        }
        const bool changes = std::any_of(read.begin(), read.end(), [this](PlaceIndex p) { return m_changes[p]; });
        Jackknifed figure = column(m_columns.terms + index, changes ? m_data.faintestShare : 0, -noCeiling, noCeiling);
        if (!negative && figure.value >= 0)
            figure.floor = 0;
        if (condition && figure.value <= 1)
            figure.ceiling = 1;
        figure.slackBelow = std::min(figure.slackBelow, figure.value - figure.floor);
        figure.slackAbove = std::min(figure.slackAbove, figure.ceiling - figure.value);
        return figure;
    }

    [[nodiscard]] Jackknifed term(std::size_t index) const {
        const MeasureTerm& term = m_net.terms[index];
        if (term.kind == MeasureTerm::Kind::Mean)
            return meanTerm(index);
        if (term.kind == MeasureTerm::Kind::Throughput)
            return throughput(term.index);
        Jackknifed sum{.without = std::vector<double>(m_groups.size()), .floor = 0};
        for (TransitionIndex t = 0; t < m_columns.size - m_columns.inProgress; ++t)
            if (term.kind == MeasureTerm::Kind::InProgress
                    ? t == term.index
                    : std::ranges::count(m_net.transitions[t].resources, term.index) > 0)
                sum.add(column(m_columns.inProgress + t, m_data.faintestShare, 0, noCeiling));
        return sum;
    }

    [[nodiscard]] std::vector<double> measuresAt(const std::vector<double>& terms) const {
        std::vector<double> values;
        for (const auto& value : evaluateMeasures(m_net, terms))
            values.push_back(value.value_or(std::nan("")));
        return values;
    }

    [[nodiscard]] std::vector<Jackknifed> measures() const {
        std::vector<Jackknifed> terms;
        std::vector<double> values;
        for (std::size_t i = 0; i < m_net.terms.size(); ++i)
            values.push_back(terms.emplace_back(term(i)).value);
        std::vector<Jackknifed> figures;
        for (const double value : measuresAt(values))
            figures.push_back({.value = value});
        for (std::size_t group = 0; group < m_groups.size(); ++group) {
            std::vector<double> without;
            for (const Jackknifed& term : terms)
                without.push_back(term.without[group]);
            const std::vector<double> moved = measuresAt(without);
            for (std::size_t m = 0; m < figures.size(); ++m) {
                figures[m].without.push_back(moved[m]);
                figures[m].varied = figures[m].varied || moved[m] != figures[m].value;
            }
        }
        for (std::size_t i = 0; i < terms.size(); ++i)
            for (const double shift : {-terms[i].slackBelow, terms[i].slackAbove})
                if (shift != 0)
                    passOnSlack(values, i, shift, figures);
        passOnRanges(terms, figures);
        return figures;
    }

    void passOnSlack(std::vector<double> values, std::size_t term, double shift,
                     std::vector<Jackknifed>& figures) const {
        values[term] += shift;
        const std::vector<double> moved = measuresAt(values);
        for (std::size_t m = 0; m < figures.size(); ++m)
            (moved[m] < figures[m].value ? figures[m].slackBelow : figures[m].slackAbove) +=
                std::abs(moved[m] - figures[m].value);
    }

    /// A measure that is just one term, as shown by giving every term an odd value of its own, has that term's range.
    void passOnRanges(const std::vector<Jackknifed>& terms, std::vector<Jackknifed>& figures) const {
        std::vector<double> marks(terms.size());
        Random random;
        std::generate(marks.begin(), marks.end(), [&random] { return random.uniform(); });
        const std::vector<double> marked = measuresAt(marks);
        for (std::size_t m = 0; m < figures.size(); ++m)
            if (const auto same = std::find(marks.begin(), marks.end(), marked[m]); same != marks.end())
                figures[m] = terms[static_cast<std::size_t>(same - marks.begin())];
    }

    [[nodiscard]] std::optional<Interval> intervalOf(const Jackknifed& figure) const {
        const auto count = static_cast<double>(figure.without.size());
        double sum = 0;
        double squares = 0;
        for (const double value : figure.without) {
            sum += value - figure.value;
            squares += (value - figure.value) * (value - figure.value);
        }
        const double half = m_quantile * std::sqrt(std::abs(squares - sum * sum / count) * (count - 1) / count);
        const double low = figure.value - half - figure.slackBelow;
        const double high = figure.value + half + figure.slackAbove;
        if (!std::isfinite(low) || !std::isfinite(high))
            return std::nullopt;
        return Interval{figure.value, std::max(low, figure.floor), std::min(high, figure.ceiling),
                        !figure.varied && high > low};
    }

    const CompiledNet& m_net;
    Columns m_columns;
    const Observations& m_data;
    const std::vector<Totals>& m_groups;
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
