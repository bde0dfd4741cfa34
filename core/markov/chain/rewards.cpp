#include "core/markov/chain/rewards.h"

#include "core/support/thread_team.h"

#include <cmath>

namespace tangible {
namespace {

/// A distribution is a list with an entry for each count, so its length needs a limit.
constexpr TokenCount mostTokensInDistribution = 10'000'000;

void addScaled(std::vector<double>& sum, const std::vector<double>& part, double weight) {
    sum.resize(std::max(sum.size(), part.size()));
    for (std::size_t i = 0; i < part.size(); ++i)
        sum[i] += weight * part[i];
}

Diagnostic undefinedTerm(const CompiledNet& net, std::size_t term, const TokenCount* marking) {
    // The measure at fault is the first that has a value until this term has none.
    std::vector<double> values(net.terms.size());
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = 1 / (1.37 + static_cast<double>(i));
    const auto with = evaluateMeasures(net, values);
    values[term] = std::nan("");
    const auto without = evaluateMeasures(net, values);
    std::size_t measure = 0;
    while (measure + 1 < with.size() && with[measure].has_value() == without[measure].has_value())
        ++measure;
    return badInput(
        msg("Measure '%1' is undefined in the marking (%2). Look for a division by zero, and guard it as in "
            "E{#p > 0 ? 1 / #p : 0}.",
            net.measures[measure].name, describeMarking(net, marking)),
        net.measures[measure].id, "value");
}

std::optional<Diagnostic> addMarking(const CompiledNet& net, const Marking& marking, double weight, Figures& figures) {
    for (std::size_t p = 0; p < net.places.size(); ++p)
        figures.meanTokens[p] += weight * marking[p];
    for (std::size_t p = 0; p < figures.tokenDistributions.size(); ++p) {
        std::vector<double>& distribution = figures.tokenDistributions[p];
        if (marking[p] > mostTokensInDistribution)
            return Diagnostic{Status::LimitReached,
                              msg("'%1' can hold more than %2 tokens, too many to list their distribution. Solve "
                                  "without distributions.",
                                  net.places[p].name, mostTokensInDistribution),
                              {net.places[p].id}};
        const auto tokens = static_cast<std::size_t>(marking[p]);
        if (tokens >= distribution.size())
            distribution.resize(tokens + 1);
        distribution[tokens] += weight;
    }
    for (std::size_t term = 0; term < net.terms.size() && weight != 0; ++term) {
        if (net.terms[term].kind != MeasureTerm::Kind::Mean)
            continue;
        const double value = net.terms[term].ofMarking(marking.data());
        if (std::isnan(value))
            return undefinedTerm(net, term, marking.data());
        figures.terms[term] += weight * value;
        figures.termMagnitudes[term] += std::abs(weight * value);
    }
    return std::nullopt;
}

/// Calls `use(part, state)` for the listed states, or all if none are, until it returns false.
template <typename Use>
void forEachStateOf(ThreadTeam& team, unsigned parts, std::size_t size, std::span<const StateIndex> subset, Use use) {
    team.run(parts, [&](unsigned part) {
        const auto [begin, end] = partOf(subset.empty() ? size : subset.size(), part, parts);
        for (std::size_t i = begin; i < end && use(part, subset.empty() ? i : subset[i]);)
            ++i;
    });
}

} // namespace

Figures::Figures(const CompiledNet& net)
    : throughput(net.transitions.size()), inProgress(net.transitions.size()), resourceUse(net.resources.size()),
      meanTokens(net.places.size()), terms(net.terms.size()), termMagnitudes(net.terms.size()) {}

void Figures::add(const Figures& other, double weight) {
    addScaled(throughput, other.throughput, weight);
    addScaled(inProgress, other.inProgress, weight);
    addScaled(meanTokens, other.meanTokens, weight);
    addScaled(terms, other.terms, weight);
    addScaled(termMagnitudes, other.termMagnitudes, weight);
    tokenDistributions.resize(std::max(tokenDistributions.size(), other.tokenDistributions.size()));
    for (std::size_t p = 0; p < other.tokenDistributions.size(); ++p)
        addScaled(tokenDistributions[p], other.tokenDistributions[p], weight);
}

void Figures::finish(const CompiledNet& net) {
    resourceUse.assign(net.resources.size(), 0);
    for (std::size_t t = 0; t < net.transitions.size(); ++t)
        for (const std::uint32_t resource : net.transitions[t].resources)
            resourceUse[resource] += inProgress[t];
    for (std::size_t i = 0; i < net.terms.size(); ++i) {
        const MeasureTerm& term = net.terms[i];
        if (term.kind != MeasureTerm::Kind::Mean)
            terms[i] = termMagnitudes[i] = (term.kind == MeasureTerm::Kind::Throughput   ? throughput
                                            : term.kind == MeasureTerm::Kind::InProgress ? inProgress
                                                                                         : resourceUse)[term.index];
    }
    measures = evaluateMeasures(net, terms);
}

Result<Done> addMarkingRewards(const CompiledNet& net, const StateStore& states, std::span<const double> weights,
                               std::span<const StateIndex> subset, TokenDistributions distributions, unsigned threads,
                               Figures& figures) {
    struct alignas(64) Part {
        Figures figures;
        Marking marking;
        std::optional<Diagnostic> failure;
    };
    ThreadTeam team(threads);
    std::vector<Part> parts(team.partsFor(subset.empty() ? states.size() : subset.size(), 20'000));
    forEachStateOf(team, static_cast<unsigned>(parts.size()), states.size(), subset,
                   [&](unsigned index, std::size_t state) {
                       if (weights[state] == 0)
                           return true;
                       Part& part = parts[index];
                       if (part.marking.empty()) { // Allocated on its own thread, so that parts share no cache line.
                           part.marking.resize(states.layout().size() + 1);
                           part.figures = Figures(net);
                           part.figures.tokenDistributions.resize(
                               distributions == TokenDistributions::Find ? net.places.size() : 0);
                       }
                       states.layout().unpack(states.state(state), part.marking.data());
                       if (auto failure = addMarking(net, part.marking, weights[state], part.figures))
                           part.failure = std::move(failure);
                       return !part.failure;
                   });
    for (const Part& part : parts) {
        if (part.failure)
            return *part.failure;
        figures.add(part.figures, 1);
    }
    return Done{};
}

Result<Figures> evaluateRewards(const CompiledNet& net, const MarkovModel& model, std::span<const double> weights,
                                std::span<const StateIndex> subset, TokenDistributions distributions,
                                unsigned threads) {
    Figures figures(net);
    if (const auto added = addMarkingRewards(net, *model.states, weights, subset, distributions, threads, figures);
        !added)
        return added.errors();

    ThreadTeam team(threads);
    const std::vector<double>& rates = model.chain.rates();
    const StateTallies& tallies = *model.tallies;
    std::vector<std::vector<double>> weightByRate(
        team.partsFor(subset.empty() ? model.chain.size() : subset.size(), 20'000 + rates.size()));
    forEachStateOf(team, static_cast<unsigned>(weightByRate.size()), model.chain.size(), subset,
                   [&](unsigned part, std::size_t state) {
                       if (weightByRate[part].empty())
                           weightByRate[part].resize(rates.size() + 1);
                       double* sums = weightByRate[part].data();
                       model.chain.forEachInto(
                           state, [&](StateIndex source, std::uint32_t rate) { sums[rate] += weights[source]; });
                       if (!tallies.first.empty())
                           for (std::size_t i = tallies.first[state]; i < tallies.first[state + 1]; ++i)
                               sums[tallies.rateIndices[i]] += weights[state];
                       return true;
                   });
    const std::size_t transitions = net.transitions.size();
    for (const std::vector<double>& sums : weightByRate)
        for (std::size_t i = 0; i < rates.size(); ++i)
            if (const std::uint32_t counter = (*model.labels)[i].counter; counter != RateLabel::noCounter)
                (counter < transitions ? figures.throughput[counter] : figures.inProgress[counter - transitions]) +=
                    sums[i] * rates[i];
    figures.finish(net);
    return figures;
}

std::vector<double> measureErrors(const CompiledNet& net, const Figures& figures, double relative, double absolute) {
    std::vector<double> errors(net.measures.size());
    std::vector<double> terms = figures.terms;
    for (std::size_t term = 0; term < terms.size(); ++term) {
        const double error = relative * figures.termMagnitudes[term] + absolute;
        terms[term] = figures.terms[term] + error;
        const auto above = evaluateMeasures(net, terms);
        terms[term] = figures.terms[term] - error;
        const auto below = evaluateMeasures(net, terms);
        terms[term] = figures.terms[term];
        for (std::size_t i = 0; i < errors.size(); ++i) {
            if (const auto value = figures.measures[i])
                errors[i] += std::max(std::abs(above[i].value_or(*value) - *value),
                                      std::abs(below[i].value_or(*value) - *value));
        }
    }
    return errors;
}

} // namespace tangible
