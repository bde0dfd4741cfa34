#include "core/distributed/partitioned_stationary.h"

#include "core/distributed/gathered_classes.h"
#include "core/distributed/partitioned_basins.h"
#include "core/markov/stationary/proved_iteration.h"

namespace tangible {
namespace {

/// Sweeps stage by stage and passes each stage's new values on at once. Were they passed on only after the sweep, most
/// edges would carry old values, and the method would be Jacobi's, which is far slower and fails on periodic chains.
class StagedSweeper final : public Sweeper {
public:
    explicit StagedSweeper(const PartitionedChain& chain) : m_chain(chain), m_values(chain.halo.slotCount()) {}

    [[nodiscard]] const Chain& chain() const override { return m_chain.own; }
    [[nodiscard]] ProcessGroup& peers() override { return *m_chain.ranks; }
    [[nodiscard]] ThreadTeam& team() override { return m_team; }

    [[nodiscard]] std::size_t slotCount() const override { return m_values.size(); }
    void spread(double* bySlot) const override { m_chain.halo.spread(bySlot); }
    void addToOwners(double* bySlot) const override { m_chain.halo.addToOwners(bySlot); }

    void sweep(const double* from, double* to) override { sweepStages(nullptr, smallestWeight, from, to); }
    void relax(const double* surplus, const double* from, double* to) override {
        sweepStages(surplus, -HUGE_VAL, from, to);
    }

    [[nodiscard]] BasinSearch findBasins(std::span<const double> weights) override {
        m_aggregation.reset();
        const PartitionedBasins basins = findPartitionedBasins(m_chain, load(weights.data()));
        // The chain between the basins lives on rank 0, so it must be well below one rank's share.
        const std::uint64_t states = m_chain.numbering.total();
        const std::uint64_t most = std::clamp<std::uint64_t>(states / m_chain.ranks->count() / 8, 20'000, 50'000'000);
        if (basins.count == 1 || basins.count == states || basins.count > most)
            return {basins.count};
        m_aggregation.emplace(m_chain, basins);
        return {basins.count, true, m_aggregation->bytes()};
    }

    [[nodiscard]] Result<Done> correct(std::span<double> weights, const Job& job) override {
        auto corrected = m_aggregation->correct(load(weights.data()), job);
        std::copy_n(m_values.data(), weights.size(), weights.begin());
        return corrected;
    }

    [[nodiscard]] std::vector<std::uint32_t> basinOfEachSlot() const override {
        return m_aggregation ? m_aggregation->basinOf() : std::vector<std::uint32_t>();
    }

private:
    void sweepStages(const double* surplus, double least, const double* from, double* to) {
        load(from);
        const unsigned stages = m_chain.halo.stages();
        for (unsigned stage = 0; stage < stages; ++stage) {
            m_chain.own.visit([range = partOf(m_chain.size(), stage, stages), values = m_values.data(),
                               exitRates = m_chain.own.exitRates().data(), surplus, least, to](const auto view) {
                std::size_t edge = view.first[range.first];
                for (std::size_t state = range.first; state < range.second; ++state) {
                    const double stay = 1 / exitRates[state];
                    double inflow = surplus ? surplus[state] : 0;
                    for (const std::size_t last = view.first[state + 1]; edge < last; ++edge)
                        inflow += values[view.source(edge)] * view.rate(edge);
                    to[state] = values[state] = std::max(inflow * stay, least);
                }
            });
            if (stage + 1 < stages)
                m_chain.halo.spread(m_values.data(), stage, stage + 1);
        }
    }

    std::span<double> load(const double* weights) {
        std::copy_n(weights, m_chain.size(), m_values.data());
        m_chain.halo.spread(m_values.data());
        return {m_values.data(), m_values.size()};
    }

    const PartitionedChain& m_chain;
    ThreadTeam m_team{1};
    PodArray<double> m_values; ///< For each slot.
    std::optional<PartitionedAggregation> m_aggregation;
};

Result<PartitionedStationary> sweepInPlace(const PartitionedChain& chain, const PartitionedOptions& options,
                                           std::size_t mostSweeps, const Job& job) {
    const std::uint64_t bytes = options.bytesInUse + 16 * chain.halo.slotCount();
    if (auto limit = chain.ranks->firstFailure(job.overMemory(bytes + Iteration::bytesPerState * chain.size())))
        return *limit;
    using Outcome = ProvedIteration::Outcome;
    ProvedIteration iteration(std::make_unique<StagedSweeper>(chain),
                              {.tolerance = options.tolerance, .bytesInUse = bytes, .rateError = options.rateError},
                              job);
    Result<Outcome> outcome = Outcome::Unfinished;
    for (std::size_t sweeps = 500; sweeps < 6 * mostSweeps && outcome && *outcome == Outcome::Unfinished; sweeps *= 6)
        outcome = iteration.run(std::min(sweeps, mostSweeps));
    if (!outcome)
        return outcome.errors();
    Stationary& solution = iteration.solution();
    if (*outcome == Outcome::Unfinished || !solution.method.bound.isUseful())
        return Diagnostic{Status::NotConverged,
                          msg("No solution could be proved in %1 sweeps across the ranks. Let one rank gather the "
                              "chain, use a smaller model, or simulate.",
                              iteration.sweeps())};
    solution.method.error = solution.method.bound.relative;
    return PartitionedStationary{std::move(solution.probability), solution.method, true};
}

Result<PartitionedStationary> solveOnLeader(const PartitionedChain& chain, const PartitionedOptions& options,
                                            const Job& job) {
    const RecurrentClasses whole{{chain.numbering.total()}, true};
    std::vector<double> probability(chain.size());
    const auto method =
        GatheredClasses(chain, whole).solve({0}, whole.members(chain.size()), options, job, probability);
    if (!method)
        return method.errors();
    return PartitionedStationary{std::move(probability), *method};
}

bool failedAs(const Result<PartitionedStationary>& outcome, Status status) {
    return !outcome && outcome.error().status == status;
}

} // namespace

Result<PartitionedStationary> solvePartitioned(const PartitionedChain& chain, const PartitionedOptions& options,
                                               const Job& job) {
    const bool isSmall = chain.numbering.total() <= options.gathering.upTo;
    if (!isSmall && options.gathering.ifSweepsFail)
        if (auto swept = sweepInPlace(chain, options, 3000, job); !failedAs(swept, Status::NotConverged))
            return swept;
    if (isSmall || options.gathering.ifSweepsFail)
        if (auto gathered = solveOnLeader(chain, options, job); !failedAs(gathered, Status::LimitReached))
            return gathered;
    return sweepInPlace(chain, options, 200'000, job);
}

} // namespace tangible
