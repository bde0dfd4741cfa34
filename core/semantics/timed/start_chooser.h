#pragma once

#include "core/semantics/timed/local_choice.h"

#include <span>
#include <unordered_map>
#include <vector>

namespace tangible {

/// Finds what starts in a state. It splits the transitions into groups that cannot affect one another, so that a
/// start set is one outcome from each group, and it remembers the outcomes of the groups it has met.
/// One for each thread. Its functions throw `TimedFault`.
class StartChooser {
public:
    using Outcomes = std::vector<StartSet>;

    StartChooser(const TimedNet& net, ChoiceLimits limits);

    /// Whether a transition of the level is enabled. If so, the functions below speak of that choice, and `marking`
    /// must stay as it is while they are used.
    [[nodiscard]] bool examine(const TimedNet::Level& level, const Marking& marking,
                               const std::vector<Firings>& inProgress);
    /// The same for the highest level of immediate transitions that has an enabled one.
    [[nodiscard]] bool examineImmediate(const Marking& marking);

    /// Each group's outcomes. Valid until the next `examine`.
    [[nodiscard]] std::span<const Outcomes* const> outcomes();
    /// Draws a start set without listing them all. Its probability is not set.
    void draw(const UniformDraw& uniform, StartSet& set);
    /// The transitions that are enabled before anything starts.
    [[nodiscard]] std::vector<TransitionIndex> enabled();

    [[nodiscard]] const ChoiceLimits& limits() const { return m_limits; }

private:
    void formGroups();
    /// Calls `use` for each group that has a choice to make, and adds the starts of the others to `forced`.
    template <typename Use>
    void forEachGroup(StartSet& forced, Use use);
    [[nodiscard]] const Outcomes& outcomesOf(const LocalChoice& choice);

    const TimedNet& m_net;
    ChoiceLimits m_limits;
    StartReader m_reader;
    ConflictGroups m_groups; ///< Its things are the places, and after them the mixed conflict sets.
    const Marking* m_marking = nullptr;
    std::vector<Contender> m_contenders;
    std::vector<std::uint64_t> m_order; ///< Each contender's group leader and index, ascending.
    std::vector<Contender> m_group;
    Outcomes m_forced{1};
    std::vector<const Outcomes*> m_outcomes;
    Marking m_left;

    std::vector<TokenCount> m_key;
    std::unordered_map<std::vector<TokenCount>, Outcomes, CountsHash> m_known;
    std::size_t m_knownBytes = 0;
};

/// Calls `use(parts, probability)` for each way to take one outcome from every group.
template <typename Use>
void forEachStartSet(std::span<const StartChooser::Outcomes* const> groups, std::vector<const StartSet*>& parts,
                     Use use) {
    parts.clear();
    for (const StartChooser::Outcomes* group : groups)
        parts.push_back(group->data());
    for (std::size_t turned = 0; turned < groups.size();) {
        double probability = 1;
        for (const StartSet* part : parts)
            probability *= part->probability;
        use(std::span<const StartSet* const>(parts), probability);
        for (turned = 0; turned < groups.size() && parts[turned]++ == &groups[turned]->back(); ++turned)
            parts[turned] = groups[turned]->data();
    }
}

/// How many ways there are.
[[nodiscard]] double countStartSets(std::span<const StartChooser::Outcomes* const> groups);

} // namespace tangible
