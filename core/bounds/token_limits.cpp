#include "core/bounds/token_limits.h"

#include "core/structure/rank_theorem.h"
#include "core/structure/semiflows.h"
#include "core/structure/state_equation.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tangible::bounds {
namespace {

using Figures = std::vector<std::optional<double>>;

/// Only for these does the enabling degree enter the throughput bounds.
bool hasSeveralServers(const Service& service) {
    return service.law != Service::Law::Immediate && service.servers > 1;
}

Result<Figures> lightestCircuits(const PreparedNet& net, const MarkedGraph& graph, const std::vector<double>& weights,
                                 const Effort& effort, const Job& job) {
    std::vector<TransitionIndex> order(net.transitionCount());
    std::iota(order.begin(), order.end(), 0U);
    std::stable_partition(order.begin(), order.end(),
                          [&](TransitionIndex t) { return hasSeveralServers(net.services[t]); });
    Budget budget(effort, job);
    Figures lightest = graph.lightestCircuits(weights, order, budget);
    if (auto interruption = job.interruption())
        return *interruption;
    return lightest;
}

/// In a consistent net the minimal P-semiflows are the corners of the dual program, so they give its optimum.
/// Nothing for other nets, or if the semiflows are too many, or too large to add up exactly.
Result<Figures> copiesBySemiflows(const PreparedNet& net, const std::vector<double>& marking,
                                  const std::vector<TokenNeed>& needs, const Job& job) {
    const Listing<Semiflow> semiflows = minimalSemiflows(net.incidence, Effort::quick(), job);
    if (!semiflows.complete())
        return Figures(needs.size());
    const auto consistent = hasPositiveWeighting(transitionIncidence(net.skeleton), Balance::Exact, job);
    if (!consistent)
        return consistent.errors();
    if (!*consistent)
        return Figures(needs.size());
    Figures copies(needs.size(), noBound);
    for (const Semiflow& semiflow : semiflows.items) {
        std::vector<double> weights(net.placeCount());
        double total = 0;
        for (const auto& term : semiflow) {
            weights[term.index] = term.value.get_d();
            total += weights[term.index] * marking[term.index];
            if (weights[term.index] > 1e6 || total > 1e14)
                return Figures(needs.size());
        }
        for (std::size_t i = 0; i < needs.size(); ++i) {
            double needed = 0;
            for (const IntegerMatrix::Entry& entry : needs[i])
                needed += weights[entry.index] * static_cast<double>(entry.value);
            if (needed > 0)
                copies[i] = std::min(*copies[i], total / needed);
        }
    }
    return copies;
}

/// `mostCopies`, or nothing for any need if that takes too much effort.
Result<Figures> copiesWithin(const PreparedNet& net, const std::vector<double>& marking,
                             const std::vector<TokenNeed>& needs, const Effort& effort, const Job& job) {
    if (!areFewPrograms(net.incidence, needs.size(), effort))
        return copiesBySemiflows(net, marking, needs, job);
    const auto most = mostCopies(net.incidence, marking, needs, job);
    if (!most)
        return most.errors();
    return Figures(most->begin(), most->end());
}

Result<Figures> mostTokens(const PreparedNet& net, const std::vector<double>& marking, const Effort& effort,
                           const Job& job) {
    return copiesWithin(net, marking, singleTokens(net.placeCount()), effort, job);
}

/// The degree that the limits on the input places allow.
std::optional<double> degreeWithin(const TokenNeed& inputs, const Figures& tokens) {
    double degree = noBound;
    for (const IntegerMatrix::Entry& input : inputs) {
        if (!tokens[input.index])
            return std::nullopt;
        degree = std::min(degree, std::floor(*tokens[input.index] / static_cast<double>(input.value)));
    }
    return degree;
}

} // namespace

double TokenLimits::mostServers(const PreparedNet& net, TransitionIndex transition) const {
    return std::min(net.services[transition].servers, degree[transition].value_or(noBound));
}

double TokenLimits::leastServers(const PreparedNet& net, TransitionIndex transition) const {
    return std::min(net.services[transition].servers, degree[transition].value_or(1));
}

Result<TokenLimits> tokenLimits(const PreparedNet& net, const MarkedGraph* graph, const Effort& effort,
                                const Job& job) {
    const std::vector<double> marking(net.plain->initialMarking.begin(), net.plain->initialMarking.end());
    auto tokens = graph ? lightestCircuits(net, *graph, marking, effort, job) : mostTokens(net, marking, effort, job);
    if (!tokens)
        return tokens.errors();
    TokenLimits limits{.degree = Figures(net.transitionCount()), .tokens = std::move(*tokens)};
    for (std::optional<double>& limit : limits.tokens)
        if (limit)
            limit = std::floor(*limit);

    // Outside marked graphs, the inputs of a transition need not be able to fill up together.
    std::vector<TransitionIndex> open;
    for (TransitionIndex t = 0; t < net.transitionCount(); ++t) {
        const TokenNeed inputs = net.inputsOf(t);
        if (graph || inputs.size() <= 1)
            limits.degree[t] = degreeWithin(inputs, limits.tokens);
        if (!graph && !limits.degree[t])
            open.push_back(t);
    }
    if (!limits.tokens.empty() && !limits.tokens[0]) // The net is large.
        std::erase_if(open, [&](TransitionIndex t) { return !hasSeveralServers(net.services[t]); });
    std::vector<TokenNeed> needs;
    for (const TransitionIndex t : open)
        needs.push_back(net.inputsOf(t));
    const auto degrees = copiesWithin(net, marking, needs, effort, job);
    if (!degrees)
        return degrees.errors();
    for (std::size_t i = 0; i < open.size(); ++i)
        if (const std::optional<double>& degree = (*degrees)[i])
            limits.degree[open[i]] = std::floor(*degree);
    return limits;
}

Result<Figures> mostMeanTokens(const PreparedNet& net, const std::vector<double>& least, const MarkedGraph* graph,
                               const std::vector<double>& shift, const Effort& effort, const Job& job) {
    // Where the bounds meet nothing is left to spare, and the solver's rounding must not make that less than nothing.
    std::vector<double> kept;
    std::vector<double> spare;
    for (PlaceIndex p = 0; p < net.placeCount(); ++p) {
        kept.push_back(graph || least[p] == 0 ? least[p] : std::max(0.0, least[p] - 1e-9 * (least[p] + net.tokens(p))));
        spare.push_back(net.tokens(p) - kept[p]);
        if (graph) // The margin covers what the subtraction cancels.
            spare[p] =
                std::max(0.0, spare[p] + shift[p]) + 1e-12 * least[p] + 1e-15 * (net.tokens(p) + std::abs(shift[p]));
    }
    auto most = graph ? lightestCircuits(net, *graph, spare, effort, job) : mostTokens(net, spare, effort, job);
    for (PlaceIndex p = 0; most && p < net.placeCount(); ++p)
        if (std::optional<double>& tokens = (*most)[p])
            tokens = std::max(*tokens + kept[p], least[p]);
    return most;
}

} // namespace tangible::bounds
