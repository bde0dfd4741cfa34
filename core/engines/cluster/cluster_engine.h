#pragma once

#include "core/distributed/partitioned_stationary.h"
#include "core/distributed/region_explorer.h"
#include "core/engines/engine.h"

namespace tangible {

/// The stored engine across ranks, each of which holds a share of the chain. It is in no table, since only a program
/// that has ranks can make one. All is collective, and every rank gets the same answer.
class ClusterEngine final : public Engine {
public:
    using Explore = std::function<Result<Region>(const SuccessorRule&, EdgeLog*)>;

    /// `gathering` is read after the exploration. It and `ranks` must outlive the engine.
    ClusterEngine(Ranks& ranks, Explore explore, const Gathering& gathering)
        : m_ranks(ranks), m_explore(std::move(explore)), m_gathering(gathering) {}

    [[nodiscard]] bool answers(const CompiledNet& net, Question question) const override;
    [[nodiscard]] std::unique_ptr<Engine> clone() const override { return std::make_unique<ClusterEngine>(*this); }
    [[nodiscard]] Result<Done> admit(const CompiledNet& net, const Job& job, Diagnostics& warnings) override;
    [[nodiscard]] Result<Attempt<LongRunAnswer>> longRun(const CompiledNet& net, TokenDistributions distributions,
                                                         const Job& job) override;

    /// Whether some part of the last solution was found across the ranks.
    [[nodiscard]] bool stayedPartitioned() const { return m_stayedPartitioned; }

private:
    Ranks& m_ranks;
    Explore m_explore;
    const Gathering& m_gathering;
    bool m_stayedPartitioned = false;
};

} // namespace tangible
