#include "core/distributed/partitioned_long_run.h"

#include "core/distributed/gathered_classes.h"
#include "core/support/compensated_sum.h"

#include <limits>
#include <numeric>

namespace tangible {
namespace {

/// Solves a reducible chain part by part. Each part is a partitioned chain of its own, whose states keep their ranks.
class ReducibleSolver {
public:
    ReducibleSolver(const PartitionedModel& model, const RecurrentClasses& classes, PartitionedOptions options,
                    const Job& job)
        : m_chain(model.chain), m_ranks(*model.chain.ranks), m_initial(model.rest.initial), m_classes(classes),
          m_options(options), m_job(job), m_members(classes.members(m_chain.size())),
          m_positions(m_chain.halo.slotCount()) {
        for (const std::vector<StateIndex>& members : m_members)
            for (StateIndex i = 0; i < members.size(); ++i)
                m_positions[members[i]] = {m_ranks.own(), i};
        m_chain.halo.spread(m_positions.data());
        m_result.classProbability.resize(classes.sizes.size());
        m_result.withinClass.resize(m_chain.halo.slotCount());
        m_options.bytesInUse += 20 * m_chain.halo.slotCount();
    }

    Result<PartitionedLongRun> solve() && {
        if (m_classes.sizes.size() == 1) {
            m_result.classProbability[0] = 1;
        } else {
            m_options.tolerance /= 4; // The errors of a class and of a ratio of flows add up.
            m_options.rateError =
                2 * m_options.rateError +
                afterRoundings(static_cast<double>(m_ranks.total(m_initial.size())) + 2); // Of the restart.
            if (const auto absorbed = absorb(); !absorbed)
                return absorbed.errors();
        }
        if (const auto solved = solveClasses(); !solved)
            return solved.errors();
        m_chain.halo.spread(m_result.withinClass.data());
        return std::move(m_result);
    }

private:
    /// Where a state stands in its part.
    struct Position {
        unsigned rank = 0;
        StateIndex index = 0;
    };

    /// Calls `use(source, rate)` for each edge into an own state from a state of one part.
    template <typename Use>
    void forEachFrom(std::uint32_t part, const Numbering& numbering, StateIndex target, Use use) const {
        m_chain.own.forEachInto(target, [&](StateIndex source, std::uint32_t rate) {
            if (m_classes.of(source) == part)
                use(numbering.first(m_positions[source].rank) + m_positions[source].index, rate);
        });
    }

    /// `forEachEdge(use)` must call `use(source, target, rate)` for each edge into this rank's states of the part.
    template <typename ForEachEdge>
    Result<std::vector<double>> solvePart(const Numbering& numbering, std::vector<double> rates,
                                          ForEachEdge forEachEdge) {
        PartitionedChainBuilder builder(m_ranks, numbering);
        forEachEdge([&](std::uint64_t source, StateIndex target, std::uint32_t) { builder.count(source, target); });
        if (const auto allocated = builder.allocate(std::move(rates), m_options.bytesInUse, m_job); !allocated)
            return allocated.errors();
        forEachEdge(
            [&](std::uint64_t source, StateIndex target, std::uint32_t rate) { builder.place(source, target, rate); });
        const auto part = std::move(builder).finish();
        if (!part)
            return part.errors();
        auto solution = solvePartitioned(
            *part,
            {m_options.tolerance, m_options.gathering, m_options.bytesInUse + part->bytes(), m_options.rateError},
            m_job);
        if (!solution)
            return solution.errors();
        m_result.method.merge(solution->method);
        m_result.stayedPartitioned = m_result.stayedPartitioned || solution->stayedPartitioned;
        return std::move(solution->probability);
    }

