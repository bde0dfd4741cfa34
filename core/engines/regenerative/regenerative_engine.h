#pragma once

#include "core/engines/engine.h"

namespace tangible {

/// The steady state of a `race` net with deterministic transitions, by its embedded Markov renewal process.
/// Phase-type delays may run beside them. Fails as `NotApplicable`, naming the transitions and a marking, where two
/// deterministic clocks run at once or one with age memory is interrupted. Its error is estimated.
class RegenerativeEngine final : public Engine {
public:
    [[nodiscard]] bool answers(const CompiledNet& net, Question question) const override;
    [[nodiscard]] std::unique_ptr<Engine> clone() const override { return std::make_unique<RegenerativeEngine>(); }
    [[nodiscard]] Result<Attempt<LongRunAnswer>> longRun(const CompiledNet& net, TokenDistributions distributions,
                                                         const Job& job) override;
};

} // namespace tangible
