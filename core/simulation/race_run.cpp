#include "core/simulation/race_run.h"

#include <boost/random/exponential_distribution.hpp>

#include <cmath>

namespace tangible {
namespace {

constexpr std::uint8_t isUrgent = 1;
constexpr std::uint8_t isPostponed = 2;
constexpr std::size_t mostClocks = 1'000'000;
/// A delay below this share of the present time loses more than half its digits when added to it.
constexpr double finestDelay = 1e-8;

} // namespace

RaceRun::RaceRun(const RacePlan& plan, const Marking& marking, const Random& random)
    : m_plan(&plan), m_random(random), m_marking(marking), m_scratch(marking.size()),
      m_busyLevels(plan.levels.size() / 64 + 1), m_unmet(plan.transitions.size()),
      m_toggled(plan.thresholds.size() + 1), m_staleness(plan.transitions.size() + plan.net.terms.size()),
      m_clocks(plan.hasClocks ? plan.transitions.size() : 0), m_busyServers(plan.transitions.size()),
      m_firings(plan.transitions.size()), m_tokenIntegrals(marking.size()), m_termIntegrals(plan.net.terms.size()),
      m_termValues(plan.net.terms.size()) {
    for (const auto& level : plan.levels)
        m_speeds.emplace_back(level.size());
    for (PlaceIndex place = 0; place < marking.size(); ++place)
        for (std::uint32_t i = plan.places[place].firstThreshold; i < plan.places[place].endThreshold; ++i) {
            const RacePlan::Threshold& threshold = plan.thresholds[i];
            m_unmet[threshold.transition] += (marking[place] >= threshold.tokens) == (threshold.sign > 0) ? 1 : 0;
        }
    for (std::uint32_t reader = 0; reader < m_staleness.size(); ++reader) {
        if (reader >= plan.transitions.size() || !plan.transitions[reader].plain)
            markStale(reader);
        else if (m_unmet[reader] == 0)
            setSpeed(reader, plan.transitions[reader].speed);
    }
    reviewAfterFiring();
}

inline void RaceRun::setSpeed(TransitionIndex t, double speed) {
    const RacePlan::Entry& entry = m_plan->transitions[t];
    RateTree& speeds = m_speeds[entry.level];
    speeds.set(entry.slot, speed);
    if (entry.level == 0)
        return;
    std::size_t word = entry.level / 64;
    const std::uint64_t bit = std::uint64_t{1} << (entry.level % 64);
    if (speeds.total() > 0) {
        m_busyLevels[word] |= bit;
        m_topLevel = std::max(m_topLevel, entry.level);
        return;
    }
    m_busyLevels[word] &= ~bit;
    if (entry.level != m_topLevel)
        return;
    while (word > 0 && m_busyLevels[word] == 0)
        --word;
    m_topLevel = static_cast<std::uint32_t>(word * 64 + std::bit_width(m_busyLevels[word] | 1U) - 1);
}

inline void RaceRun::markStale(std::uint32_t reader) {
    const bool urgent = reader < m_plan->transitions.size() &&
                        (m_plan->transitions[reader].level > 0 || m_plan->transitions[reader].clocked);
    const std::uint8_t flag = urgent ? isUrgent : isPostponed;
    if ((m_staleness[reader] & flag) != 0)
        return;
    m_staleness[reader] |= flag;
    (urgent ? m_urgent : m_postponed).push_back(reader);
}

[[gnu::always_inline]] inline void RaceRun::setTokens(PlaceIndex place, TokenCount tokens) {
    const TokenCount before = std::exchange(m_marking[place], tokens);
    m_tokenIntegrals[place].extend(before, m_now);
    const RacePlan::PlaceWatch& watch = m_plan->places[place];
    // A few thresholds are quicker to go through than a branch is to mispredict.
    std::size_t toggled = m_toggledCount;
    if (watch.endThreshold - watch.firstThreshold <= 4 || std::min(before, tokens) < watch.highestThreshold)
        for (std::uint32_t i = watch.firstThreshold; i != watch.endThreshold; ++i) {
            const RacePlan::Threshold& threshold = m_plan->thresholds[i];
            const int crossing =
                static_cast<int>(tokens >= threshold.tokens) - static_cast<int>(before >= threshold.tokens);
            const std::int32_t was = m_unmet[threshold.transition];
            const std::int32_t unmet = m_unmet[threshold.transition] = was + crossing * threshold.sign;
            m_toggled[toggled] = threshold.transition;
            toggled += was + unmet == 1 ? 1 : 0;
        }
    m_toggledCount = toggled;
    for (std::uint32_t i = watch.firstReader; i != watch.endReader; ++i)
        markStale(m_plan->readers[i]);
}

[[gnu::always_inline]] inline RaceRun::Event RaceRun::fireChosen(TransitionIndex t) {
    const RacePlan::Entry& entry = m_plan->transitions[t];
    m_lastFired = t;
    ++m_firings[t];
    if (entry.variableArcs)
        fireVariableArcs(t);
    else
        for (std::uint32_t i = entry.firstChange; i != entry.endChange; ++i) {
            const RacePlan::Change change = m_plan->changes[i];
            const std::int64_t tokens = std::int64_t{m_marking[change.place]} + change.by;
            if (tokens > maxTokens) [[unlikely]] {
                fail(describeFault(m_plan->net, t, {Concession::Outcome::TooManyTokens, change.place},
                                   m_marking.data()));
                break;
            }
            setTokens(change.place, static_cast<TokenCount>(tokens));
        }
    for (std::size_t i = 0, end = std::exchange(m_toggledCount, 0); i < end; ++i) {
        const TransitionIndex other = m_toggled[i];
        setSpeed(other, static_cast<int>(m_unmet[other] == 0) * m_plan->transitions[other].speed);
    }
    if (!m_urgent.empty() || !m_resampling.empty() || !m_faulty.empty())
        reviewAfterFiring();
    return m_failure ? Event::Failed : Event::Fired;
}

RaceRun::Event RaceRun::step(double limit) {
    if (m_failure)
        return Event::Failed;
    TransitionIndex chosen = 0;
    if (isVanishing()) {
        chosen = chooseImmediate();
    } else {
        if (!m_postponed.empty() && !settle())
            return Event::Failed;
        const double rate = m_speeds[0].total();
        if (std::isinf(rate)) {
            m_failure = badInput(
                msg("The rates in some marking add up to more than a number can hold. Use a smaller unit of time."));
            return Event::Failed;
        }
        const double due = m_clocks.nextDue();
        const double wait = boost::random::exponential_distribution<double>()(m_random) / rate; // A ziggurat.
        const double next = std::min(m_now + wait, due);
        if (!(next * (1 - Clocks::rounding) <= limit && std::isfinite(next))) {
            if (std::isinf(limit))
                return Event::Dead;
            m_now = std::max(m_now, limit);
            return Event::TimeUp;
        }
        m_now = next;
        if (next < due) {
            m_imprecise |= wait < finestDelay * next;
            chosen = m_plan->levels[0][m_speeds[0].pick(m_random.uniform())];
        } else {
            chosen = m_clocks.takeNext(m_random);
            markStale(chosen);
        }
    }
    return fireChosen(chosen);
}

RaceRun::Event RaceRun::force(TransitionIndex transition, double wait) {
    m_now += wait;
    if (m_plan->transitions[transition].clocked) {
        if (m_clocks.running(transition) > 0)
            m_clocks.dropSoonest(transition);
        markStale(transition);
    }
    return fireChosen(transition);
}

TransitionIndex RaceRun::chooseImmediate() {
    const RateTree& weights = m_speeds[m_topLevel];
    const std::vector<TransitionIndex>& members = m_plan->levels[m_topLevel];
    const auto& relative = m_plan->net.relativePriorities;
    if (!relative && std::isfinite(weights.total()))
        return members[weights.pick(m_random.uniform())];
    m_candidates.clear();
    weights.forEachPositive([&](std::size_t slot) { m_candidates.push_back({members[slot], 1, weights.at(slot)}); });
    if (relative)
        applyRelativePriorities(*relative, m_candidates);
    // A race among the first subclass picks by weight, and needs no sum that could overflow.
    TransitionIndex winner = m_candidates.front().transition;
    double best = 0;
    for (const EnabledTransition& candidate : m_candidates)
        if (const double score = candidate.value / (64 * m_random.exponential());
            candidate.subclass == 0 && score > best) {
            best = score;
            winner = candidate.transition;
        }
    return winner;
}

void RaceRun::fireVariableArcs(TransitionIndex t) {
    const std::vector<Link>& links = m_plan->net.transitions[t].links;
    for (const Link& link : links)
        m_scratch[link.place] = m_marking[link.place];
    fire(m_plan->net, t, m_marking.data(), m_scratch.data());
    for (const Link& link : links)
        if (m_scratch[link.place] != m_marking[link.place])
            setTokens(link.place, m_scratch[link.place]);
}

void RaceRun::reviewAfterFiring() {
    for (const TransitionIndex t : m_resampling) {
        while (m_clocks.running(t) > 0)
            m_clocks.drop(t);
        markStale(t);
    }
    m_resampling.clear();
    for (const TransitionIndex t : m_urgent) {
        m_staleness[t] &= ~isUrgent;
        m_plan->transitions[t].clocked ? reviewClocked(t) : reviewImmediate(t);
    }
    m_urgent.clear();
    for (const TransitionIndex t : m_faulty)
        if (m_plan->transitions[t].level >= m_topLevel)
            static_cast<void>(checkedConcession(t));
}

void RaceRun::reviewImmediate(TransitionIndex t) {
    const Concession found = concession(m_plan->net, t, m_marking.data());
    std::erase(m_faulty, t);
    if (found.isFault())
        m_faulty.push_back(t);
    setSpeed(t, found.granted() ? found.value : 0);
}

void RaceRun::reviewClocked(TransitionIndex t) {
    // Without a clock to lose, it need not be looked at before time passes.
    m_busyServers[t] = -1;
    if (m_clocks.running(t) > 0) {
        const Concession found = checkedConcession(t);
        m_busyServers[t] = std::min(found.degree, m_plan->net.transitions[t].servers);
        while (m_clocks.running(t) > m_busyServers[t])
            m_plan->transitions[t].memory == MemoryPolicy::Age ? m_clocks.pause(t, m_now) : m_clocks.drop(t);
    }
    if (m_clocks.running(t) != m_busyServers[t] && (m_staleness[t] & isPostponed) == 0) {
        m_staleness[t] |= isPostponed;
        m_postponed.push_back(t);
    }
}

bool RaceRun::settle() {
    const auto transitions = static_cast<std::uint32_t>(m_plan->transitions.size());
    for (const std::uint32_t reader : m_postponed) {
        m_staleness[reader] = 0;
        if (reader >= transitions) {
            updateTerm(reader - transitions);
        } else if (const RacePlan::Entry& entry = m_plan->transitions[reader]; entry.clocked) {
            startClocks(reader);
        } else {
            m_speeds[0].set(entry.slot, checkedConcession(reader).value);
        }
    }
    m_postponed.clear();
    return !m_failure;
}

void RaceRun::startClocks(TransitionIndex t) {
    const CompiledNet& net = m_plan->net;
    if (m_busyServers[t] < 0)
        m_busyServers[t] = std::min(checkedConcession(t).degree, net.transitions[t].servers);
    while (m_clocks.running(t) < m_busyServers[t] && m_clocks.resume(t, m_now)) {
    }
    if (m_clocks.running(t) == m_busyServers[t])
        return;
    if (m_clocks.size() + static_cast<std::size_t>(m_busyServers[t] - m_clocks.running(t)) > mostClocks)
        return fail({Status::LimitReached,
                     msg("In the marking (%1), '%2' would bring the number of running clocks above the limit of %3. "
                         "Give it fewer servers, or make it exponential.",
                         describeMarking(net, m_marking.data()), net.transitions[t].name, mostClocks),
                     {net.transitions[t].id}});
    const Delay* delay = m_plan->delays[t].get();
    DelayPointer ofMarking;
    if (!delay) {
        auto found = delayOf(net, t, m_marking.data());
        if (!found)
            return fail(found.error());
        ofMarking = std::move(*found);
        delay = ofMarking.get();
    }
    while (m_clocks.running(t) < m_busyServers[t]) {
        const double time = delay->sample(m_random);
        m_imprecise |= time > 0 && time < finestDelay * m_now;
        m_clocks.start(t, m_now + time);
    }
    if (m_plan->transitions[t].memory == MemoryPolicy::Resampling)
        m_resampling.push_back(t);
}

void RaceRun::updateTerm(std::uint32_t term) {
    const double value = m_plan->net.terms[term].ofMarking(m_marking.data());
    if (std::isnan(value))
        return fail(termWithoutValue(m_plan->net, term, m_marking.data()));
    m_termIntegrals[term].extend(std::exchange(m_termValues[term], value), m_now);
}

/// The degree and the value are 0 unless it is granted.
Concession RaceRun::checkedConcession(TransitionIndex t) {
    const Concession found = concession(m_plan->net, t, m_marking.data());
    if (found.isFault())
        fail(describeFault(m_plan->net, t, found, m_marking.data()));
    return found.granted() ? found : Concession{found.outcome};
}

void RaceRun::fail(Diagnostic diagnostic) {
    if (!m_failure)
        m_failure = std::move(diagnostic);
}

void RaceRun::collect(Totals& totals) {
    const Columns columns(m_plan->net);
    for (std::size_t t = 0; t < m_firings.size(); ++t) {
        totals.firings += m_firings[t];
        totals.sums[t] += static_cast<double>(std::exchange(m_firings[t], 0));
    }
    const auto take = [this](Integral& integral, double value) {
        integral.extend(value, m_now);
        return std::exchange(integral, {}).area;
    };
    for (std::size_t place = 0; place < m_marking.size(); ++place)
        totals.sums[columns.tokens + place] += take(m_tokenIntegrals[place], m_marking[place]);
    for (std::size_t term = 0; term < m_termValues.size(); ++term)
        totals.sums[columns.terms + term] += take(m_termIntegrals[term], m_termValues[term]);
    totals.time += m_now;
    m_clocks.rebase(std::exchange(m_now, 0));
    m_imprecise = false;
}

} // namespace tangible
