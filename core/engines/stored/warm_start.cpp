#include "core/engines/stored/warm_start.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tangible {
namespace {

constexpr std::size_t mostRemembered = 5;

std::vector<double> parameterValues(const CompiledNet& net) {
    std::vector<double> values;
    for (const Parameter& parameter : net.source->parameters)
        values.push_back(net.parameters.at(parameter.name));
    return values;
}

std::size_t firstDifference(const std::vector<double>& a, const std::vector<double>& b) {
    return static_cast<std::size_t>(std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin());
}

/// Lagrange's weights at 0 for the given points, dropping the last while they would magnify errors too much.
std::vector<double> extrapolationWeights(std::vector<double> points) {
    for (; points.size() > 1; points.pop_back()) {
        std::vector<double> weights(points.size(), 1);
        for (std::size_t i = 0; i < points.size(); ++i)
            for (std::size_t j = 0; j < points.size(); ++j)
                weights[i] *= i == j ? 1 : points[j] / (points[j] - points[i]);
        if (std::accumulate(weights.begin(), weights.end(), 0.0,
                            [](double sum, double w) { return sum + std::abs(w); }) < 40)
            return weights;
    }
    return {1};
}

} // namespace

void WarmStart::remember(const CompiledNet& net, std::shared_ptr<const std::vector<double>> solution) {
    m_solved.insert(m_solved.begin(), {parameterValues(net), std::move(solution)});
    m_solved.resize(std::min(m_solved.size(), mostRemembered));
}

std::vector<double> WarmStart::predict(const CompiledNet& net) const {
    if (m_solved.empty())
        return {};
    const std::vector<double> now = parameterValues(net);
    const std::size_t varied = firstDifference(now, m_solved[0].parameters);
    std::vector<double> points;
    for (const Solved& solved : m_solved) {
        if (varied == now.size() || solved.parameters.size() != now.size() ||
            firstDifference(now, solved.parameters) != varied || now[varied] * solved.parameters[varied] <= 0)
            break;
        points.push_back(std::log(solved.parameters[varied] / now[varied]));
    }
    // Probabilities are near to products of powers of the rates, so both are taken on a logarithmic scale.
    const std::vector<double> weights = extrapolationWeights(points);
    std::vector<double> guess = *m_solved[0].solution;
    for (std::size_t state = 0; state < guess.size() && weights.size() > 1; ++state) {
        double exponent = 0;
        for (std::size_t i = 1; i < weights.size(); ++i)
            exponent += weights[i] * std::log((*m_solved[i].solution)[state] / guess[state]);
        guess[state] *= std::isfinite(exponent) ? std::exp(std::clamp(exponent, -20.0, 20.0)) : 1;
    }
    return guess;
}

std::uint64_t WarmStart::bytes() const {
    return m_solved.empty() ? 0 : m_solved.size() * m_solved[0].solution->size() * sizeof(double);
}

} // namespace tangible
