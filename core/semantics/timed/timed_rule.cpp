#include "core/semantics/timed/timed_rule.h"

#include "core/net/editing.h"
#include "core/semantics/timed/timed_expander.h"
#include "core/semantics/timed/timed_growth.h"
#include "core/semantics/timed/timed_stepper.h"

#include <random>

namespace tangible {
namespace {

class TimedRule final : public SuccessorRule {
public:
    TimedRule(std::shared_ptr<const TimedNet> net, Purpose purpose) : m_net(std::move(net)), m_purpose(purpose) {}

    /// A short walk shows how many firings overlap, which nothing in the net's structure tells.
    [[nodiscard]] StateLayout initialLayout() const override {
        constexpr int steps = 500;
        constexpr TokenCount manyTokens = 10'000;
        StateCodec codec(*m_net);
        TimedStepper stepper(m_net, {.mostSets = 1000});
        std::minstd_rand random(steps);
        const UniformDraw uniform = [&random] { return std::uniform_real_distribution<double>()(random); };
        TimedPosition position = stepper.initial();
        TimedStep step;
        std::vector<TokenCount> largest;
        for (int i = 0; i < steps; ++i) {
            const auto fields = codec.encode(position.state);
            largest.resize(std::max(largest.size(), fields.size()));
            for (std::size_t field = 0; field < fields.size(); ++field)
                largest[field] = std::max(largest[field], fields[field]);
            const Marking& marking = position.state.marking;
            if (std::any_of(marking.begin(), marking.end(), [](TokenCount tokens) { return tokens > manyTokens; }) ||
                !stepper.draw(position, uniform, step) || step.phase == TimedPhase::Dead ||
                !stepper.take(step, position))
                break;
        }
        return StateLayout(codec.roomFor(largest));
    }

    [[nodiscard]] std::unique_ptr<StateExpander> makeExpander(const StateLayout& layout,
                                                              const Job& job) const override {
        return std::make_unique<TimedExpander>(*m_net, m_purpose, layout, job);
    }

    [[nodiscard]] std::optional<Diagnostic> proveUnbounded(std::size_t effort) const override {
        return findTimedGrowth(m_net, effort);
    }

private:
    std::shared_ptr<const TimedNet> m_net;
    Purpose m_purpose;
};

} // namespace

Result<std::unique_ptr<SuccessorRule>> makeTimedRule(const CompiledNet& net, Purpose purpose) {
    if (purpose == Purpose::OverTime && net.semantics != Semantics::MTimed)
        return Diagnostic{Status::NotApplicable,
                          msg("Results over time need exponential durations, and under the %1 semantics they are "
                              "fixed. Simulate the net instead, or solve it for the long run.",
                              keyword(net.semantics))};
    auto timed = TimedNet::make(net);
    if (!timed)
        return timed.errors();
    return std::unique_ptr<SuccessorRule>(std::make_unique<TimedRule>(std::move(*timed), purpose));
}

std::vector<TransitionIndex> startsBeforeFirstState(const CompiledNet& net, const StateLayout& layout) {
    if (net.semantics != Semantics::DTimed && net.semantics != Semantics::MTimed)
        return {};
    const auto timed = TimedNet::make(net);
    Successors initial;
    std::vector<TransitionIndex> starts;
    if (timed && TimedExpander(**timed, Purpose::Reachability, layout, Job()).start(initial))
        for (const Tally& tally : initial.tallies)
            starts.push_back(tally.counter);
    return starts;
}

} // namespace tangible
