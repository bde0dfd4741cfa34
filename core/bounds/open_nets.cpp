#include "core/bounds/open_nets.h"

#include "core/bounds/free_choice.h"
#include "core/bounds/visit_ratios.h"
#include "core/structure/semiflows.h"
#include "core/structure/sequential_processes.h"

#include <algorithm>
#include <map>
#include <set>

namespace tangible::bounds {
namespace {

/// Speeds that agree to 12 digits are taken as equal.
bool isSlower(double one, double other) {
    return one < other * (1 - 1e-12);
}

bool isMarkovian(const PreparedNet& net) {
    return std::ranges::all_of(net.services, [](const Service& service) {
        return service.law == Service::Law::Immediate || service.law == Service::Law::Exponential;
    });
}

BufferFate filling(PlaceIndex place) {
    return {place, false, msg("Tokens arrive faster than they are taken.")};
}

BufferFate draining(PlaceIndex place) {
    return {place, true, msg("Tokens arrive more slowly than they could be taken.")};
}

BufferFate balanced(const PreparedNet& net, PlaceIndex place) {
    if (!isMarkovian(net))
        return {place, std::nullopt, msg("Tokens arrive exactly as fast as they can be taken.")};
    return {place, false,
            msg("Tokens arrive exactly as fast as they can be taken, so with random times their number has no finite "
                "mean.")};
}

class OpenSystemSolver {
public:
    OpenSystemSolver(const PreparedNet& net, const std::vector<PlaceSet>& machines, const Job& job)
        : m_net(net), m_job(job), m_machineOf(net.transitionCount()), m_isBuffer(net.placeCount(), true) {
        m_system.throughput.resize(net.transitionCount());
        m_system.meanTokens.resize(net.placeCount());
        for (const PlaceSet& places : machines) {
            std::set<TransitionIndex> transitions;
            for (const PlaceIndex p : places) {
                m_isBuffer[p] = false;
                m_steady.push_back(p);
                for (const Contact& contact : net.skeleton.ofPlace(p)) {
                    transitions.insert(contact.transition);
                    m_machineOf[contact.transition] = m_machines.size();
                }
            }
            m_machines.push_back({places, {transitions.begin(), transitions.end()}});
        }
        for (PlaceIndex p = 0; p < net.placeCount(); ++p) {
            if (!m_isBuffer[p])
                continue;
            const auto& contacts = net.skeleton.ofPlace(p);
            m_machines[m_machineOf[std::ranges::find_if(contacts, &Contact::mayTake)->transition]].inputs.push_back(
                {p, m_machineOf[std::ranges::find_if(contacts, &Contact::isOutput)->transition]});
        }
    }

    Result<std::optional<OpenSystem>> run() {
        for (std::size_t left = m_machines.size(); left > 0; --left) {
            Process& next = *std::ranges::find_if(m_machines, [&](const Process& machine) {
                return !machine.solved && std::ranges::all_of(machine.inputs, [&](const Input& input) {
                    return m_machines[input.feeder].solved;
                });
            });
            if (const auto done = solve(next); !done)
                return done.errors();
            if (!next.solved)
                return std::optional<OpenSystem>();
        }
        return std::optional(std::move(m_system));
    }

private:
    struct Input {
        PlaceIndex buffer = 0;
        std::size_t feeder = 0;
        double pace = 0; ///< At which the machine would take just what arrives.
    };
    struct Process {
        PlaceSet places{};
        std::vector<TransitionIndex> transitions{};
        std::vector<Input> inputs{};
        bool solved = false;
        bool calm = true; ///< All buffers upstream of it, and its own, are stable.
    };

    /// Its choices do not depend on the buffers, so in the long run it goes at its own pace or that of its scarcest
    /// input.
    Result<Done> solve(Process& machine) {
        const auto ratios = visitRatiosWithin(m_net, machine.transitions, machine.places, m_job);
        if (!ratios)
            return ratios.errors();
        if (!*ratios)
            return Done{};
        const double alone = paceInTurns(m_net, machine.transitions, **ratios, [](TransitionIndex) { return 1.0; });
        double pace = alone;
        for (Input& input : machine.inputs) {
            double arriving = 0;
            double taken = 0;
            for (const Contact& contact : m_net.skeleton.ofPlace(input.buffer)) {
                arriving += contact.give * m_system.throughput[contact.transition];
                taken += contact.take * (**ratios)[contact.transition];
            }
            input.pace = arriving / taken;
            pace = std::min(pace, input.pace);
        }
        if (pace == noBound)
            return Done{};
        for (const TransitionIndex t : machine.transitions)
            m_system.throughput[t] = pace * (**ratios)[t];
        machine.solved = true;
        shareTime(machine);
        return judgeInputs(machine, alone, pace);
    }

    void shareTime(const Process& machine) {
        PlaceSet waiting;
        double rest = 1;
        for (const PlaceIndex p : machine.places) {
            const TransitionIndex next = std::ranges::find_if(m_net.skeleton.ofPlace(p), &Contact::mayTake)->transition;
            if (m_net.inputsOf(next).size() > 1) {
                waiting.push_back(p);
            } else {
                m_system.meanTokens[p] = m_net.heldAt(p, m_system.throughput);
                rest -= *m_system.meanTokens[p];
            }
        }
        if (waiting.size() == 1 && rest > 1e-6) // A smaller rest has lost too many digits.
            m_system.meanTokens[waiting[0]] = std::max(rest, m_net.heldAt(waiting[0], m_system.throughput));
    }

