#pragma once

#include "core/net/net.h"
#include "core/support/checkpoint.h"

#include <optional>

// A small drawing may stand for a huge net. So the GUI thread flattens and compiles only through `ifQuick`.
namespace tangible::gui {

/// What `work` gives, or nothing if the window would stall for it. Work on a few hundred nodes is never given up.
template <typename Work>
[[nodiscard]] auto ifQuick(const Work& work) -> std::optional<decltype(work())> {
    const Job job({.maxMemoryBytes = 64U << 20U, .timeoutSeconds = 0.03, .threads = 1});
    try {
        const LimitWatch watch(job);
        return work();
    } catch (const WorkStopped&) {
        return std::nullopt;
    } catch (const std::bad_alloc&) {
        return std::nullopt;
    }
}

/// The net's own nodes and its parameters, which are quick to flatten however many copies it has.
[[nodiscard]] Net withoutInstances(Net net);

} // namespace tangible::gui
