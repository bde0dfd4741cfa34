#include "core/bounds/free_choice.h"

#include "core/bounds/visit_ratios.h"
#include "core/structure/linear_program.h"
#include "core/structure/semiflows.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>

namespace tangible::bounds {
namespace {

/// With time scaled to the asymptotic bound, the normalising constants then fit into a long double.
constexpr double mostCustomers = 2000;

struct Queue {
    double demand = 0;
    std::size_t servers = 0;
};

/// Convolves the normalising constants with a queue whose weights are geometric once all its servers are busy.
void addQueue(std::vector<long double>& constants, long double load, std::size_t servers) {
    std::vector<long double> weights{1};
    for (std::size_t busy = 1; busy <= servers; ++busy)
        weights.push_back(weights.back() * load / static_cast<long double>(busy));
    const std::vector<long double> before = constants;
    long double queueing = 0;
    for (std::size_t n = 0; n < constants.size(); ++n) {
        if (n >= servers)
            queueing = weights[servers] * before[n - servers] + queueing * load / static_cast<long double>(servers);
        constants[n] = queueing;
        for (std::size_t busy = 0; busy < servers && busy <= n; ++busy)
            constants[n] += weights[busy] * before[n - busy];
    }
}

} // namespace

double paceInTurns(const PreparedNet& net, const std::vector<TransitionIndex>& transitions,
                   const std::vector<double>& ratios, const std::function<double(TransitionIndex)>& servers) {
    std::set<TransitionIndex> groups;
    double time = 0;
    for (const TransitionIndex t : transitions)
        if (const double demand = ratios[t] * net.services[t].mean;
            demand > 0 && groups.insert(net.services[t].group).second)
            time += demand / servers(t);
    return time > 0 ? 1 / time : noBound;
}

double networkPace(const PreparedNet& net, const PlaceSet& semiflow, const std::vector<double>& ratios,
                   const TokenLimits& limits, Budget& budget) {
    double customers = 0;
    std::vector<TransitionIndex> stations;
    for (const PlaceIndex p : semiflow) {
        const auto& contacts = net.skeleton.ofPlace(p);
        const auto output = std::ranges::find_if(contacts, &Contact::mayTake);
        if (output == contacts.end())
            return noBound;
        customers += net.tokens(p);
        stations.push_back(output->transition);
    }
    std::vector<Queue> queues;
    double total = 0;
    double delay = 0;
    double unit = 0;
    double steps = 0;
    for (const TransitionIndex t : stations) {
        const double demand = ratios[t] * net.services[t].mean;
        const double servers = limits.mostServers(net, t);
        total += demand;
        // A queue with other times has no product form, so it is given a server for every customer.
        if (net.services[t].law == Service::Law::Exponential && servers < customers) {
            queues.push_back({demand, static_cast<std::size_t>(servers)});
            unit = std::max(unit, demand / servers);
            steps += 2 * customers * (servers + 1);
        } else {
            delay += demand;
        }
    }
    if (queues.empty() || customers > mostCustomers || !budget.spend(static_cast<std::uint64_t>(steps)))
        return noBound;
    unit = std::max(unit, total / customers);
    std::vector<long double> constants{1};
    for (double n = 1; n <= customers; ++n)
        constants.push_back(constants.back() * delay / unit / n);
    for (const Queue& queue : queues)
        addQueue(constants, queue.demand / unit, queue.servers);
    const long double pace = constants[constants.size() - 2] / constants.back() / unit;
    return std::isnormal(pace) ? static_cast<double>(pace) : noBound;
}

std::vector<PlaceSet> someSemiflows(const PreparedNet& net, const Effort& effort, const Job& job) {
    std::vector<PlaceSet> supports;
    const Effort share{effort.maxResults, effort.maxSteps / 20, effort.maxTerms};
    for (const Semiflow& semiflow : minimalSemiflows(net.incidence, share, job).items) {
        PlaceSet& support = supports.emplace_back();
        for (const auto& term : semiflow)
            support.push_back(term.index);
    }
    return supports;
}

Result<double> longestPathPace(const PreparedNet& net, const std::vector<double>& ratios, const Job& job) {
    const Marking& marking = net.plain->initialMarking;
    const double unit = std::ranges::max(net.services, {}, &Service::mean).mean;
    if (std::accumulate(marking.begin(), marking.end(), std::int64_t{0}) != 1 || unit == 0)
        return noBound;
    const auto home = static_cast<PlaceIndex>(std::ranges::find(marking, 1) - marking.begin());
    const auto& contacts = net.skeleton.ofPlace(home);
    const TransitionIndex first = net.services[std::ranges::find_if(contacts, &Contact::mayTake)->transition].group;

    // How often, between two visits to the home place, the path passes each transition and each output arc.
    LinearProgram program;
    program.variables.resize(net.transitionCount(), {.range = {.low = 0}});
    std::map<TransitionIndex, LinearProgram::Constraint> groups;
    LinearProgram::Constraint leaving{.range = {1, 1}};
    double visits = 0;
    for (TransitionIndex t = 0; t < net.transitionCount(); ++t) {
        const Service& service = net.services[t];
        if (service.group == t)
            program.variables[t].objective = service.mean / unit;
        else if (const auto odds = routingOdds(net, t))
            program.constraints.push_back({{{t, 1}, {service.group, -*odds}}, {0, 0}});
        else
            return noBound;
        groups[service.group].terms.push_back({t, -1});
        if (service.group == first) {
            leaving.terms.push_back({t, 1});
            visits += ratios[t];
        }
        LinearProgram::Constraint fork{{{t, -1}}, {0, 0}};
        for (const Link& link : net.plain->transitions[t].links) {
            if (link.give == 0)
                continue;
            const auto arc = static_cast<std::uint32_t>(program.variables.size());
            program.variables.push_back({.range = {.low = 0}});
            fork.terms.push_back({arc, 1});
            const auto next = std::ranges::find_if(net.skeleton.ofPlace(link.place), &Contact::mayTake);
            groups[net.services[next->transition].group].terms.push_back({arc, 1});
        }
        program.constraints.push_back(std::move(fork));
    }
    for (auto& group : groups)
        program.constraints.push_back({std::move(group.second.terms), {0, 0}});
    program.constraints.push_back(std::move(leaving));
    const auto solution = maximise(program, job);
    if (!solution)
        return solution.errors();
    return solution->objective > 0 ? 1 / (solution->objective * unit * visits) : noBound;
}

} // namespace tangible::bounds
