#pragma once

#include "core/semantics/timed/durations.h"

#include <memory>
#include <vector>

namespace tangible {

struct TimedTransition {
    std::vector<PlaceTokens> takes{}; ///< These three hold the arcs whose multiplicity is constant.
    std::vector<PlaceTokens> gives{};
    std::vector<PlaceTokens> inhibitors{};
    std::vector<PlaceIndex> inputs{}; ///< Every place that it may take from.
    std::vector<PlaceIndex> reads{};  ///< The places of its inhibitor arcs and expressions.
    std::vector<PlaceIndex> variableOutputs{};
    TokenCount servers = unlimited; ///< 1 if it has no inputs.
    bool countsServers = false;     ///< Its firings in progress may keep it from starting.
    /// Under `gtpn`, its conflict set, if only some of the members have `combinations`. The scores of such a set
    /// are no product over its parts.
    std::optional<std::uint32_t> mixedSet{};

    /// Tokens and servers alone decide whether it starts, and all its firings are alike.
    [[nodiscard]] bool isPlain() const { return reads.empty(); }
};

/// What the three semantics need to know of a net, worked out once. Immutable.
class TimedNet {
public:
    using Level = std::vector<TransitionIndex>;

    /// `net` must outlive it.
    [[nodiscard]] static Result<std::shared_ptr<const TimedNet>> make(const CompiledNet& net);
    explicit TimedNet(const CompiledNet& net); ///< Throws `TimedFault`.

    [[nodiscard]] const CompiledNet& compiled() const { return m_net; }
    [[nodiscard]] Semantics semantics() const { return m_net.semantics; }
    [[nodiscard]] const Durations& durations() const { return m_durations; }
    [[nodiscard]] const std::vector<TimedTransition>& transitions() const { return m_transitions; }
    [[nodiscard]] const TimedTransition& operator[](TransitionIndex index) const { return m_transitions[index]; }

    /// The immediate transitions, highest priority first. None under `gtpn`, where they have no precedence.
    [[nodiscard]] const std::vector<Level>& immediateLevels() const { return m_immediateLevels; }
    /// All the others. No level holds a transition that a constant guard, weight or rate turns off.
    [[nodiscard]] const Level& timedLevel() const { return m_timedLevel; }

    // These throw `TimedFault` if a count or a clock overflows.
    /// Puts the outputs of `count` of the firings into the marking.
    void deliver(const Firings& firings, TokenCount count, Marking& marking) const;
    /// Takes a set of immediate firings from start to end.
    void fireAtOnce(const StartSet& set, Marking& marking) const;
    /// Lets the least time left pass, and ends the firings that are then due.
    void advance(TimedState& state) const;
    /// Ends one of the firings in an entry of the state's list.
    void endOne(TimedState& state, std::size_t entry) const;

private:
    void findMixedSets();

    const CompiledNet& m_net;
    Durations m_durations;
    std::vector<TimedTransition> m_transitions;
    std::vector<Level> m_immediateLevels;
    Level m_timedLevel;
};

} // namespace tangible
