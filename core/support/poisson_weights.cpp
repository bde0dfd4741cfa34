#include "core/support/poisson_weights.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace tangible {

PoissonWeights::PoissonWeights(long double mean, double cut) : m_first(static_cast<std::size_t>(mean)) {
    const std::size_t mode = m_first;
    std::vector<long double> weights{1};
    for (; m_first > 0 && weights.back() > cut; --m_first)
        weights.push_back(weights.back() * static_cast<long double>(m_first) / mean);
    std::reverse(weights.begin(), weights.end());
    for (std::size_t count = mode + 1; weights.back() > cut; ++count)
        weights.push_back(weights.back() * mean / static_cast<long double>(count));
    const long double total = std::accumulate(weights.begin(), weights.end(), 0.0L);
    m_weights.resize(weights.size());
    m_tails.resize(weights.size());
    long double tail = 0;
    for (std::size_t i = weights.size(); i-- > 0; tail += weights[i]) {
        m_weights[i] = static_cast<double>(weights[i] / total);
        m_tails[i] = static_cast<double>(tail / total);
    }
    // Beyond each end the weights fall faster than a geometric series.
    const auto first = static_cast<long double>(m_first);
    const long double before = m_first == 0 ? 0 : weights.front() * first / (mean - first);
    const long double after = weights.back() * mean / (static_cast<long double>(end()) - mean);
    m_lost = static_cast<double>(2 * (before + after) / total);
}

double PoissonWeights::rounding() const {
    constexpr std::size_t roundingsPerWeight = 4;
    return std::numeric_limits<double>::epsilon() +
           static_cast<double>(roundingsPerWeight * m_weights.size() * std::numeric_limits<long double>::epsilon());
}

} // namespace tangible
