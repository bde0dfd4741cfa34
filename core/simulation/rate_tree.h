#pragma once

#include <bit>
#include <cstdint>
#include <vector>

namespace tangible {

/// Non-negative numbers of which one is drawn in proportion to its size. Changing and drawing take logarithmic time.
/// Sums are always added up anew, so rounding errors do not pile up.
class RateTree {
public:
    explicit RateTree(std::size_t size = 0) : m_leaves(std::bit_ceil(size)), m_sums(2 * m_leaves) {}

    [[nodiscard]] double total() const { return m_sums[1]; }
    [[nodiscard]] double at(std::size_t index) const { return m_sums[m_leaves + index]; }

    void set(std::size_t index, double value) {
        double* sums = m_sums.data();
        std::size_t node = m_leaves + index;
        for (; node > 1; node /= 2) {
            sums[node] = value;
            value += sums[node ^ 1U];
        }
        sums[1] = value;
    }

    /// The entry that covers the given fraction of the total, which must be positive. It is never one that is 0.
    [[nodiscard]] std::size_t pick(double fraction) const {
        const double* sums = m_sums.data();
        double rest = fraction * sums[1];
        std::size_t node = 1;
        while (node < m_leaves) { // No branch here: it could not be predicted.
            const double left = sums[2 * node];
            const int right = static_cast<int>(rest >= left) & static_cast<int>(sums[2 * node + 1] > 0);
            rest -= left * right;
            node = 2 * node + static_cast<std::size_t>(right);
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
        forEachPositive(use, 2 * node);
        forEachPositive(use, 2 * node + 1);
    }

private:
    std::size_t m_leaves;
    std::vector<double> m_sums; ///< The children of node n are 2n and 2n + 1.
};

} // namespace tangible
