#pragma once

#include "core/support/disjoint_sets.h"

#include <cstdint>
#include <span>
#include <vector>

namespace tangible {

/// Groups members, numbered from 0, by the closure of claiming the same thing. Cheap to use again and again.
class ConflictGroups {
public:
    explicit ConflictGroups(std::size_t things) : m_claims(things) {}

    void reset(std::size_t members) {
        ++m_use;
        m_groups.reset(members);
    }
    void claim(std::uint32_t member, std::span<const std::uint32_t> things) {
        for (const std::uint32_t thing : things) {
            if (m_claims[thing].use == m_use)
                m_groups.unite(member, m_claims[thing].member);
            else
                m_claims[thing] = {m_use, member};
        }
    }
    /// Joins those who have claimed the things, without claiming them.
    void watch(std::uint32_t member, std::span<const std::uint32_t> things) {
        for (const std::uint32_t thing : things)
            if (m_claims[thing].use == m_use)
                m_groups.unite(member, m_claims[thing].member);
    }
    /// The lowest member of its group.
    [[nodiscard]] std::uint32_t leaderOf(std::uint32_t member) { return m_groups.find(member); }

private:
    struct Claim {
        std::uint64_t use = 0;
        std::uint32_t member = 0;
    };

    std::vector<Claim> m_claims;
    DisjointSets m_groups;
    std::uint64_t m_use = 0;
};

} // namespace tangible
