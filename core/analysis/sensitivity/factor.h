#pragma once

#include "core/analysis/sweep/sweep_quantity.h"
#include "core/support/job.h"

namespace tangible {

/// A parameter, or the rate or weight of one transition, and how a quantity responds to it.
struct Factor {
    ElementRef element{};
    std::string name{};
    std::optional<double> value{}; ///< Nothing if it depends on the marking.
    /// The derivative by the factor's logarithm; for one that counts, the change when it rises by one. Without a
    /// value, the note says why.
    std::optional<MeasuredValue> response{};
    bool setsSpeed = true; ///< Otherwise it stands only in measures.
};

struct Factors {
    std::vector<Factor> smooth{};
    std::vector<Factor> counting{}; ///< Parameters that shape the net, such as tokens, servers and copies.
};

[[nodiscard]] Factors parameterFactors(const CompiledNet& net);
[[nodiscard]] Factors transitionFactors(const CompiledNet& net);

[[nodiscard]] Message notSmoothNote();

/// An estimated figure, with no more digits than its error leaves.
[[nodiscard]] MeasuredValue estimateWithin(double value, double error);

/// The quantity where no factor has changed.
struct Baseline {
    MeasuredValue value{};
    std::size_t tangible = 0;
};
inline constexpr double baselineTolerance = 1e-10;

/// Gives each smooth factor that has no response yet one by a central difference, and each that counts a plain one.
[[nodiscard]] Result<Done> respondByDifferences(const CompiledNet& net, const Quantity& quantity,
                                                const Baseline& baseline, Factors& factors, const Job& job);

/// Gives a response to each smooth factor whose effect the engine's gradient covers. `measure` is the quantity's index,
/// and `terms` are the values of the net's terms. False if no engine gives a gradient.
[[nodiscard]] Result<bool> respondByAdjoint(const CompiledNet& net, std::size_t measure,
                                            const std::vector<double>& terms, Factors& factors, const Job& job);

} // namespace tangible
