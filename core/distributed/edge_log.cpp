#include "core/distributed/edge_log.h"

namespace tangible {

void EdgeLog::label(const Successors& successors, const StateStore& states, StateIndex first, Label* labels) {
    const std::size_t words = states.layout().words();
    const auto indexOf = [this](double rate, RateLabel meaning) {
        return m_rates.indexOf(m_weights == Weights::Keep ? rate : 1, meaning);
    };
    noteErrorOf(successors);
    std::size_t step = 0;
    std::size_t tally = 0;
    StateIndex state = first;
    for (const Successors::Source& source : successors.sources) {
        for (; step < source.stepsEnd; ++step) {
            const Step& move = successors.steps[step];
            const std::uint32_t rate =
                indexOf(move.weight, {move.transition, move.isFiring ? move.transition : RateLabel::noCounter});
            const bool isLoop = sameState(&successors.states[step * words], states.state(state), words);
            labels[step] = isLoop ? loop : Label{rate} << 32U | state;
            if (isLoop && move.isFiring) // A loop changes no probability, but its firings count.
                m_tallies.rateIndices.add(rate);
        }
        for (; tally < source.talliesEnd; ++tally) {
            const Tally& counted = successors.tallies[tally];
            m_tallies.rateIndices.add(indexOf(counted.amount, {counted.cause, counted.counter}));
        }
        if (!m_tallies.rateIndices.empty()) {
            while (m_tallies.first.size() <= state)
                m_tallies.first.add(0);
            m_tallies.first.add(m_tallies.rateIndices.size());
        }
        ++state;
    }
}

void EdgeLog::receive(unsigned sender, const Label* labels, const StateIndex* targets, std::size_t count) {
    Arrivals& from = m_arrivals[sender];
    for (std::size_t i = 0; i < count; ++i) {
        if (labels[i] == loop)
            continue;
        const auto source = static_cast<StateIndex>(labels[i]);
        const bool isNext = from.sources.empty() || from.sources.back() != source;
        if (isNext)
            from.sources.add(source);
        from.edges.add({targets[i], static_cast<std::uint32_t>(labels[i] >> 32U) & 0x7FFFFFFFU, isNext ? 1U : 0U});
    }
}

std::uint64_t EdgeLog::bytes() const {
    std::uint64_t total = m_rates.bytes() + m_tallies.first.bytes() + m_tallies.rateIndices.bytes();
    for (const Arrivals& from : m_arrivals)
        total += from.edges.bytes() + from.sources.bytes();
    return total;
}

/// Calls `use(sender, source, edge)`.
template <typename Use>
void EdgeLog::forEachEdge(const Numbering& numbering, Use use) const {
    for (unsigned sender = 0; sender < m_arrivals.size(); ++sender) {
        const Arrivals& from = m_arrivals[sender];
        const std::uint64_t first = numbering.first(sender);
        std::size_t sources = 0;
        for (const Edge edge : from.edges) {
            sources += edge.hasNextSource;
            use(sender, first + from.sources[sources - 1], edge);
        }
    }
}

ByRank<std::uint32_t> EdgeLog::mergeRates(Ranks& ranks) {
    const ByRank<double> rates = ranks.listsFromEach(m_rates.rates());
    const ByRank<RateLabel> labels = ranks.listsFromEach(m_rates.labels());
    m_rates = {};
    ByRank<std::uint32_t> common(ranks.count());
    for (unsigned rank = 0; rank < ranks.count(); ++rank)
        for (std::size_t i = 0; i < rates[rank].size(); ++i)
            common[rank].push_back(m_rates.indexOf(rates[rank][i], labels[rank][i]));
    return common;
}

Result<PartitionedModel> EdgeLog::finish(StateStore states, std::vector<InitialState> initial, Ranks& ranks,
                                         const Job& job) && {
    const ByRank<std::uint32_t> common = mergeRates(ranks);
    for (std::uint32_t& rate : m_tallies.rateIndices)
        rate = common[ranks.own()][rate];
    const Numbering numbering(ranks, states.size());
    job.report({.stage = msg("Building the Markov chain"), .count = numbering.total()});
    PartitionedChainBuilder builder(ranks, numbering);
    forEachEdge(numbering, [&](unsigned, std::uint64_t source, Edge edge) { builder.count(source, edge.target); });
    if (const auto allocated = builder.allocate(m_rates.rates(), states.bytes() + bytes(), job); !allocated)
        return allocated.errors();
    forEachEdge(numbering, [&](unsigned sender, std::uint64_t source, Edge edge) {
        builder.place(source, edge.target, common[sender][edge.rate]);
    });
    m_arrivals.clear();
    auto chain = std::move(builder).finish();
    if (!chain)
        return chain.errors();
    return PartitionedModel{{.states = std::make_shared<const StateStore>(std::move(states)),
                             .initial = std::move(initial),
                             .labels = std::make_shared<const std::vector<RateLabel>>(m_rates.labels()),
                             .tallies = std::make_shared<const StateTallies>(std::move(m_tallies)),
                             .rateError = ranks.maxOf(m_weightError)},
                            std::move(*chain)};
}

} // namespace tangible