    /// Buffers cannot drift apart if a P-flow ties each to the others and to places that stay short.
    [[nodiscard]] Result<bool> areTied(const PlaceSet& buffers) const {
        IntegerMatrix rows{.columns = m_net.incidence.columns};
        for (const PlaceIndex p : m_steady)
            rows.rows.push_back(m_net.incidence.rows[p]);
        const auto before = flowBasis(rows, m_job);
        if (!before)
            return before.errors();
        for (const PlaceIndex p : buffers)
            rows.rows.push_back(m_net.incidence.rows[p]);
        const auto after = flowBasis(rows, m_job);
        if (!after)
            return after.errors();
        return after->size() + 1 >= before->size() + buffers.size();
    }

    Result<Done> judgeInputs(Process& machine, double alone, double pace) {
        PlaceSet scarcest;
        bool calmUpstream = true;
        for (const Input& input : machine.inputs) {
            calmUpstream = calmUpstream && m_machines[input.feeder].calm;
            if (isSlower(pace, input.pace))
                m_system.buffers.push_back(filling(input.buffer));
            else
                scarcest.push_back(input.buffer);
        }
        const Result<bool> tied = scarcest.size() > 1 ? areTied(scarcest) : true;
        if (!tied)
            return tied.errors();
        const bool stable = isSlower(pace, alone) && *tied;
        for (const PlaceIndex p : scarcest) {
            if (stable) {
                m_system.buffers.push_back(draining(p));
                m_steady.push_back(p);
            } else if (!isSlower(pace, alone)) {
                m_system.buffers.push_back(balanced(m_net, p));
            } else {
                m_system.buffers.push_back(
                    {p, calmUpstream && isMarkovian(m_net) ? std::optional(false) : std::nullopt,
                     msg("It is emptied together with a buffer that fills equally fast, and nothing keeps the two from "
                         "drifting apart.")});
            }
        }
        machine.calm = calmUpstream && scarcest.size() == machine.inputs.size() && (stable || scarcest.empty());
        return Done{};
    }

    const PreparedNet& m_net;
    const Job& m_job;
    std::vector<Process> m_machines;
    std::vector<std::size_t> m_machineOf;
    std::vector<bool> m_isBuffer;
    PlaceSet m_steady; ///< The machines' own places and the stable buffers.
    OpenSystem m_system;
};

bool choicesAreGroups(const PreparedNet& net, const PlaceSet& machine) {
    return std::ranges::all_of(machine, [&](PlaceIndex p) {
        std::set<TransitionIndex> groups;
        for (const Contact& contact : net.skeleton.ofPlace(p))
            if (contact.take > 0)
                groups.insert(net.services[contact.transition].group);
        return groups.size() == 1;
    });
}

} // namespace

std::vector<ProvedRange> slowestUpstream(const MarkedGraph& graph, std::vector<ProvedRange> alone) {
    for (std::size_t c = 0; c < alone.size(); ++c) {
        for (const MarkedGraph::Edge& edge : graph.components()[c].feeders) {
            const ProvedRange& feeder = alone[graph.componentOf(edge.from)];
            alone[c] = {std::min(alone[c].low, feeder.low), std::min(alone[c].high, feeder.high)};
        }
    }
    return alone;
}

std::vector<BufferFate> cutPlaceFates(const PreparedNet& net, const MarkedGraph& graph,
                                      const std::vector<ProvedRange>& alone) {
    const std::vector<ProvedRange> actual = slowestUpstream(graph, alone);
    std::vector<BufferFate> fates;
    for (std::size_t c = 0; c < alone.size(); ++c) {
        // Places that come from one component stay within a bounded distance of each other, and so count as one.
        std::set<std::uint32_t> feeders;
        for (const MarkedGraph::Edge& edge : graph.components()[c].feeders)
            feeders.insert(graph.componentOf(edge.from));
        for (const MarkedGraph::Edge& edge : graph.components()[c].feeders) {
            const std::uint32_t from = graph.componentOf(edge.from);
            const ProvedRange& feeder = actual[from];
            const bool scarcest = std::ranges::all_of(feeders, [&](std::uint32_t other) {
                return other == from || isSlower(feeder.high, actual[other].low);
            });
            if (isSlower(actual[c].high, feeder.low))
                fates.push_back(filling(edge.place));
            else if (scarcest && isSlower(feeder.high, alone[c].low))
                fates.push_back(draining(edge.place));
            else if (!isSlower(feeder.low, alone[c].high) && !isSlower(alone[c].low, feeder.high))
                fates.push_back(balanced(net, edge.place));
            else
                fates.push_back({edge.place, std::nullopt, msg("The bounds on the speeds at its two ends overlap.")});
        }
    }
    return fates;
}

Result<std::optional<OpenSystem>> solveOpenSystem(const PreparedNet& net, const Job& job) {
    const SequentialProcesses processes =
        net.isFaithful() ? findSequentialProcesses(net.skeleton, job) : SequentialProcesses();
    if (processes.totallyOpen != true ||
        !std::ranges::all_of(processes.machines, [&](const PlaceSet& places) { return choicesAreGroups(net, places); }))
        return std::optional<OpenSystem>();
    return OpenSystemSolver(net, processes.machines, job).run();
}

} // namespace tangible::bounds
