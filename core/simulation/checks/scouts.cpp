#include "core/simulation/checks/scouts.h"

#include "core/net/distributions/distribution.h"
#include "core/net/read_sets.h"
#include "core/simulation/checks/episode_trials.h"

#include <cmath>
#include <map>

namespace tangible {
namespace {

/// With this many instances, the spread between the runs shows their effect well.
constexpr double plenty = 1000;
constexpr std::size_t trialsOfKind = 32;
constexpr std::uint64_t leastPatience = 1U << 15U;
constexpr std::uint64_t effortOfSteering = 1'000'000;
constexpr std::uint64_t scoutStream = std::uint64_t{1} << 47U;

/// The chance that a delay lasts from `time` to twice that, by the midpoint rule on a logarithmic scale.
double chanceOfOctave(const Delay& delay, double time) {
    constexpr int panels = 16;
    double chance = 0;
    for (int panel = 0; panel < panels; ++panel) {
        const double at = time * std::exp2((panel + 0.5) / panels);
        chance += delay.density(at) * at * std::log(2.0) / panels;
    }
    return chance;
}

/// The states in which a transition that seldom fires was found able to.
struct Openings {
    struct Opening {
        std::shared_ptr<const SteerableProcess> state{};
        std::optional<Branch> branch{}; ///< Nothing: its clock is made to run out.
    };
    std::vector<Opening> sample{}; ///< Drawn in proportion to their weights.
    double perFiring = 0;          ///< The sum of all weights.
    bool complete = false;         ///< Ordinary walks have found it, or it has been tried.
    bool tried = false;
};

enum class Force : std::uint8_t {
    Gentle, ///< Along a likely path, so that the likelihood ratio tells how rare the end is.
    Hard,   ///< Never backwards, to get as far as can be.
};

/// How a push shares out the probability of the branches that go its way, against it, and neither.
struct Tilt {
    std::array<double, 3> natural{}; ///< Against, neither, along.
    std::array<double, 3> forced{};

    void choose(Force force) {
        const auto [against, neither, along] = natural;
        forced = natural;
        if (along > 0) {
            // Swapping the two is the likeliest way for a queue to grow. One that is nearly full needs more.
            forced[2] = std::max({along, against, (along + against) * 2 / 3});
            forced[0] = std::min({along, against, (along + against) / 3});
            forced[2] = forced[2] < 0.05 ? 0.25 : forced[2];
        } else if (neither > 0) {
            forced[0] /= 10;
        }
        if (force == Force::Hard && along + neither > 0)
            forced[0] = 0;
        const double sum = forced[0] + forced[1] + forced[2];
        for (double& share : forced)
            share /= sum;
    }
};

class Scout {
public:
    Scout(const SimulationContext& context, const LongRuns& runs, const std::vector<bool>& ignored)
        : m_context(context), m_net(context.net), m_ignored(ignored), m_all(context.emptyTotals()),
          m_random(context.options.seed, scoutStream + runs.length()),
          m_patience(std::max(leastPatience, runs.length())), m_mostEffort(effortOfSteering + 4 * runs.length()),
          m_costOfStep(1 + context.columns.size / 16) {
        for (const WindowedRun& run : runs.runs()) {
            addTo(m_all, sumOf(run.kept()));
            m_runs.push_back(&dynamic_cast<const SteerableProcess&>(*run.process));
        }
        const double average = static_cast<double>(m_all.firings) / static_cast<double>(m_net.transitions.size());
        for (TransitionIndex t = 0; t < m_net.transitions.size(); ++t)
            if (m_all.sums[t] < std::min(plenty, average / 20))
                m_openings[t];
    }

