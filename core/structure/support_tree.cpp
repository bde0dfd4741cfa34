#include "core/structure/support_tree.h"

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <utility>

namespace tangible::exact {

SupportTree::SupportTree(const Supports& supports, std::vector<std::uint32_t> members, std::uint64_t queries)
    : m_supports(&supports), m_members(std::move(members)), m_shared(supports.words() * 64 - 1) {
    constexpr std::uint64_t worthATree = 200;
    constexpr std::uint32_t leafSize = 12;
    m_nodes.push_back({0, static_cast<std::uint32_t>(m_members.size())});
    std::vector<std::uint64_t> shared;
    for (std::uint32_t node = 0; node < m_nodes.size(); ++node) {
        shared.assign(supports.words(), ~std::uint64_t{0});
        for (std::uint32_t i = m_nodes[node].begin; i < m_nodes[node].end; ++i)
            for (std::size_t w = 0; w < shared.size(); ++w)
                shared[w] &= supports[m_members[i]][w];
        m_shared.append(shared);
        m_steps += m_nodes[node].end - m_nodes[node].begin;
        if (queries >= worthATree && m_nodes[node].end - m_nodes[node].begin > leafSize)
            split(node);
    }
}

/// Splits by the bit that halves a sample of the node best.
void SupportTree::split(std::uint32_t node) {
    constexpr std::uint32_t sampleSize = 48;
    const Node range = m_nodes[node];
    std::vector<int> counts(m_supports->words() * 64);
    int sampled = 0;
    for (std::uint32_t i = range.begin; i < range.end; i += (range.end - range.begin) / sampleSize + 1, ++sampled)
        for (std::size_t w = 0; w < m_supports->words(); ++w)
            for (std::uint64_t word = (*m_supports)[m_members[i]][w]; word != 0; word &= word - 1)
                ++counts[w * 64 + static_cast<std::size_t>(std::countr_zero(word))];
    const auto best = std::ranges::min_element(counts, {}, [&](int count) { return std::abs(2 * count - sampled); });
    m_steps += counts.size();
    if (*best <= sampled / 16 || *best >= sampled - sampled / 16)
        return;
    const auto bit = static_cast<std::size_t>(best - counts.begin());
    const auto middle =
        std::partition(m_members.begin() + range.begin, m_members.begin() + range.end,
                       [&](std::uint32_t m) { return ((*m_supports)[m][bit / 64] >> (bit % 64)) & 1U; });
    const auto cut = static_cast<std::uint32_t>(middle - m_members.begin());
    m_nodes[node].children = static_cast<std::uint32_t>(m_nodes.size());
    m_nodes.push_back({range.begin, cut});
    m_nodes.push_back({cut, range.end});
}

/// `accept` must hold for every subset of a set that it holds for. Stops, with true, when `visit` returns true.
template <typename Accept, typename Visit>
bool SupportTree::search(Accept accept, Visit visit) {
    m_stack.assign(1, 0);
    while (!m_stack.empty()) {
        const std::uint32_t index = m_stack.back();
        m_stack.pop_back();
        ++m_steps;
        if (!accept(m_shared[index]))
            continue;
        const Node& node = m_nodes[index];
        if (node.children != 0) {
            m_stack.push_back(node.children + 1);
            m_stack.push_back(node.children);
            continue;
        }
        m_steps += node.end - node.begin;
        for (std::uint32_t i = node.begin; i < node.end; ++i)
            if (accept((*m_supports)[m_members[i]]) && visit(m_members[i]))
                return true;
    }
    return false;
}

bool SupportTree::hasSubset(Supports::Set set, std::uint32_t a, std::uint32_t b) {
    const auto within = [&](Supports::Set other) {
        for (std::size_t w = 0; w < set.size(); ++w)
            if ((other[w] & ~set[w]) != 0)
                return false;
        return true;
    };
    return search(within, [&](std::uint32_t member) { return member != a && member != b; });
}

std::vector<std::uint32_t> SupportTree::near(Supports::Set set, std::size_t limit) {
    const auto small = [&](Supports::Set other) {
        std::size_t bits = 0;
        for (std::size_t w = 0; w < set.size(); ++w)
            bits += static_cast<std::size_t>(std::popcount(other[w] | set[w]));
        return bits <= limit;
    };
    std::vector<std::uint32_t> found;
    search(small, [&](std::uint32_t member) {
        found.push_back(member);
        return false;
    });
    return found;
}

std::uint64_t SupportTree::takeSteps() {
    return std::exchange(m_steps, 0) * (1 + m_supports->words() / 4);
}

} // namespace tangible::exact
