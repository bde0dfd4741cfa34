#pragma once

#include "core/semantics/successor_rule.h"
#include "core/support/job.h"

#include <cstdint>
#include <optional>

namespace tangible {

/// Tells an exploration when to give up: at the job's limits, or once the rule proves that the states never end.
class ExplorationLimits {
public:
    /// Refers to `rule` and `job`. Where ranks share the exploration, the others wait while the leading one searches
    /// for a proof.
    ExplorationLimits(const SuccessorRule& rule, const Job& job, unsigned ranks = 1, bool leads = true)
        : m_rule(rule), m_job(job), m_ranks(ranks), m_leads(leads) {}

    /// Call after each round, with the states found on all ranks. Also reports the progress.
    [[nodiscard]] std::optional<Diagnostic> review(std::uint64_t found);
    /// `failure`, or a proof of unboundedness if that is why a limit was reached.
    [[nodiscard]] Diagnostic explained(Diagnostic failure) const;

private:
    const SuccessorRule& m_rule;
    const Job& m_job;
    unsigned m_ranks;
    bool m_leads;
    std::uint64_t m_nextProof = 5000;
    std::uint64_t m_nextReport = 0;
};

} // namespace tangible
