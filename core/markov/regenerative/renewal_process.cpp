#include "core/markov/regenerative/renewal_process.h"

#include "core/net/distributions/distribution.h"
#include "core/semantics/phase/phase_rule.h"
#include "core/support/thread_team.h"

#include <map>

namespace tangible {
namespace {

class RenewalSolver {
public:
    RenewalSolver(const CompiledNet& net, const MarkovModel& model, double poissonCut, const Job& job)
        : m_net(net), m_model(model), m_poissonCut(poissonCut), m_job(job), m_outflows(model.chain),
          m_roles(model.chain.size()), m_numbers(model.chain.size()), m_fastest(net.transitions.size()) {}

    Result<RenewalLongRun> solve(double tolerance) {
        if (auto fault = classify())
            return *fault;
        auto edges = findEmbeddedEdges();
        if (!edges)
            return edges.errors();
        const Chain embedded = chainOf(m_renewals.size(), std::move(*edges));
        std::vector<InitialState> initial = m_model.initial;
        for (InitialState& entry : initial)
            entry.state = m_numbers[entry.state];
        const auto solved = solveLongRun(
            embedded, initial, {.tolerance = tolerance / 2.5, .bytesInUse = bytes() + embedded.bytes()}, m_job);
        if (!solved)
            return solved.errors();
        RenewalLongRun result{
            .longRun = {.components = std::make_shared<ChainComponents>(m_model.chain), .method = solved->method},
            .residual = flowResidual(embedded, solved->overall())};
        if (auto fault = shareOutTime(solved->withinClass, result.longRun.withinClass))
            return *fault;
        if (auto fault = carryOverClasses(*solved, result.longRun))
            return *fault;
        estimateErrors(*solved, result.longRun);
        result.roles = m_roles;
        return result;
    }

private:
    /// A state from which the process starts afresh.
    struct Renewal {
        StateIndex state = 0;
        TransitionIndex clock = noTransition; ///< The deterministic transition that starts, if any.
        double delay = 0;
        double stay = 1; ///< What its probabilities are divided by to make rates.
    };

    [[nodiscard]] std::uint64_t bytes() const {
        return m_model.bytes() + m_outflows.edges.size() * sizeof(Outflows::Edge);
    }
    [[nodiscard]] TokenCount field(StateIndex state, std::size_t index) const {
        return m_model.states->layout().get(m_model.states->state(state), index);
    }
    [[nodiscard]] Marking markingOf(StateIndex state) const {
        return m_model.states->marking(state, m_net.places.size());
    }
    [[nodiscard]] StateIndex afterStart(const Renewal& renewal) const { return m_outflows.of(renewal.state)[0].target; }

    std::optional<Diagnostic> classify() {
        const RenewalFields fields(m_net);
        for (StateIndex state = 0; state < m_roles.size(); ++state)
            if (field(state, fields.running) != 0)
                m_roles[state] = field(state, fields.due) != 0 ? RenewalRole::Due : RenewalRole::Running;
        for (StateIndex state = 0; state < m_roles.size(); ++state) {
            const auto edges = m_outflows.of(state);
            if (m_roles[state] == RenewalRole::Running) {
                double leaving = 0;
                for (const Outflows::Edge& edge : edges)
                    leaving += m_roles[edge.target] == RenewalRole::Due ? 0 : edge.rate;
                double& fastest = m_fastest[field(state, fields.running) - 1];
                fastest = std::max(fastest, leaving);
            } else if (m_roles[state] != RenewalRole::Due) {
                m_numbers[state] = static_cast<StateIndex>(m_renewals.size());
                Renewal& renewal = m_renewals.emplace_back(Renewal{state});
                if (edges.empty() || field(edges[0].target, fields.running) == 0)
                    continue;
                m_roles[state] = RenewalRole::Starting;
                renewal.clock = field(edges[0].target, fields.running) - 1;
                renewal.delay = delayOf(m_net, renewal.clock, markingOf(state).data()).value()->mean();
            }
        }
        constexpr double mostJumps = 2e7;
        for (const Renewal& renewal : m_renewals)
            if (renewal.clock != noTransition && renewal.delay * m_fastest[renewal.clock] > mostJumps)
                return Diagnostic{Status::NotApplicable,
                                  msg("The delay of '%1' in the marking (%2) is more than %3 times as long as some of "
                                      "those beside it, which is too stiff for the exact method. Make the fast ones "
                                      "immediate, or use simulation instead (the command 'simulate').",
                                      m_net.transitions[renewal.clock].name,
                                      describeMarking(m_net, markingOf(renewal.state).data()), mostJumps),
                                  {m_net.transitions[renewal.clock].id}};
        return std::nullopt;
    }

