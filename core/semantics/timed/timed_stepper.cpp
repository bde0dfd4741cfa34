#include "core/semantics/timed/timed_stepper.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace tangible {
namespace {

template <typename Work>
auto catchingFaults(Work work) -> Result<decltype(work())> {
    try {
        return work();
    } catch (const TimedFault& fault) {
        return fault.diagnostic;
    }
}

bool startsSomething(TimedPhase phase) {
    return phase == TimedPhase::Round || phase == TimedPhase::Start;
}

/// The `most` likeliest unions of one set from each list. `sets` is sorted, likeliest first.
std::vector<StartSet> likeliestUnions(const std::vector<StartSet>& sets, const std::vector<StartSet>& group,
                                      std::size_t most) {
    std::vector<const StartSet*> sorted;
    sorted.reserve(group.size());
    for (const StartSet& set : group)
        sorted.push_back(&set);
    std::stable_sort(sorted.begin(), sorted.end(), [](auto* a, auto* b) { return a->probability > b->probability; });
    // The pair (i, j) has (i + 1)(j + 1) - 1 others that are at least as likely.
    std::vector<std::tuple<double, std::size_t, std::size_t>> pairs;
    for (std::size_t i = 0; i < sets.size(); ++i)
        for (std::size_t j = 0; j < sorted.size() && (i + 1) * (j + 1) <= most; ++j)
            pairs.emplace_back(-sets[i].probability * sorted[j]->probability, i, j);
    std::sort(pairs.begin(), pairs.end());
    pairs.resize(std::min(pairs.size(), most));
    std::vector<StartSet> unions;
    unions.reserve(pairs.size());
    for (const auto& [order, i, j] : pairs)
        unions.emplace_back(sets[i]).join(*sorted[j]);
    return unions;
}

} // namespace

TimedStepper::TimedStepper(std::shared_ptr<const TimedNet> net, ChoiceLimits limits)
    : m_net(std::move(net)), m_chooser(*m_net, std::move(limits)) {}

TimedPhase TimedStepper::examine(const TimedPosition& position) {
    const TimedState& state = position.state;
    if (!position.settled) {
        if (m_chooser.examineImmediate(state.marking))
            return TimedPhase::Round;
        if (m_chooser.examine(m_net->timedLevel(), state.marking, state.firings))
            return TimedPhase::Start;
    }
    return state.firings.empty() ? TimedPhase::Dead : TimedPhase::End;
}

Result<TimedPhase> TimedStepper::phase(const TimedPosition& position) {
    return catchingFaults([&] { return examine(position); });
}

Result<std::vector<TransitionIndex>> TimedStepper::enabled(const TimedPosition& position) {
    return catchingFaults(
        [&] { return startsSomething(examine(position)) ? m_chooser.enabled() : std::vector<TransitionIndex>(); });
}

Result<StartOffer> TimedStepper::offer(const TimedPosition& position, std::size_t most) {
    return catchingFaults([&] {
        if (!startsSomething(examine(position)))
            return StartOffer();
        const auto groups = m_chooser.outcomes();
        StartOffer found{{StartSet()}, countStartSets(groups)};
        for (const StartChooser::Outcomes* group : groups)
            found.sets = likeliestUnions(found.sets, *group, most);
        return found;
    });
}

Message TimedStepper::whyNotEnabled(const TimedPosition& position, TransitionIndex transition) {
    const CompiledNet& net = m_net->compiled();
    const Marking& marking = position.state.marking;
    const auto others = enabled(position);
    if (!others)
        return others.error().message;
    if (std::binary_search(others->begin(), others->end(), transition))
        return {};
    if (!concession(net, transition, marking.data()).granted())
        return tangible::whyNotEnabled(net, transition, marking);
    if (net.transitions[transition].weight(marking.data()) == 0)
        return msg("Its weight is 0.");
    const TokenCount running = countFirings(position.state.firings, transition);
    if (running > 0 && (running >= (*m_net)[transition].servers || (*m_net)[transition].takes.empty()))
        return msg("It has no free server. Its firings in progress: %1.", running);
    if (others->empty())
        return msg("The selection has been made. It can start once a firing has ended.");
    return msg("The immediate transition '%1' goes first.", net.transitions[others->front()].name);
}

double TimedStepper::totalRate(const TimedState& state) const {
    double total = 0;
    for (const Firings& firings : state.firings)
        total += m_net->durations().rateOf(firings) * firings.count;
    return total;
}

void TimedStepper::describeEnd(const TimedPosition& position, std::size_t entry, TimedStep& step) const {
    const TimedState& state = position.state;
    step.phase = TimedPhase::End;
    step.started.clear();
    step.ended.clear();
    step.stay = 0;
    if (m_net->semantics() == Semantics::MTimed) {
        step.ended.emplace_back(state.firings[entry]).count = 1;
        return;
    }
    const FiringClock span = state.nextEnd();
    step.stay = m_net->durations().timeOf(span);
    for (const Firings& firings : state.firings)
        if (firings.clock == span)
            step.ended.push_back(firings);
}

Result<Done> TimedStepper::draw(const TimedPosition& position, const UniformDraw& uniform, TimedStep& step) {
    return catchingFaults([&] {
        step.phase = examine(position);
        step.started.clear();
        step.ended.clear();
        step.stay = 0;
        if (startsSomething(step.phase)) {
            m_chooser.draw(uniform, step.started);
        } else if (step.phase == TimedPhase::End && m_net->semantics() != Semantics::MTimed) {
            describeEnd(position, 0, step);
        } else if (step.phase == TimedPhase::End) {
            const std::vector<Firings>& firings = position.state.firings;
            const double total = totalRate(position.state);
            const auto rate = [&](std::size_t i) { return m_net->durations().rateOf(firings[i]) * firings[i].count; };
            describeEnd(position, drawIndex(uniform, firings.size(), total, rate), step);
            step.stay = -std::log1p(-uniform()) / total;
        }
        return Done();
    });
}

Result<Done> TimedStepper::take(const TimedStep& step, TimedPosition& position) const {
    return catchingFaults([&] {
        TimedState& state = position.state;
        if (step.phase == TimedPhase::Round) {
            m_net->fireAtOnce(step.started, state.marking);
        } else if (step.phase == TimedPhase::Start) {
            state.start(step.started);
        } else if (step.phase == TimedPhase::End && m_net->semantics() != Semantics::MTimed) {
            m_net->advance(state);
        } else if (step.phase == TimedPhase::End) {
            // With its count of 1, the firing that ends sorts no later than its entry and after all before that.
            const auto entry = std::lower_bound(state.firings.begin(), state.firings.end(), step.ended.front());
            m_net->endOne(state, static_cast<std::size_t>(entry - state.firings.begin()));
        }
        position.settled = step.phase == TimedPhase::Start && m_net->semantics() != Semantics::Gtpn;
        return Done();
    });
}

Message describeFirings(const CompiledNet& net, const std::vector<Firings>& firings) {
    std::vector<Message> names;
    for (std::size_t i = 0; i < firings.size(); ++i) {
        const TransitionIndex t = firings[i].transition;
        if (i > 0 && firings[i - 1].transition == t)
            continue;
        const TokenCount count = countFirings(firings, t);
        const Message name = net.transitions[t].name;
        names.push_back(count == 1 ? name : Message::join({count, name}, " × "));
    }
    return Message::join(names);
}

} // namespace tangible
