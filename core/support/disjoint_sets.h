#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <vector>

namespace tangible {

/// A partition of the numbers below a size, also called union-find. Each set is represented by its least member.
/// An operation takes logarithmic time, amortised.
class DisjointSets {
public:
    explicit DisjointSets(std::size_t size = 0) { reset(size); }

    /// Puts each number below `size` in a set of its own, in the memory already held.
    void reset(std::size_t size) {
        m_parent.resize(size);
        std::iota(m_parent.begin(), m_parent.end(), 0U);
    }
    /// The least member of the set that holds `member`.
    [[nodiscard]] std::uint32_t find(std::uint32_t member) {
        while (m_parent[member] != member)
            member = m_parent[member] = m_parent[m_parent[member]];
        return member;
    }
    /// Joins the sets of the two members, and tells whether they were apart.
    bool unite(std::uint32_t a, std::uint32_t b) {
        a = find(a);
        b = find(b);
        m_parent[std::max(a, b)] = std::min(a, b);
        return a != b;
    }

private:
    std::vector<std::uint32_t> m_parent;
};

} // namespace tangible
