#pragma once

#include "core/engines/engine.h"
#include "core/engines/stored/warm_start.h"
#include "core/markov/chain/chain_components.h"

namespace tangible {

/// Explores the tangible states one by one and stores the chain over them. Where the next net differs from the last
/// only in constant rates, the chain is kept; where it has the same states, the solution starts from the earlier ones.
class StoredEngine final : public Engine {
public:
    [[nodiscard]] bool answers(const CompiledNet& net, Question question) const override;
    [[nodiscard]] std::unique_ptr<Engine> clone() const override { return std::make_unique<StoredEngine>(*this); }

    [[nodiscard]] Result<Attempt<LongRunAnswer>> longRun(const CompiledNet& net, TokenDistributions distributions,
                                                         const Job& job) override;
    [[nodiscard]] Result<Attempt<TransientAnswer>> transient(const CompiledNet& net, const TransientQuestion& question,
                                                             const Job& job) override;
    [[nodiscard]] Result<Attempt<PassageAnswer>> passage(const CompiledNet& net, const StateCondition& until,
                                                         const std::vector<double>& times, const Job& job) override;
    [[nodiscard]] Result<Gradient> gradient(const CompiledNet& net, const std::vector<double>& ofTerms,
                                            const Job& job) override;

private:
    [[nodiscard]] Result<std::shared_ptr<const MarkovModel>> modelOf(const CompiledNet& net, const Job& job);

    std::shared_ptr<const CompiledNet> m_net; ///< The one that `m_model` was built for.
    std::shared_ptr<const MarkovModel> m_model;
    std::shared_ptr<const ChainComponents> m_components;
    WarmStart m_warmStart;
    double m_amplification = 0;
};

} // namespace tangible
