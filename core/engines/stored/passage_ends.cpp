#include "core/engines/stored/passage_ends.h"

#include "core/markov/chain/vanishing_paths.h"
#include "core/semantics/target_rule.h"

namespace tangible {
namespace {

/// Looks at stored states afresh. What follows them may not fit their layout, which is then widened.
class EndInspector {
public:
    EndInspector(const CompiledNet& net, const SuccessorRule& rule, const StateCondition& target,
                 const StateStore& states, const Job& job)
        : m_net(net), m_rule(rule), m_target(target), m_states(states), m_job(job), m_layout(states.layout()) {
        equip();
    }

    Result<bool> meets(StateIndex state) {
        const auto met = ask(state, [this](const Word* packed) { return m_judge->meets(packed, m_out); });
        return met ? Result(*met) : *m_out.failure;
    }

    /// Whether it vanishes, and can lead to a tangible state that does not meet the condition, or to none at all.
    bool isFleeting(StateIndex state) {
        const auto fleeting = ask(state, [this](const Word* packed) -> std::optional<bool> {
            if (const auto vanishing = m_judge->vanishes(packed, m_out); vanishing != true)
                return vanishing;
            if (!m_paths->follow(packed, {.weight = 1}, m_out))
                return std::nullopt;
            for (std::size_t step = 0; step < m_out.steps.size(); ++step)
                if (const auto met = m_judge->meets(&m_out.states[step * m_layout.words()], m_out); met != true)
                    return met ? std::optional(true) : std::nullopt;
            return false;
        });
        return fleeting.value_or(true);
    }

private:
    void equip() {
        m_expander = m_rule.makeExpander(m_layout, m_job);
        m_judge.emplace(m_net, m_target, *m_expander, m_layout);
        m_paths.emplace(m_net, m_rule, *m_expander, m_layout, m_job);
    }

    std::optional<bool> ask(StateIndex state, const std::function<std::optional<bool>(const Word*)>& question) {
        const Marking fields = m_states.marking(state, m_states.layout().size());
        for (;;) {
            std::vector<Word> packed(m_layout.words() + 1);
            m_out.clear();
            static_cast<void>(m_layout.pack(fields, packed.data()));
            const std::optional<bool> answer = question(packed.data());
            if (answer || m_out.failure)
                return answer;
            m_layout = m_layout.widened(*m_out.overflow);
            equip();
        }
    }

    const CompiledNet& m_net;
    const SuccessorRule& m_rule;
    const StateCondition& m_target;
    const StateStore& m_states;
    const Job& m_job;
    StateLayout m_layout;
    std::unique_ptr<StateExpander> m_expander;
    std::optional<TargetJudge> m_judge;
    std::optional<VanishingPaths> m_paths;
    Successors m_out;
};

} // namespace

Result<PassageEnds> findPassageEnds(const CompiledNet& net, const SuccessorRule& rule, const StateCondition& target,
                                    const MarkovModel& model, const Job& job) {
    EndInspector inspector(net, rule, target, *model.states, job);
    PassageEnds ends;
    for (StateIndex state = 0; state < model.chain.size(); ++state) {
        const auto met = model.isDead(state) ? inspector.meets(state) : false;
        if (!met)
            return met.errors();
        if (!*met)
            continue;
        ends.states.push_back(state);
        if (!ends.fleeting && !target.readsTangible() && inspector.isFleeting(state))
            ends.fleeting = model.states->marking(state, net.places.size());
    }
    if (auto stop = job.interruption())
        return *stop;
    return ends;
}

} // namespace tangible
