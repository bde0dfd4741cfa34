#pragma once

#include "core/support/job.h"

#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

namespace tangible {

/// How far a search that can explode may go. Steps are counted, not timed, so a cut-off is the same on every machine.
struct Effort {
    std::size_t maxResults = 100'000;
    std::uint64_t maxSteps = 4'000'000'000; ///< A step is a few nanoseconds.
    std::uint64_t maxTerms = 2'000'000;     ///< The sizes of all results together.

    /// For checks that run unasked.
    [[nodiscard]] static Effort quick() { return {5'000, 100'000'000, 500'000}; }
    [[nodiscard]] static Effort exhaustive() {
        return {std::numeric_limits<std::size_t>::max() / 8, UINT64_MAX, UINT64_MAX};
    }
};

/// What a search found. Each item is right even if the list is incomplete.
template <typename Item>
struct Listing {
    std::vector<Item> items{};
    std::optional<Diagnostic>
        cutOff{}; ///< Why there may be more: a warning if the effort ran out, else the job's error.

    [[nodiscard]] bool complete() const { return !cutOff; }
};

/// Counts the steps of one search and watches its job.
class Budget {
public:
    Budget(const Effort& effort, Job job);

    /// False once the search must end.
    bool spend(std::uint64_t steps) {
        m_spent += steps;
        if (m_spent >= m_nextLook)
            look();
        return !m_cutOff;
    }
    /// Whether a list that holds `results` may take another of so many terms; if not, the search must end.
    bool admits(std::size_t results, std::size_t terms = 0);
    /// Whether the search may hold this many candidates, of this size in all; if not, it must end.
    bool holds(std::size_t candidates, std::uint64_t bytes);
    /// Ends the search because its results would be too long, unless it has ended already.
    void giveUp();
    [[nodiscard]] const std::optional<Diagnostic>& cutOff() const { return m_cutOff; }

private:
    void look();

    Effort m_effort;
    Job m_job;
    std::uint64_t m_spent = 0;
    std::uint64_t m_terms = 0;
    std::uint64_t m_nextLook = 0;
    std::optional<Diagnostic> m_cutOff;
};

} // namespace tangible
