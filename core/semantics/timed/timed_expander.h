#pragma once

#include "core/semantics/successor_rule.h"
#include "core/semantics/timed/immediate_rounds.h"
#include "core/semantics/timed/state_codec.h"

#include <vector>

namespace tangible {

/// The successors of states under `gtpn`, `d-timed` and `m-timed`. No step is the firing of one transition: starts
/// and firings in progress are tallies.
class TimedExpander final : public StateExpander {
public:
    TimedExpander(const TimedNet& net, Purpose purpose, const StateLayout& layout, const Job& job);

    bool start(Successors& out) override;
    bool expand(const Word* states, std::size_t count, Successors& out) override;
    bool expandIfVanishing(const Word* state, Successors& out) override;

private:
    /// Makes one source, with the steps that `addSteps` adds. That returns whether the source is vanishing.
    template <typename AddSteps>
    bool addSource(Successors& out, AddSteps addSteps);

    // These three return whether `m_state` is vanishing.
    [[nodiscard]] bool expandState();
    [[nodiscard]] bool startMaximalSets();
    [[nodiscard]] bool passTime();

    void endEachFiring();
    /// Adds the states in which the starts come to rest, at `weight` in all.
    void settle(TimedState& state, double weight);
    void select(const TimedState& state, double weight);
    /// Adds a state for each start set of the choice that the chooser has just examined.
    void addStartSets(const TimedState& state, double weight);
    void addStep(const TimedState& state, double weight);
    void tallyInProgress();
    void mergeEqualSteps(std::size_t first);

    const TimedNet& m_net;
    Purpose m_purpose;
    const StateLayout& m_layout;
    StateCodec m_codec;
    StartChooser m_chooser;
    ImmediateRounds m_rounds;
    StartCounts m_starts;
    Successors* m_out = nullptr;
    std::size_t m_branches = 0; ///< Selections made for this source. The states of one selection are distinct.
    // The most roundings of the rounds and of the selections made for this source.
    double m_ofRounds = 0;
    double m_ofChoice = 0;
    bool m_countsCombinations;
    TimedState m_state;
    TimedState m_ended;
    TimedState m_next;
    std::vector<const StartSet*> m_parts;
    std::vector<std::uint32_t> m_table;
};

} // namespace tangible