    /// Adds the edges from one renewal to the next. `sums` is all zero before and after.
    std::optional<Diagnostic> addEdges(StateIndex number, ClockPeriod& period, std::vector<double>& sums,
                                       std::vector<ChainEdge>& edges) {
        Renewal& renewal = m_renewals[number];
        if (renewal.clock == noTransition) {
            for (const Outflows::Edge& edge : m_outflows.of(renewal.state))
                edges.push_back({number, m_numbers[edge.target], edge.rate});
            return std::nullopt;
        }
        const ClockPeriod::Mass start{afterStart(renewal), 1};
        if (auto fault = period.follow({&start, 1}, renewal.delay, m_fastest[renewal.clock], m_job))
            return fault;
        const std::size_t first = edges.size();
        double stay = 0;
        for (const ClockPeriod::Mass& visit : period.visits()) {
            stay += m_roles[visit.state] == RenewalRole::Running ? visit.amount : 0;
            for (const Outflows::Edge& edge : m_outflows.of(visit.state)) {
                const double flow = visit.amount * edge.rate;
                if (m_roles[edge.target] == RenewalRole::Running || m_roles[edge.target] == RenewalRole::Due ||
                    flow < 1e-300)
                    continue;
                if (sums[m_numbers[edge.target]] == 0)
                    edges.push_back({number, m_numbers[edge.target]});
                sums[m_numbers[edge.target]] += flow;
            }
        }
        renewal.stay = stay > 0 ? stay : 1;
        for (std::size_t i = first; i < edges.size(); ++i)
            edges[i].rate = std::exchange(sums[edges[i].target], 0) / renewal.stay;
        return std::nullopt;
    }

    Result<std::vector<ChainEdge>> findEmbeddedEdges() {
        ThreadTeam team(m_job.limits().threads);
        const unsigned parts = team.partsFor(m_renewals.size(), 64);
        std::vector<std::vector<ChainEdge>> edges(parts);
        std::vector<std::optional<Diagnostic>> faults(parts);
        team.run(parts, [&](unsigned part) {
            ClockPeriod period(m_outflows, m_roles, m_poissonCut);
            std::vector<double> sums(m_renewals.size());
            const auto [begin, end] = partOf(m_renewals.size(), part, parts);
            for (std::size_t number = begin; number < end && !faults[part]; ++number) {
                if (part == 0)
                    m_job.report({.stage = msg("Following the fixed delays"),
                                  .fraction = static_cast<double>(number) / static_cast<double>(end)});
                faults[part] = addEdges(static_cast<StateIndex>(number), period, sums, edges[part]);
                if (!faults[part]) // The edges are copied twice on their way into a chain.
                    faults[part] = m_job.overMemory(bytes() + 3 * parts * edges[part].size() * sizeof(ChainEdge));
                if (!faults[part])
                    faults[part] = m_job.interruption();
            }
        });
        for (unsigned part = 0; part < parts; ++part) {
            if (faults[part])
                return *faults[part];
            if (part > 0)
                edges[0].insert(edges[0].end(), edges[part].begin(), edges[part].end());
        }
        return std::move(edges[0]);
    }

    /// Periods of the same transition and length are followed together, since the result is linear in their starts.
    std::optional<Diagnostic> shareOutTime(const std::vector<double>& embedded, std::vector<double>& weights) const {
        weights.assign(m_roles.size(), 0);
        std::map<std::pair<TransitionIndex, double>, std::vector<ClockPeriod::Mass>> starts;
        for (std::size_t number = 0; number < m_renewals.size(); ++number) {
            const Renewal& renewal = m_renewals[number];
            if (renewal.clock == noTransition)
                weights[renewal.state] = embedded[number];
            else if (embedded[number] > 0)
                starts[{renewal.clock, renewal.delay}].push_back(
                    {afterStart(renewal), embedded[number] / renewal.stay});
        }
        ClockPeriod period(m_outflows, m_roles, m_poissonCut);
        for (const auto& [kind, masses] : starts) {
            if (auto fault = period.follow(masses, kind.second, m_fastest[kind.first], m_job))
                return fault;
            for (const ClockPeriod::Mass& visit : period.visits())
                weights[visit.state] += visit.amount;
        }
        return std::nullopt;
    }

