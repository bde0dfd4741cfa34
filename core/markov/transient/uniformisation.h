#pragma once

#include "core/markov/transient/transient.h"
#include "core/support/thread_team.h"

namespace tangible {

/// Jensen's method. It adds only positive terms, so small probabilities keep their digits.
class Uniformisation {
public:
    /// `chain` and `job` must outlive it.
    Uniformisation(const Chain& chain, const Job& job);

    /// Steps per unit of time.
    [[nodiscard]] double rate() const { return m_rate; }
    /// From now on it stops stepping when every probability is within `tolerance` of this limit.
    void watchFor(std::vector<double> limit, double tolerance);
    [[nodiscard]] bool hasSettled() const { return m_settled; }

    /// The work grows with `rate() * duration`, unless it has settled.
    [[nodiscard]] Result<Done> advance(Evolution& evolution, double duration);

private:
    [[nodiscard]] bool isAtLimit(const std::vector<double>& probability) const;
    void step(Evolution& sums, double weight, double time);

    const Chain& m_chain;
    const Job& m_job;
    ThreadTeam m_team;
    double m_rate;
    std::vector<double> m_current;
    std::vector<double> m_next;
    std::vector<double> m_limit;
    double m_tolerance = 0;
    bool m_settled = false;
};

} // namespace tangible
