#include "core/markov/iteration.h"

#include <spdlog/spdlog.h>

#include <numeric>

namespace tangible {
namespace {

constexpr double noNorm = 1e300;

/// Splits the states so that each part has about the same number of edges.
std::vector<std::size_t> blocksOf(const Chain& chain, unsigned parts) {
    std::vector<std::size_t> blocks;
    chain.visit([&](const auto view) {
        for (unsigned part = 0; part < parts; ++part)
            blocks.push_back(static_cast<std::size_t>(
                std::lower_bound(view.first, view.first + chain.size(), partOf(chain.edgeCount(), part, parts).first) -
                view.first));
    });
    blocks.push_back(chain.size());
    return blocks;
}

bool hasSpreadRates(const Chain& chain) {
    const auto [least, most] = std::minmax_element(chain.rates().begin(), chain.rates().end());
    return *most > 500 * *least;
}

} // namespace

Iteration::Iteration(const Chain& chain, StationaryOptions options, const Job& job)
    : m_chain(chain), m_job(job), m_tolerance(options.tolerance), m_bytesInUse(options.bytesInUse),
      m_team(job.limits().threads), m_blocks(blocksOf(chain, m_team.partsFor(chain.edgeCount(), 100'000))),
      m_weights(std::move(options.guess)),
      m_image(chain.size()), m_method{.kind = SolverMethod::Kind::GaussSeidel,
                                      .amplification = std::max(1.0, options.amplification)},
      m_nextReview(hasSpreadRates(chain) ? 25 : 200), m_bestNorm(noNorm) {
    if (m_weights.empty())
        m_weights.assign(chain.size(), 1);
    const double sum = std::accumulate(m_weights.begin(), m_weights.end(), 0.0);
    for (double& weight : m_weights)
        weight = std::max(weight / sum, smallestWeight);
}

// Each thread sees its own new values and the others' old ones, so the result does not depend on timing.
void Iteration::sweep(const double* from, double* to) {
    m_team.run(static_cast<unsigned>(m_blocks.size() - 1), [&](unsigned part) {
        m_chain.visit([begin = m_blocks[part], end = m_blocks[part + 1], exitRates = m_chain.exitRates().data(), from,
                       to](const auto view) {
            const std::array<const double*, 2> values{from, to};
            std::size_t edge = view.first[begin];
            for (std::size_t state = begin; state < end; ++state) {
                const double stay = 1 / exitRates[state];
                double inflow = 0;
                for (const std::size_t last = view.first[state + 1]; edge < last; ++edge) {
                    const std::size_t source = view.source(edge);
                    inflow += values[source - begin < state - begin ? 1 : 0][source] * view.rate(edge);
                }
                to[state] = std::max(inflow * stay, smallestWeight);
            }
        });
    });
    ++m_method.sweeps;
}

Result<Done> Iteration::map() {
    if (!m_aggregation) {
        sweep(m_weights.data(), m_image.data());
        return Done{};
    }
    m_scratch = m_weights;
    if (auto corrected = m_aggregation->correct(m_scratch, m_job); !corrected)
        return corrected;
    // With many basins their own chain is dear to solve, and is worth several sweeps.
    const std::size_t sweeps = std::clamp<std::size_t>(300 * m_aggregation->basinCount() / m_chain.size(), 1, 12);
    for (std::size_t i = 0; i < sweeps; ++i) {
        sweep(m_scratch.data(), m_image.data());
        m_scratch.swap(m_image);
    }
    m_scratch.swap(m_image);
    return Done{};
}

bool Iteration::meetsTolerance(const Anderson::Change& change) {
    const auto estimate = [&] { return 4 * m_method.amplification * change.largest; };
    const auto isSmall = [&] { return change.largest <= 1e-10 && estimate() <= m_tolerance; };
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
    const std::size_t countBefore = m_aggregation ? m_aggregation->basinCount() : 1;
    m_aggregation.reset();
    Basins basins = findBasins(m_chain, m_weights, m_team);
    spdlog::debug("sweep {}: {} basins", m_method.sweeps, basins.count);
    if (basins.count == 1 || basins.count == m_chain.size())
        return basins.count > 1;
    if (basins.count != countBefore) // What was seen so far includes the slowness that these basins remove.
        m_method.amplification = std::min(m_method.amplification, 100.0);
    m_aggregation.emplace(m_chain, std::move(basins));
    m_method.kind = SolverMethod::Kind::Aggregation;
    if (auto limit = m_job.overMemory(m_bytesInUse + bytesPerState * m_chain.size() + m_aggregation->bytes()))
        return *limit;
    return true;
}

/// A weight that is too large by many decades shrinks by only a little at each sweep, and to the acceleration it looks
/// steady. One that is too small is at most wholly wrong. So weights that keep shrinking start again from nothing.
void Iteration::dropShrinkingWeights() {
    double fastest = 0;
    for (std::size_t state = 0; state < m_image.size(); ++state)
        fastest = std::max(fastest, 1 - m_image[state] / m_weights[state]);
    for (std::size_t state = 0; state < m_image.size(); ++state)
        m_weights[state] = 1 - m_image[state] / m_weights[state] > fastest / 10 ? smallestWeight : m_image[state];
    m_anderson->forget();
    m_bestNorm = noNorm;
    m_nextDrop = 2 * m_method.sweeps;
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

Result<bool> Iteration::run(std::size_t mostSweeps) {
    constexpr std::size_t mostIdleSweeps = 5000;
    while (m_method.sweeps < mostSweeps && m_method.sweeps < m_lastProgress + mostIdleSweeps) {
        if (auto stop = m_job.interruption())
            return *stop;
        if (const auto mapped = map(); !mapped)
            return mapped.error().status == Status::NotConverged ? Result<bool>(false) : mapped.errors();
        if (!m_anderson)
            m_anderson.emplace(m_chain.size(), m_team);
        const Anderson::Change change = m_anderson->observe(m_weights, m_image);
        if (!std::isfinite(change.sum) || !std::isfinite(change.norm))
            return false;
        const bool small = meetsTolerance(change);
        spdlog::trace("sweep {}: change {:.2e}, mean {:.2e}, amplification {:.1f}", m_method.sweeps, change.largest,
                      change.norm, m_method.amplification);
        m_job.report({.stage = msg("Solving"), .residual = change.largest});
        if (small && m_basinsAreFresh && m_aggregation)
            // Flows that are too small to hold say nothing of the balance between basins.
            return *std::min_element(m_weights.begin(), m_weights.end()) > 1e10 * smallestWeight;
        if (small || m_method.sweeps >= m_nextReview) {
            const auto several = reviewBasins();
            if (!several)
                return several.errors();
            if (small && !m_aggregation)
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
    const double sum = std::accumulate(m_image.begin(), m_image.end(), 0.0);
    for (double& weight : m_image)
        weight = weight > 1e10 * smallestWeight ? weight / sum : 0;
    return {std::move(m_image), m_method};
}

} // namespace tangible
