#include "core/explore/exploration_limits.h"

namespace tangible {

std::optional<Diagnostic> ExplorationLimits::review(std::uint64_t found) {
    if (m_leads && found >= m_nextProof) {
        // The search costs a small share of one rank's work so far.
        m_nextProof = 8 * found;
        if (auto proof = m_rule.proveUnbounded(1000 + found / m_ranks / 200))
            return proof;
    }
    if (found >= m_nextReport) {
        m_nextReport = found + 1000;
        m_job.report({.stage = msg("Exploring the states"), .count = found});
    }
    if (auto limit = m_job.overStates(found))
        return limit;
    return m_job.interruption();
}

Diagnostic ExplorationLimits::explained(Diagnostic failure) const {
    constexpr std::size_t lastEffort = 20'000;
    if (m_leads && failure.status == Status::LimitReached && !m_job.interruption())
        if (auto proof = m_rule.proveUnbounded(lastEffort))
            return std::move(*proof);
    return failure;
}

} // namespace tangible
