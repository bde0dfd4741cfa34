#include "core/semantics/pumping.h"

#include "core/expression/range.h"
#include "core/net/firing.h"

#include <random>
#include <set>
#include <span>

namespace tangible {
namespace {

/// Decides whether firings that are possible now stay possible however many tokens some places gain.
class GrowthProof {
public:
    GrowthProof(const CompiledNet& net, const Marking& from, const Marking& to)
        : m_net(net), m_marking(from), m_grows(from.size()) {
        for (std::size_t p = 0; p < from.size(); ++p)
            m_grows[p] = to[p] > from[p];
    }

    bool repeats(std::span<const TransitionIndex> firings) {
        for (std::size_t p = 0; p < m_grows.size(); ++p)
            if (m_grows[p] && m_net.places[p].capacity != unlimited)
                return false;
        for (const TransitionIndex t : firings) {
            if (!keepsConcession(t))
                return false;
            for (TransitionIndex other = 0; other < m_net.transitions.size(); ++other)
                if (isAbove(other, t) && !staysWithoutConcession(other))
                    return false;
            m_marking = fired(m_net, t, m_marking);
        }
        return true;
    }

private:
    [[nodiscard]] bool isAbove(TransitionIndex high, TransitionIndex low) const {
        const auto& order = m_net.relativePriorities;
        return m_net.transitions[high].priority > m_net.transitions[low].priority ||
               (order && std::binary_search(order->above[low].begin(), order->above[low].end(), high));
    }

    [[nodiscard]] bool readsGrowth(const CompiledExpression& program) const {
        return std::any_of(program.placesRead().begin(), program.placesRead().end(),
                           [this](PlaceIndex p) { return m_grows[p]; });
    }

    /// The values that a formula takes as the places grow.
    [[nodiscard]] Range rangeOf(const CompiledExpression& program, const Formula& formula) const {
        if (!readsGrowth(program))
            return Range::of(program(m_marking.data()));
        return evaluateRange(parseExpression(formula).syntax, [this](const Syntax& leaf) {
            if (leaf.kind == Syntax::Kind::Name)
                return Range::of(m_net.parameters.at(leaf.text));
            const PlaceIndex p = m_net.placeByName.at(leaf.text);
            return m_grows[p] ? Range::from(m_marking[p]) : Range::of(m_marking[p]);
        });
    }

    [[nodiscard]] Range guardOf(TransitionIndex t) const {
        return rangeOf(m_net.transitions[t].guard, m_net.source->transitions[t].guard);
    }

    [[nodiscard]] Range speedOf(TransitionIndex t) const {
        const CompiledTransition& transition = m_net.transitions[t];
        const Transition& written = m_net.source->transitions[t];
        return transition.isImmediate() ? rangeOf(transition.weight, written.weight)
                                        : rangeOf(transition.rate, written.rate);
    }

    [[nodiscard]] bool keepsConcession(TransitionIndex t) const {
        const CompiledTransition& transition = m_net.transitions[t];
        for (const Link& link : transition.links)
            if (m_grows[link.place] && link.inhibitAt != unlimited)
                return false;
        for (const VariableArc& arc : transition.variableArcs)
            if (readsGrowth(arc.multiplicity) || (arc.role == ArcRole::Inhibitor && m_grows[arc.place]))
                return false;
        return guardOf(t).isNeverZero() && speedOf(t).isPositive();
    }

    [[nodiscard]] bool staysWithoutConcession(TransitionIndex t) const {
        const CompiledTransition& transition = m_net.transitions[t];
        bool unaffected = !readsGrowth(transition.guard) && !readsGrowth(transition.weight);
        for (const Link& link : transition.links) {
            if (m_marking[link.place] >= link.inhibitAt || (m_marking[link.place] < link.take && !m_grows[link.place]))
                return true;
            unaffected = unaffected && (!m_grows[link.place] || m_marking[link.place] >= link.take);
        }
        for (const VariableArc& arc : transition.variableArcs)
            unaffected = unaffected && !readsGrowth(arc.multiplicity) && !m_grows[arc.place];
        return unaffected || guardOf(t).isZero() || speedOf(t).isZero();
    }

    const CompiledNet& m_net;
    Marking m_marking;
    std::vector<bool> m_grows;
};

bool covers(const Marking& later, const Marking& earlier) {
    return std::equal(later.begin(), later.end(), earlier.begin(), std::greater_equal<>()) && later != earlier;
}

class PumpSearch {
public:
    PumpSearch(const CompiledNet& net, std::size_t effort) : m_net(net), m_effort(effort), m_enabler(net) {}