    Result<Episodes> run() {
        m_trials.emplace(m_context, m_all, walkAsUsual(), m_patience);
        tryOpenings();
        for (TransitionIndex t = 0; t < m_net.transitions.size() && mayGoOn(); ++t)
            if (m_net.transitions[t].kind == TransitionKind::General && m_all.sums[t] > 0)
                tryLongDelays(t);
        for (const Force force : {Force::Gentle, Force::Hard}) {
            m_force = force;
            const std::uint64_t end = m_effort + effortOfSteering / 3;
            for (const std::size_t count : countsToPush())
                for (const int direction : {1, -1})
                    if (mayGoOn() && m_effort < end && (direction > 0 || m_trials->usual(count).low > 0))
                        push(count, direction);
            tryOpenings();
        }
        if (auto interruption = m_context.job.interruption())
            return *interruption;
        return Episodes(std::move(m_kinds));
    }

private:
    [[nodiscard]] bool mayGoOn() const {
        return m_effort < m_mostEffort && (m_kinds.empty() || !m_kinds.back().lasts) && !m_context.job.interruption();
    }
    [[nodiscard]] double firingRate() const { return static_cast<double>(m_all.firings) / m_all.time; }
    [[nodiscard]] std::unique_ptr<SteerableProcess> copyOf(const SteerableProcess& process) {
        m_effort += 8 * m_costOfStep;
        return process.fork(Random(m_random()));
    }
    [[nodiscard]] std::unique_ptr<SteerableProcess> anyRun() { return copyOf(*m_runs[m_random.below(m_runs.size())]); }

    void follow(SteerableProcess& process, Totals& soFar, EpisodeKind& kind) {
        m_trials->follow(process, soFar, kind);
        m_effort += soFar.firings + 16 * m_costOfStep;
    }
    void keep(EpisodeKind kind) {
        if (kind.lasts || (kind.ended > 0 && kind.rate > 0))
            m_kinds.push_back(std::move(kind));
    }

    /// The branches of a state that has this weight per firing of the runs. Notes those that are seldom taken.
    const std::vector<Branch>& survey(SteerableProcess& process, double weight) {
        constexpr std::size_t sampleSize = 8;
        const std::vector<Branch>& branches = process.branches();
        m_effort += m_costOfStep;
        std::shared_ptr<const SteerableProcess> state;
        for (const Branch& branch : branches) {
            const auto found = m_openings.find(branch.transition);
            if (found == m_openings.end() || found->second.complete || !(branch.probability > 0))
                continue;
            Openings& openings = found->second;
            const double own = std::max(weight * branch.probability, std::numeric_limits<double>::min());
            openings.perFiring += own;
            openings.sample.resize(sampleSize);
            for (Openings::Opening& opening : openings.sample)
                if (m_random.uniform() < own / openings.perFiring)
                    opening = {state ? state : state = copyOf(process), branch};
        }
        return branches;
    }

    /// Lets copies of the runs go on for a short while, to learn what is usual and what could have fired meanwhile.
    std::vector<UsualCount> walkAsUsual() {
        const std::uint64_t steps = std::clamp<std::uint64_t>(8192 / m_costOfStep, 16, 512);
        std::vector<TokenCount> counts;
        m_runs[0]->readCounts(counts);
        std::vector<std::vector<TokenCount>> lows(counts.size());
        std::vector<std::vector<TokenCount>> highs(counts.size());
        Totals walked = m_context.emptyTotals();
        std::map<TransitionIndex, std::vector<Openings::Opening>> longClocks;
        for (const SteerableProcess* run : m_runs) {
            const std::shared_ptr<SteerableProcess> walker = copyOf(*run);
            const double start = walked.time;
            walker->readCounts(counts);
            for (std::size_t i = 0; i < counts.size(); ++i) {
                lows[i].push_back(counts[i]);
                highs[i].push_back(counts[i]);
            }
            for (std::uint64_t step = 0; step < steps && !survey(*walker, 1).empty(); ++step) {
                walker->take(drawBranch(walker->branches(), m_random), walked);
                walker->readCounts(counts);
                for (std::size_t i = 0; i < counts.size(); ++i) {
                    lows[i].back() = std::min(lows[i].back(), counts[i]);
                    highs[i].back() = std::max(highs[i].back(), counts[i]);
                }
            }
            for (const auto& seldom : m_openings)
                if (keepsRunning(seldom.first, *run, *walker, walked.time - start))
                    longClocks[seldom.first].push_back({walker});
        }
        for (auto& [t, openings] : m_openings) {
            openings.perFiring /= static_cast<double>(walked.firings + 1);
            if (const auto delay = delayAtStart(t); delay && 4 * longClocks[t].size() >= m_runs.size())
                openings = {std::move(longClocks[t]),
                            (m_all.sums[t] > 0 ? m_all.sums[t] / m_all.time : 1 / delay->mean()) / firingRate()};
            openings.complete = !openings.sample.empty();
        }
        return usualCounts(std::move(lows), std::move(highs));
    }

