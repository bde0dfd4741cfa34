#include "core/markov/chain/chain_recorder.h"

#include <cmath>
#include <numeric>

namespace tangible {

void ChainRecorder::announce(const ExploredRun& run) {
    const auto states = static_cast<std::uint32_t>(run.successors->sources.size());
    m_lanes[run.lane].run = m_runs.size();
    m_runs.push_back({run.lane, run.first, states});
    m_edgeCounts.extend(states);
    m_tallyCounts.extend(states);
}

void ChainRecorder::take(const ExploredRun& run) {
    Lane& lane = m_lanes[run.lane];
    const Successors& successors = *run.successors;
    lane.weightError = std::max(lane.weightError, successors.weightError);
    lane.scratchTargets.resize(successors.steps.size());
    lane.scratchRates.resize(successors.steps.size());
    std::uint32_t* targets = lane.scratchTargets.data();
    std::uint32_t* rates = lane.scratchRates.data();
    std::size_t edges = 0;
    std::size_t step = 0;
    std::size_t tally = 0;
    StateIndex state = run.first;
    for (const Successors::Source& source : successors.sources) {
        const std::size_t edgesBefore = edges;
        const std::size_t talliesBefore = lane.tallies.size();
        for (; step < source.stepsEnd; ++step) {
            const Step& move = successors.steps[step];
            const std::uint32_t rate = lane.rates.indexOf(
                move.weight, {move.transition, move.isFiring ? move.transition : RateLabel::noCounter});
            if (run.targets[step] != state) {
                targets[edges] = run.targets[step];
                rates[edges++] = rate;
            } else if (move.isFiring) { // A loop changes no probability, but its firings count.
                lane.tallies.add(rate);
            }
        }
        for (; tally < source.talliesEnd; ++tally) {
            const Tally& counted = successors.tallies[tally];
            lane.tallies.add(lane.rates.indexOf(counted.amount, {counted.cause, counted.counter}));
        }
        m_edgeCounts[state] = static_cast<std::uint32_t>(edges - edgesBefore);
        m_tallyCounts[state++] = static_cast<std::uint32_t>(lane.tallies.size() - talliesBefore);
    }
    m_runs[lane.run].edges = edges;
    pack(lane, m_runs[lane.run]);
}

void ChainRecorder::pack(Lane& lane, Run& run) {
    const std::uint32_t* targets = lane.scratchTargets.data();
    const std::uint32_t* rates = lane.scratchRates.data();
    const std::size_t edges = run.edges;
    const auto rateBits = static_cast<unsigned>(std::bit_width(lane.rates.rates().size()));
    const bool narrow = std::bit_width(std::accumulate(targets, targets + edges, 1U, std::bit_or<>())) + rateBits <= 32;
    run.rateBits = narrow ? rateBits : 32;
    run.edgesAt = lane.edges.size();
    if (narrow) {
        std::transform(targets, targets + edges, rates, lane.edges.extend(edges),
                       [rateBits](std::uint32_t target, std::uint32_t rate) { return target << rateBits | rate; });
    } else {
        lane.edges.append(targets, edges);
        lane.edges.append(rates, edges);
    }
}

std::uint64_t ChainRecorder::bytes() const {
    // The chain's own offsets and exit rates are counted in advance.
    std::uint64_t total = m_edgeCounts.size() * 20 + m_runs.size() * sizeof(Run);
    for (const Lane& lane : m_lanes)
        total += lane.edges.bytes() / 4 * 5 + 2 * lane.tallies.bytes() + 2 * lane.rates.bytes();
    return total;
}

/// Calls `use(edge, target, rate)`, where `edge` counts from the run's first and `rate` is an index of its lane.
template <typename Use>
void ChainRecorder::forEachEdge(const Run& run, Use use) const {
    const std::uint32_t* words = m_lanes[run.lane].edges.data() + run.edgesAt;
    const std::size_t edges = run.edges;
    const unsigned bits = run.rateBits;
    if (bits == 32)
        for (std::size_t edge = 0; edge < edges; ++edge)
            use(edge, words[edge], words[edges + edge]);
    else
        for (std::size_t edge = 0; edge < edges; ++edge)
            use(edge, words[edge] >> bits, words[edge] & ((1U << bits) - 1));
}

template <typename Entry>
void ChainRecorder::transpose(ChainPattern& pattern, PodArray<Entry>& entries) {
    // `first` is shifted by one while it serves as the cursors, and so ends as the offsets.
    pattern.first = PodArray<std::uint32_t>(m_edgeCounts.size() + 2, 0);
    std::uint32_t* cursor = pattern.first.data() + 1;
    for (const Run& run : m_runs)
        forEachEdge(run, [cursor](std::size_t, StateIndex target, std::uint32_t) { ++cursor[target + 1]; });
    std::partial_sum(pattern.first.begin(), pattern.first.end(), pattern.first.begin());
    entries.resize(pattern.first.back());
    pattern.first.resize(m_edgeCounts.size() + 1);

    constexpr std::size_t wordsPerRelease = std::size_t{1} << 20U;
    std::vector<std::size_t> released(m_lanes.size());
    PodArray<std::uint32_t> steps; // How far the source advances at each edge, which spares a loop for each state.
    for (const Run& run : m_runs) {
        Lane& lane = m_lanes[run.lane];
        steps.resize(run.edges + 1);
        std::fill(steps.begin(), steps.end(), 0);
        for (std::size_t i = 0, end = 0; i < run.states; ++i)
            ++steps[end += m_edgeCounts[run.first + i]];
        forEachEdge(run,
                    [source = run.first, advance = steps.data(), common = lane.commonIndex.data(), out = entries.data(),
                     cursor, bits = pattern.rateBits](std::size_t edge, StateIndex target, std::uint32_t rate) mutable {
                        source += advance[edge];
                        out[cursor[target]++] = Entry{source} << bits | common[rate];
                    });
        if (run.edgesAt - released[run.lane] > wordsPerRelease) {
            releasePages(lane.edges.data(), run.edgesAt * sizeof(std::uint32_t));
            released[run.lane] = run.edgesAt;
        }
    }
    for (Lane& lane : m_lanes)
        lane.edges = {};
}

StateTallies ChainRecorder::gatherTallies() {
    StateTallies tallies;
    if (std::all_of(m_lanes.begin(), m_lanes.end(), [](const Lane& lane) { return lane.tallies.empty(); }))
        return tallies;
    std::vector<std::size_t> taken(m_lanes.size());
    tallies.first.add(0);
    for (const Run& run : m_runs) {
        const Lane& lane = m_lanes[run.lane];
        for (std::size_t state = run.first; state < run.first + run.states; ++state) {
            for (std::uint32_t i = 0; i < m_tallyCounts[state]; ++i)
                tallies.rateIndices.add(lane.commonIndex[lane.tallies[taken[run.lane]++]]);
            tallies.first.add(tallies.rateIndices.size());
        }
    }
    for (Lane& lane : m_lanes)
        lane.tallies = {};
    return tallies;
}

Result<Done> ChainRecorder::finish(MarkovModel& model, const Job& job) {
    const std::uint64_t edges = std::accumulate(m_runs.begin(), m_runs.end(), std::uint64_t{0},
                                                [](std::uint64_t sum, const Run& run) { return sum + run.edges; });
    if (edges > ChainPattern::mostEdges)
        return Diagnostic{Status::LimitReached,
                          msg("The chain has more than %1 edges, the most that one machine can number. Use a "
                              "smaller model.",
                              ChainPattern::mostEdges)};
    RateTable common;
    for (Lane& lane : m_lanes) {
        for (std::size_t i = 0; i < lane.rates.rates().size(); ++i)
            lane.commonIndex.push_back(common.indexOf(lane.rates.rates()[i], lane.rates.labels()[i]));
        lane.rates = {};
        model.rateError = std::max(model.rateError, lane.weightError);
    }
    const auto pattern = std::make_shared<ChainPattern>(m_edgeCounts.size(), common.rates().size());
    if (auto limit =
            job.overMemory(model.states->bytes() + edges * (pattern->isWide ? 8 : 4) + m_edgeCounts.size() * 20))
        return *limit;
    model.tallies = std::make_shared<const StateTallies>(gatherTallies());
    m_tallyCounts = {};
    if (pattern->isWide)
        transpose(*pattern, pattern->wide);
    else
        transpose(*pattern, pattern->narrow);
    m_edgeCounts = {};
    model.labels = std::make_shared<const std::vector<RateLabel>>(common.labels());
    model.chain = Chain(pattern, common.rates());
    const auto& exitRates = model.chain.exitRates();
    if (!std::all_of(exitRates.begin(), exitRates.end(), [](double rate) { return std::isfinite(rate); }))
        return badInput(
            msg("The rates in some marking add up to more than a number can hold. Use a smaller unit of time."));
    return Done{};
}

} // namespace tangible
