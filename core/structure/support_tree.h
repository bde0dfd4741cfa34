#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace tangible::exact {

/// Bit sets of one length, side by side.
class Supports {
public:
    using Set = std::span<const std::uint64_t>;

    explicit Supports(std::size_t bits) : m_words(bits / 64 + 1) {}

    [[nodiscard]] std::size_t words() const { return m_words; }
    [[nodiscard]] Set operator[](std::size_t index) const { return {m_data.data() + index * m_words, m_words}; }
    void append(Set set) { m_data.insert(m_data.end(), set.begin(), set.end()); }
    void appendEmpty() { m_data.resize(m_data.size() + m_words); }
    void setInLast(std::size_t bit) { m_data[m_data.size() - m_words + bit / 64] |= std::uint64_t{1} << (bit % 64); }
    void clear() { m_data.clear(); }

private:
    std::size_t m_words;
    std::vector<std::uint64_t> m_data;
};

/// A bit pattern tree (Terzer and Stelling 2008): each node knows the bits that all sets below it share.
class SupportTree {
public:
    /// Over some of `supports`, which must outlive it. With few `queries` to come it stays one leaf.
    SupportTree(const Supports& supports, std::vector<std::uint32_t> members, std::uint64_t queries);

    /// Whether a member other than `a` and `b` lies within `set`.
    [[nodiscard]] bool hasSubset(Supports::Set set, std::uint32_t a, std::uint32_t b);
    /// The members whose union with `set` has at most `limit` bits.
    [[nodiscard]] std::vector<std::uint32_t> near(Supports::Set set, std::size_t limit);
    /// The work done since this was last asked.
    [[nodiscard]] std::uint64_t takeSteps();

private:
    struct Node {
        std::uint32_t begin = 0;
        std::uint32_t end = 0;
        std::uint32_t children = 0; ///< The first of two; 0 in a leaf.
    };
    void split(std::uint32_t node);
    template <typename Accept, typename Visit>
    bool search(Accept accept, Visit visit);

    const Supports* m_supports;
    std::vector<std::uint32_t> m_members;
    std::vector<Node> m_nodes;
    Supports m_shared;
    std::vector<std::uint32_t> m_stack;
    std::uint64_t m_steps = 0;
};

} // namespace tangible::exact
