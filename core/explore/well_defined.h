#pragma once

#include "core/net/compiled_net.h"
#include "core/support/job.h"

#include <array>
#include <optional>

namespace tangible {

/// A reachable marking in which it matters which of two unrelated immediate transitions fires first.
struct Ambiguity {
    std::array<TransitionIndex, 2> transitions{};
    Marking marking{};
    Trace toMarking{};                 ///< A shortest one.
    std::array<Trace, 2> orders{};     ///< From the marking, each starting with its transition.
    std::array<Marking, 2> outcomes{}; ///< Where the orders end.
    std::array<double, 2> chances{};   ///< Of the first outcome, when the one or the other goes first.
    /// If all outcomes are as likely either way: a transition whose mean number of firings differs.
    std::optional<TransitionIndex> miscounted{};

    /// One of the orders, from the initial marking.
    [[nodiscard]] Trace replay(std::size_t order) const;
};

/// Tests on the reachable markings whether a net with relative priorities is well defined (Teruel et al. 2003): in
/// each vanishing marking, every enabled subclass must lead to the same distribution over tangible markings and to the
/// same mean number of firings of each transition. Loops of vanishing markings are solved exactly.
/// Nothing if it is well defined, as every net without a list is.
[[nodiscard]] Result<std::optional<Ambiguity>> findAmbiguity(const CompiledNet& net, const Job& job = {});

/// A `NotApplicable` error that names the pair, the marking and the two orders.
[[nodiscard]] Diagnostic describeAmbiguity(const CompiledNet& net, const Ambiguity& ambiguity);

/// Fails with that error if there is an ambiguity.
[[nodiscard]] Result<Done> checkWellDefined(const CompiledNet& net, const Job& job = {});

} // namespace tangible