    /// Finds short sequences near the initial marking.
    std::optional<Diagnostic> breadthFirst() {
        struct Node {
            const Marking* marking;
            std::size_t parent;
            TransitionIndex by;
        };
        constexpr int mostAncestors = 200;
        std::set<Marking> seen{m_net.initialMarking};
        std::vector<Node> nodes{{&*seen.begin(), 0, 0}};
        const std::size_t mostNodes = std::min(m_effort / 4, std::size_t{20'000'000} / (m_net.places.size() + 30));
        m_proofWork = 0;
        for (std::size_t at = 0;
             at < nodes.size() && nodes.size() < mostNodes && !m_enabler.examine(nodes[at].marking->data()); ++at) {
            for (const EnabledTransition& enabled : m_enabler.enabled()) {
                const auto [next, isNew] = seen.insert(fired(m_net, enabled.transition, *nodes[at].marking));
                if (!isNew)
                    continue;
                nodes.push_back({&*next, at, enabled.transition});
                std::size_t length = 1;
                for (std::size_t ancestor = at; length < mostAncestors && mayProve();
                     ancestor = nodes[ancestor].parent, ++length) {
                    if (covers(*next, *nodes[ancestor].marking)) {
                        m_path.clear();
                        for (std::size_t node = nodes.size() - 1; node != 0; node = nodes[node].parent)
                            m_path.push_back(nodes[node].by);
                        std::reverse(m_path.begin(), m_path.end());
                        if (auto pump = prove(*nodes[ancestor].marking, *next, length))
                            return pump;
                    }
                    if (ancestor == 0)
                        break;
                }
            }
        }
        return std::nullopt;
    }

    /// Finds long or distant ones. Only markings that set a record in some place are compared.
    std::optional<Diagnostic> randomWalk() {
        constexpr std::size_t mostRecords = 2000;
        std::minstd_rand random(static_cast<std::uint32_t>(m_effort));
        Marking marking = m_net.initialMarking;
        Marking highest = marking;
        std::vector<std::pair<Marking, std::size_t>> records;
        m_path.clear();
        m_proofWork = 0;
        while (m_path.size() < m_effort && mayProve() && !m_enabler.examine(marking.data()) &&
               !m_enabler.enabled().empty()) {
            m_path.push_back(m_enabler.enabled()[random() % m_enabler.enabled().size()].transition);
            marking = fired(m_net, m_path.back(), marking);
            if (std::equal(marking.begin(), marking.end(), highest.begin(), std::less_equal<>()))
                continue;
            std::transform(marking.begin(), marking.end(), highest.begin(), highest.begin(),
                           [](TokenCount a, TokenCount b) { return std::max(a, b); });
            for (auto record = records.rbegin(); record != records.rend() && mayProve(); ++record)
                if (covers(marking, record->first))
                    if (auto pump = prove(record->first, marking, m_path.size() - record->second))
                        return pump;
            if (records.size() == mostRecords)
                break;
            records.emplace_back(marking, m_path.size());
        }
        return std::nullopt;
    }

private:
    [[nodiscard]] bool mayProve() const { return m_proofWork < 20 * m_effort; }

    /// Tries the last `length` firings of the path, which lead from one marking to the other.
    std::optional<Diagnostic> prove(const Marking& from, const Marking& to, std::size_t length) {
        m_proofWork += m_path.size() / 8 + length;
        const auto round = std::span<const TransitionIndex>(m_path).last(length);
        if (!GrowthProof(m_net, from, to).repeats(round))
            return std::nullopt;
        Diagnostic proof{.status = Status::Unbounded, .trace = Trace()};
        std::vector<Message> places;
        for (std::size_t p = 0; p < from.size(); ++p) {
            if (to[p] > from[p]) {
                proof.elements.emplace_back(m_net.places[p].id);
                places.push_back(msg("'%1'", m_net.places[p].name));
            }
        }
        std::vector<Message> names;
        for (const TransitionIndex t : round.first(std::min<std::size_t>(length, 20)))
            names.emplace_back(m_net.transitions[t].name);
        if (length > names.size())
            names.emplace_back("…");
        for (const TransitionIndex t : m_path)
            proof.trace->push_back(m_net.transitions[t].id);
        proof.message =
            msg("The net is unbounded: the tokens in %1 grow without limit, because from the marking (%2) the "
                "sequence (%3) can fire again and again. Set a capacity, or simulate the net.",
                Message::join(places), describeMarking(m_net, from.data()), Message::join(names));
        return proof;
    }

    const CompiledNet& m_net;
    std::size_t m_effort;
    Enabler m_enabler;
    std::vector<TransitionIndex> m_path;
    std::size_t m_proofWork = 0;
};

} // namespace

std::optional<Diagnostic> findPump(const CompiledNet& net, std::size_t effort) {
    PumpSearch search(net, effort);
    auto pump = search.breadthFirst();
    return pump ? pump : search.randomWalk();
}

} // namespace tangible
