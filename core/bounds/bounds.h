#pragma once

#include "core/net/compiled_net.h"
#include "core/structure/effort.h"

#include <limits>
#include <map>
#include <optional>
#include <string_view>
#include <vector>

// Long-run performance bounds from the structure of a net and its mean times, after Campos (1990).
namespace tangible {

inline constexpr double noBound = std::numeric_limits<double>::infinity();

/// Where a figure that cannot be negative is proved to lie, up to a relative rounding error of about 1e-9.
struct ProvedRange {
    double low = 0;
    double high = noBound;

    /// Nothing where no more is known than that the figure is not negative, or may be of any size.
    [[nodiscard]] std::optional<double> lower() const { return low > 0 ? std::optional(low) : std::nullopt; }
    [[nodiscard]] std::optional<double> upper() const { return high < noBound ? std::optional(high) : std::nullopt; }
};

enum class BoundMethod : std::uint8_t {
    LinearProgram,
    EnablingBounds,
    Traps,
    Circuits,
    QueueingNetworks,
    SerialLower,
    FreeChoiceLower,
    FixedDelays,
    Components,
    OpenSystem,
    SwitchedOff,
};

struct BoundMethodDescription {
    std::string_view keyword{}; ///< Such as "serial-lower". Never translated.
    Message title{};
};

[[nodiscard]] BoundMethodDescription describeMethod(BoundMethod method);

/// The tightest bounds on one throughput, and the methods that gave them. No method: no bound.
struct ThroughputBound {
    ProvedRange interval{};
    std::optional<BoundMethod> lowerBy{};
    std::optional<BoundMethod> upperBy{};
};

/// What decides the linear program's bound: servers that are always busy, or the slowest P-semiflow.
struct Bottleneck {
    std::vector<TransitionIndex> transitions{}; ///< Timed ones, ascending.
    std::vector<PlaceIndex> places{};           ///< Whose tokens are too few. With no `rooms` either, servers are.
    std::vector<PlaceIndex> rooms{};            ///< Whose capacity is too small.
};

/// A place that lies on no circuit, so that only the speeds on both sides can keep it short.
struct BufferFate {
    PlaceIndex place = 0;
    std::optional<bool> stable{}; ///< Whether it settles; nothing if that is not proved either way.
    Message reason{};
};

/// Fewer tokens and less room with which the linear program gives the same bound. None of them can be lowered alone.
struct Sizing {
    Marking tokens{};
    std::vector<TokenCount> capacities{};
    std::optional<bool> deadlockFree{};
};

/// Lists follow the order of the net's places or transitions. With several recurrent classes they hold in each.
struct Bounds {
    std::vector<ThroughputBound> throughput{};
    std::map<BoundMethod, std::vector<ProvedRange>> byMethod{}; ///< What each method that applies proves by itself.
    std::optional<std::vector<double>> visitRatios{};           ///< The first that is not 0 is 1.
    std::optional<Bottleneck> bottleneck{};
    std::vector<double> enablingBounds{}; ///< Whole numbers, or `noBound`.
    std::vector<double> placeBounds{};
    std::vector<ProvedRange> meanTokens{};
    std::vector<ProvedRange> meanStay{}; ///< From a token's arrival in a place until it is taken.
    std::vector<BufferFate> buffers{};
    std::optional<Sizing> sizing{};
    Diagnostics notes{}; ///< Why bounds are missing.
};

struct BoundsOptions {
    /// Limits the work on all but the basic throughput bounds, which are always found.
    Effort effort{.maxResults = 2000, .maxSteps = 500'000'000, .maxTerms = 200'000};
    bool sizing = true;
};

/// Fails only if the job is interrupted or the model has a fault. What cannot be proved is left open, with a note.
[[nodiscard]] Result<Bounds> computeBounds(const CompiledNet& net, const BoundsOptions& options = {},
                                           const Job& job = {});

} // namespace tangible
