#include "core/bounds/upper_program.h"

#include <algorithm>
#include <map>

namespace tangible::bounds {
namespace {

using Term = LinearProgram::Term;

/// Beside a coefficient of 1, smaller ones are left out, which can only raise the optimum.
constexpr double negligible = 1e-30;
constexpr std::size_t mostTraps = 200;

/// `C s + M0 >= 0`, to which the caller adds what is held. The firing counts s are the variables from `first` on.
LinearProgram::Constraint markingRow(const Store& store, std::uint32_t first) {
    LinearProgram::Constraint row{.range = {.high = store.tokens}};
    for (const Term& term : store.effect)
        row.terms.push_back({first + term.variable, -term.coefficient});
    return row;
}

} // namespace

std::vector<Store> placeStores(const PreparedNet& net) {
    std::vector<Store> stores;
    for (PlaceIndex p = 0; p < net.placeCount(); ++p) {
        Store& store = stores.emplace_back(Store{net.tokens(p)});
        for (const Contact& contact : net.skeleton.ofPlace(p)) {
            if (contact.give != contact.take)
                store.effect.push_back({contact.transition, static_cast<double>(contact.give - contact.take)});
            if (net.held(contact) > 0)
                store.held.push_back({contact.transition, net.held(contact)});
        }
    }
    return stores;
}

std::vector<Store> trapStores(const PreparedNet& net, const Effort& effort, const Job& job) {
    std::vector<Store> stores;
    const Effort share{effort.maxResults, effort.maxSteps / 20, effort.maxTerms};
    for (const PlaceSet& trap : minimalPlaceSets(net.skeleton, PlaceSetKind::Trap, share, job).items) {
        Store store{.tokens = -1};
        std::map<TransitionIndex, double> effects;
        for (const PlaceIndex p : trap) {
            store.tokens += net.tokens(p);
            for (const IntegerMatrix::Entry& entry : net.incidence.rows[p])
                effects[entry.index] += static_cast<double>(entry.value);
        }
        // A transition with d servers at work could fire d times, and would still leave the trap marked.
        const bool loose = std::ranges::any_of(trap, [&](PlaceIndex p) { return net.isLoose(p); });
        for (const auto& [t, effect] : effects) {
            if (effect != 0)
                store.effect.push_back({t, effect});
            if (effect < 0 && net.services[t].mean > 0 && !loose)
                store.held.push_back({t, -effect * net.services[t].mean});
        }
        const bool shrinks = std::ranges::any_of(store.effect, [](const Term& term) { return term.coefficient < 0; });
        if (store.tokens >= 0 && shrinks && stores.size() < mostTraps)
            stores.push_back(std::move(store));
    }
    return stores;
}

Result<Pace> fastestPace(const std::vector<Store>& stores, const std::vector<double>& ratios, const Job& job) {
    std::vector<double> demands;
    double unit = 0;
    for (const Store& store : stores) {
        double& demand = demands.emplace_back();
        for (const Term& term : store.held)
            demand = std::max(demand, term.coefficient * ratios[term.variable]);
        unit = std::max(unit, demand);
    }
    if (unit == 0)
        return Pace{};
    LinearProgram program;
    program.variables.resize(1 + ratios.size(), {.range = {.low = 0}});
    program.variables[0].objective = 1;
    for (std::size_t p = 0; p < stores.size(); ++p) {
        program.constraints.push_back(markingRow(stores[p], 1));
        if (demands[p] / unit > negligible)
            program.constraints.back().terms.push_back({0, demands[p] / unit});
    }
    const auto solution = maximise(program, job);
    if (!solution)
        return solution.errors();
    if (solution->outcome != LinearSolution::Outcome::Optimal)
        return Pace{};
    Pace pace{solution->values[0] / unit};
    for (PlaceIndex p = 0; p < stores.size(); ++p)
        if (solution->prices[p] != 0)
            pace.stores.push_back(p);
    return pace;
}

Result<std::vector<double>> greatestThroughputs(const PreparedNet& net, const std::vector<Store>& stores,
                                                const std::vector<double>& servers, const Proportions& proportions,
                                                Boundedness boundedness, const Job& job) {
    const TransitionIndex count = net.transitionCount();
    const double longest = std::ranges::max(net.services, {}, &Service::mean).mean;
    const double unit = longest > 0 ? longest : 1;
    LinearProgram program;
    program.variables.resize(2 * std::size_t{count}, {.range = {.low = 0}});
    std::vector<std::uint32_t> leaders;
    for (TransitionIndex t = 0; t < count; ++t) {
        if (const double time = net.services[t].mean / unit; time > negligible)
            program.variables[t].range.high = servers[t] / time;
        // Each weight is rounded once, so the program is exact for a net whose weights differ a little. Ratios worked
        // out from several weights would contradict each other, and leave only the solution 0.
        if (const auto odds = routingOdds(net, t))
            program.constraints.push_back({{{t, 1}, {net.services[t].group, -*odds}}, {0, 0}});
        if (proportions.leader[t] == t && proportions.factor[t] > 0)
            leaders.push_back(t);
    }
    for (const Store& store : stores) {
        program.constraints.push_back({store.effect, {0, boundedness == Boundedness::Bounded ? 0 : noBound}});
        const std::size_t before = program.constraints.size();
        for (const Term& term : store.held) {
            if (term.coefficient / unit > negligible) {
                program.constraints.push_back(markingRow(store, count));
                program.constraints.back().terms.push_back({term.variable, term.coefficient / unit});
            }
        }
        if (program.constraints.size() == before)
            program.constraints.push_back(markingRow(store, count));
    }
    const auto maxima = maximiseEach(program, leaders, job);
    if (!maxima)
        return maxima.errors();
    std::vector<double> greatest(count);
    for (std::size_t i = 0; i < leaders.size(); ++i)
        greatest[leaders[i]] = (*maxima)[i] / unit;
    for (TransitionIndex t = 0; t < count; ++t)
        if (proportions.factor[t] > 0)
            greatest[t] = greatest[proportions.leader[t]] * proportions.factor[t];
    return greatest;
}

} // namespace tangible::bounds
