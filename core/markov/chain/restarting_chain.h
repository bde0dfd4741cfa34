#pragma once

#include "core/explore/explorer.h"
#include "core/markov/chain/chain_components.h"

namespace tangible {

/// The chain that starts again after each absorption. Each closed component becomes one state, which leads to a last
/// one, which leads to the initial states. It is irreducible, so the solvers and their proof serve for absorption too.
class RestartingChain {
public:
    static constexpr StateIndex unreachable = UINT32_MAX;

    /// `chain` is reducible.
    RestartingChain(const Chain& chain, const ChainComponents& components, const std::vector<InitialState>& initial);

    [[nodiscard]] const Chain& chain() const { return m_chain; }
    [[nodiscard]] StateIndex numberOf(StateIndex state) const { return m_numbers[state]; }
    [[nodiscard]] double restartRate() const { return m_restartRate; }

private:
    std::vector<StateIndex> m_numbers;
    double m_restartRate = 1;
    Chain m_chain;
};

} // namespace tangible
