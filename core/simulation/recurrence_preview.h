#pragma once

#include "core/net/compiled_net.h"

#include <optional>
#include <set>

namespace tangible {

/// What a brief look at the state space says about where runs end. It shows what is too rare for them to meet.
/// Only a small `race` net has one.
struct RecurrencePreview {
    std::size_t classes = 0; ///< Recurrent classes of the untimed net.
    /// No delay rules out a firing that the untimed net allows, so its classes are those of the timed net.
    bool exact = false;
    std::optional<std::set<Marking>> recurrent{}; ///< The markings in those classes, unless that is all of them.
    std::optional<Marking> deadlock{};
    /// If `exact`, for each column of a transition or a place, whether it is the same throughout those classes.
    std::vector<bool> constant{};

    [[nodiscard]] static std::optional<RecurrencePreview> of(const CompiledNet& net);
    /// Whether the net is sure to leave this marking for good.
    [[nodiscard]] bool isPassing(const Marking& marking) const {
        return exact && recurrent && !recurrent->contains(marking);
    }
};

using Outlook = RecurrencePreview; ///< Its name in release 1.0.

} // namespace tangible
