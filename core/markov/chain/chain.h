#pragma once

#include "core/explore/state_store.h"

#include <memory>
#include <span>
#include <vector>

namespace tangible {

/// Which states have edges into each state. An entry is a source and, in its low `rateBits`, an index into a table
/// of rates; it takes 32 bits where those suffice.
struct ChainPattern {
    PodArray<std::uint32_t> first{}; ///< The first entry of each state, and then the end.
    PodArray<std::uint32_t> narrow{};
    PodArray<std::uint64_t> wide{};
    unsigned rateBits = 0;
    bool isWide = false;

    static constexpr std::uint64_t mostEdges = UINT32_MAX;

    /// Chooses the width of the entries.
    ChainPattern(std::size_t states, std::size_t rates);
    [[nodiscard]] std::uint64_t entry(StateIndex source, std::uint32_t rate) const {
        return std::uint64_t{source} << rateBits | rate;
    }
};

/// A continuous-time Markov chain stored by target. A semi-Markov chain becomes one with the same long-run averages
/// when each probability is divided by its state's mean stay. No edge is a loop; parallel edges add up.
class Chain {
public:
    /// The edges into each state, with entries of one width.
    template <typename Entry>
    struct View {
        const std::uint32_t* first;
        const Entry* entries;
        const double* rates;
        unsigned rateBits;

        [[nodiscard]] StateIndex source(std::size_t edge) const {
            return static_cast<StateIndex>(entries[edge] >> rateBits);
        }
        [[nodiscard]] std::uint32_t rateIndex(std::size_t edge) const {
            return static_cast<std::uint32_t>(entries[edge] & ((Entry{1} << rateBits) - 1));
        }
        [[nodiscard]] double rate(std::size_t edge) const { return rates[rateIndex(edge)]; }
    };

    Chain() = default;
    Chain(std::shared_ptr<const ChainPattern> pattern, std::vector<double> rates);
    /// A share of a larger chain: sources may lie beyond `size()`, and the exit rates count edges held elsewhere.
    Chain(std::shared_ptr<const ChainPattern> pattern, std::vector<double> rates, PodArray<double> exitRates)
        : m_pattern(std::move(pattern)), m_rates(std::move(rates)), m_exitRates(std::move(exitRates)) {}
    /// The same edges, shared, with another table of positive rates.
    [[nodiscard]] Chain withRates(std::vector<double> rates) const { return {m_pattern, std::move(rates)}; }

    [[nodiscard]] std::size_t size() const { return m_exitRates.size(); }
    [[nodiscard]] std::size_t edgeCount() const { return m_pattern->first.back(); }
    [[nodiscard]] std::uint64_t bytes() const;
    [[nodiscard]] const std::vector<double>& rates() const { return m_rates; }
    [[nodiscard]] const PodArray<double>& exitRates() const { return m_exitRates; }

    /// Calls `use` with the view that fits. For inner loops.
    template <typename Use>
    decltype(auto) visit(Use&& use) const {
        const ChainPattern& p = *m_pattern;
        return p.isWide ? use(View<std::uint64_t>{p.first.data(), p.wide.data(), m_rates.data(), p.rateBits})
                        : use(View<std::uint32_t>{p.first.data(), p.narrow.data(), m_rates.data(), p.rateBits});
    }
    /// Calls `use(source, rateIndex)` for each edge into `target`.
    template <typename Use>
    void forEachInto(std::size_t target, Use&& use) const {
        visit([&](const auto view) {
            for (std::size_t edge = view.first[target], end = view.first[target + 1]; edge < end; ++edge)
                use(view.source(edge), view.rateIndex(edge));
        });
    }

private:
    std::shared_ptr<const ChainPattern> m_pattern;
    std::vector<double> m_rates;
    PodArray<double> m_exitRates;
};

/// Makes a chain one target state after another.
class ChainBuilder {
public:
    ChainBuilder(std::size_t states, std::vector<double> rates);
    /// An edge into the present state.
    void add(StateIndex source, std::uint32_t rateIndex);
    void nextState();
    [[nodiscard]] Chain finish() &&;

private:
    std::shared_ptr<ChainPattern> m_pattern;
    std::vector<double> m_rates;
};

struct ChainEdge {
    StateIndex source = 0;
    StateIndex target = 0;
    double rate = 0;
};

/// Loops and edges of rate 0 are left out.
[[nodiscard]] Chain chainOf(std::size_t states, std::vector<ChainEdge> edges);

} // namespace tangible
