#pragma once

#include "core/net/compile.h"
#include "core/results/findings.h"

#include <string>
#include <vector>

namespace tangible {

/// A figure that a sweep follows, and where to find it among the values of the analysis run at each point.
struct Quantity {
    std::string id{}; ///< As the user wrote it.
    Message label{};
    std::string key{};         ///< Such as "throughput" or "tangible".
    std::string member{};      ///< The name under that key. Empty for a count.
    bool isExpression = false; ///< It must be added to the net as a measure, called `member`.

    [[nodiscard]] bool isCount() const { return member.empty(); }
    /// Null if the values do not hold it.
    [[nodiscard]] const MeasuredValue* in(const MeasuredValues& values) const;
    /// The value or interval that `data` holds for it, if any. `x` is left at 0. Prefer `in`.
    [[nodiscard]] Sample read(const Data& data) const;
};

/// Resolves `X{t}`, `E{#p}`, names of measures, measure expressions, counts such as `states`, and `all`, for
/// points computed by `analysis`. With no texts: the measures, or if there are none the throughputs.
[[nodiscard]] Result<std::vector<Quantity>> resolveQuantities(const CompiledNet& net, const std::string& analysis,
                                                              const std::vector<std::string>& texts);

/// The measures that must be added to the net for these quantities.
[[nodiscard]] Overrides measuresFor(const std::vector<Quantity>& quantities);

/// The parameters on which, directly or through others, some rate, weight or delay depends and nothing else does
/// but measures. In the net's order.
[[nodiscard]] std::vector<std::string> timingParameters(const Net& net);

} // namespace tangible
