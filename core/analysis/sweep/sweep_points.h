#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/sweep/sweep_quantity.h"

#include <functional>
#include <optional>
#include <vector>

// Runs one analysis on many variants of a net, side by side.
namespace tangible {

struct PackedPoint;

/// What is kept of the findings for one variant.
struct PointFigures {
    Data data{};
    Diagnostics warnings{};
    int significantDigits = 6;
    MeasuredValues values{};
    std::optional<Guarantee> guarantee{};
    MeasuredValues exact{};                      ///< To stand beside estimates. Empty unless asked for.
    std::shared_ptr<const PackedPoint> packed{}; ///< Only inside a sweep, where it stands for the data and values.

    /// The quantity at this point. Where nothing is known of it, the note says so.
    [[nodiscard]] MeasuredValue figure(const Quantity& quantity) const;
};

/// Nothing while the point is still to do.
using PointOutcome = std::optional<Result<PointFigures>>;

struct PointBatch {
    const Analysis* analysis = nullptr; ///< Only the catalogue's own entries keep state from point to point.
    Options options{};
    /// Called on several threads at once.
    std::function<Result<CompiledNet>(std::size_t)> netAt{};
    /// Every point once. Neighbours in this order should share their state space where they can.
    std::vector<std::size_t> order{};
    bool oneStateSpace = false; ///< The points differ only in timing.
};

/// An outcome for every point: those that an interruption kept from being done fail with its diagnostic.
/// `update`, if set, is called on the caller's thread when there are new outcomes, a few times a second at most.
[[nodiscard]] std::vector<PointOutcome>
runPoints(const PointBatch& batch, const Job& job,
          const std::function<void(const std::vector<PointOutcome>&)>& update = {});

} // namespace tangible
