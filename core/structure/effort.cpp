#include "core/structure/effort.h"

#include <algorithm>
#include <utility>

namespace tangible {

Budget::Budget(const Effort& effort, Job job) : m_effort(effort), m_job(std::move(job)) {}

bool Budget::admits(std::size_t results, std::size_t terms) {
    m_terms += terms;
    if (results < m_effort.maxResults && m_terms <= m_effort.maxTerms)
        return true;
    if (!m_cutOff && results >= m_effort.maxResults)
        m_cutOff = warning(msg("The list stops at its limit of %1.", results));
    giveUp();
    return false;
}

void Budget::giveUp() {
    if (!m_cutOff)
        m_cutOff = warning(msg("The list was cut off because it grew too long."));
}

bool Budget::holds(std::size_t candidates, std::uint64_t bytes) {
    constexpr std::size_t alwaysAllowed = 20'000;
    if (!m_cutOff && candidates > std::max(4 * m_effort.maxResults, alwaysAllowed))
        m_cutOff = warning(msg("The search was cut off because it met too many candidates."));
    if (!m_cutOff)
        m_cutOff = m_job.overMemory(bytes);
    return !m_cutOff;
}

void Budget::look() {
    constexpr std::uint64_t stepsBetweenLooks = 200'000;
    m_nextLook = m_spent + stepsBetweenLooks;
    if (!m_cutOff)
        m_cutOff = m_job.interruption();
    if (!m_cutOff && m_spent > m_effort.maxSteps)
        m_cutOff = warning(msg("The search was cut off because it took too many steps."));
}

} // namespace tangible