    /// A few runs may be in the midst of an episode, so the most extreme are left out.
    [[nodiscard]] std::vector<UsualCount> usualCounts(std::vector<std::vector<TokenCount>> lows,
                                                      std::vector<std::vector<TokenCount>> highs) const {
        std::vector<UsualCount> usual(lows.size());
        for (std::size_t i = 0; i < usual.size(); ++i) {
            std::ranges::sort(lows[i]);
            std::ranges::sort(highs[i], std::greater<>());
            if (!isIgnored(i))
                usual[i] = {lows[i][m_runs.size() / 6], highs[i][m_runs.size() / 6]};
        }
        return usual;
    }

    [[nodiscard]] bool isIgnored(std::size_t count) const {
        return count < m_net.places.size() && m_ignored[m_context.columns.tokens + count];
    }

    [[nodiscard]] DelayPointer delayAtStart(TransitionIndex t) const {
        const TransitionKind kind = m_net.transitions[t].kind;
        if (m_net.semantics != Semantics::Race || kind == TransitionKind::Immediate ||
            kind == TransitionKind::Exponential)
            return nullptr;
        const auto delay = delayOf(m_net, t, m_runs[0]->marking());
        return delay && (*delay)->mean() > 0 ? *delay : nullptr;
    }

    /// Whether a transition's clock is on its way to running out, unlike that of a timeout which is always reset.
    [[nodiscard]] bool keepsRunning(TransitionIndex t, const SteerableProcess& before, const SteerableProcess& after,
                                    double time) const {
        const auto earlier = before.timeLeft(t);
        const auto later = after.timeLeft(t);
        const auto delay = earlier && later ? delayAtStart(t) : nullptr;
        if (!delay || m_net.transitions[t].memory == MemoryPolicy::Age)
            return delay != nullptr;
        const double timeOfRun = m_all.time / static_cast<double>(m_runs.size());
        const bool wasNeverReset = !delay->isFixed() || delay->mean() - *earlier > timeOfRun / 2;
        return std::abs(*earlier - *later - time) <= 1e-3 * time && (m_all.sums[t] > 0 || wasNeverReset);
    }

    /// Trying one may show openings for others, as a failure does for the choice whether it is covered.
    void tryOpenings() {
        while (mayGoOn()) {
            const auto next = std::ranges::max_element(
                m_openings, {}, [](const auto& each) { return each.second.tried ? 0 : each.second.perFiring; });
            if (next == m_openings.end() || next->second.tried || next->second.sample.empty())
                return;
            next->second.tried = next->second.complete = true;
            tryFiring(next->first, next->second);
        }
    }

