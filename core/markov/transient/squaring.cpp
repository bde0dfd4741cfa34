#include "core/markov/transient/stiff_transient.h"

#include <Eigen/Core>

#include <array>
#include <cmath>
#include <numeric>

namespace tangible {

struct Squaring::Matrices {
    std::vector<Eigen::MatrixXd> doublings; ///< Entry k spans 2^k steps. A column is a source.
    Eigen::MatrixXd timeInStep;

    /// Rounding must not make or lose probability, since doubling would magnify that.
    void add(Eigen::MatrixXd matrix) {
        matrix = (matrix.array() < 1e-150).select(0, matrix);
        matrix.array().rowwise() /= matrix.colwise().sum().array().eval();
        doublings.push_back(std::move(matrix));
    }
};

Squaring::Squaring(const Chain& chain, double rate, const Job& job)
    : m_matrices(std::make_unique<Matrices>()), m_step(std::ldexp(1, -std::ilogb(rate) - 1)), m_job(job) {
    // Uniformisation of every start at once, over a step that holds one jump on average.
    constexpr std::size_t terms = 36;
    std::array<double, terms + 1> poisson{std::exp(-1.0)};
    for (std::size_t k = 1; k <= terms; ++k)
        poisson[k] = poisson[k - 1] / static_cast<double>(k);
    const auto size = static_cast<Eigen::Index>(chain.size());
    Eigen::MatrixXd power = Eigen::MatrixXd::Identity(size, size); // Here a row is a source.
    Eigen::MatrixXd next(size, size);
    Eigen::MatrixXd probability = Eigen::MatrixXd::Zero(size, size);
    Eigen::MatrixXd time = probability;
    for (std::size_t k = 0; k < terms; ++k) {
        probability += poisson[k] * power;
        time += m_step * std::accumulate(poisson.rbegin(), poisson.rend() - static_cast<std::ptrdiff_t>(k + 1), 0.0) *
                power;
        for (StateIndex state = 0; state < chain.size(); ++state) {
            next.col(state) = (1 - m_step * chain.exitRates()[state]) * power.col(state);
            chain.forEachInto(state, [&](StateIndex source, std::uint32_t index) {
                next.col(state) += m_step * chain.rates()[index] * power.col(source);
            });
        }
        power.swap(next);
    }
    m_matrices->add(probability.transpose());
    m_matrices->timeInStep = time.transpose();
}

Squaring::~Squaring() = default;

Result<double> Squaring::advance(Evolution& evolution, double duration) {
    std::vector<Eigen::MatrixXd>& doublings = m_matrices->doublings;
    Eigen::Map<Eigen::VectorXd> probability(evolution.probability.data(), doublings[0].rows());
    while (duration >= m_step) {
        const int level = std::ilogb(duration) - std::ilogb(m_step);
        const auto top = static_cast<std::size_t>(level);
        if (auto limit = m_job.overMemory((top + 3) * sizeof(double) * static_cast<std::size_t>(doublings[0].size())))
            return *limit;
        while (doublings.size() <= top) {
            if (auto stop = m_job.interruption())
                return *stop;
            m_matrices->add(doublings.back() * doublings.back());
        }
        if (!evolution.timeSpent.empty()) {
            Eigen::VectorXd atEachStep = probability; // Summed over the 2^level steps.
            for (std::size_t k = 0; k < top; ++k)
                atEachStep += (doublings[k] * atEachStep).eval();
            Eigen::Map<Eigen::VectorXd>(evolution.timeSpent.data(), probability.size()) +=
                m_matrices->timeInStep * atEachStep;
        }
        probability = (doublings[top] * probability).eval();
        duration -= std::ldexp(m_step, level);
    }
    return duration;
}

} // namespace tangible
