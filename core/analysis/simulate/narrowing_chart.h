#pragma once

#include "core/results/findings.h"
#include "core/simulation/simulation.h"

namespace tangible {

/// The measures' estimates round after round, to show how their intervals narrow.
class NarrowingChart {
public:
    void record(const Simulation& soFar);
    /// Against the firings, to stand beside the table of measures. Several measures are each shown in per cent of their
    /// last estimate, so that they share an axis. Nothing until there are two rounds to show.
    [[nodiscard]] std::optional<Chart> chart(const CompiledNet& net) const;

private:
    struct Round {
        std::uint64_t firings = 0;
        std::vector<std::optional<Interval>> measures{};
    };
    std::vector<Round> m_rounds;
};

} // namespace tangible
