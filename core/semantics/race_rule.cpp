#include "core/semantics/race_rule.h"

#include "core/net/firing.h"
#include "core/semantics/packed_net.h"
#include "core/semantics/pumping.h"
#include "core/semantics/rounding_of_weights.h"

namespace tangible {
namespace {

/// `FixedWords` is the length of a state, or 0 for any; the commonest lengths get loops of their own.
template <std::size_t FixedWords>
class RaceExpander final : public StateExpander {
public:
    RaceExpander(const CompiledNet& net, Purpose purpose, const StateLayout& layout)
        : m_net(net), m_purpose(purpose), m_layout(layout), m_packed(net, layout), m_marked(layout.words()),
          m_candidates(net.transitions.size() + 1), m_marking(layout.size()),
          m_multipliesRates(
              std::ranges::any_of(net.transitions, [](const CompiledTransition& t) { return t.servers > 1; })) {}

    bool start(Successors& out) override {
        const bool fits = out.add(m_layout, m_net.initialMarking, {.weight = 1});
        out.endSource(true);
        return fits;
    }

    bool expand(const Word* states, std::size_t count, Successors& out) override {
        noteRoundings(out, m_multipliesRates ? 1 : 0);
        for (std::size_t i = 0; i < count; ++i)
            if (!expandOne(states + i * words(), m_packed.levels.size(), out))
                return false;
        return true;
    }

    bool expandIfVanishing(const Word* state, Successors& out) override {
        return expandOne(state, m_packed.immediateLevels, out);
    }

private:
    [[nodiscard]] std::size_t words() const { return FixedWords != 0 ? FixedWords : m_layout.words(); }

    bool expandOne(const Word* state, std::size_t levels, Successors& out) {
        for (std::size_t w = 0; w < words(); ++w)
            m_marked[w] = m_packed.marked(state, w);
        m_unpacked = false;
        const std::size_t first = out.steps.size();
        std::size_t level = 0;
        for (; level < levels && out.steps.size() == first; ++level)
            if (!fireLevel(state, m_packed.levels[level], out))
                return false;
        const bool vanishing = out.steps.size() > first && level <= m_packed.immediateLevels;
        if (vanishing)
            weighImmediates(first, out);
        out.endSource(vanishing);
        return true;
    }

    bool fireLevel(const Word* state, const std::vector<PackedNet::Screen>& screens, Successors& out) {
        TransitionIndex* candidates = m_candidates.data();
        const Word* marked = m_marked.data();
        std::size_t count = 0;
        for (const PackedNet::Screen& screen : screens) { // No branch here: it could not be predicted.
            candidates[count] = screen.transition;
            count += (marked[FixedWords == 1 ? 0 : screen.word] & screen.tested) == screen.needed ? 1 : 0;
        }
        const std::size_t first = out.steps.size();
        Step* const steps = out.steps.extend(count);
        Word* const successors = out.states.extend(count * words());
        std::size_t made = 0;
        for (std::size_t i = 0; i < count; ++i) {
            const TransitionIndex t = candidates[i];
            const PackedNet::PackedTransition& transition = m_packed.transitions[t];
            Word* next = successors + made * words();
            std::copy_n(state, words(), next);
            Word denied = 0;
            Word overflowing = 0;
            for (std::uint32_t a = transition.firstWord; a != transition.endWord; ++a) {
                const PackedNet::WordArcs& arcs = m_packed.arcs[a];
                const std::size_t w = FixedWords == 1 ? 0 : arcs.word;
                denied |= (marked[w] & arcs.tested) ^ arcs.needed;
                overflowing |= m_packed.full(state, w) & arcs.raised;
                next[w] += arcs.change;
            }
            if (denied != 0)
                continue;
            double weight = transition.speed;
            if (!transition.plain || overflowing != 0) {
                const Concession found = concession(m_net, t, markingOf(state));
                if (found.isFault())
                    return out.fail(describeFault(m_net, t, found, m_marking.data()));
                if (!found.granted())
                    continue;
                if (!fireInFull(t, state, next, out))
                    return false;
                weight = found.value;
            } else if (!transition.oneServer) {
                weight *= busyServers(state, m_net.transitions[t]);
            }
            steps[made++] = {weight, t, true, transition.mayVanish};
        }
        out.steps.resize(first + made);
        out.states.resize((first + made) * words());
        return true;
    }

    const TokenCount* markingOf(const Word* state) {
        if (!std::exchange(m_unpacked, true))
            m_layout.unpack(state, m_marking.data());
        return m_marking.data();
    }

