#include "core/semantics/timed/timed_growth.h"

#include "core/semantics/timed/timed_stepper.h"

#include <algorithm>
#include <random>

namespace tangible {
namespace {

class GrowthSearch {
public:
    explicit GrowthSearch(const std::shared_ptr<const TimedNet>& net)
        : m_net(*net), m_stepper(net, {.mostSets = mostSetsOnAWalk}), m_matteredUntil(net->compiled().places.size()),
          m_highest(net->compiled().initialMarking) {}

    std::optional<Diagnostic> walk(std::size_t steps, std::mt19937_64& random) {
        const UniformDraw uniform = [&random] { return std::uniform_real_distribution<double>()(random); };
        TimedPosition position = m_stepper.initial();
        TimedStep step;
        for (m_step = 0; m_step < steps && isModest(position.state); ++m_step) {
            for (const Milestone& earlier : m_milestones)
                if (auto proof = prove(earlier, position))
                    return proof;
            remember(position);
            if (!m_stepper.draw(position, uniform, step) || step.phase == TimedPhase::Dead)
                break;
            noteWhatMatters(position.state, step);
            if (!m_stepper.take(step, position))
                break;
        }
        return std::nullopt;
    }

private:
    static constexpr std::size_t mostSetsOnAWalk = 10'000;

    struct Milestone {
        std::size_t step = 0;
        TimedPosition position{};
    };

    /// Drawing a step takes time in proportion to the tokens.
    static bool isModest(const TimedState& state) {
        return std::all_of(state.marking.begin(), state.marking.end(), [](TokenCount n) { return n < 100'000; });
    }

    /// Entry k is renewed every 2^k steps, so that a cycle of any length is met (Brent's method).
    void remember(const TimedPosition& position) {
        if (m_step >= (std::size_t{1} << m_milestones.size()) - 1)
            m_milestones.push_back({m_step, position});
        for (std::size_t k = 0; k < m_milestones.size() && m_step % (std::size_t{1} << k) == 0; ++k)
            m_milestones[k] = {m_step, position};
        for (std::size_t p = 0; p < m_highest.size(); ++p)
            m_highest[p] = std::max(m_highest[p], position.state.marking[p]);
    }

    /// Whether the transition lacks a server or tokens. One place that it waits for must then not grow.
    bool isHeldBack(TransitionIndex t, const TimedState& state) {
        const TimedTransition& transition = m_net[t];
        if (transition.countsServers && countFirings(state.firings, t) >= transition.servers)
            return true;
        std::optional<PlaceIndex> scarcest;
        for (const PlaceTokens& arc : transition.takes)
            if (state.marking[arc.place] < arc.tokens && (!scarcest || m_highest[arc.place] < m_highest[*scarcest]))
                scarcest = arc.place;
        if (scarcest)
            m_matteredUntil[*scarcest] = m_step + 1;
        return scarcest.has_value();
    }

    /// Marks the places in which more tokens could have ruled this step out.
    void noteWhatMatters(const TimedState& before, const TimedStep& step) {
        m_started = before;
        m_started.start(step.started);
        for (TransitionIndex t = 0; t < m_net.transitions().size(); ++t) {
            const std::vector<PlaceTokens>& inhibitors = m_net[t].inhibitors;
            const auto blocks = [this](const PlaceTokens& arc) { return m_started.marking[arc.place] >= arc.tokens; };
            if (std::any_of(inhibitors.begin(), inhibitors.end(), blocks) || isHeldBack(t, before))
                continue;
            isHeldBack(t, m_started);
            for (const PlaceIndex place : m_net[t].reads)
                m_matteredUntil[place] = m_step + 1;
        }
    }

    /// The transitions with more firings in progress, if that is the only difference and can change nothing. Under
    /// `m-timed` the extra firings may outlast any number of steps.
    [[nodiscard]] std::optional<std::vector<TransitionIndex>> extraFirings(const TimedState& from,
                                                                           const TimedState& to) const {
        if (from.firings.size() != to.firings.size())
            return std::nullopt;
        std::vector<TransitionIndex> growing;
        for (std::size_t i = 0; i < from.firings.size(); ++i) {
            const Firings& a = from.firings[i];
            const Firings& b = to.firings[i];
            if (a == b)
                continue;
            if (m_net.semantics() != Semantics::MTimed || m_net[a.transition].countsServers || b.count < a.count ||
                a.transition != b.transition || a.clock != b.clock || a.outputs != b.outputs)
                return std::nullopt;
            growing.push_back(a.transition);
        }
        return growing;
    }

    [[nodiscard]] std::optional<Diagnostic> prove(const Milestone& earlier, const TimedPosition& now) const {
        const CompiledNet& net = m_net.compiled();
        const Marking& from = earlier.position.state.marking;
        const Marking& to = now.state.marking;
        if (earlier.position.settled != now.settled)
            return std::nullopt;
        for (std::size_t p = 0; p < from.size(); ++p)
            if (to[p] < from[p] || (to[p] > from[p] && m_matteredUntil[p] > earlier.step))
                return std::nullopt;
        const auto extra = extraFirings(earlier.position.state, now.state);
        if (!extra || (extra->empty() && from == to))
            return std::nullopt;
        Diagnostic proof{Status::Unbounded};
        std::vector<Message> names;
        for (std::size_t p = 0; p < from.size(); ++p) {
            if (to[p] > from[p]) {
                proof.elements.emplace_back(net.places[p].id);
                names.push_back(msg("'%1'", net.places[p].name));
            }
        }
        const Message where = describeMarking(net, from.data());
        if (names.empty()) {
            proof.elements.emplace_back(net.transitions[extra->front()].id);
            proof.message = msg("The net is unbounded: from the marking (%1), '%2' can have ever more firings in "
                                "progress. Limit the tokens that reach it, or simulate the net.",
                                where, net.transitions[extra->front()].name);
        } else {
            proof.message = msg("The net is unbounded: the tokens in %1 grow without limit, because from the marking "
                                "(%2) the same firings can follow again and again. Limit them with a place of free "
                                "slots, or simulate the net.",
                                Message::join(names), where);
        }
        return proof;
    }

    const TimedNet& m_net;
    TimedStepper m_stepper;
    std::size_t m_step = 0;
    std::vector<Milestone> m_milestones;
    std::vector<std::size_t> m_matteredUntil; ///< For each place, the step after the last in which it mattered.
    Marking m_highest;
    TimedState m_started;
};

} // namespace

std::optional<Diagnostic> findTimedGrowth(const std::shared_ptr<const TimedNet>& net, std::size_t effort) {
    // An early choice may decide whether the net grows, so short walks follow the long one.
    constexpr std::size_t shortWalks = 16;
    std::mt19937_64 random(effort);
    auto proof = GrowthSearch(net).walk(effort, random);
    for (std::size_t walk = 0; !proof && walk < shortWalks; ++walk)
        proof = GrowthSearch(net).walk(effort / shortWalks, random);
    return proof;
}

} // namespace tangible
