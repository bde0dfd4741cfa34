#pragma once

#include "core/bounds/marked_graph.h"

// Nets whose parts are joined by places that lie on no circuit. Places are those of the prepared net.
namespace tangible::bounds {

/// Given what each component of a marked graph would do alone, what it does: it keeps pace with the slowest upstream.
[[nodiscard]] std::vector<ProvedRange> slowestUpstream(const MarkedGraph& graph, std::vector<ProvedRange> alone);

/// The fate of each place between two components.
[[nodiscard]] std::vector<BufferFate> cutPlaceFates(const PreparedNet& net, const MarkedGraph& graph,
                                                    const std::vector<ProvedRange>& alone);

/// The exact figures of a totally open system: sequential processes with one token each, and no ring of buffers.
struct OpenSystem {
    std::vector<double> throughput{};
    std::vector<std::optional<double>> meanTokens{}; ///< Nothing for buffers, and where several places wait for them.
    std::vector<BufferFate> buffers{};
};

/// Nothing unless the net is such a system, is faithful, and each of its choices is one group.
[[nodiscard]] Result<std::optional<OpenSystem>> solveOpenSystem(const PreparedNet& net, const Job& job);

} // namespace tangible::bounds
