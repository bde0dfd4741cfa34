#include "core/markov/stationary/long_run.h"

#include "core/support/thread_team.h"

#include <cmath>
#include <numeric>
#include <tuple>

namespace tangible {
namespace {

/// The time spent in each member of a component that is entered with these weights and left for good.
Result<Stationary> timeInComponent(const Chain& chain, const ChainComponents& components, std::size_t component,
                                   std::vector<double> entry, const std::vector<double>& exit,
                                   const StationaryOptions& options, const Job& job) {
    const double total = std::accumulate(entry.begin(), entry.end(), 0.0);
    const double restartRate = chain.exitRates()[components.members(component)[0]];
    if (total == 0 || entry.size() == 1)
        return Stationary{std::vector<double>(entry.size(), total / restartRate)};
    // Starting again after each exit makes an irreducible chain whose shares of time are proportional to the answer.
    for (double& weight : entry)
        weight = weight / total * restartRate;
    const Chain looped = components.restricted(chain, component, entry, exit);
    auto shares = solveIrreducible(
        looped,
        {.tolerance = options.tolerance, .choice = options.choice, .bytesInUse = options.bytesInUse + looped.bytes()},
        job);
    if (!shares)
        return shares;
    const double outside = shares->probability.back();
    if (outside < 1e-240)
        return Diagnostic{Status::NotConverged,
                          msg("Some markings are left so rarely that the time spent in them is beyond the range of "
                              "numbers. Bring the rates closer together.")};
    shares->probability.pop_back();
    for (double& share : shares->probability)
        share = share / outside * total / restartRate;
    return shares;
}

Result<Done> solveClass(const Chain& chain, std::size_t component, const StationaryOptions& options, const Job& job,
                        LongRun& result) {
    const auto members = result.components->members(component);
    if (members.size() == 1) {
        result.withinClass[members[0]] = 1;
        return Done{};
    }
    const Chain own = result.components->restricted(chain, component);
    StationaryOptions ownOptions{
        options.tolerance, options.choice, {}, options.amplification, options.bytesInUse + own.bytes()};
    for (std::size_t i = 0; i < members.size() && !options.guess.empty(); ++i)
        ownOptions.guess.push_back(options.guess[members[i]]);
    const auto solution = solveIrreducible(own, std::move(ownOptions), job);
    if (!solution)
        return solution.errors();
    for (std::size_t i = 0; i < members.size(); ++i)
        result.withinClass[members[i]] = solution->probability[i];
    result.method.merge(solution->method);
    return Done{};
}

} // namespace

Result<Absorption> solveAbsorption(const Chain& chain, const ChainComponents& components,
                                   const std::vector<InitialState>& initial, const StationaryOptions& options,
                                   const Job& job) {
    Absorption result{std::vector<double>(components.count()), std::vector<double>(chain.size())};
    std::vector<double> start(chain.size());
    for (const InitialState& state : initial)
        start[state.state] += state.probability;
    const std::vector<double> leaving = components.leavingRates(chain);
    for (std::size_t component = 0; component < components.count(); ++component) {
        if (auto stop = component % 1024 == 0 ? job.interruption() : std::nullopt)
            return *stop;
        const auto members = components.members(component);
        std::vector<double> entry; // The component's own times are still 0, so only earlier ones contribute.
        std::vector<double> exit;
        for (const StateIndex state : members) {
            entry.push_back(start[state]);
            exit.push_back(leaving[state]);
            chain.forEachInto(state, [&](StateIndex source, std::uint32_t rate) {
                entry.back() += result.time[source] * chain.rates()[rate];
            });
        }
        if (components.isClosed(component)) {
            result.probability[component] = members.empty() ? 1 : std::accumulate(entry.begin(), entry.end(), 0.0);
            continue;
        }
        const auto time = timeInComponent(chain, components, component, std::move(entry), exit, options, job);
        if (!time)
            return time.errors();
        for (std::size_t i = 0; i < members.size(); ++i)
            result.time[members[i]] = time->probability[i];
        result.method.merge(time->method);
    }
    const double total = std::accumulate(result.probability.begin(), result.probability.end(), 0.0);
    for (double& probability : result.probability)
        probability /= total;
    return result;
}

std::vector<double> LongRun::overall() const {
    std::vector<double> probability = withinClass;
    for (const Class& recurrent : classes)
        for (const StateIndex state : components->members(recurrent.component))
            probability[state] *= recurrent.probability;
    return probability;
}

Result<LongRun> solveLongRun(const Chain& chain, const std::vector<InitialState>& initial, StationaryOptions options,
                             const Job& job, std::shared_ptr<const ChainComponents> known) {
    LongRun result{known ? std::move(known) : std::make_shared<const ChainComponents>(chain)};
    const ChainComponents& components = *result.components;
    if (components.count() == 1) {
        auto solution = solveIrreducible(chain, std::move(options), job);
        if (!solution)
            return solution.errors();
        return LongRun{result.components, {{0, 1}}, std::move(solution->probability), solution->method};
    }
    options.bytesInUse += 50 * chain.size();
    for (std::size_t component = 0; component < components.count(); ++component)
        if (components.isClosed(component))
            result.classes.push_back({component, 1});
    if (result.classes.size() > 1) {
        options.tolerance /= 4; // The errors of the absorption and of a class add up.
        const auto absorption = solveAbsorption(chain, components, initial, options, job);
        if (!absorption)
            return absorption.errors();
        for (LongRun::Class& recurrent : result.classes)
            recurrent.probability = absorption->probability[recurrent.component];
        result.method = absorption->method;
    }
    result.withinClass.resize(chain.size());
    for (const LongRun::Class& recurrent : result.classes)
        if (const auto solved = solveClass(chain, recurrent.component, options, job, result); !solved)
            return solved.errors();
    // Probabilities are rounded first, so that rounding errors do not order classes that are equally likely.
    const auto rank = [&](const LongRun::Class& recurrent) {
        const auto members = components.members(recurrent.component);
        return std::tuple(-static_cast<float>(recurrent.probability), chain.size() - members.size(), members[0]);
    };
    std::sort(result.classes.begin(), result.classes.end(),
              [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
    return result;
}

double flowResidual(const Chain& chain, const std::vector<double>& probability, unsigned threads) {
    ThreadTeam team(threads);
    std::vector<double> largest(team.partsFor(chain.edgeCount(), 200'000));
    team.run(static_cast<unsigned>(largest.size()), [&](unsigned part) {
        const auto [begin, end] = partOf(chain.size(), part, static_cast<unsigned>(largest.size()));
        double imbalance = 0;
        for (std::size_t state = begin; state < end; ++state) {
            double inflow = 0;
            chain.forEachInto(state, [&](StateIndex source, std::uint32_t rate) {
                inflow += probability[source] * chain.rates()[rate];
            });
            imbalance = std::max(imbalance, std::abs(inflow - probability[state] * chain.exitRates()[state]));
        }
        largest[part] = imbalance;
    });
    return *std::max_element(largest.begin(), largest.end());
}

} // namespace tangible