    void tryFiring(TransitionIndex t, const Openings& openings) {
        constexpr int stepsSurveyed = 8;
        const auto delay = delayAtStart(t);
        // The walks were short, so the rate is kept within what the runs' own count allows.
        const double root = std::sqrt(m_all.sums[t]);
        EpisodeKind kind{.subject = t,
                         .rate = std::clamp(openings.perFiring * firingRate(),
                                            std::pow(std::max(0.0, root - 1), 2) / m_all.time,
                                            std::pow(root + 2, 2) / m_all.time),
                         .timed = !openings.sample[0].branch && delay->variation() < 0.5};
        const std::uint64_t end = m_effort + m_mostEffort / 2;
        for (std::size_t trial = 0; trial < trialsOfKind && !kind.lasts && m_effort < end; ++trial) {
            const Openings::Opening& opening = openings.sample[trial % openings.sample.size()];
            const auto process = copyOf(*opening.state);
            Totals totals = m_context.emptyTotals();
            if (opening.branch)
                process->take(*opening.branch, totals);
            else
                process->setTimeLeft(t, 0);
            for (int step = 0; step < stepsSurveyed && !survey(*process, openings.perFiring / trialsOfKind).empty();
                 ++step)
                process->take(drawBranch(process->branches(), m_random), totals);
            follow(*process, totals, kind);
        }
        keep(std::move(kind));
    }

    /// Tries ever longer values of a delay with a heavy tail, until they are far too rare for the runs.
    void tryLongDelays(TransitionIndex t) {
        constexpr double remote = 1e-4;
        constexpr int octaves = 60;
        const auto delay = delayAtStart(t);
        if (!delay || delay->variation() <= 1)
            return;
        const auto state = anyRun();
        Totals unused = m_context.emptyTotals();
        for (int step = 0; step < 4096 && !state->timeLeft(t); ++step, m_effort += m_costOfStep)
            if (m_context.advance(*state, {.firings = 1}, unused))
                return;
        for (int octave = 3; octave < octaves && state->timeLeft(t) && mayGoOn(); ++octave) {
            const double time = std::ldexp(delay->mean(), octave);
            const double expected = m_all.sums[t] * chanceOfOctave(*delay, time);
            if (!(expected > remote && expected < plenty))
                continue;
            EpisodeKind kind{EpisodeKind::Cause::LongDelay, t, time * std::sqrt(2.0), expected / m_all.time};
            const auto process = copyOf(*state);
            process->setTimeLeft(t, kind.level);
            Totals totals = m_context.emptyTotals();
            if (m_context.advance(*process, {.firings = m_patience, .time = kind.level}, totals))
                return;
            follow(*process, totals, kind);
            if (kind.lasts || totals.firings >= m_patience)
                return;
            keep(std::move(kind));
        }
    }

    /// First the places on which an expression or a threshold depends, since there the net may change its ways.
    /// Others are pushed hard only in search of a transition that has never been found enabled.
    [[nodiscard]] std::vector<std::size_t> countsToPush() const {
        std::vector<bool> decisive(m_net.places.size());
        for (const CompiledTransition& transition : m_net.transitions) {
            for (const PlaceIndex place : readSetsOf(transition).all)
                decisive[place] = true;
            for (const Link& link : transition.links)
                decisive[link.place] = decisive[link.place] || link.take > 1 || link.inhibitAt != unlimited;
        }
        std::vector<std::size_t> counts;
        for (std::size_t i = 0; i < m_net.places.size() + m_context.columns.size - m_context.columns.inProgress; ++i)
            if (!isIgnored(i))
                counts.push_back(i);
        const auto others = std::stable_partition(counts.begin(), counts.end(),
                                                  [&](std::size_t i) { return i < decisive.size() && decisive[i]; });
        if (m_force == Force::Hard &&
            std::ranges::all_of(m_openings, [](const auto& each) { return each.second.tried; }))
            counts.erase(others, counts.end());
        return counts;
    }

    /// Takes a step that favours a change of the count in one direction. Returns the likelihood ratio.
    double takeTilted(SteerableProcess& process, std::vector<Branch> branches, std::size_t count, int direction,
                      Totals& totals) {
        Tilt tilt;
        const auto wayOf = [&](const Branch& branch) {
            return static_cast<std::size_t>(1 + std::clamp(direction * process.changeBy(branch, count), -1, 1));
        };
        for (const Branch& branch : branches)
            tilt.natural[wayOf(branch)] += branch.probability;
        tilt.choose(m_force);
        for (Branch& branch : branches)
            if (const std::size_t way = wayOf(branch); branch.probability > 0)
                branch.probability = branch.probability / tilt.natural[way] * tilt.forced[way];
        const Branch chosen = drawBranch(branches, m_random);
        const std::size_t way = wayOf(chosen);
        process.take(chosen, totals);
        const auto openings = m_openings.find(chosen.transition);
        m_triedOnTheWay += openings != m_openings.end() && openings->second.tried ? 1 : 0;
        return tilt.natural[way] / tilt.forced[way];
    }

