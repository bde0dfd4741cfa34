#pragma once

#include "core/explore/behaviour.h"
#include "core/explore/coverability.h"
#include "core/logic/ctl_formula.h"
#include "core/results/findings.h"

#include <memory>

// The parts of the `states` and `check` analyses, for callers that keep one state space and ask several things of it.
namespace tangible {

inline constexpr std::size_t mostDeadMarkingsListed = 1000;

/// What the terminal components of a state space say, however it was explored.
struct Behaviour {
    struct OfTransition {
        Liveness liveness = Liveness::Dead;
        Pointer lostAt{};
    };
    bool live = false;
    bool reversible = false;
    std::uint64_t terminalComponents = 0;
    std::uint64_t homeStates = 0;
    /// The markings below are the nearest of their kind. Otherwise only dead ones are given, and without traces.
    bool showsNearest = false;
    std::vector<Pointer> deadMarkings{};
    std::vector<OfTransition> transitions{};
    Pointer noWayBack{};
    Pointer home{};
};

[[nodiscard]] Findings countFindings(const CompiledNet& net, const StateCounts& counts);
/// The counts with dead markings, liveness, home states and place bounds.
[[nodiscard]] Findings behaviourFindings(const CompiledNet& net, const StateCounts& counts, const Behaviour& behaviour);
[[nodiscard]] Findings behaviourFindings(const StateSpace& space);
[[nodiscard]] Result<Findings> conflictFindings(const StateSpace& space, const Job& job = {});

/// Every state, as a table whose rows are made on demand.
[[nodiscard]] Table markingTable(const std::shared_ptr<const StateSpace>& space);
/// The same with the long-run probabilities, for which it solves the net.
[[nodiscard]] Result<Table> probabilityTable(const std::shared_ptr<const StateSpace>& space, const Job& job = {});

/// The verdict on a net that the diagnostic proves unbounded, with the trace that pumps its places.
[[nodiscard]] Verdict unboundedVerdict(const Diagnostic& proof);
[[nodiscard]] Findings coverabilityFindings(const CompiledNet& net,
                                            const std::shared_ptr<const CoverabilityGraph>& graph);

[[nodiscard]] Result<Findings> checkFindings(const StateSpace& space, const ParsedCtl& parsed, const Job& job = {});

/// Says that fixed and general delays were not held against any firing, if the net has such.
[[nodiscard]] Message untimedCaveat(const CompiledNet& net);

/// Appends the verdicts, tables, warnings and keys of `more`.
void appendFindings(Findings& findings, const Findings& more);

} // namespace tangible
