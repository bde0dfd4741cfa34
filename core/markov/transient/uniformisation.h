#pragma once

#include "core/markov/transient/transient.h"
#include "core/support/thread_team.h"

namespace tangible {

/// Jensen's method. It adds only positive terms, so small probabilities keep their digits, and counting its roundings
/// proves a bound on their relative error.
class Uniformisation {
public:
    /// `chain` and `job` must outlive it.
    Uniformisation(const Chain& chain, const Job& job);
    Uniformisation(const Chain& chain, const TransientOptions& options, const Job& job);

    /// Steps per unit of time.
    [[nodiscard]] double rate() const { return m_rate; }
    /// Works in extended precision if so many steps would otherwise lose too many digits.
    void expect(double steps);

    /// From now on it stops stepping when every probability is within `tolerance` of this limit.
    void watchFor(std::vector<double> limit, double tolerance);
    /// The same for a limit that has an error of its own.
    void watchFor(std::vector<double> limit, double tolerance, const ErrorBound& ofLimit);
    [[nodiscard]] bool isWatching() const { return !m_limit.empty(); }
    /// Settles if the evolution is at the limit.
    void trySettling(Evolution& evolution);
    [[nodiscard]] bool hasSettled() const { return m_settled; }

    /// The work grows with `rate() * duration`, unless it has settled.
    [[nodiscard]] Result<Done> advance(Evolution& evolution, double duration);

private:
    template <typename Real>
    class Stepper;
    template <typename Real>
    [[nodiscard]] Result<Done> cross(Evolution& evolution, double duration);
    template <typename Real>
    [[nodiscard]] double errorPerStep() const;

    const Chain& m_chain;
    const Job& m_job;
    TransientOptions m_options;
    ThreadTeam m_team;
    double m_rate;
    std::vector<double> m_stay;     ///< The probability that a step leaves each state as it is,
    std::vector<float> m_stayBelow; ///< and what rounding took off that, as a share of it.
    std::size_t m_mostEdgesIn = 0;
    std::size_t m_mostEdgesOut = 0;
    bool m_isExtended = false;
    double m_steps = 0; ///< So far.
    std::vector<double> m_limit;
    ErrorBound m_ofLimit;
    double m_tolerance = 0;
    std::optional<double> m_stepsWhenClose;
    bool m_settled = false;
};

} // namespace tangible
