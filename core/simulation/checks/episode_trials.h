#pragma once

#include "core/simulation/checks/episodes.h"
#include "core/simulation/simulation_context.h"
#include "core/simulation/steerable_process.h"

namespace tangible {

/// The values between which a count stays in most short stretches of the runs.
struct UsualCount {
    TokenCount low = 0;
    TokenCount high = unlimited;
};

/// Follows runs that were steered into something unusual until they are back, and records what that did.
class EpisodeTrials {
public:
    /// `all` is the sum of the runs. A trial may make `patience` firings.
    EpisodeTrials(const SimulationContext& context, Totals all, std::vector<UsualCount> usual, std::uint64_t patience)
        : m_context(context), m_all(std::move(all)), m_usual(std::move(usual)), m_patience(patience) {}

    [[nodiscard]] const UsualCount& usual(std::size_t count) const { return m_usual[count]; }
    [[nodiscard]] std::uint64_t patience() const { return m_patience; }

    /// Follows one, adding to `soFar`, and enters it in `kind`. A trial that meets a fault of the model is left out,
    /// since the runs themselves will report that if it matters.
    void follow(SteerableProcess& process, Totals& soFar, EpisodeKind& kind) const;

private:
    void record(const Totals& trial, EpisodeKind& kind) const;

    const SimulationContext& m_context;
    Totals m_all;
    std::vector<UsualCount> m_usual;
    std::uint64_t m_patience;
};

} // namespace tangible
