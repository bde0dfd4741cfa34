#pragma once

#include "core/markov/chain/chain.h"
#include "core/markov/proof/error_bound.h"

#include <optional>
#include <vector>

namespace tangible {

/// An irreducible chain without its states that have one way in and one way out. The flow through such a state is
/// that of the edge before it, so the rest keep their ratios. Fixed delays make long runs of them.
class MergedSeries {
public:
    /// Nothing if too few states would go to repay the copy.
    [[nodiscard]] static std::optional<MergedSeries> of(const Chain& chain);

    [[nodiscard]] const Chain& chain() const { return m_merged; }
    /// The weights of the states that remain.
    [[nodiscard]] std::vector<double> remaining(const std::vector<double>& weights) const;
    /// The distribution over the original states, from that over the merged chain.
    [[nodiscard]] std::vector<double> expand(const Chain& original, const std::vector<double>& merged) const;
    /// The same for the bound on its error.
    [[nodiscard]] ErrorBound expand(const Chain& original, const ErrorBound& merged, double rateError) const;

private:
    /// The edge from a remaining state that carries a state's flow. For a remaining state, itself and no rate.
    struct Feed {
        StateIndex source;
        std::uint32_t rate;
    };
    std::vector<Feed> m_feeds;
    Chain m_merged;
};

} // namespace tangible
