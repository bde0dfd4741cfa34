#pragma once

#include "core/net/compiled_net.h"

#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace tangible {

/// How the first transition of a pair stands to the second.
enum class Standing : std::uint8_t { Higher, Equal, Lower };

using ListedPair = RelativePriorities::Pair;

[[nodiscard]] ListedPair listedPair(TransitionIndex first, Standing standing, TransitionIndex second);

/// A list of relative priorities with all that follows from it, kept up as pairs are added.
class PriorityOrder {
public:
    explicit PriorityOrder(const CompiledNet& net); ///< Starts from the net's list, or from an empty one.

    [[nodiscard]] const std::vector<ListedPair>& listed() const { return m_listed; }
    [[nodiscard]] bool isListed(TransitionIndex a, TransitionIndex b) const;
    /// Listed or deduced; nothing if the two are unrelated.
    [[nodiscard]] std::optional<Standing> standing(TransitionIndex a, TransitionIndex b) const;
    /// The fewest listed pairs that lead from the higher of two related transitions to the lower, each turned to
    /// point that way. With a choice that contradicts them they form a cycle.
    [[nodiscard]] std::vector<ListedPair> chain(TransitionIndex a, TransitionIndex b) const;
    /// How many transitions are on the level of `t` or below it, apart from itself.
    [[nodiscard]] std::size_t countNotAbove(TransitionIndex t) const;
    /// The pair must not contradict `standing`.
    void add(const ListedPair& pair);

private:
    [[nodiscard]] bool reaches(TransitionIndex from, TransitionIndex to) const;
    void link(TransitionIndex from, TransitionIndex to, PriorityRelation relation);

    std::vector<ListedPair> m_listed;
    std::set<std::pair<TransitionIndex, TransitionIndex>> m_pairs;
    std::vector<std::vector<ListedPair>> m_downwards;
    std::vector<std::vector<std::uint64_t>> m_reach; ///< Bits; empty for a transition in no pair.
};

/// Such as "a > b = c".
[[nodiscard]] std::string describeChain(const CompiledNet& net, const std::vector<ListedPair>& chain);

} // namespace tangible
