#include "core/simulation/race_run.h"

#include <boost/random/exponential_distribution.hpp>

#include <cmath>

namespace tangible {
namespace {

constexpr std::uint8_t isUrgent = 1;
constexpr std::uint8_t isPostponed = 2;
constexpr std::size_t mostClocks = 1'000'000;
/// A delay below this share of the present time would lose too many digits, even in an `Instant`.
constexpr double finestDelay = 0x1p-60;
/// Keeps the sum of a run's delays finite.
constexpr double longestDelay = 1e290;

/// Else 0. A compiler turns any plainer form into a branch, which cannot be predicted here.
double valueIf(bool condition, double value) {
    return std::bit_cast<double>(std::bit_cast<std::uint64_t>(value) & (0 - static_cast<std::uint64_t>(condition)));
}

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

[[gnu::always_inline]] inline void RaceRun::setSpeed(TransitionIndex t, double speed) {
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

[[gnu::always_inline]] inline void RaceRun::markStale(std::uint32_t reader) {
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
        if (m_plan->transitions[other].counted)
            markStale(other);
        else
            setSpeed(other, valueIf(m_unmet[other] == 0, m_plan->transitions[other].speed));
    }
    if (!m_urgent.empty() || !m_resampling.empty() || !m_faulty.empty())
        reviewAfterFiring();
    return m_failure ? Event::Failed : Event::Fired;
}

inline void RaceRun::makeRoomFor(double delay) {
    if (delay < finestDelay * m_now.high && delay > 0) [[unlikely]]
        moveOrigin();
}

inline void RaceRun::wait(double time) {
    makeRoomFor(time);
    m_now = m_now + Instant{time};
}

void RaceRun::setEnd(const Stretch& stretch) {
    m_end = std::isinf(stretch.time) ? Instant{stretch.time} : m_now + Instant{stretch.time};
    m_endTolerance = Clocks::rounding * stretch.time;
    if (std::isfinite(stretch.until) && m_end.since(Instant{stretch.until} - m_origin) > 0) {
        m_end = Instant{stretch.until} - m_origin;
        m_endTolerance = Clocks::rounding * stretch.until;
    }
}

RaceRun::Event RaceRun::step(double limit) {
    m_end = {limit - m_beforeOrigin};
    m_endTolerance = Clocks::rounding * limit;
    return step();
}

RaceRun::Event RaceRun::step() {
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
        // The choice is the longest chain of dependent steps, so it starts first, even though a clock may overrule it.
        if (rate > 0)
            chosen = m_plan->levels[0][m_speeds[0].pick(m_random.uniform())];
        const double toClock = timeToNextClock();
        const double toEnd = m_end.since(m_now);
        const double drawn = boost::random::exponential_distribution<double>()(m_random) / rate; // A ziggurat.
        if (drawn < toClock && drawn <= toEnd) {
            wait(drawn);
        } else if (toClock <= toEnd + m_endTolerance && std::isfinite(toClock)) {
            m_now = m_clocks.nextInstant();
            chosen = m_clocks.takeNext(m_random);
            markStale(chosen);
        } else {
            if (std::isinf(toEnd))
                return Event::Dead;
            m_now = toEnd > 0 ? m_end : m_now;
            return Event::TimeUp;
        }
    }
    return fireChosen(chosen);
}

RaceRun::Event RaceRun::force(TransitionIndex transition, double wait) {
    // A wait that is meant to end with a clock has been rounded.
    if (std::abs(wait - timeToNextClock()) <= Clocks::rounding * wait)
        m_now = m_clocks.nextInstant();
    else
        this->wait(wait);
    if (m_plan->transitions[transition].clocked) {
        if (m_clocks.running(transition) > 0)
            m_clocks.dropSoonest(transition);
        markStale(transition);
    }
    return fireChosen(transition);
}

double RaceRun::listBranches(std::vector<Branch>& branches) {
    branches.clear();
    if (m_failure || (!isVanishing() && !settle()))
        return 0;
    if (isVanishing()) {
        listCandidates();
        std::erase_if(m_candidates, [](const EnabledTransition& candidate) { return candidate.subclass != 0; });
        long double total = 0;
        for (const EnabledTransition& candidate : m_candidates)
            total += candidate.value;
        for (const EnabledTransition& candidate : m_candidates)
            branches.push_back({candidate.transition, static_cast<double>(candidate.value / total)});
        return 0;
    }
    const RateTree& rates = m_speeds[0];
    const double toClock = std::max(0.0, timeToNextClock());
    const double hazard = rates.total() > 0 ? rates.total() * toClock : 0;
    const double stay = hazard == 0 ? toClock : (std::isinf(hazard) ? 1 : -std::expm1(-hazard)) / rates.total();
    if (hazard > 0)
        rates.forEachPositive([&](std::size_t slot) {
            branches.push_back({m_plan->levels[0][slot], rates.at(slot) * stay});
        });
    if (m_clocks.size() > 0) {
        const std::vector<TransitionIndex> due = m_clocks.nextTransitions();
        for (const TransitionIndex t : due)
            branches.push_back({t, std::exp(-hazard) / static_cast<double>(due.size())});
    }
    return stay;
}

RaceRun::Event RaceRun::take(const Branch& branch) {
    if (m_plan->transitions[branch.transition].clocked) {
        m_now = m_clocks.nextInstant();
        m_clocks.takeNextOf(branch.transition);
        markStale(branch.transition);
    } else if (!isVanishing()) {
        const double rate = m_speeds[0].total();
        wait(m_clocks.size() == 0 ? boost::random::exponential_distribution<double>()(m_random) / rate
                                  : -std::log1p(m_random.uniform() * std::expm1(-rate * timeToNextClock())) / rate);
    }
    return fireChosen(branch.transition);
}

void RaceRun::replaceClock(TransitionIndex transition, double delay) {
    m_clocks.drop(transition);
    m_clocks.start(transition, m_now, {delay});
}

void RaceRun::listCandidates() {
    const RateTree& weights = m_speeds[m_topLevel];
    const std::vector<TransitionIndex>& members = m_plan->levels[m_topLevel];
    m_candidates.clear();
    weights.forEachPositive([&](std::size_t slot) { m_candidates.push_back({members[slot], 1, weights.at(slot)}); });
    if (const auto& relative = m_plan->net.relativePriorities)
        applyRelativePriorities(*relative, m_candidates);
}

TransitionIndex RaceRun::chooseImmediate() {
    const RateTree& weights = m_speeds[m_topLevel];
    if (!m_plan->net.relativePriorities && std::isfinite(weights.total()))
        return m_plan->levels[m_topLevel][weights.pick(m_random.uniform())];
    listCandidates();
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

inline bool RaceRun::isGranted(TransitionIndex t, const Concession& found) {
    if (found.isFault()) [[unlikely]]
        failAt(t, found);
    return found.granted();
}

inline TokenCount RaceRun::serversNeeded(TransitionIndex t) {
    if (m_plan->transitions[t].counted)
        return m_unmet[t] == 0 ? 1 : 0;
    const Concession found = concession(m_plan->net, t, m_marking.data());
    return isGranted(t, found) ? std::min(found.degree, m_plan->net.transitions[t].servers) : 0;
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
            static_cast<void>(isGranted(t, concession(m_plan->net, t, m_marking.data())));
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
        m_busyServers[t] = serversNeeded(t);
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
            const Concession found = concession(m_plan->net, reader, m_marking.data());
            m_speeds[0].set(entry.slot, isGranted(reader, found) ? found.value : 0);
        }
    }
    m_postponed.clear();
    return !m_failure;
}

