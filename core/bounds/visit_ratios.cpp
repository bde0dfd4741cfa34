#include "core/bounds/visit_ratios.h"

#include "core/structure/semiflows.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace tangible::bounds {
namespace {

/// The first convergent of the continued fraction that agrees with `value` to 15 digits, or the last that fits.
std::pair<std::int64_t, std::int64_t> nearFraction(double value) {
    std::pair<long double, long double> before{0, 1};
    std::pair<long double, long double> best{1, 0};
    for (long double rest = value;;) {
        const long double whole = std::floor(rest);
        const std::pair next{whole * best.first + before.first, whole * best.second + before.second};
        if (std::max(next.first, next.second) > 4e18L)
            break;
        before = std::exchange(best, next);
        if (rest == whole || std::abs(best.first / best.second - value) <= 1e-15L * value)
            break;
        rest = 1 / (rest - whole);
    }
    return {static_cast<std::int64_t>(best.first), static_cast<std::int64_t>(best.second)};
}

/// A basis of the throughputs that balance the places and obey the routing, indexed by position in `transitions`.
Result<std::vector<Flow>> balancedFlows(const PreparedNet& net, const std::vector<TransitionIndex>& transitions,
                                        const std::vector<PlaceIndex>& places, const Job& job) {
    IntegerMatrix equations;
    equations.rows.resize(transitions.size());
    const auto row = [&](TransitionIndex t) -> auto& {
        return equations.rows[static_cast<std::size_t>(std::ranges::lower_bound(transitions, t) - transitions.begin())];
    };
    for (const PlaceIndex p : places) {
        for (const IntegerMatrix::Entry& entry : net.incidence.rows[p])
            row(entry.index).push_back({equations.columns, entry.value});
        ++equations.columns;
    }
    for (const TransitionIndex t : transitions) {
        if (const auto odds = routingOdds(net, t)) {
            const auto [above, below] = nearFraction(*odds);
            row(t).push_back({equations.columns, below});
            row(net.services[t].group).push_back({equations.columns++, -above});
        }
    }
    return flowBasis(equations, job);
}

/// Two throughputs are in a fixed ratio if their entries are so in every vector of the basis.
Proportions proportionsIn(const std::vector<Flow>& basis, std::size_t count) {
    std::vector<Flow> entries(count);
    for (std::uint32_t b = 0; b < basis.size(); ++b)
        for (const auto& entry : basis[b])
            entries[entry.index].push_back({b, entry.value});
    Proportions proportions;
    std::map<Flow, TransitionIndex> leaders;
    bool representable = true;
    for (TransitionIndex t = 0; t < count; ++t) {
        TransitionIndex leader = t;
        double factor = 0;
        if (!entries[t].empty()) {
            Flow direction = entries[t];
            exact::makePrimitive(direction);
            leader = leaders.emplace(std::move(direction), t).first->second;
            factor = mpq_class(mpq_class(entries[t][0].value) / entries[leader][0].value).get_d();
            if (!(factor > 1e-100 && factor < 1e100)) {
                leader = t;
                factor = 1;
                representable = false;
            }
        }
        proportions.leader.push_back(leader);
        proportions.factor.push_back(factor);
    }
    proportions.unique = leaders.size() == 1 && representable;
    return proportions;
}

} // namespace

std::optional<double> routingOdds(const PreparedNet& net, TransitionIndex transition) {
    const Service& service = net.services[transition];
    const double odds = service.weight / net.services[service.group].weight;
    return service.group != transition && odds > 1e-18 && odds < 1e18 ? std::optional(odds) : std::nullopt;
}

Proportions groupProportions(const PreparedNet& net) {
    Proportions proportions;
    for (TransitionIndex t = 0; t < net.transitionCount(); ++t) {
        const auto odds = routingOdds(net, t);
        proportions.leader.push_back(odds ? net.services[t].group : t);
        proportions.factor.push_back(odds.value_or(1));
    }
    return proportions;
}

Result<Proportions> balancedProportions(const PreparedNet& net, const Job& job) {
    std::vector<TransitionIndex> transitions(net.transitionCount());
    std::vector<PlaceIndex> places(net.placeCount());
    std::iota(transitions.begin(), transitions.end(), 0U);
    std::iota(places.begin(), places.end(), 0U);
    const auto basis = balancedFlows(net, transitions, places, job);
    if (!basis)
        return basis.errors();
    return proportionsIn(*basis, transitions.size());
}

Result<std::optional<std::vector<double>>> visitRatiosWithin(const PreparedNet& net,
                                                             const std::vector<TransitionIndex>& transitions,
                                                             const std::vector<PlaceIndex>& places, const Job& job) {
    const auto basis = balancedFlows(net, transitions, places, job);
    if (!basis)
        return basis.errors();
    const Proportions proportions = proportionsIn(*basis, transitions.size());
    std::optional<std::vector<double>> ratios;
    if (proportions.unique) {
        ratios.emplace(net.transitionCount());
        for (std::size_t i = 0; i < transitions.size(); ++i)
            (*ratios)[transitions[i]] = proportions.factor[i];
    }
    return ratios;
}

} // namespace tangible::bounds
