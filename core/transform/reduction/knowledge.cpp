#include "core/transform/reduction/knowledge.h"

#include "core/net/editing.h"
#include "core/support/text.h"

namespace tangible::reduction {
namespace {

class ListedMarkings final : public Knowledge {
public:
    ListedMarkings(Atoms& atoms, Meter& meter, std::vector<const TokenCount*> markings)
        : m_atoms(atoms), m_meter(meter), m_markings(std::move(markings)) {}

    bool allows(const Conditions& conditions) override {
        const auto [answer, isNew] = m_answers.try_emplace(conditions);
        if (isNew) {
            const auto found =
                std::ranges::find_if(m_markings, [&](auto* tokens) { return meets(tokens, conditions); });
            m_meter.spend(100 + static_cast<std::uint64_t>(found - m_markings.begin()));
            answer->second = found != m_markings.end();
        }
        return answer->second;
    }

    std::unique_ptr<Knowledge> given(const Conditions& conditions) override {
        m_meter.spend(m_markings.size());
        std::vector<const TokenCount*> left;
        std::ranges::copy_if(m_markings, std::back_inserter(left),
                             [&](auto* tokens) { return meets(tokens, conditions); });
        return std::make_unique<ListedMarkings>(m_atoms, m_meter, std::move(left));
    }

private:
    [[nodiscard]] bool meets(const TokenCount* marking, const Conditions& conditions) const {
        return std::ranges::all_of(conditions, [&](const Sum& sum) { return m_atoms.value(sum, marking) >= 0; });
    }

    Atoms& m_atoms;
    Meter& m_meter;
    std::vector<const TokenCount*> m_markings;
    std::map<Conditions, bool> m_answers;
};

class PresentParameters final : public Knowledge {
public:
    explicit PresentParameters(SymbolicNet& net) : m_net(net) {}

    bool allows(const Conditions& conditions) override {
        for (const Sum& condition : conditions)
            if (holdsAlways(negation(condition)))
                return false;
        for (const Sum& condition : conditions)
            if (!(m_net.atoms().value(condition, nullptr) >= 0)) {
                assume(negation(condition));
                return false;
            }
        for (const Sum& condition : conditions)
            assume(condition);
        return true;
    }

    std::unique_ptr<Knowledge> given(const Conditions& /*conditions*/) override {
        return std::make_unique<PresentParameters>(m_net);
    }

private:
    static bool holdsAlways(const Sum& condition) {
        return condition.constant >= 0 &&
               std::ranges::all_of(condition.terms, [](const Sum::Term& term) { return term.times > 0; });
    }

    void assume(const Sum& condition) {
        if (holdsAlways(condition))
            return;
        // A parameter that is held from above is a size that the run has used up, so only its own value will do.
        const Sum::Term& first = condition.terms[0];
        const Atoms::Entry& entry = m_net.atoms()[first.atom];
        if (condition.terms.size() == 1 && first.times < 0 && entry.kind == Atoms::Kind::Count)
            m_net.validity().fixParametersOf(entry.text);
        else
            m_net.validity().require(m_net.atoms().conditionText(condition));
    }

    SymbolicNet& m_net;
};

/// Fixes each parameter that could make a marking reachable which is not so now.
void fixReachability(SymbolicNet& net) {
    Net copy = net.source();
    forEachFormula(copy, [&](ElementRef element, std::string_view key, const Formula& formula) {
        if (key == "value" || key == "servers" || trimmed(formula).empty())
            return;
        if (key == "rate" || key == "weight") {
            const auto t = static_cast<TransitionIndex>(copy.transitions.indexOf(element.transition()));
            const CompiledTransition& transition = net.net().transitions[t];
            const CompiledExpression& speed = key == "rate" ? transition.rate : transition.weight;
            if (readsMarking(formula) ? net.staysPositive(t, formula) : speed.constant() > 0)
                return;
        }
        net.validity().fixParametersOf(formula);
    });
}

} // namespace

void Meter::spend(std::uint64_t steps) {
    if (!m_budget.spend(steps))
        throw Refusal{*m_budget.cutOff()};
    if (steps > m_allowance)
        throw Refusal{{Status::Warning}};
    m_allowance -= steps;
}

std::unique_ptr<Knowledge> knowledgeOfMarkings(SymbolicNet& net, const std::vector<Marking>& markings, Meter& meter) {
    fixReachability(net);
    std::vector<const TokenCount*> all;
    for (const Marking& marking : markings)
        all.push_back(marking.data());
    return std::make_unique<ListedMarkings>(net.atoms(), meter, std::move(all));
}

std::unique_ptr<Knowledge> knowledgeOfParameters(SymbolicNet& net) {
    return std::make_unique<PresentParameters>(net);
}

} // namespace tangible::reduction