    /// Small classes go in batches, since there may be very many.
    Result<Done> solveClasses() {
        constexpr std::uint64_t statesPerBatch = 50'000;
        std::vector<std::vector<std::uint32_t>> batches;
        std::vector<std::uint32_t> large;
        std::uint64_t inBatch = statesPerBatch;
        for (std::uint32_t index = 0; index < m_classes.sizes.size(); ++index) {
            const std::uint64_t size = m_classes.sizes[index];
            if (size == 1) {
                for (const StateIndex state : m_members[index])
                    m_result.withinClass[state] = 1;
            } else if (size > m_options.gathering.upTo) {
                large.push_back(index);
            } else {
                if (inBatch + size > statesPerBatch) {
                    batches.emplace_back();
                    inBatch = 0;
                }
                batches.back().push_back(index);
                inBatch += size;
            }
        }
        std::optional<GatheredClasses> gathered;
        for (const std::vector<std::uint32_t>& batch : batches) {
            if (!gathered)
                gathered.emplace(m_chain, m_classes);
            const auto method = gathered->solve(batch, m_members, m_options, m_job, m_result.withinClass);
            if (method)
                m_result.method.merge(*method);
            else if (method.error().status == Status::LimitReached)
                large.insert(large.end(), batch.begin(), batch.end());
            else
                return method.errors();
        }
        gathered.reset();
        for (const std::uint32_t index : large)
            if (auto solved = solveClass(index); !solved)
                return solved;
        return Done{};
    }

    Result<Done> solveClass(std::uint32_t index) {
        const std::vector<StateIndex>& members = m_members[index];
        const Numbering numbering(m_ranks, members.size());
        const auto shares = solvePart(numbering, m_chain.own.rates(), [&](auto use) {
            for (StateIndex i = 0; i < members.size(); ++i)
                forEachFrom(index, numbering, members[i],
                            [&](std::uint64_t source, std::uint32_t rate) { use(source, i, rate); });
        });
        if (!shares)
            return shares.errors();
        for (std::size_t i = 0; i < members.size(); ++i)
            m_result.withinClass[members[i]] = (*shares)[i];
        return Done{};
    }

    /// Calls `use(source, rate, class)` for each edge from a transient state into an own recurrent one.
    template <typename Use>
    void forEachEntry(Use use) const {
        for (StateIndex state = 0; state < m_chain.size(); ++state)
            if (m_classes.of(state) != RecurrentClasses::transient)
                m_chain.own.forEachInto(state, [&](StateIndex source, std::uint32_t rate) {
                    if (m_classes.of(source) == RecurrentClasses::transient)
                        use(source, rate, m_classes.of(state));
                });
    }

    /// For each slot, a weight in proportion to the time spent in it while transient. Starting again after each
    /// absorption makes an irreducible chain with those shares. The way back leads through one more state on each rank
    /// where absorption happens, so that no rank collects the edges of all.
    Result<std::vector<double>> transientWeights(double transientMass) {
        const std::vector<StateIndex>& members = m_members.back();
        const auto restart = static_cast<StateIndex>(members.size());
        std::uint8_t absorbs = 0;
        forEachEntry([&](StateIndex, std::uint32_t, std::uint32_t) { absorbs = 1; });
        const std::vector<std::uint8_t> hasRestart = m_ranks.fromEach(absorbs);
        const Numbering numbering(m_ranks, members.size() + absorbs);

        const double restartRate = m_ranks.maxOf(members.empty() ? 0 : m_chain.own.exitRates()[members[0]]);
        std::vector<double> rates = m_chain.own.rates();
        std::vector<std::pair<StateIndex, std::uint32_t>> starts;
        for (const InitialState& start : m_initial) {
            if (m_classes.of(start.state) == RecurrentClasses::transient) {
                starts.emplace_back(m_positions[start.state].index, static_cast<std::uint32_t>(rates.size()));
                rates.push_back(
                    std::max(start.probability / transientMass * restartRate, std::numeric_limits<double>::min()));
            }
        }
        auto shares = solvePart(numbering, std::move(rates), [&](auto use) {
            for (StateIndex state = 0; state < m_chain.size(); ++state) {
                const StateIndex target =
                    m_classes.of(state) == RecurrentClasses::transient ? m_positions[state].index : restart;
                forEachFrom(RecurrentClasses::transient, numbering, state,
                            [&](std::uint64_t source, std::uint32_t rate) { use(source, target, rate); });
            }
            for (unsigned rank = 0; rank < m_ranks.count(); ++rank)
                for (std::size_t i = 0; i < starts.size() && hasRestart[rank] != 0; ++i)
                    use(numbering.first(rank + 1) - 1, starts[i].first, starts[i].second);
        });
        if (!shares)
            return shares;
        if (m_ranks.sumOf(absorbs != 0 ? shares->back() : 0) < 1e-240)
            return Diagnostic{Status::NotConverged,
                              msg("Some markings are left so rarely that the time spent in them is beyond the range of "
                                  "numbers. Bring the rates closer together.")};
        std::vector<double> weights(m_chain.halo.slotCount());
        for (std::size_t i = 0; i < members.size(); ++i)
            weights[members[i]] = (*shares)[i];
        m_chain.halo.spread(weights.data());
        return weights;
    }

