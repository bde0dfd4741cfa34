#include "core/markov/stationary/anderson.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>

#include <cmath>

namespace tangible {
namespace {

constexpr Eigen::Index blockLength = 1024;
using FloatBlock = Eigen::Array<float, Eigen::Dynamic, 1, 0, blockLength, 1>;

/// Calls `use(begin, length)` for pieces of a part that stay in the first cache.
template <typename Use>
void forEachBlock(std::pair<std::size_t, std::size_t> range, Use use) {
    for (std::size_t begin = range.first; begin < range.second; begin += blockLength)
        use(begin, std::min(blockLength, static_cast<Eigen::Index>(range.second - begin)));
}

Eigen::Map<Eigen::ArrayXf> floatsAt(PodArray<float>& values, std::size_t begin, Eigen::Index length) {
    return {values.data() + begin, length};
}

/// Close to log(to / from) where that is small, and never beyond 2.
void relativeChange(const double* from, const double* to, FloatBlock& change) {
    using DoubleBlock = Eigen::Array<double, Eigen::Dynamic, 1, 0, blockLength, 1>;
    const Eigen::Map<const Eigen::ArrayXd> x(from, change.size());
    const Eigen::Map<const Eigen::ArrayXd> y(to, change.size());
    const DoubleBlock exact = 2 * (y - x) / (y + x);
    change = exact.cast<float>();
}

} // namespace

Anderson::Anderson(std::size_t size, ThreadTeam& team, ProcessGroup& peers)
    : m_size(size), m_team(team), m_peers(peers), m_parts(team.partsFor(size, 20'000)), m_drift(size, 0.0F) {
    for (std::size_t slot = 0; slot < depth; ++slot) {
        m_residuals[slot].resize(size);
        m_images[slot].resize(size);
    }
}

Anderson::Change Anderson::observe(std::span<const double> from, std::span<const double> to) {
    struct alignas(64) Sums {
        Change change;
        Row gram{};
        Row projection{};
    };
    std::vector<Sums> sums(m_parts);
    const std::size_t newest = m_next;
    if (m_pending) {
        m_known = std::max(m_known, newest + 1);
        m_next = (newest + 1) % depth;
    } else {
        m_next = 0;
    }
    m_team.run(m_parts, [&](unsigned part) {
        Sums& own = sums[part];
        forEachBlock(partOf(m_size, part, m_parts), [&](std::size_t begin, Eigen::Index length) {
            FloatBlock change(length);
            relativeChange(&from[begin], &to[begin], change);
            own.change.largest = std::max<double>(own.change.largest, change.abs().maxCoeff());
            own.change.norm += change.square().sum();
            own.change.sum += Eigen::Map<const Eigen::ArrayXd>(&to[begin], length).sum();
            if (!m_pending)
                return;
            auto difference = floatsAt(m_residuals[newest], begin, length);
            difference = change - difference;
            floatsAt(m_images[newest], begin, length) += difference;
            for (std::size_t slot = 0; slot < m_known; ++slot) {
                own.gram[slot] += (floatsAt(m_residuals[slot], begin, length) * difference).sum();
                own.projection[slot] += (floatsAt(m_residuals[slot], begin, length) * change).sum();
            }
        });
    });
    double largest = 0;
    std::array<double, 3 + 2 * depth> totals{static_cast<double>(m_size)}; // In one list, to travel as one message.
    const std::span gram = std::span(totals).subspan<3, depth>();
    const std::span projection = std::span(totals).last<depth>();
    for (const Sums& own : sums) {
        largest = std::max(largest, own.change.largest);
        totals[1] += own.change.norm;
        totals[2] += own.change.sum;
        for (std::size_t slot = 0; slot < m_known; ++slot) {
            gram[slot] += own.gram[slot];
            projection[slot] += own.projection[slot];
        }
    }
    m_peers.sum(totals);
    std::ranges::copy(projection, m_projection.begin());
    for (std::size_t slot = 0; slot < m_known; ++slot)
        m_gram[slot][newest] = m_gram[newest][slot] = gram[slot];
    return {m_peers.maxOf(largest), std::sqrt(totals[1] / totals[0]), totals[2]};
}

/// The least-squares mix of past differences that cancels the present residual.
std::array<float, Anderson::depth> Anderson::coefficients() const {
    constexpr int order = depth;
    constexpr double ridge = 1e-6; // The products are only known to single precision.
    Eigen::Matrix<double, order, order> normal = Eigen::Matrix<double, order, order>::Identity();
    Eigen::Matrix<double, order, 1> right = Eigen::Matrix<double, order, 1>::Zero();
    Row scale{};
    for (std::size_t i = 0; i < m_known; ++i)
        scale[i] = m_gram[i][i] > 0 ? 1 / std::sqrt(m_gram[i][i]) : 0;
    for (int i = 0; i < static_cast<int>(m_known); ++i) {
        for (int j = 0; j < static_cast<int>(m_known); ++j)
            normal(i, j) = i == j ? 1 + ridge : m_gram[i][j] * scale[i] * scale[j];
        right(i) = m_projection[i] * scale[i];
    }
    const Eigen::Matrix<double, order, 1> solution = normal.llt().solve(right);
    std::array<float, depth> mix{};
    for (int i = 0; i < order && solution.allFinite(); ++i)
        mix[i] = static_cast<float>(solution(i) * scale[i]);
    return mix;
}

void Anderson::advance(std::span<double> from, std::span<const double> to, double scale) {
    if (m_known == 0)
        m_next = 0;
    const std::array<float, depth> mix = coefficients();
    m_team.run(m_parts, [&](unsigned part) {
        forEachBlock(partOf(m_size, part, m_parts), [&](std::size_t begin, Eigen::Index length) {
            FloatBlock change(length);
            relativeChange(&from[begin], &to[begin], change);
            FloatBlock correction = FloatBlock::Zero(length);
            for (std::size_t slot = 0; slot < m_known; ++slot)
                correction -= mix[slot] * floatsAt(m_images[slot], begin, length);
            correction = correction.max(-1.5F).min(1.5F);
            floatsAt(m_residuals[m_next], begin, length) = change;
            floatsAt(m_images[m_next], begin, length) = change + correction;
            floatsAt(m_drift, begin, length) += change + correction;
            correction = 2 * correction / (2 - correction); // The inverse of the relative change, less 1.
            Eigen::Map<Eigen::ArrayXd> next(&from[begin], length);
            next = correction.cast<double>();
            next = ((next + 1) * scale * Eigen::Map<const Eigen::ArrayXd>(&to[begin], length)).max(smallestWeight);
        });
    });
    m_pending = true;
}

double Anderson::takeDrift() {
    auto drift = floatsAt(m_drift, 0, static_cast<Eigen::Index>(m_size));
    std::array extremes{-HUGE_VAL, -HUGE_VAL};
    if (m_size > 0)
        extremes = {drift.maxCoeff(), -drift.minCoeff()};
    m_peers.max(extremes);
    drift.setZero();
    return extremes[0] + extremes[1];
}

} // namespace tangible