    /// Drives a count away from the usual, and lets a copy go each time that the distance has doubled.
    void push(std::size_t count, int direction) {
        constexpr TokenCount furthest = 4096;
        const std::uint64_t stepsWithoutProgress = m_force == Force::Hard ? 256 : 128;
        const TokenCount edge = direction > 0 ? m_trials->usual(count).high : m_trials->usual(count).low;
        const auto walker = anyRun();
        std::vector<TokenCount> counts;
        Totals unused = m_context.emptyTotals();
        double likelihood = 1;
        m_triedOnTheWay = 0;
        TokenCount record = -maxTokens;
        TokenCount released = 0;
        const std::uint64_t end = m_effort + effortOfSteering / 8;
        for (std::uint64_t step = 1, progress = 0; released < furthest && m_effort < end; ++step) {
            const std::vector<Branch>& branches = survey(*walker, likelihood / static_cast<double>(step));
            if (branches.empty()) {
                release(*walker, count, counts.empty() ? edge : counts[count], likelihood);
                return;
            }
            likelihood *= takeTilted(*walker, branches, count, direction, unused);
            walker->readCounts(counts);
            const TokenCount distance = direction * (counts[count] - edge);
            if (distance > record)
                progress = step;
            record = std::max(record, distance);
            const bool stalled = step - progress > stepsWithoutProgress;
            if (distance > 2 * released || (stalled && distance > released)) {
                released = distance;
                if (!release(*walker, count, counts[count], likelihood))
                    return;
            }
            if (stalled && (record <= released || step - progress > 2 * stepsWithoutProgress))
                return;
        }
    }

    /// False if it took so long to come back that a trial from further off would tell nothing.
    bool release(const SteerableProcess& walker, std::size_t count, TokenCount level, double likelihood) {
        EpisodeKind kind{EpisodeKind::Cause::Excursion, count, static_cast<double>(level)};
        Totals totals = m_context.emptyTotals();
        follow(*copyOf(walker), totals, kind);
        // An excursion can start only once the last is over.
        kind.rate = std::min(likelihood, 1.0) * firingRate() / static_cast<double>(totals.firings + 1);
        const bool cameBack = kind.ended > 0 && totals.firings < m_patience / 16;
        // What follows from a single rare firing has been tried already, at a rate that is better known.
        if (kind.lasts || (m_force == Force::Gentle && kind.rate * m_all.time < Episodes::few && m_triedOnTheWay != 1))
            keep(std::move(kind));
        return cameBack;
    }

    const SimulationContext& m_context;
    const CompiledNet& m_net;
    const std::vector<bool>& m_ignored;
    Totals m_all;
    std::vector<const SteerableProcess*> m_runs;
    Random m_random;
    std::uint64_t m_patience;
    std::uint64_t m_mostEffort; ///< In firings.
    std::uint64_t m_costOfStep; ///< Of a steered one, likewise.
    std::uint64_t m_effort = 0;
    std::map<TransitionIndex, Openings> m_openings; ///< Has the transitions that seldom fire.
    Force m_force = Force::Gentle;                  ///< Of the present push.
    int m_triedOnTheWay = 0;                        ///< Firings of such transitions in the present push.
    std::optional<EpisodeTrials> m_trials;
    std::vector<EpisodeKind> m_kinds;
};

} // namespace

Result<Episodes> scoutEpisodes(const SimulationContext& context, const LongRuns& runs,
                               const std::vector<bool>& ignored) {
    return Scout(context, runs, ignored).run();
}

} // namespace tangible