    Result<Done> absorb() {
        std::vector<double>& probability = m_result.classProbability;
        double transientMass = 0;
        for (const InitialState& start : m_initial) {
            const std::uint32_t in = m_classes.of(start.state);
            (in == RecurrentClasses::transient ? transientMass : probability[in]) += start.probability;
        }
        m_ranks.sum(probability);
        transientMass = m_ranks.sumOf(transientMass);
        m_result.ofClasses = {m_options.rateError};
        if (transientMass == 0)
            return Done{};
        const auto weights = transientWeights(transientMass);
        if (!weights)
            return weights.errors();
        std::vector<CompensatedSum> sums(probability.size());
        double rates = 0;
        forEachEntry([&](StateIndex source, std::uint32_t rate, std::uint32_t into) {
            sums[into].add((*weights)[source] * m_chain.own.rates()[rate]);
            rates += m_chain.own.rates()[rate];
        });
        std::vector<double> flow(probability.size());
        std::ranges::transform(sums, flow.begin(), &CompensatedSum::value);
        m_ranks.sum(flow);
        const double total = std::accumulate(flow.begin(), flow.end(), 0.0);
        for (std::size_t index = 0; index < flow.size(); ++index)
            probability[index] += flow[index] / total * transientMass;
        ErrorBound ofFlows = std::exchange(m_result.method.bound, {});
        ofFlows.absolute = 2 * ofFlows.absolute * m_ranks.sumOf(rates) + std::numeric_limits<double>::min();
        const ErrorBound ofSums{afterRoundings(static_cast<double>(flow.size() + m_ranks.count()) + 8) +
                                m_options.rateError};
        m_result.ofClasses = combined(afterDivision(combined(ofFlows, ofSums), total), m_result.ofClasses);
        markAsPossible(probability, m_result.ofClasses);
        return Done{};
    }

    const PartitionedChain& m_chain;
    Ranks& m_ranks;
    const std::vector<InitialState>& m_initial;
    const RecurrentClasses& m_classes;
    PartitionedOptions m_options;
    const Job& m_job;
    std::vector<std::vector<StateIndex>> m_members;
    std::vector<Position> m_positions; ///< For each slot.
    PartitionedLongRun m_result;
};

} // namespace

Result<PartitionedLongRun> solvePartitionedLongRun(const PartitionedModel& model, const RecurrentClasses& classes,
                                                   PartitionedOptions options, const Job& job) {
    options.bytesInUse += model.bytes();
    options.rateError = std::max(options.rateError, model.rest.rateError);
    if (model.chain.numbering.total() == 1)
        return PartitionedLongRun{{1.0}, std::vector<double>(model.chain.size(), 1.0)};
    if (!classes.isIrreducible)
        return ReducibleSolver(model, classes, options, job).solve();
    auto solution = solvePartitioned(model.chain, options, job);
    if (!solution)
        return solution.errors();
    solution->probability.resize(model.chain.halo.slotCount());
    model.chain.halo.spread(solution->probability.data());
    return PartitionedLongRun{{1.0}, std::move(solution->probability), solution->method, solution->stayedPartitioned};
}

} // namespace tangible
