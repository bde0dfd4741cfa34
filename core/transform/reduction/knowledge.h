#pragma once

#include "core/structure/effort.h"
#include "core/transform/reduction/symbolic_net.h"

#include <memory>

namespace tangible::reduction {

/// What is known of the tangible marking in which a timed transition fires.
class Knowledge {
public:
    virtual ~Knowledge() = default;

    /// False only if the conditions cannot all hold. It never allows the negation of one that it was given.
    [[nodiscard]] virtual bool allows(const Conditions& conditions) = 0;
    [[nodiscard]] virtual std::unique_ptr<Knowledge> given(const Conditions& conditions) = 0;
};

/// Counts steps, and throws `Refusal` once they run out or the job is interrupted.
class Meter {
public:
    Meter(std::uint64_t steps, Job job) : m_budget({.maxSteps = steps}, std::move(job)) {}
    void spend(std::uint64_t steps);
    /// From now on, no more than so many.
    void allow(std::uint64_t steps) { m_allowance = steps; }

private:
    Budget m_budget;
    std::uint64_t m_allowance = UINT64_MAX;
};

// The arguments of each must outlive the result, and what is assumed of the parameters goes into the net's validity.

/// What the arcs, the capacities and the P-semiflows show, and that no immediate transition is enabled.
[[nodiscard]] std::unique_ptr<Knowledge> knowledgeOfStructure(SymbolicNet& net, Meter& meter, const Job& job);
/// That the marking is one of these, which must be all the tangible ones for the present parameters.
[[nodiscard]] std::unique_ptr<Knowledge> knowledgeOfMarkings(SymbolicNet& net, const std::vector<Marking>& markings,
                                                             Meter& meter);
/// Decides conditions on the parameters alone by their present values.
[[nodiscard]] std::unique_ptr<Knowledge> knowledgeOfParameters(SymbolicNet& net);

} // namespace tangible::reduction
