#pragma once

#include "core/support/result.h"

#include <optional>
#include <span>

namespace tangible {

/// The processes that each hold a share of some weights. All must make the same calls in the same order, and all get
/// the same results. This class itself stands for a process that is alone.
class ProcessGroup {
public:
    virtual ~ProcessGroup() = default;

    /// Replaces each value by its sum, or its maximum, over the processes.
    virtual void sum(std::span<double> /*values*/) {}
    virtual void max(std::span<double> /*values*/) {}
    /// True on just one process, whose value no other exceeds.
    [[nodiscard]] virtual bool holdsGreatest(double /*own*/) { return true; }
    /// The lists of all the processes, one after another.
    [[nodiscard]] virtual std::vector<double> concatenate(std::vector<double> own) { return own; }
    /// The failure of the first process that has one.
    [[nodiscard]] virtual std::optional<Diagnostic> firstFailure(std::optional<Diagnostic> own) { return own; }

    [[nodiscard]] double sumOf(double value) {
        sum({&value, 1});
        return value;
    }
    [[nodiscard]] double maxOf(double value) {
        max({&value, 1});
        return value;
    }
};

using Peers = ProcessGroup; ///< Its name in release 1.0.

} // namespace tangible
