#pragma once

#include "core/explore/state_store.h"
#include "core/semantics/successor_rule.h"

#include <span>
#include <vector>

namespace tangible {

/// A run of consecutive states with their successors.
struct ExploredRun {
    unsigned lane = 0; ///< Below the job's thread count. Runs that are taken at the same time have different lanes.
    StateIndex first = 0;
    const Successors* successors = nullptr;
    const StateIndex* targets = nullptr; ///< One for each step. Not yet set during `announce`.
};

/// Receives a state space as it is explored.
class ExplorationSink {
public:
    virtual ~ExplorationSink() = default;
    /// Called on one thread for each run, in the order of the states, before that run is taken.
    virtual void announce(const ExploredRun& run) = 0;
    /// Called for several runs in parallel.
    virtual void take(const ExploredRun& run) = 0;
    /// The memory it holds, and what it will need for that much, to count against the job's limit.
    [[nodiscard]] virtual std::uint64_t bytes() const = 0;
};

struct InitialState {
    StateIndex state = 0;
    double probability = 0;
};

struct Exploration {
    StateStore states; ///< In breadth-first order, whatever the number of threads.
    std::vector<InitialState> initial{};
    double initialError = 0; ///< Relative, of their probabilities.
};

/// Visits every reachable state on the job's threads. Fails on a limit, a fault of the model, or a proof that the
/// net is unbounded.
[[nodiscard]] Result<Exploration> explore(const SuccessorRule& rule, ExplorationSink& sink, const Job& job);

} // namespace tangible
