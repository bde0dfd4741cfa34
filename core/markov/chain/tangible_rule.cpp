#include "core/markov/chain/tangible_rule.h"

#include "core/markov/chain/vanishing_paths.h"

namespace tangible {
namespace {

class TangibleExpander final : public StateExpander {
public:
    TangibleExpander(const CompiledNet& net, const SuccessorRule& rule, const StateLayout& layout, const Job& job)
        : m_words(layout.words()), m_inner(rule.makeExpander(layout, job)), m_paths(net, rule, *m_inner, layout, job) {}

    bool start(Successors& out) override {
        m_direct.clear();
        return passOn(m_inner->start(m_direct), out);
    }

    bool expand(const Word* states, std::size_t count, Successors& out) override {
        m_direct.clear();
        return passOn(m_inner->expand(states, count, m_direct), out);
    }

private:
    bool passOn(bool expanded, Successors& out) {
        const auto mayVanish = [](const Step& step) { return step.mayVanish; };
        if (!expanded ||
            (out.sources.empty() && std::none_of(m_direct.steps.begin(), m_direct.steps.end(), mayVanish))) {
            std::swap(out, m_direct);
            return expanded;
        }
        const double before = std::exchange(out.weightError, 0);
        std::size_t step = 0;
        std::size_t tally = 0;
        for (const Successors::Source& source : m_direct.sources) {
            for (; step < source.stepsEnd; ++step) {
                const Word* successor = &m_direct.states[step * m_words];
                if (!m_direct.steps[step].mayVanish) {
                    out.steps.add(m_direct.steps[step]);
                    out.states.append(successor, m_words);
                } else if (!m_paths.follow(successor, m_direct.steps[step], out)) {
                    return false;
                }
            }
            for (; tally < source.talliesEnd; ++tally)
                out.tallies.add(m_direct.tallies[tally]);
            out.endSource(source.vanishing);
        }
        out.weightError = std::max(before, out.weightError + m_direct.weightError);
        return true;
    }

    std::size_t m_words;
    std::unique_ptr<StateExpander> m_inner;
    VanishingPaths m_paths;
    Successors m_direct;
};

class TangibleRule final : public SuccessorRule {
public:
    TangibleRule(const CompiledNet& net, const SuccessorRule& rule) : m_net(net), m_rule(rule) {}

    [[nodiscard]] StateLayout initialLayout() const override { return m_rule.initialLayout(); }
    [[nodiscard]] std::unique_ptr<StateExpander> makeExpander(const StateLayout& layout,
                                                              const Job& job) const override {
        return std::make_unique<TangibleExpander>(m_net, m_rule, layout, job);
    }
    [[nodiscard]] std::optional<Diagnostic> proveUnbounded(std::size_t effort) const override {
        return m_rule.proveUnbounded(effort);
    }

private:
    const CompiledNet& m_net;
    const SuccessorRule& m_rule;
};

} // namespace

std::unique_ptr<SuccessorRule> withoutVanishingStates(const CompiledNet& net, const SuccessorRule& rule) {
    return std::make_unique<TangibleRule>(net, rule);
}

} // namespace tangible
