#include "core/markov/stationary/iteration.h"

#include "core/support/log.h"

#include <numeric>

namespace tangible {
namespace {

constexpr double noNorm = 1e300;
/// The relative change below which the weights are taken as steady. Sets that were once basins may now be barely
/// joined and hide a larger error, so it is less after aggregation.
constexpr double steadyChange = 1e-10;
constexpr double steadyChangeWithBasins = 3e-12;
/// Sweeps in double precision get no further than this. Corrections in twice the precision take over.
constexpr double leastReachableChange = 3e-14;
/// A weight this close to the floor owes more to the floor than to the chain.
constexpr double lostWeight = 1e10 * smallestWeight;
/// Rates that lie further apart than this make basins likely, so the search for them comes early.
constexpr double wideRateSpread = 500;

bool hasSpreadRates(const Chain& chain, ProcessGroup& peers) {
    const auto [least, most] = std::minmax_element(chain.rates().begin(), chain.rates().end());
    return peers.maxOf(*most) > wideRateSpread * -peers.maxOf(-*least);
}

} // namespace

Iteration::Iteration(std::unique_ptr<Sweeper> sweeper, StationaryOptions options, const Job& job)
    : m_sweeper(std::move(sweeper)), m_peers(m_sweeper->peers()), m_job(job), m_tolerance(options.tolerance),
      m_bytesInUse(options.bytesInUse),
      m_states(static_cast<std::uint64_t>(m_peers.sumOf(static_cast<double>(m_sweeper->chain().size())))),
      m_startsEven(options.guess.empty()), m_weights(std::move(options.guess)),
      m_image(m_sweeper->chain().size()), m_method{.kind = SolverMethod::Kind::GaussSeidel,
                                                   .amplification = std::max(1.0, options.amplification)},
      m_nextReview(hasSpreadRates(m_sweeper->chain(), m_peers) ? 25 : 200), m_bestNorm(noNorm) {
    if (m_weights.empty())
        m_weights.assign(m_image.size(), 1);
    const double sum = m_peers.sumOf(std::accumulate(m_weights.begin(), m_weights.end(), 0.0));
    for (double& weight : m_weights)
        weight = std::max(weight / sum, smallestWeight);
}

void Iteration::sweep(const double* from, double* to) {
    m_sweeper->sweep(from, to);
    ++m_method.sweeps;
}

Result<Done> Iteration::map() {
    if (!m_basins.canCorrect) {
        sweep(m_weights.data(), m_image.data());
        return Done{};
    }
    m_scratch = m_weights;
    if (auto corrected = m_sweeper->correct(m_scratch, m_job); !corrected)
        return corrected;
    // With many basins their own chain is dear to solve, and is worth several sweeps.
    const std::size_t sweeps = std::clamp<std::size_t>(300 * m_basins.count / m_states, 1, 12);
    for (std::size_t i = 0; i < sweeps; ++i) {
        sweep(m_scratch.data(), m_image.data());
        // Undamped, several sweeps could carry wrong weights once round a cycle, and so seem to change nothing.
        for (std::size_t state = 0; state < m_image.size() && i == 0 && sweeps > 1; ++state)
            m_image[state] = 0.5 * (m_image[state] + m_scratch[state]);
        m_scratch.swap(m_image);
    }
    m_scratch.swap(m_image);
    return Done{};
}

bool Iteration::meetsTolerance(const Anderson::Change& change) {
    const auto estimate = [&] { return 4 * m_method.amplification * change.largest; };
    const double smallChange = m_method.kind == SolverMethod::Kind::Aggregation ? steadyChangeWithBasins : steadyChange;
    const auto isSmall = [&] { return change.largest <= smallChange && estimate() <= m_tolerance; };
    if (change.largest < m_changeAtMark / 30 || m_changeAtMark == 0 || isSmall()) {
        // The way travelled since the mark was, near enough, the error at the mark.
        const double drift = m_anderson->takeDrift();
        if (m_changeAtMark > 0 && m_changeAtMark < 0.01)
            m_method.amplification = std::max(m_method.amplification, drift / m_changeAtMark);
        m_changeAtMark = change.largest;
    }
    m_method.error = estimate();
    return isSmall();
}

Result<bool> Iteration::reviewBasins() {
    m_anderson.reset(); // Its history is of another map, and its memory is needed.
    m_bestNorm = noNorm;
    m_nextReview = std::max<std::size_t>(m_method.sweeps * 3, 100);
    m_basinsAreFresh = true;
    m_changeAtMark = 0;
    const std::uint64_t countBefore = m_basins.canCorrect ? m_basins.count : 1;
    m_basins = m_sweeper->findBasins(m_weights);
    logDetail(Message::join({"sweep ", m_method.sweeps, ": basins: ", m_basins.count}, ""));
    if (!m_basins.canCorrect)
        return m_basins.count > 1;
    if (m_basins.count != countBefore) // What was seen so far includes the slowness that these basins remove.
        m_method.amplification = std::min(m_method.amplification, 100.0);
    m_method.kind = SolverMethod::Kind::Aggregation;
    if (auto limit =
            m_peers.firstFailure(m_job.overMemory(m_bytesInUse + bytesPerState * m_image.size() + m_basins.bytes)))
        return *limit;
    return true;
}

/// A weight that is too large by many decades shrinks by only a little at each sweep, and to the acceleration it looks
/// steady. One that is too small is at most wholly wrong. So weights that keep shrinking start again from nothing.
void Iteration::dropShrinkingWeights() {
    double fastest = 0;
    for (std::size_t state = 0; state < m_image.size(); ++state)
        fastest = std::max(fastest, 1 - m_image[state] / m_weights[state]);
    fastest = m_peers.maxOf(fastest);
    for (std::size_t state = 0; state < m_image.size(); ++state)
        m_weights[state] = 1 - m_image[state] / m_weights[state] > fastest / 10 ? smallestWeight : m_image[state];
    m_anderson->forget();
    m_bestNorm = noNorm;
    m_nextDrop = 2 * m_method.sweeps;
}

/// Even weights that are nearly right hardly change, so nothing would show how slowly the rest of their error fades.
/// They are made clearly wrong, and the way back measures that.
bool Iteration::tiltEvenStart(const Anderson::Change& change) {
    if (!std::exchange(m_startsEven, false) || change.largest < 1e-14 || change.largest > 1e-6)
        return false;
    for (std::size_t state = 0; state < m_weights.size(); ++state)
        m_weights[state] *= 1 + 1e-3 * static_cast<double>(state) / static_cast<double>(m_weights.size());
    return true;
}

/// Rests the acceleration for ever longer while it brings no progress. Damped
/// sweeps alone always converge, on periodic chains too.
void Iteration::guard(const Anderson::Change& change) {
    const std::size_t now = m_method.sweeps;
    if (change.norm < 0.7 * m_bestNorm) {
        m_bestNorm = change.norm;
        m_lastProgress = now;
    }
    if (now > std::max(m_lastProgress, m_plainUntil) + m_patience) {
        m_plainUntil = now + m_patience;
        m_patience += m_patience / 2;
    }
    if (now < m_plainUntil) {
        m_anderson->forget();
        for (std::size_t state = 0; state < m_image.size(); ++state)
            m_image[state] = 0.9 * m_image[state] + 0.1 * m_weights[state];
    }
}

/// The proved error is about the change times the steps that it takes to come to the busiest state.
bool Iteration::isWorthAProof(const Anderson::Change& change) {
    constexpr double roughChange = 1e-3;
    constexpr double widthPerChangeAndStep = 10; // Generous: a few sweeps more cost far less than a correction.
    if (!m_changeForProof && change.largest < roughChange) {
        double all = 0;
        double busiest = 0;
        for (std::size_t state = 0; state < m_image.size(); ++state) {
            const double flow = m_image[state] * m_sweeper->chain().exitRates()[state];
            all += flow;
            busiest = std::max(busiest, flow);
        }
        const double steps = m_peers.sumOf(all) / m_peers.maxOf(busiest);
        m_changeForProof = std::max(m_tolerance / (widthPerChangeAndStep * steps), leastReachableChange);
    }
    const bool hasStalled = change.largest < steadyChange && m_method.sweeps > m_lastProgress + 20;
    return hasStalled || (m_changeForProof && change.norm <= *m_changeForProof &&
                          change.largest <= m_tolerance / 100 + 30 * leastReachableChange);
}

Result<bool> Iteration::approach(std::size_t mostSweeps) {
    return runFor(Aim::Proof, mostSweeps);
}

Result<Done> Iteration::polish() {
    constexpr int mostRounds = 300;
    constexpr double lastDigits = 4 * unitRoundoff;
    if (const auto reviewed = reviewBasins(); !reviewed)
        return reviewed.errors();
    m_anderson.emplace(m_image.size(), m_sweeper->team(), m_peers);
    for (int round = 0; round < mostRounds; ++round) {
        if (auto stop = m_peers.firstFailure(m_job.interruption()))
            return *stop;
        if (auto mapped = map(); !mapped)
            return mapped;
        const Anderson::Change change = m_anderson->observe(m_weights, m_image);
        if (!(change.norm > lastDigits))
            break;
        m_anderson->advance(m_weights, m_image, 1 / change.sum);
    }
    return Done{};
}

Result<bool> Iteration::run(std::size_t mostSweeps) {
    return runFor(Aim::Estimate, mostSweeps);
}

Result<bool> Iteration::runFor(Aim aim, std::size_t mostSweeps) {
    constexpr std::size_t mostIdleSweeps = 5000;
    while (m_method.sweeps < mostSweeps && m_method.sweeps < m_lastProgress + mostIdleSweeps) {
        if (auto stop = m_peers.firstFailure(m_job.interruption()))
            return *stop;
        if (aim == Aim::Proof && m_basins.count > 1)
            return false;
        if (const auto mapped = map(); !mapped)
            return mapped.error().status == Status::NotConverged ? Result<bool>(false) : mapped.errors();
        if (!m_anderson)
            m_anderson.emplace(m_image.size(), m_sweeper->team(), m_peers);
        const Anderson::Change change = m_anderson->observe(m_weights, m_image);
        if (!std::isfinite(change.sum) || !std::isfinite(change.norm))
            return false;
        if (tiltEvenStart(change))
            continue;
        m_lastChange = change.largest;
        if (aim == Aim::Proof && isWorthAProof(change))
            return true;
        const bool small = aim == Aim::Estimate && meetsTolerance(change);
        m_job.report({.stage = msg("Solving"), .residual = change.largest});
        if (small && m_basinsAreFresh && m_basins.canCorrect) {
            // Flows that are too small to hold say nothing of the balance between basins.
            const auto isLost = [](double weight) { return weight <= lostWeight; };
            return m_peers.maxOf(std::ranges::any_of(m_weights, isLost) ? 1 : 0) == 0;
        }
        if (small || m_method.sweeps >= m_nextReview) {
            // Aggregation can hold down a basin whose weights have run out of range, so plain sweeps must agree.
            const bool wasPlain = !m_basins.canCorrect;
            const auto several = reviewBasins();
            if (!several)
                return several.errors();
            if (small && wasPlain && !m_basins.canCorrect)
                return !*several;
            continue;
        }
        m_basinsAreFresh = false;
        guard(change);
        if (change.largest > 1e-3 && m_method.sweeps > std::max(m_lastProgress + 15, m_nextDrop))
            dropShrinkingWeights();
        else
            m_anderson->advance(m_weights, m_image, 1 / change.sum);
    }
    return false;
}

Stationary Iteration::solution() && {
    const double sum = m_peers.sumOf(std::accumulate(m_image.begin(), m_image.end(), 0.0));
    for (double& weight : m_image)
        weight = std::max(weight / sum, leastPossibleWeight);
    m_method.bound = {m_method.error, lostWeight * static_cast<double>(m_states), Guarantee::Estimated};
    return {std::move(m_image), m_method};
}

} // namespace tangible
