#include "core/markov/chain/chain.h"

#include <bit>
#include <new>

namespace tangible {

ChainPattern::ChainPattern(std::size_t states, std::size_t rates)
    : rateBits(static_cast<unsigned>(std::bit_width(std::max<std::size_t>(rates, 1) - 1))),
      isWide(rateBits + std::bit_width(states) > 32) {}

Chain::Chain(std::shared_ptr<const ChainPattern> pattern, std::vector<double> rates)
    : m_pattern(std::move(pattern)), m_rates(std::move(rates)), m_exitRates(m_pattern->first.size() - 1, 0.0) {
    visit([this](const auto view) {
        double* exitRates = m_exitRates.data();
        for (std::size_t edge = 0, end = edgeCount(); edge < end; ++edge)
            exitRates[view.source(edge)] += view.rate(edge);
    });
}

std::uint64_t Chain::bytes() const {
    return m_pattern->first.bytes() + m_pattern->narrow.bytes() + m_pattern->wide.bytes() + m_exitRates.bytes() +
           m_rates.size() * sizeof(double);
}

ChainBuilder::ChainBuilder(std::size_t states, std::vector<double> rates)
    : m_pattern(std::make_shared<ChainPattern>(states, rates.size())), m_rates(std::move(rates)) {
    m_pattern->first.add(0);
}

void ChainBuilder::add(StateIndex source, std::uint32_t rateIndex) {
    const std::uint64_t entry = m_pattern->entry(source, rateIndex);
    if (m_pattern->isWide)
        m_pattern->wide.add(entry);
    else
        m_pattern->narrow.add(static_cast<std::uint32_t>(entry));
}

void ChainBuilder::nextState() {
    const std::size_t edges = m_pattern->narrow.size() + m_pattern->wide.size();
    if (edges > ChainPattern::mostEdges)
        throw std::bad_alloc();
    m_pattern->first.add(static_cast<std::uint32_t>(edges));
}

Chain ChainBuilder::finish() && {
    return {std::move(m_pattern), std::move(m_rates)};
}

Chain chainOf(std::size_t states, std::vector<ChainEdge> edges) {
    std::erase_if(edges, [](const ChainEdge& edge) { return edge.source == edge.target || edge.rate == 0; });
    std::stable_sort(edges.begin(), edges.end(),
                     [](const ChainEdge& a, const ChainEdge& b) { return a.target < b.target; });
    std::vector<double> rates(edges.size());
    std::transform(edges.begin(), edges.end(), rates.begin(), [](const ChainEdge& edge) { return edge.rate; });
    ChainBuilder builder(states, std::move(rates));
    std::uint32_t next = 0;
    for (std::size_t state = 0; state < states; ++state) {
        for (; next < edges.size() && edges[next].target == state; ++next)
            builder.add(edges[next].source, next);
        builder.nextState();
    }
    return std::move(builder).finish();
}

} // namespace tangible
