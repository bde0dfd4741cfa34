#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace tangible {

/// Non-negative numbers of which one is drawn in proportion to its size. Changing and drawing take logarithmic time.
/// Sums are always added up anew, so rounding errors do not pile up.
class RateTree {
public:
    explicit RateTree(std::size_t size = 0) {
        while (m_leaves < size)
            m_leaves *= 4;
        m_sums.resize(2 * m_leaves);
    }

    [[nodiscard]] double total() const { return m_sums[1]; }
    [[nodiscard]] double at(std::size_t index) const { return m_sums[m_leaves + index]; }

    void set(std::size_t index, double value) {
        double* sums = m_sums.data();
        std::size_t node = m_leaves + index;
        for (; node > 1; node /= 4) {
            sums[node] = value;
            value = (value + sums[node ^ 1U]) + (sums[node ^ 2U] + sums[node ^ 3U]);
        }
        sums[1] = value;
    }

    /// The entry that covers the given fraction of the total, which must be positive. It is never one that is 0.
    [[nodiscard]] std::size_t pick(double fraction) const {
        double rest = fraction * m_sums[1];
        std::size_t node = 1;
        while (node < m_leaves) { // The choice is made without a branch, which could not be predicted.
            const double* children = &m_sums[4 * node];
            const double half = children[0] + children[1];
            const std::array<double, 4> before{0, children[0], half, half + children[2]};
            std::size_t child = static_cast<std::size_t>(rest >= before[1]) +
                                static_cast<std::size_t>(rest >= before[2]) +
                                static_cast<std::size_t>(rest >= before[3]);
            while (children[child] == 0)
                [[unlikely]] // Rounding has overshot.
                -- child;
            rest -= before[child];
            node = 4 * node + child;
        }
        return node - m_leaves;
    }

    /// Calls `use(index)` for each positive entry, in order.
    template <typename Use>
    void forEachPositive(const Use& use, std::size_t node = 1) const {
        if (m_sums[node] == 0)
            return;
        if (node >= m_leaves)
            return use(node - m_leaves);
        for (std::size_t child = 0; child < 4; ++child)
            forEachPositive(use, 4 * node + child);
    }

private:
    std::size_t m_leaves = 1;
    std::vector<double> m_sums; ///< The children of node n are 4n to 4n + 3.
};

} // namespace tangible
