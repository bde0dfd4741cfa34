#pragma once

#include "core/net/firing.h"
#include "core/semantics/timed/timed_net.h"

#include <unordered_map>
#include <vector>

namespace tangible {

/// A transition that takes part in a choice.
struct Contender {
    TransitionIndex transition = 0;
    TokenCount running = 0; ///< Its firings in progress, if it `countsServers`.
};

struct Enabling {
    TokenCount degree = 0; ///< How many firings could start; 0 if it is not enabled.
    double weight = 0;
};

/// Reads from a marking whether a transition can start, and what its firing would be. One for each thread.
/// Its functions throw `TimedFault` on a fault of the model.
class StartReader {
public:
    explicit StartReader(const TimedNet& net) : m_net(net) {}

    [[nodiscard]] const TimedNet& net() const { return m_net; }
    /// Tests constant arcs and servers, then the guard, then the other arcs, then weight and rate.
    [[nodiscard]] Enabling enabling(const Contender& contender, const Marking& marking);
    /// What one firing takes. Valid until the next call.
    [[nodiscard]] const std::vector<PlaceTokens>& takes(TransitionIndex transition, const Marking& marking);
    /// Adds `count` firings of an enabled transition, all read in `marking`.
    void addStarts(TransitionIndex transition, TokenCount count, const Marking& marking, StartSet& set);

private:
    [[nodiscard]] TokenCount multiplicity(TransitionIndex transition, const VariableArc& arc,
                                          const Marking& marking) const;
    [[nodiscard]] double positiveOrZero(TransitionIndex transition, const char* key, const CompiledExpression& program,
                                        const Marking& marking) const;
    [[nodiscard]] bool passesConditions(TransitionIndex transition, const Marking& marking) const;
    [[nodiscard]] FiringClock clock(TransitionIndex transition, const Marking& marking);

    const TimedNet& m_net;
    std::vector<PlaceTokens> m_takes;
    std::vector<TokenCount> m_key;
    std::unordered_map<std::vector<TokenCount>, FiringClock, CountsHash> m_clocks;
};

} // namespace tangible
