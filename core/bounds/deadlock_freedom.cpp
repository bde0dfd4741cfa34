#include "core/bounds/deadlock_freedom.h"

#include "core/structure/linear_program.h"
#include "core/structure/siphons.h"
#include "core/structure/state_equation.h"

#include <algorithm>

namespace tangible::bounds {
namespace {

bool siphonsStayMarked(const PreparedNet& net, const Effort& effort, const Job& job) {
    const bool ordinary = std::ranges::all_of(net.plain->transitions, [](const CompiledTransition& transition) {
        return std::ranges::all_of(transition.links, [](const Link& link) { return link.take <= 1; });
    });
    if (!ordinary)
        return false;
    const Listing<PlaceSet> siphons = minimalPlaceSets(net.skeleton, PlaceSetKind::Siphon, effort, job);
    return siphons.complete() && std::ranges::count(holdMarkedTraps(net.skeleton, siphons.items), false) == 0;
}

/// Looks for a dead marking among the real solutions of the state equation. Wherever a solution enables a transition,
/// it tries each input in turn as the one that is a token short.
class DeadSolutionSearch {
public:
    DeadSolutionSearch(const PreparedNet& net, const Effort& effort, const Job& job)
        : m_net(net), m_effort(effort), m_job(job) {
        m_program.variables.resize(net.placeCount() + net.transitionCount(), {.range = {.low = 0}});
        for (PlaceIndex p = 0; p < net.placeCount(); ++p) {
            LinearProgram::Constraint row{{{p, 1}}, {net.tokens(p), net.tokens(p)}};
            for (const IntegerMatrix::Entry& entry : net.incidence.rows[p])
                row.terms.push_back({net.placeCount() + entry.index, -static_cast<double>(entry.value)});
            m_program.constraints.push_back(std::move(row));
        }
        for (TransitionIndex t = 0; t < net.transitionCount(); ++t) {
            std::vector<Contact> inputs = net.skeleton.ofTransition(t);
            std::erase_if(inputs, [](const Contact& contact) { return contact.take == 0; });
            if (inputs.size() == 1)
                most(inputs[0]) = std::min(most(inputs[0]), inputs[0].take - 1.0);
            else
                m_joins.push_back(std::move(inputs));
        }
    }

    /// False if there is one, or if the effort runs out.
    Result<bool> findsNone() {
        constexpr std::size_t costOfStartingAfresh = 10;
        if (!areFewPrograms(m_net.incidence, m_programs += costOfStartingAfresh, m_effort))
            return false;
        const auto solution = maximise(m_program, m_job);
        if (!solution)
            return solution.errors();
        if (solution->outcome == LinearSolution::Outcome::Infeasible)
            return true;
        const auto enabled = std::ranges::find_if(m_joins, [&](const std::vector<Contact>& inputs) {
            return std::ranges::all_of(inputs,
                                       [&](const Contact& in) { return solution->values[in.place] > in.take - 1; });
        });
        if (enabled == m_joins.end())
            return false;
        for (const Contact& input : *enabled) {
            const double before = std::exchange(most(input), input.take - 1);
            Result<bool> none = findsNone();
            most(input) = before;
            if (!none || !*none)
                return none;
        }
        return true;
    }

private:
    double& most(const Contact& input) { return m_program.variables[input.place].range.high; }

    const PreparedNet& m_net;
    const Effort& m_effort;
    const Job& m_job;
    LinearProgram m_program;                   ///< The marking, then the firing counts.
    std::vector<std::vector<Contact>> m_joins; ///< The inputs of each transition that has several, or none.
    std::size_t m_programs = 0;
};

} // namespace

Result<bool> isFreeOfDeadlock(const PreparedNet& net, const Effort& effort, const Job& job) {
    if (!net.isUnconditioned())
        return false;
    if (siphonsStayMarked(net, {effort.maxResults, effort.maxSteps / 10, effort.maxTerms}, job))
        return true;
    return DeadSolutionSearch(net, effort, job).findsNone();
}

} // namespace tangible::bounds
