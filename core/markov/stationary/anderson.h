#pragma once

#include "core/markov/chain/process_group.h"
#include "core/support/pod_array.h"
#include "core/support/thread_team.h"

#include <array>
#include <span>
#include <vector>

namespace tangible {

/// Weights are kept at least this large, on a scale where they sum to about 1.
inline constexpr double smallestWeight = 1e-280;

/// Anderson acceleration of a fixed-point iteration on positive weights. It works on relative changes, so that
/// weights stay positive and the smallest converge with the largest; those changes need only single precision.
class Anderson {
public:
    static constexpr std::size_t depth = 5;
    static constexpr std::size_t bytesPerWeight = (2 * depth + 1) * sizeof(float);

    /// For this process's `size` weights. What it measures is of all the peers' weights.
    Anderson(std::size_t size, ThreadTeam& team, ProcessGroup& peers);

    struct Change {
        double largest = 0; ///< The largest relative change of a weight, at most 2.
        double norm = 0;    ///< The root mean square.
        double sum = 0;     ///< Of the new weights.
    };
    /// Records that the iteration maps `from` to `to`.
    Change observe(std::span<const double> from, std::span<const double> to);
    /// Replaces `from` by the next point: `to`, corrected by what the history predicts, and times `scale`.
    void advance(std::span<double> from, std::span<const double> to, double scale);
    void forget() {
        m_known = 0;
        m_pending = false;
    }

    /// The spread of the relative changes since the last call.
    [[nodiscard]] double takeDrift();

private:
    using Row = std::array<double, depth>;
    [[nodiscard]] std::array<float, depth> coefficients() const;

    std::size_t m_size;
    ThreadTeam& m_team;
    ProcessGroup& m_peers;
    unsigned m_parts;
    /// Differences between successive residuals and between successive images. Between `advance` and `observe` the
    /// slot `m_next` holds the last residual and the last step instead.
    std::array<PodArray<float>, depth> m_residuals;
    std::array<PodArray<float>, depth> m_images;
    PodArray<float> m_drift;
    std::size_t m_next = 0;
    std::size_t m_known = 0; ///< Slots in use, from 0.
    bool m_pending = false;
    std::array<Row, depth> m_gram{};
    Row m_projection{};
};

} // namespace tangible
