#include "core/semantics/timed/local_choice.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace tangible {
namespace {

/// Gives each contender in turn a number of starts, from the most down. A branch is cut as soon as some contender
/// could start once more whatever the later ones take, so subsets that are not maximal are never walked.
class MaximalSetSearch {
public:
    explicit MaximalSetSearch(LocalChoice choice) : m_choice(choice) {
        std::map<PlaceIndex, std::size_t> poolOf;
        for (const Contender& contender : choice.contenders) {
            Member member{contender.transition, choice.reader.enabling(contender, choice.marking)};
            for (const PlaceTokens& arc : choice.reader.takes(contender.transition, choice.marking)) {
                const auto [at, isNew] = poolOf.emplace(arc.place, m_pools.size());
                if (isNew)
                    m_pools.push_back({.tokens = choice.marking[arc.place], .left = choice.marking[arc.place]});
                m_pools[at->second].laterDemand += std::int64_t{arc.tokens} * member.enabling.degree;
                m_pools[at->second].takers.push_back(m_members.size());
                member.needs.push_back({at->second, arc.tokens});
            }
            m_members.push_back(std::move(member));
        }
    }

    std::vector<StartSet> run() {
        std::size_t depth = 0;
        enter(m_members[0]);
        for (;;) {
            m_choice.step(m_sets.size());
            if (mayBecomeMaximal(depth)) {
                if (depth + 1 < m_members.size()) {
                    enter(m_members[++depth]);
                    continue;
                }
                record();
            } else if (!mayBeStopped(m_members[depth])) {
                setStarts(m_members[depth], 0); // Fewer starts would only leave it more room.
            }
            for (; m_members[depth].starts == 0; --depth) {
                if (depth == 0)
                    return normalised();
                changeDemand(m_members[depth], 1);
            }
            setStarts(m_members[depth], m_members[depth].starts - 1);
        }
    }

private:
    struct Pool {
        std::int64_t tokens = 0;
        std::int64_t left = 0;
        std::int64_t laterDemand = 0; ///< The most that the members still to come can take.
        std::vector<std::size_t> takers{};
    };
    struct Need {
        std::size_t pool = 0;
        std::int64_t tokens = 0;
    };
    struct Member {
        TransitionIndex transition = 0;
        Enabling enabling{};
        std::vector<Need> needs{};
        std::int64_t starts = 0;
    };

    void setStarts(Member& member, std::int64_t starts) {
        for (const Need& need : member.needs)
            m_pools[need.pool].left -= (starts - member.starts) * need.tokens;
        member.starts = starts;
    }

    void changeDemand(const Member& member, std::int64_t sign) {
        for (const Need& need : member.needs)
            m_pools[need.pool].laterDemand += sign * need.tokens * member.enabling.degree;
    }

    void enter(Member& member) {
        changeDemand(member, -1);
        std::int64_t most = member.enabling.degree;
        for (const Need& need : member.needs)
            most = std::min(most, m_pools[need.pool].left / need.tokens);
        setStarts(member, most);
    }

    [[nodiscard]] bool mayBeStopped(const Member& member) const {
        return member.starts == member.enabling.degree ||
               std::any_of(member.needs.begin(), member.needs.end(), [this](const Need& need) {
                   return m_pools[need.pool].left - m_pools[need.pool].laterDemand < need.tokens;
               });
    }

    /// Only members that share a place with the one just decided can have changed.
    [[nodiscard]] bool mayBecomeMaximal(std::size_t depth) const {
        for (const Need& need : m_members[depth].needs)
            for (const std::size_t taker : m_pools[need.pool].takers)
                if (taker <= depth && !mayBeStopped(m_members[taker]))
                    return false;
        return mayBeStopped(m_members[depth]);
    }

    void record() {
        StartSet& set = m_sets.emplace_back();
        long double logWeight = 0;
        bool combinations = true;
        for (const Member& member : m_members) {
            if (member.starts == 0)
                continue;
            m_choice.reader.addStarts(member.transition, static_cast<TokenCount>(member.starts), m_choice.marking, set);
            logWeight += member.starts * std::log(static_cast<long double>(member.enabling.weight));
            combinations = combinations && m_choice.reader.net().compiled().transitions[member.transition].combinations;
        }
        m_logScores.push_back(logWeight + (combinations ? logWaysToPickTokens() : 0));
    }

    [[nodiscard]] long double logWaysToPickTokens() const {
        std::vector<std::int64_t> taken(m_pools.size());
        long double logWays = 0;
        for (const Member& member : m_members) {
            for (const Need& need : member.needs) {
                logWays += logChoose(m_pools[need.pool].tokens - taken[need.pool], member.starts * need.tokens);
                taken[need.pool] += member.starts * need.tokens;
            }
        }
        return logWays;
    }

    std::vector<StartSet> normalised() {
        const long double highest = *std::max_element(m_logScores.begin(), m_logScores.end());
        long double total = 0;
        for (const long double logScore : m_logScores)
            total += std::exp(logScore - highest);
        for (std::size_t i = 0; i < m_sets.size(); ++i)
            m_sets[i].probability = static_cast<double>(std::exp(m_logScores[i] - highest) / total);
        return std::move(m_sets);
    }

    LocalChoice m_choice;
    std::vector<Pool> m_pools;
    std::vector<Member> m_members;
    std::vector<StartSet> m_sets;
    std::vector<long double> m_logScores;
};

} // namespace

std::vector<StartSet> maximalSets(LocalChoice choice) {
    return MaximalSetSearch(choice).run();
}

} // namespace tangible
