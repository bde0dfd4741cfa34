#include "core/simulation/rare/splitter.h"

#include <cmath>

namespace tangible {
namespace {

// A copy's worth is its weight over that of a fresh copy at its level. It is kept between these.
constexpr double leastWorth = 0.125;
constexpr double mostWorth = 2;
/// Steps of the ordinary run, for each copy at a level.
constexpr std::size_t stepsPerCopy = 16;

} // namespace

Splitter::Splitter(const RacePlan& net, const SplittingPlan& plan, RaceRun run, const Random& random)
    : m_net(net), m_plan(plan), m_run(std::move(run)),
      m_level(plan.importance->levelOf(m_run.marking(), plan.baseLevel)), m_random(random) {}

std::optional<Diagnostic> Splitter::advance(std::size_t copies, std::uint64_t mostFirings, const Job& job) {
    m_copies = copies;
    m_mostFirings = mostFirings;
    m_collected = 0;
    m_stages.clear();
    // The length varies so as not to fall into step with a periodic net.
    for (std::size_t steps = stepsPerCopy * copies + m_random.below(copies); steps > 0 && !m_failure; --steps) {
        listBranches(m_run, m_level);
        if (m_level <= m_plan.baseLevel) {
            collectReward(m_run, 1);
            handUp(m_run, 1, m_plan.baseLevel);
        }
        if (!step(m_run, m_level, 1, job))
            break;
    }
    Totals unused{.sums = std::vector<double>(Columns(m_net.net).size)};
    m_run.collect(unused);
    while (!m_pools.empty() && !m_failure)
        runStage(job);
    m_spare.clear();
    return m_failure;
}

std::unique_ptr<RaceRun> Splitter::copyOf(const RaceRun& run) {
    std::unique_ptr<RaceRun> copy;
    if (m_spare.empty()) {
        copy = std::make_unique<RaceRun>(run);
    } else {
        copy = std::move(m_spare.back());
        m_spare.pop_back();
        *copy = run;
    }
    copy->reseed(Random(m_random()));
    return copy;
}

void Splitter::listBranches(RaceRun& run, int level) {
    m_stay = run.listBranches(m_branches);
    if (m_branches.empty() && !m_failure)
        m_failure = !run.settle() ? run.failure()
                                  : Diagnostic{Status::NotApplicable,
                                               msg("The net can reach the deadlock (%1), so its long run is not where "
                                                   "the runs are, and --rare does not apply.",
                                                   describeMarking(m_net.net, run.marking().data()))};
    m_levels.resize(m_branches.size());
    m_successors.resize(std::max(m_successors.size(), m_branches.size()));
    for (std::size_t i = 0; i < m_branches.size(); ++i) {
        m_branches[i].choice = i;
        m_successors[i] = run.marking();
        fire(m_net.net, m_branches[i].transition, run.marking().data(), m_successors[i].data());
        m_levels[i] = m_plan.importance->levelOf(m_successors[i], level);
    }
}

void Splitter::collectReward(const RaceRun& run, double weight) {
    if (m_branches.empty())
        return;
    double reward = m_stay > 0 ? m_plan.reward.rateIn(run.marking()) * m_stay : 0;
    for (const Branch& branch : m_branches)
        reward += m_plan.reward.countsFiring(branch.transition) ? branch.probability : 0;
    m_totals.reward += weight * reward;
    m_totals.size += weight * std::abs(reward);
    m_totals.time += weight * m_stay;
    m_collected += weight * std::abs(reward);
}

void Splitter::handUp(const RaceRun& run, double weight, int above) {
    constexpr std::size_t mostCompared = 8;
    for (const Branch& branch : m_branches) {
        const int level = m_levels[branch.choice];
        const double share = weight * branch.probability;
        if (level <= above || !(share > 0))
            continue;
        std::vector<Copy>& pool = m_pools[level];
        // Without clocks, the marking is all there is to a run.
        const auto compared =
            pool.begin() + static_cast<std::ptrdiff_t>(m_net.hasClocks ? 0 : std::min(pool.size(), mostCompared));
        const auto same = std::find_if(pool.begin(), compared, [&](const Copy& copy) {
            return copy.run->marking() == m_successors[branch.choice];
        });
        if (same != compared) {
            same->weight += share;
            continue;
        }
        pool.push_back({copyOf(run), share, level});
        pool.back().run->take(branch);
        if (pool.size() >= 3 * m_copies)
            draw(pool, m_copies);
    }
}

/// Systematic resampling. It keeps the total weight, and each copy's in the mean.
void Splitter::draw(std::vector<Copy>& pool, std::size_t count) {
    double total = 0;
    for (const Copy& copy : pool)
        total += copy.weight;
    const double each = total / static_cast<double>(count);
    double reached = m_random.uniform();
    for (Copy& copy : pool) {
        reached += copy.weight / total * static_cast<double>(count);
        copy.draws = static_cast<std::size_t>(reached);
        reached -= static_cast<double>(copy.draws);
        copy.weight = each * static_cast<double>(copy.draws);
        if (copy.draws == 0)
            m_spare.push_back(std::move(copy.run));
    }
    std::erase_if(pool, [](const Copy& copy) { return copy.draws == 0; });
}

void Splitter::runStage(const Job& job) {
    constexpr double negligible = 1e-3;
    double inflow = 0;
    for (const auto& waiting : m_pools)
        for (const Copy& copy : waiting.second)
            inflow += copy.weight;
    const int level = m_pools.begin()->first;
    std::vector<Copy> pool = std::move(m_pools.extract(m_pools.begin()).mapped());
    m_stages.push_back({level, inflow});
    const bool matters = inflow * m_plan.importance->promiseOf(level) >= negligible * m_collected;
    const std::size_t count = matters ? m_copies : m_copies / 16 + 1;
    draw(pool, count);
    for (Copy& drawn : pool) {
        const double weight = drawn.weight / static_cast<double>(drawn.draws);
        for (std::size_t i = 0; i < drawn.draws && weight > 0; ++i) {
            m_waiting.push_back({copyOf(*drawn.run), weight, level});
            while (!m_waiting.empty()) {
                Copy copy = std::move(m_waiting.back());
                m_waiting.pop_back();
                follow(std::move(copy), weight, job);
            }
        }
        m_spare.push_back(std::move(drawn.run));
    }
}

/// `fullWeight` is that of a fresh copy at the present stage.
void Splitter::follow(Copy copy, double fullWeight, const Job& job) {
    constexpr double mostOffspring = 16;
    const Stage stage = m_stages.back();
    while (!m_failure) {
        listBranches(*copy.run, copy.level);
        collectReward(*copy.run, copy.weight);
        handUp(*copy.run, copy.weight, stage.level);
        std::erase_if(m_branches, [&](const Branch& branch) {
            return m_levels[branch.choice] > stage.level || m_levels[branch.choice] <= m_plan.baseLevel;
        });
        double staying = 0;
        for (const Branch& branch : m_branches)
            staying += branch.probability;
        if (!(staying > 0) || !step(*copy.run, copy.level, staying, job))
            break;
        copy.weight *= staying;
        const double inflow = std::ranges::lower_bound(m_stages, copy.level, {}, &Stage::level)->inflow;
        const double worth = copy.weight / fullWeight * (stage.inflow / inflow);
        if (worth < leastWorth) {
            const double survival = worth / (2 * leastWorth);
            if (m_random.uniform() >= survival)
                break;
            copy.weight /= survival;
        } else if (worth > mostWorth) {
            const int offspring = static_cast<int>(std::min(worth, mostOffspring));
            copy.weight /= offspring;
            for (int i = 1; i < offspring; ++i)
                m_waiting.push_back({copyOf(*copy.run), copy.weight, copy.level});
        }
    }
    m_spare.push_back(std::move(copy.run));
}

/// Takes one of the branches, whose probabilities add up to `total`. False on a failure.
bool Splitter::step(RaceRun& run, int& level, double total, const Job& job) {
    constexpr std::uint64_t firingsBetweenChecks = 4096;
    if (m_failure)
        return false;
    const Branch branch = drawBranch(m_branches, m_random, total);
    level = m_levels[branch.choice];
    if (run.take(branch) == RaceRun::Event::Failed)
        m_failure = run.failure();
    else if (++m_totals.firings > m_mostFirings)
        m_failure = Diagnostic{Status::NotConverged,
                               msg("Splitting did not get through one pass within the limit of firings, since the "
                                   "copies of a run take too long to come back. Raise --max-firings.")};
    else if (m_totals.firings % firingsBetweenChecks == 0)
        m_failure = job.interruption();
    return !m_failure;
}

} // namespace tangible
