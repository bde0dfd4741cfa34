#pragma once

#include "core/logic/state_condition.h"
#include "core/simulation/branch.h"
#include "core/simulation/process.h"

namespace tangible {

enum class Arrival : std::uint8_t { NotYet, InTangibleState, InVanishingState };

/// A process that can be copied and made to take a step of our choice, so that unlikely paths can be looked into.
/// Between such steps it may be in a state that does not last.
class SteerableProcess : public Process {
public:
    /// A copy that draws from `random` from now on.
    [[nodiscard]] virtual std::unique_ptr<SteerableProcess> fork(const Random& random) const = 0;
    /// The tokens in each place, and then, where firings take time, those of each transition that are in progress.
    virtual void readCounts(std::vector<TokenCount>& counts) const = 0;

    /// The ways in which it can go on. None if it is dead or has met a fault.
    [[nodiscard]] virtual const std::vector<Branch>& branches() = 0;
    /// By how much a branch changes one of the counts.
    [[nodiscard]] virtual TokenCount changeBy(const Branch& branch, std::size_t count) const = 0;
    /// Takes one of the present branches, and adds to `totals`. A fault shows at the next `advance`.
    virtual void take(const Branch& branch, Totals& totals) = 0;

    /// The time left on the newest clock of a transition, if one runs.
    [[nodiscard]] virtual std::optional<double> timeLeft(TransitionIndex /*transition*/) const { return std::nullopt; }
    /// Changes that time.
    virtual void setTimeLeft(TransitionIndex /*transition*/, double /*time*/) {}

    /// From now on, `advance` goes no further than the first state that meets the condition, which must outlive it.
    void stopAt(const StateCondition& condition) { m_condition = &condition; }
    [[nodiscard]] Arrival arrival() const { return m_arrival; }

protected:
    [[nodiscard]] bool hasCondition() const { return m_condition != nullptr; }
    /// Sets the arrival by the present state.
    [[nodiscard]] std::optional<Diagnostic> checkCondition(const CompiledNet& net, const StateFacts& state);
    void forgetArrival() { m_arrival = Arrival::NotYet; }

private:
    const StateCondition* m_condition = nullptr;
    Arrival m_arrival = Arrival::NotYet;
};

} // namespace tangible
