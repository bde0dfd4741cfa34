#include "core/semantics/timed/timed_expander.h"

#include "core/semantics/rounding_of_weights.h"
#include "core/semantics/timed/rounding_of_choices.h"

#include <algorithm>
#include <bit>

namespace tangible {

TimedExpander::TimedExpander(const TimedNet& net, Purpose purpose, const StateLayout& layout, const Job& job)
    : m_net(net), m_purpose(purpose), m_layout(layout), m_codec(net), m_chooser(net, {job}), m_rounds(net, m_chooser),
      m_starts(net.transitions().size()),
      m_countsCombinations(std::ranges::any_of(net.compiled().transitions, &CompiledTransition::combinations)) {}

template <typename AddSteps>
bool TimedExpander::addSource(Successors& out, AddSteps addSteps) {
    m_out = &out;
    m_branches = 0;
    m_ofRounds = m_ofChoice = 0;
    m_starts.clear();
    const std::size_t first = out.steps.size();
    try {
        const bool vanishing = addSteps();
        if (out.overflow)
            return false;
        const std::size_t unmerged = out.steps.size();
        if (m_branches > 1)
            mergeEqualSteps(first);
        constexpr double ofDuration = 5;
        const auto ofMerging = static_cast<double>(std::min(m_branches, unmerged - out.steps.size()));
        noteRoundings(out, (vanishing ? 0 : ofDuration) + m_ofRounds + m_ofChoice + ofMerging);
        for (const TransitionIndex t : m_starts.started())
            out.tallies.add({m_starts[t], t});
        out.endSource(vanishing);
        return true;
    } catch (const TimedFault& fault) {
        return out.fail(fault.diagnostic);
    }
}

bool TimedExpander::start(Successors& out) {
    return addSource(out, [this] {
        m_state = {m_net.compiled().initialMarking};
        if (m_net.semantics() == Semantics::Gtpn)
            addStep(m_state, 1);
        else
            settle(m_state, 1);
        return true;
    });
}

bool TimedExpander::expand(const Word* states, std::size_t count, Successors& out) {
    for (std::size_t i = 0; i < count; ++i) {
        m_codec.decode(m_layout, states + i * m_layout.words(), m_state);
        if (!addSource(out, [this] { return expandState(); }))
            return false;
    }
    return true;
}

bool TimedExpander::expandIfVanishing(const Word* state, Successors& out) {
    m_codec.decode(m_layout, state, m_state);
    return addSource(out, [this] {
        const bool endsAtOnce =
            m_net.semantics() != Semantics::MTimed && !m_state.firings.empty() && m_state.nextEnd().ticks == 0;
        return startMaximalSets() || (endsAtOnce && passTime());
    });
}

bool TimedExpander::startMaximalSets() {
    if (m_net.semantics() != Semantics::Gtpn ||
        !m_chooser.examine(m_net.timedLevel(), m_state.marking, m_state.firings))
        return false;
    addStartSets(m_state, 1);
    return true;
}

bool TimedExpander::expandState() {
    if (startMaximalSets())
        return true;
    if (m_state.firings.empty())
        return false;
    if (m_net.semantics() != Semantics::MTimed)
        return passTime();
    endEachFiring();
    return false;
}

bool TimedExpander::passTime() {
    const FiringClock stay = m_state.nextEnd();
    const bool vanishing = stay.ticks == 0;
    if (!vanishing)
        tallyInProgress();
    const double weight = vanishing ? 1 : 1 / m_net.durations().timeOf(stay);
    m_net.advance(m_state);
    if (m_net.semantics() == Semantics::Gtpn)
        addStep(m_state, weight);
    else
        settle(m_state, weight);
    return vanishing;
}

void TimedExpander::endEachFiring() {
    tallyInProgress();
    for (std::size_t entry = 0; entry < m_state.firings.size(); ++entry) {
        const Firings& firings = m_state.firings[entry];
        m_ended = m_state;
        m_net.endOne(m_ended, entry);
        settle(m_ended, m_net.durations().rateOf(firings) * firings.count);
    }
}

void TimedExpander::tallyInProgress() {
    if (m_purpose == Purpose::Reachability)
        return;
    const auto transitions = static_cast<std::uint32_t>(m_net.transitions().size());
    for (const Firings& firings : m_state.firings)
        m_out->tallies.add({static_cast<double>(firings.count), transitions + firings.transition});
}

void TimedExpander::settle(TimedState& state, double weight) {
    if (m_net.immediateLevels().empty()) {
        select(state, weight);
        return;
    }
    m_rounds.follow(state.marking);
    m_ofRounds = std::max(m_ofRounds, m_rounds.roundings());
    for (const TransitionIndex t : m_rounds.starts().started())
        m_starts.add(t, weight * m_rounds.starts()[t]);
    for (const ImmediateRounds::Stop& stop : m_rounds.stops()) {
        state.marking = stop.marking;
        select(state, weight * stop.probability);
    }
}

void TimedExpander::select(const TimedState& state, double weight) {
    ++m_branches;
    if (m_chooser.examine(m_net.timedLevel(), state.marking, state.firings))
        addStartSets(state, weight);
    else
        addStep(state, weight);
}

void TimedExpander::addStartSets(const TimedState& state, double weight) {
    constexpr double fewSets = 1000;
    constexpr double mostSteps = 1e9;
    const auto groups = m_chooser.outcomes();
    if (const double sets = countStartSets(groups); sets > fewSets) {
        const Job& job = m_chooser.limits().job;
        const double steps = static_cast<double>(m_out->steps.size()) + sets;
        if (steps > mostSteps)
            throw TimedFault{{Status::LimitReached,
                              msg("In the marking (%1), firings can start in %2 ways, too many to follow. Use a "
                                  "smaller model, or simulate the net.",
                                  describeMarking(m_net.compiled(), state.marking.data()), sets)}};
        // Each successor is held here, and then once more among the states.
        const std::size_t bytesPerStep = 2 * (sizeof(Step) + m_layout.words() * sizeof(Word));
        for (const auto& limit : {job.overMemory(static_cast<std::uint64_t>(steps) * bytesPerStep), job.interruption()})
            if (limit)
                throw TimedFault{*limit};
    }
    m_starts.add(groups, weight);
    if (m_purpose != Purpose::Reachability)
        m_ofChoice = std::max(m_ofChoice, roundingsOfChoice(groups) +
                                              (m_countsCombinations ? roundingsOfCombinations(state.marking) : 0));
    forEachStartSet(groups, m_parts, [&](std::span<const StartSet* const> parts, double probability) {
        if (m_out->overflow)
            return;
        m_next = state;
        for (const StartSet* part : parts)
            m_next.start(*part);
        addStep(m_next, weight * probability);
    });
}

void TimedExpander::addStep(const TimedState& state, double weight) {
    constexpr std::size_t stepsBetweenChecks = 65'536;
    if (m_out->overflow)
        return;
    const bool mayVanish =
        m_net.semantics() == Semantics::Gtpn ||
        (m_net.semantics() == Semantics::DTimed && !state.firings.empty() && state.nextEnd().ticks == 0);
    const Step step{.weight = std::max(weight, leastTimedWeight), .mayVanish = mayVanish};
    if (m_out->add(m_layout, m_codec.encode(state), step) && m_out->steps.size() % stepsBetweenChecks == 0)
        if (auto stop = m_chooser.limits().job.interruption())
            throw TimedFault{*stop};
}

void TimedExpander::mergeEqualSteps(std::size_t first) {
    constexpr std::uint32_t vacant = UINT32_MAX;
    const std::size_t words = m_layout.words();
    const std::size_t count = m_out->steps.size() - first;
    Step* steps = m_out->steps.data() + first;
    Word* states = m_out->states.data() + first * words;
    m_table.assign(std::bit_ceil(2 * count), vacant);
    std::uint32_t kept = 0;
    for (std::size_t i = 0; i < count; ++i) {
        const Word* state = states + i * words;
        std::uint64_t hash = 0;
        for (std::size_t w = 0; w < words; ++w)
            hash = (std::rotl(hash, 29) ^ state[w]) * 0x9E3779B97F4A7C15U;
        std::size_t at = hash >> (std::countl_zero(m_table.size()) + 1);
        while (m_table[at] != vacant && !std::equal(state, state + words, states + m_table[at] * words))
            at = (at + 1) & (m_table.size() - 1);
        if (m_table[at] != vacant) {
            steps[m_table[at]].weight += steps[i].weight;
            continue;
        }
        steps[kept] = steps[i];
        std::memmove(states + kept * words, state, words * sizeof(Word));
        m_table[at] = kept++;
    }
    m_out->steps.resize(first + kept);
    m_out->states.resize((first + kept) * words);
}

} // namespace tangible
