#include "core/expression/range.h"
#include "core/structure/semiflows.h"
#include "core/support/text.h"
#include "core/transform/reduction/knowledge.h"

#include <cmath>

// Bounds on each atom, narrowed by unit propagation through clauses of linear conditions.
namespace tangible::reduction {
namespace {

/// At least one of the conditions holds.
using Clause = std::vector<Sum>;
using Bounds = std::vector<Range>;

/// What holds in every tangible marking.
struct Facts {
    SymbolicNet& net;
    Meter& meter;
    std::vector<Clause> clauses{};
    std::vector<std::vector<std::uint32_t>> clausesWith{}; ///< By atom.
    /// Sizes given by parameters and now positive. One is assumed to stay so only where that rules a case out.
    std::vector<Atom> sizes{};
    std::set<Atom> assumedSizes{};
};

double greatest(const Sum& sum, const Bounds& bounds) {
    double most = sum.constant;
    for (const Sum::Term& term : sum.terms)
        most += term.times * (term.times > 0 ? bounds[term.atom].high : bounds[term.atom].low);
    return most;
}

class Propagation {
public:
    Propagation(const Facts& facts, Bounds& bounds) : m_facts(facts), m_bounds(bounds) {
        Atoms& atoms = facts.net.atoms();
        for (auto atom = static_cast<Atom>(bounds.size()); atom < atoms.size(); ++atom)
            bounds.push_back(atoms[atom].kind == Atoms::Kind::Truth ? Range{0, 1} : Range::from(0));
    }

    /// Narrows the bounds by the conditions and all that follows. False if they contradict the facts.
    bool run(const Conditions& conditions) {
        constexpr int mostRounds = 40; // Bounds can creep upwards for ever.
        for (int round = 0; round < mostRounds; ++round) {
            if (!std::ranges::all_of(conditions, [this](const Sum& condition) { return impose(condition); }))
                return false;
            if (m_narrowed.empty())
                break;
            std::vector<std::uint32_t> touched;
            for (const Atom atom : std::exchange(m_narrowed, {}))
                if (atom < m_facts.clausesWith.size())
                    touched.insert(touched.end(), m_facts.clausesWith[atom].begin(), m_facts.clausesWith[atom].end());
            std::ranges::sort(touched);
            touched.erase(std::unique(touched.begin(), touched.end()), touched.end());
            for (const std::uint32_t clause : touched)
                if (!satisfy(m_facts.clauses[clause], conditions))
                    return false;
        }
        return std::ranges::none_of(conditions, [&](const Sum& condition) {
            return isRefuted(condition, conditions) || failsByRange(condition);
        });
    }

    bool satisfy(const Clause& clause, const Conditions& conditions) {
        const Sum* open = nullptr;
        for (const Sum& condition : clause) {
            m_facts.meter.spend(2 + condition.terms.size());
            if (!isRefuted(condition, conditions) && std::exchange(open, &condition))
                return true;
        }
        return open && impose(*open);
    }

private:
    [[nodiscard]] bool isRefuted(const Sum& condition, const Conditions& conditions) const {
        const auto opposes = [&condition](const Sum& other) {
            return condition.constant + other.constant < 0 &&
                   std::ranges::equal(condition.terms, other.terms, [](const Sum::Term& a, const Sum::Term& b) {
                       return a.atom == b.atom && a.times == -b.times;
                   });
        };
        return greatest(condition, m_bounds) < 0 ||
               (condition.terms.size() > 1 && std::ranges::any_of(conditions, opposes));
    }

    [[nodiscard]] bool failsByRange(const Sum& condition) const {
        if (condition.terms.size() != 1)
            return false;
        const Atoms::Entry& entry = m_facts.net.atoms()[condition.terms[0].atom];
        if (entry.kind != Atoms::Kind::Truth)
            return false;
        const Range range = evaluateRange(entry.syntax, [this](const Syntax& leaf) {
            return leaf.kind == Syntax::Kind::Tokens ? m_bounds[m_facts.net.net().placeByName.at(leaf.text)] : Range();
        });
        return condition.terms[0].times > 0 ? range.isZero() : range.isNeverZero();
    }

    bool impose(const Sum& condition) {
        double finite = condition.constant;
        int endless = 0;
        const auto share = [this](const Sum::Term& term) {
            return term.times * (term.times > 0 ? m_bounds[term.atom].high : m_bounds[term.atom].low);
        };
        for (const Sum::Term& term : condition.terms) {
            endless += std::isinf(share(term)) ? 1 : 0;
            finite += std::isinf(share(term)) ? 0 : share(term);
        }
        if (endless == 0 && finite < 0)
            return false;
        constexpr double largestExact = 1e12;
        for (const Sum::Term& term : condition.terms) {
            const bool isEndless = std::isinf(share(term));
            const double limit = -(isEndless ? finite : finite - share(term)) / term.times;
            if (endless > (isEndless ? 1 : 0) || std::abs(limit) > largestExact)
                continue;
            Range& range = m_bounds[term.atom];
            if (term.times > 0 ? std::ceil(limit) <= range.low : std::floor(limit) >= range.high)
                continue;
            (term.times > 0 ? range.low : range.high) = term.times > 0 ? std::ceil(limit) : std::floor(limit);
            m_narrowed.push_back(term.atom);
        }
        return true;
    }

    const Facts& m_facts;
    Bounds& m_bounds;
    std::vector<Atom> m_narrowed;
};

class BoundedMarkings final : public Knowledge {
public:
    BoundedMarkings(std::shared_ptr<Facts> facts, Bounds bounds, Conditions given)
        : m_facts(std::move(facts)), m_bounds(std::move(bounds)), m_given(std::move(given)) {}

