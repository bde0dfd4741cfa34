#pragma once

#include "core/markov/chain/chain.h"
#include "core/support/job.h"
#include "core/support/poisson_weights.h"

#include <optional>
#include <span>
#include <vector>

namespace tangible {

/// A chain's edges by source.
struct Outflows {
    struct Edge {
        StateIndex target = 0;
        double rate = 0;
    };
    std::vector<std::size_t> first;
    std::vector<Edge> edges;

    explicit Outflows(const Chain& chain);
    [[nodiscard]] std::span<const Edge> of(StateIndex state) const {
        return {edges.data() + first[state], edges.data() + first[state + 1]};
    }
};

/// What a state of the renewal rule's chain stands for.
enum class RenewalRole : std::uint8_t {
    Markovian, ///< No deterministic transition is enabled.
    Starting,  ///< Its one edge starts the clock.
    Running,   ///< One of its edges leads to `Due`, and has no rate in truth.
    Due,       ///< Its edges fire the transition.
};

/// Follows the chain for as long as one deterministic clock runs, by uniformisation. One for each thread.
/// It costs the states reached times the jumps that the fastest of them could make.
class ClockPeriod {
public:
    struct Mass {
        StateIndex state = 0;
        double amount = 0;
    };

    ClockPeriod(const Outflows& outflows, const std::vector<RenewalRole>& roles);
    /// Leaves out the numbers of jumps that are less likely than `poissonCut`.
    ClockPeriod(const Outflows& outflows, const std::vector<RenewalRole>& roles, double poissonCut);

    /// Starts from `Running` or `Due` states. `fastest` is at least the rate of leaving any running state reached.
    [[nodiscard]] std::optional<Diagnostic> follow(std::span<const Mass> start, double delay, double fastest,
                                                   const Job& job);

    /// The mean time spent in each running state, and the chance of ending in each due one.
    [[nodiscard]] const std::vector<Mass>& visits() const { return m_visits; }

private:
    std::uint32_t slotOf(StateIndex state);

    const Outflows& m_outflows;
    const std::vector<RenewalRole>& m_roles;
    double m_poissonCut;
    double m_jumps = -1;
    std::optional<PoissonWeights> m_poisson; ///< For that mean number of jumps.
    struct Reached {
        StateIndex state = 0;
        double now = 0;
        double next = 0;
        double time = 0;
        double atEnd = 0;
    };
    std::vector<Reached> m_reached;
    std::vector<std::uint32_t> m_slots; ///< For each state, one more than its place in `m_reached`; 0 if it has none.
    std::vector<Mass> m_visits;
};

} // namespace tangible
