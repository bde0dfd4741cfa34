#pragma once

#include "core/semantics/timed/start_chooser.h"

#include <span>
#include <vector>

namespace tangible {

/// Expected numbers of starts, for few of many transitions.
class StartCounts {
public:
    explicit StartCounts(std::size_t transitions) : m_counts(transitions) {}

    void add(TransitionIndex transition, double count);
    /// Adds what a choice starts on average, times `weight`.
    void add(std::span<const StartChooser::Outcomes* const> groups, double weight);
    void clear();
    /// Those with a count, which may be too small to show.
    [[nodiscard]] const std::vector<TransitionIndex>& started() const { return m_started; }
    [[nodiscard]] double operator[](TransitionIndex transition) const {
        return static_cast<double>(m_counts[transition]);
    }

private:
    std::vector<long double> m_counts; ///< So that the rounding of long sums does not count.
    std::vector<TransitionIndex> m_started;
};

/// The least weight given to something that can happen, so that underflow never cuts an edge.
inline constexpr double leastTimedWeight = 1e-290;

/// Follows the rounds of immediate firings of `d-timed` and `m-timed` nets to the markings in which they stop.
/// Cycles are summed exactly. Throws `TimedFault`, also if some rounds never stop.
class ImmediateRounds {
public:
    struct Stop {
        Marking marking{};
        double probability = 0;
    };

    ImmediateRounds(const TimedNet& net, StartChooser& chooser);

    void follow(const Marking& marking);
    /// Of the last `follow`. A marking may come more than once.
    [[nodiscard]] std::span<const Stop> stops() const { return std::span(m_stops).first(m_stopCount); }
    [[nodiscard]] const StartCounts& starts() const { return m_starts; }
    /// How many roundings those probabilities and counts can have been through.
    [[nodiscard]] double roundings() const { return m_roundings; }

private:
    /// Walks every path on its own, which is quickest for the usual few rounds. False if there are too many.
    [[nodiscard]] bool followAsTree(const Marking& marking);
    void followAsGraph(const Marking& marking);

    const TimedNet& m_net;
    StartChooser& m_chooser;
    std::vector<Stop> m_stops; ///< This and `m_paths` keep their markings' memory between uses.
    std::size_t m_stopCount = 0;
    std::vector<Stop> m_paths;
    std::vector<const StartSet*> m_parts;
    StartCounts m_starts;
    double m_roundings = 0;
};

/// The error for transitions that start again and again while no time passes.
[[nodiscard]] Diagnostic timeStops(const CompiledNet& net, const std::vector<TransitionIndex>& transitions,
                                   const Marking& marking);

} // namespace tangible