    /// Fires on the unpacked marking and patches the fields that change.
    bool fireInFull(TransitionIndex t, const Word* state, Word* next, Successors& out) {
        const std::vector<Link>& links = m_net.transitions[t].links;
        m_after.resize(m_marking.size());
        for (const Link& link : links)
            m_after[link.place] = m_marking[link.place];
        fire(m_net, t, m_marking.data(), m_after.data());
        std::copy_n(state, words(), next);
        for (const Link& link : links) {
            const StateLayout::Field& field = m_layout.field(link.place);
            const TokenCount tokens = m_after[link.place];
            if (static_cast<std::uint32_t>(tokens) > field.mask) {
                out.overflow = {link.place, tokens};
                return false;
            }
            next[field.word] += static_cast<Word>(std::int64_t{tokens} - m_marking[link.place]) << field.shift;
        }
        return true;
    }

    [[nodiscard]] TokenCount busyServers(const Word* state, const CompiledTransition& transition) const {
        TokenCount degree = unlimited;
        for (const Link& link : transition.links)
            if (link.take > 0)
                degree = std::min(degree, m_layout.get(state, link.place));
        return degree == unlimited ? 1 : std::min(degree, transition.servers);
    }

    void weighImmediates(std::size_t first, Successors& out) {
        if (m_net.relativePriorities && out.steps.size() > first + 1)
            keepUnblocked(first, out);
        double largest = 0; // Weights are scaled first, so that their sum cannot overflow.
        for (std::size_t i = first; i < out.steps.size(); ++i)
            largest = std::max(largest, out.steps[i].weight);
        double total = 0;
        for (std::size_t i = first; i < out.steps.size(); ++i)
            total += out.steps[i].weight /= largest;
        for (std::size_t i = first; i < out.steps.size(); ++i)
            out.steps[i].weight /= total;
        noteRoundings(out, roundingsOfShare(out.steps.size() - first));
    }

    void keepUnblocked(std::size_t first, Successors& out) {
        m_enabled.clear();
        for (std::size_t i = first; i < out.steps.size(); ++i)
            m_enabled.push_back({out.steps[i].transition});
        applyRelativePriorities(*m_net.relativePriorities, m_enabled);
        std::size_t from = first;
        std::size_t kept = first;
        for (const EnabledTransition& enabled : m_enabled) {
            while (out.steps[from].transition != enabled.transition)
                ++from;
            if (enabled.subclass != 0 && m_purpose != Purpose::Reachability)
                continue;
            out.steps[kept] = out.steps[from];
            std::memmove(&out.states[kept++ * words()], &out.states[from * words()], words() * sizeof(Word));
        }
        out.steps.resize(kept);
        out.states.resize(kept * words());
    }

    const CompiledNet& m_net;
    Purpose m_purpose;
    const StateLayout& m_layout;
    PackedNet m_packed;
    std::vector<Word> m_marked;
    std::vector<TransitionIndex> m_candidates;
    Marking m_marking;      ///< The state in hand, once `m_unpacked`.
    bool m_multipliesRates; ///< By a number of servers.
    Marking m_after;
    bool m_unpacked = false;
    std::vector<EnabledTransition> m_enabled;
};

class RaceRule final : public SuccessorRule {
public:
    RaceRule(const CompiledNet& net, Purpose purpose) : m_net(net), m_purpose(purpose) {}

    [[nodiscard]] StateLayout initialLayout() const override { return StateLayout(expectedTokens(m_net)); }

    [[nodiscard]] std::unique_ptr<StateExpander> makeExpander(const StateLayout& layout,
                                                              const Job& /*job*/) const override {
        if (layout.words() == 1)
            return std::make_unique<RaceExpander<1>>(m_net, m_purpose, layout);
        if (layout.words() == 2)
            return std::make_unique<RaceExpander<2>>(m_net, m_purpose, layout);
        return std::make_unique<RaceExpander<0>>(m_net, m_purpose, layout);
    }

    [[nodiscard]] std::optional<Diagnostic> proveUnbounded(std::size_t effort) const override {
        return findPump(m_net, effort);
    }

private:
    const CompiledNet& m_net;
    Purpose m_purpose;
};

} // namespace

std::unique_ptr<SuccessorRule> makeRaceRule(const CompiledNet& net, Purpose purpose) {
    return std::make_unique<RaceRule>(net, purpose);
}

std::vector<TokenCount> expectedTokens(const CompiledNet& net) {
    // A transition is taken to pass on as many tokens as its scarcest input may hold.
    std::vector<TokenCount> expected = net.initialMarking;
    bool changed = true;
    for (int pass = 0; changed && pass < 64; ++pass) {
        changed = false;
        for (const CompiledTransition& transition : net.transitions) {
            TokenCount passed = unlimited;
            for (const Link& link : transition.links)
                if (link.take > 0)
                    passed = std::min(passed, expected[link.place]);
            for (const VariableArc& arc : transition.variableArcs)
                if (arc.role == ArcRole::Input)
                    passed = std::min(passed, expected[arc.place]);
            for (const Link& link : transition.links) {
                const TokenCount tokens = std::min(passed == unlimited ? 15 : passed, net.places[link.place].capacity);
                if (link.give > link.take && tokens > expected[link.place]) {
                    expected[link.place] = tokens;
                    changed = true;
                }
            }
        }
    }
    return expected;
}

} // namespace tangible