    /// The embedded chain's solution is proved, but not what the periods' roundings and cut tails do to that chain.
    void estimateErrors(const LongRun& embedded, LongRun& whole) const {
        constexpr double magnificationOfCut = 1e10;
        double jumps = 0;
        for (const Renewal& renewal : m_renewals)
            if (renewal.clock != noTransition)
                jumps = std::max(jumps, renewal.delay * m_fastest[renewal.clock]);
        const ErrorBound ofPeriods{afterRoundings(100 + 4 * jumps + static_cast<double>(m_renewals.size())),
                                   magnificationOfCut * m_poissonCut, Guarantee::Estimated};
        whole.method.bound = combined(afterDivision(embedded.method.bound, 1), ofPeriods);
        whole.method.error = whole.method.bound.relative;
        whole.ofClasses = combined(embedded.ofClasses, ofPeriods);
        for (const LongRun::Class& recurrent : whole.classes)
            for (const StateIndex state : whole.components->members(recurrent.component))
                whole.withinClass[state] = std::max(whole.withinClass[state], leastPossibleWeight);
        if (whole.components->count() == 1)
            markAsPossible(whole.withinClass, whole.method.bound);
    }

    /// Finds each class of the embedded chain among the model's, and makes its times add up to 1.
    std::optional<Diagnostic> carryOverClasses(const LongRun& embedded, LongRun& whole) const {
        std::vector<std::size_t> componentOf(m_roles.size());
        std::size_t closed = 0;
        for (std::size_t component = 0; component < whole.components->count(); ++component) {
            closed += whole.components->isClosed(component) ? 1 : 0;
            for (const StateIndex state : whole.components->members(component))
                componentOf[state] = component;
        }
        if (closed != embedded.classes.size())
            return Diagnostic{Status::NotConverged,
                              msg("Where the net ends depends on a fixed delay running out, or being outlasted, with a "
                                  "probability too small to compute. Shorten the delay or slow down its rivals.")};
        std::vector<double> time(whole.components->count());
        for (StateIndex state = 0; state < m_roles.size(); ++state)
            time[componentOf[state]] += m_roles[state] == RenewalRole::Due ? 0 : whole.withinClass[state];
        for (const LongRun::Class& recurrent : embedded.classes) {
            const auto members = embedded.components->members(recurrent.component);
            const Renewal& first = m_renewals[members.empty() ? 0 : members[0]];
            if (time[componentOf[first.state]] == 0)
                return Diagnostic{
                    Status::NotApplicable,
                    msg("Time stops in a timeless trap: from the marking (%1), '%2' fires for ever with a "
                        "delay of 0. Give it a longer one.",
                        describeMarking(m_net, markingOf(first.state).data()), m_net.transitions.at(first.clock).name),
                    {m_net.transitions[first.clock].id}};
            whole.classes.push_back({componentOf[first.state], recurrent.probability});
        }
        for (StateIndex state = 0; state < m_roles.size(); ++state)
            if (whole.withinClass[state] > 0)
                whole.withinClass[state] /= time[componentOf[state]];
        return std::nullopt;
    }

    const CompiledNet& m_net;
    const MarkovModel& m_model;
    double m_poissonCut;
    const Job& m_job;
    Outflows m_outflows;
    std::vector<RenewalRole> m_roles;
    std::vector<Renewal> m_renewals;
    std::vector<StateIndex> m_numbers; ///< Of each Markovian or starting state among the renewals.
    std::vector<double> m_fastest;     ///< For each transition, the largest rate of leaving a state while it runs.
};

} // namespace

Result<RenewalLongRun> solveRenewalProcess(const CompiledNet& net, const MarkovModel& model, double tolerance,
                                           const Job& job) {
    return solveRenewalProcess(net, model, tolerance, deepPoissonCut, job);
}

Result<RenewalLongRun> solveRenewalProcess(const CompiledNet& net, const MarkovModel& model, double tolerance,
                                           double poissonCut, const Job& job) {
    return RenewalSolver(net, model, poissonCut, job).solve(tolerance);
}

} // namespace tangible