    bool allows(const Conditions& conditions) override {
        const auto [answer, isNew] = m_answers.try_emplace(conditions);
        if (!isNew)
            return answer->second;
        std::vector<Atom> sizes = m_facts->sizes;
        if (isConsistent(conditions, sizes))
            return answer->second = true;
        const std::vector<Atom> assumed(m_facts->assumedSizes.begin(), m_facts->assumedSizes.end());
        if (assumed.size() == sizes.size() || !isConsistent(conditions, assumed))
            return false;
        for (const Atom size : m_facts->sizes) {
            std::erase(sizes, size);
            if (!isConsistent(conditions, sizes))
                continue;
            sizes.push_back(size);
            m_facts->assumedSizes.insert(size);
            m_facts->net.validity().require(m_facts->net.atoms().conditionText(Sum::of(size) - Sum::number(1)));
        }
        return false;
    }

    std::unique_ptr<Knowledge> given(const Conditions& conditions) override {
        Conditions all = m_given;
        all.insert(all.end(), conditions.begin(), conditions.end());
        Bounds bounds = m_bounds;
        if (!Propagation(*m_facts, bounds).run(all))
            all.push_back(Sum::number(-1));
        auto narrower = std::make_unique<BoundedMarkings>(m_facts, std::move(bounds), std::move(all));
        m_facts->meter.spend(50 * m_answers.size());
        for (const auto& answer : m_answers)
            if (!answer.second)
                narrower->m_answers.insert(narrower->m_answers.end(), answer);
        return narrower;
    }

private:
    [[nodiscard]] bool isConsistent(Conditions conditions, const std::vector<Atom>& positive) const {
        conditions.insert(conditions.end(), m_given.begin(), m_given.end());
        for (const Atom size : positive)
            conditions.push_back(Sum::of(size) - Sum::number(1));
        m_facts->meter.spend(100 + m_bounds.size() / 4 + 30 * conditions.size());
        Bounds bounds = m_bounds;
        return Propagation(*m_facts, bounds).run(conditions);
    }

    std::shared_ptr<Facts> m_facts;
    Bounds m_bounds;
    Conditions m_given;
    std::map<Conditions, bool> m_answers;
};

/// The P-semiflows that hold whatever the parameters in the multiplicities are.
void addInvariants(Facts& facts, const State& initial, const Job& job) {
    SymbolicNet& net = facts.net;
    std::vector<std::vector<std::pair<TransitionIndex, Sum>>> changes(initial.size());
    for (TransitionIndex t = 0; t < net.net().transitions.size(); ++t)
        for (const auto& [p, tokens] : net.fired(t, {}))
            changes[p].emplace_back(t, tokens - Sum::of(p));
    const Effort effort{.maxResults = 500, .maxSteps = 50'000'000, .maxTerms = 50'000};
    for (const Semiflow& semiflow : minimalSemiflows(placeIncidence(Skeleton(net.net())), effort, job).items) {
        if (std::ranges::any_of(semiflow, [](const auto& entry) { return entry.value > 10'000; }))
            continue;
        Sum excess;
        std::map<TransitionIndex, Sum> drift;
        for (const auto& entry : semiflow) {
            excess = excess + entry.value.get_d() * (Sum::of(entry.index) - initial.at(entry.index));
            for (const auto& [t, change] : changes[entry.index])
                drift[t] = drift[t] + entry.value.get_d() * change;
        }
        if (std::ranges::all_of(drift, [](const auto& entry) { return entry.second.isZero(); }))
            facts.clauses.insert(facts.clauses.end(), {Clause{excess}, Clause{-1 * excess}});
    }
}

} // namespace

std::unique_ptr<Knowledge> knowledgeOfStructure(SymbolicNet& net, Meter& meter, const Job& job) {
    auto facts = std::make_shared<Facts>(Facts{net, meter});
    addInvariants(*facts, net.initialState(), job);
    for (PlaceIndex p = 0; p < net.net().places.size(); ++p)
        if (const Formula& capacity = net.source().places[p].capacity; !trimmed(capacity).empty())
            facts->clauses.push_back({net.count(capacity, {}) - Sum::of(p)});
    for (const TransitionIndex t : net.immediates())
        if (auto conditions = net.conditions(t, {})) {
            std::ranges::transform(*conditions, conditions->begin(), negation);
            facts->clauses.push_back(std::move(*conditions));
        }

    const Atoms& atoms = net.atoms();
    facts->clausesWith.resize(atoms.size());
    for (std::uint32_t index = 0; index < facts->clauses.size(); ++index)
        for (const Sum& condition : facts->clauses[index])
            for (const Sum::Term& term : condition.terms)
                facts->clausesWith[term.atom].push_back(index);
    for (Atom atom = 0; atom < atoms.size(); ++atom)
        if (atoms[atom].kind == Atoms::Kind::Count && !atoms[atom].readsMarking && atoms[atom].program.constant() >= 1)
            facts->sizes.push_back(atom);

    Bounds bounds;
    Propagation start(*facts, bounds);
    const bool consistent =
        std::ranges::all_of(facts->clauses, [&](const Clause& clause) { return start.satisfy(clause, {}); }) &&
        start.run({});
    return std::make_unique<BoundedMarkings>(facts, bounds, consistent ? Conditions() : Conditions{Sum::number(-1)});
}

} // namespace tangible::reduction