void RaceRun::startClocks(TransitionIndex t) {
    const CompiledNet& net = m_plan->net;
    if (m_busyServers[t] < 0)
        m_busyServers[t] = serversNeeded(t);
    while (m_clocks.running(t) < m_busyServers[t] && !m_clocks.paused(t).empty()) {
        makeRoomFor(m_clocks.paused(t).back());
        m_clocks.resume(t, m_now);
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
    std::optional<Instant> fixed = m_plan->fixedDelays[t];
    DelayPointer ofMarking;
    if (!delay) {
        auto found = delayOf(net, t, m_marking.data());
        if (!found)
            return fail(found.error());
        ofMarking = std::move(*found);
        delay = ofMarking.get();
        if (delay->isFixed())
            fixed = Instant::meantBy(delay->mean());
    }
    while (m_clocks.running(t) < m_busyServers[t]) {
        Instant time = fixed ? *fixed : Instant{delay->sample(m_random)};
        time.high = std::min(time.high, longestDelay);
        makeRoomFor(time.high);
        m_clocks.start(t, m_now, time);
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

void RaceRun::failAt(TransitionIndex t, const Concession& fault) {
    fail(describeFault(m_plan->net, t, fault, m_marking.data()));
}

void RaceRun::fail(Diagnostic diagnostic) {
    if (!m_failure)
        m_failure = std::move(diagnostic);
}

void RaceRun::moveOrigin() {
    const auto close = [this](Integral& integral, double value) {
        integral.extend(value, m_now);
        integral.since = {};
    };
    for (std::size_t place = 0; place < m_marking.size(); ++place)
        close(m_tokenIntegrals[place], m_marking[place]);
    for (std::size_t term = 0; term < m_termValues.size(); ++term)
        close(m_termIntegrals[term], m_termValues[term]);
    m_clocks.rebase(m_now);
    if (std::isfinite(m_end.high))
        m_end = m_end - m_now;
    m_origin = (m_origin + m_now).normalised();
    m_beforeOrigin += std::exchange(m_now, {}).rounded();
}

void RaceRun::collect(Totals& totals) {
    moveOrigin();
    const Columns columns(m_plan->net);
    for (std::size_t t = 0; t < m_firings.size(); ++t) {
        totals.firings += m_firings[t];
        totals.sums[t] += static_cast<double>(std::exchange(m_firings[t], 0));
    }
    for (std::size_t place = 0; place < m_marking.size(); ++place)
        totals.sums[columns.tokens + place] += std::exchange(m_tokenIntegrals[place].area, 0);
    for (std::size_t term = 0; term < m_termValues.size(); ++term)
        totals.sums[columns.terms + term] += std::exchange(m_termIntegrals[term].area, 0);
    totals.time += std::exchange(m_beforeOrigin, 0);
}

} // namespace tangible
