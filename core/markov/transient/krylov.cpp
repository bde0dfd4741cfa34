#include "core/markov/stationary/stationary.h"
#include "core/markov/transient/stiff_transient.h"

#include <Eigen/Core>
#include <Eigen/LU>

#include <cmath>
#include <numeric>

namespace tangible {
namespace {

constexpr int mostVectors = 40;
constexpr double shiftsPerSpan = 10;
using SmallMatrix = Eigen::Matrix<long double, Eigen::Dynamic, Eigen::Dynamic>;

/// Solves x (I - shift Q) = b. For positive b, x is the stationary distribution of the chain that, at the rate
/// 1 / shift, starts afresh from b; so the steady-state solvers and their safeguards serve here too.
class Resolvent {
public:
    Resolvent(const Chain& chain, double shift, std::uint64_t bytesInUse, const Job& job)
        : m_size(static_cast<StateIndex>(chain.size())), m_shift(shift), m_bytesInUse(bytesInUse), m_job(job) {
        std::vector<double> rates = chain.rates();
        const auto restart = static_cast<std::uint32_t>(rates.size());
        rates.resize(rates.size() + 1 + m_size, 1 / shift);
        ChainBuilder builder(m_size + 1, std::move(rates));
        for (StateIndex state = 0; state < m_size; ++state) {
            chain.forEachInto(state, [&](StateIndex source, std::uint32_t rate) { builder.add(source, rate); });
            builder.add(m_size, restart + 1 + state);
            builder.nextState();
        }
        for (StateIndex state = 0; state < m_size; ++state)
            builder.add(state, restart);
        builder.nextState();
        m_restarting = std::move(builder).finish();
    }

    /// The error is small beside the image of `scale`, which is positive.
    Result<Eigen::VectorXd> operator()(const Eigen::VectorXd& b, const Eigen::VectorXd& scale) const {
        // The floor keeps every state reachable, and cancels in the difference.
        const Eigen::ArrayXd floor = 0.01 * (b.array() / scale.array()).abs().mean() * scale.array();
        auto gained = ofPositive(b.array().max(0) + floor);
        auto lost = gained ? ofPositive((-b).array().max(0) + floor) : gained;
        if (!lost)
            return lost;
        return Eigen::VectorXd(*gained - *lost);
    }

    [[nodiscard]] Result<Eigen::VectorXd> ofPositive(const Eigen::VectorXd& b) const {
        std::vector<double> rates = m_restarting.rates();
        Eigen::Map<Eigen::VectorXd>(&rates[rates.size() - m_size], m_size) = b / (b.sum() * m_shift);
        const auto solved = solveIrreducible(m_restarting.withRates(std::move(rates)),
                                             {.tolerance = 1e-10,
                                              .bytesInUse = m_bytesInUse + m_restarting.bytes(),
                                              .proof = StationaryOptions::Proof::Skipped},
                                             m_job.share(1));
        if (!solved)
            return solved.errors();
        const Eigen::Map<const Eigen::VectorXd> x(solved->probability.data(), m_size);
        return Eigen::VectorXd(x * (b.sum() / x.sum()));
    }

private:
    StateIndex m_size;
    double m_shift;
    std::uint64_t m_bytesInUse;
    const Job& m_job;
    Chain m_restarting;
};

/// Scaling and squaring, carried on exp(A) - I so that the slow parts of a stiff matrix keep their digits.
SmallMatrix exponentialOf(SmallMatrix a) {
    const int halvings = std::clamp(std::ilogb(a.cwiseAbs().sum() + 1) + 4, 0, 200);
    a *= std::ldexp(1.0L, -halvings);
    SmallMatrix term = a;
    SmallMatrix change = a;
    for (int k = 2; k <= 12; ++k)
        change += term = term.lazyProduct(a).eval() / static_cast<long double>(k);
    for (int i = 0; i < halvings; ++i)
        change = (2 * change + change.lazyProduct(change)).eval();
    return change + SmallMatrix::Identity(a.rows(), a.cols());
}

/// In the Krylov basis: the distribution at the end of the span, and its mean over the span.
std::pair<Eigen::VectorXd, Eigen::VectorXd> projectedSolution(const Eigen::MatrixXd& hessenberg, int size) {
    SmallMatrix augmented = SmallMatrix::Zero(size + 1, size + 1);
    const SmallMatrix projected = hessenberg.topLeftCorner(size, size).cast<long double>();
    augmented.topLeftCorner(size, size) =
        static_cast<long double>(shiftsPerSpan) * (SmallMatrix::Identity(size, size) - projected.inverse());
    augmented(0, size) = 1;
    const Eigen::MatrixXd exponential = exponentialOf(augmented).cast<double>();
    return {exponential.col(0).head(size), exponential.col(size).head(size)};
}

enum class Norm : std::uint8_t { Plain, Weighted };

/// About the most that each probability becomes during a span.
Result<Eigen::VectorXd> sizesDuring(const Resolvent& resolvent, const Eigen::VectorXd& probability) {
    constexpr double leastSize = 1e-150;
    Eigen::VectorXd sizes = probability.cwiseMax(leastSize);
    Eigen::VectorXd later = sizes;
    for (int shift = 0; shift < shiftsPerSpan; ++shift) {
        auto next = resolvent.ofPositive(later);
        if (!next)
            return next;
        later = next->cwiseMax(leastSize);
        sizes = sizes.cwiseMax(later);
    }
    return sizes;
}

/// Each probability is off by `tolerance` times its size during the span. That is a relative error unless it has faded.
Result<Done> noteWeightedErrors(const Resolvent& resolvent, const Eigen::VectorXd& sizes, double tolerance,
                                Evolution& evolution) {
    constexpr double mostFading = 10;
    evolution.stateErrors.resize(evolution.probability.size());
    Eigen::Map<Eigen::VectorXd> errors(evolution.stateErrors.data(), sizes.size());
    if (errors.maxCoeff() > 0) {
        const auto carried = resolvent.ofPositive(errors.cwiseMax(1e-200));
        if (!carried)
            return carried.errors();
        errors = errors.cwiseMax(*carried);
    }
    for (Eigen::Index i = 0; i < sizes.size(); ++i)
        errors[i] +=
            sizes[i] > mostFading * evolution.probability[static_cast<std::size_t>(i)] ? tolerance * sizes[i] : 0;
    evolution.suffer({mostFading * tolerance, 1e-140, Guarantee::Estimated});
    return Done{};
}

/// False, changing nothing, if the span is too long for the basis.
Result<bool> crossSpan(const Chain& chain, Evolution& evolution, double span, double tolerance, Norm norm,
                       std::uint64_t bytesInUse, const Job& job) {
    const Resolvent resolvent(chain, span / shiftsPerSpan, bytesInUse, job);
    Eigen::Map<Eigen::VectorXd> probability(evolution.probability.data(), static_cast<Eigen::Index>(chain.size()));
    const auto sizes = norm == Norm::Weighted ? sizesDuring(resolvent, probability)
                                              : Result<Eigen::VectorXd>(Eigen::VectorXd::Ones(probability.size()));
    if (!sizes)
        return sizes.errors();
    const Eigen::VectorXd start = probability.cwiseQuotient(*sizes);
    const double length = start.norm();
    std::vector<Eigen::VectorXd> basis{start / length};
    const auto combine = [&](const Eigen::VectorXd& coordinates) {
        Eigen::VectorXd sum = Eigen::VectorXd::Zero(probability.size());
        for (Eigen::Index i = 0; i < coordinates.size(); ++i)
            sum += length * coordinates[i] * basis[static_cast<std::size_t>(i)];
        return Eigen::VectorXd(sum.cwiseProduct(*sizes));
    };
    Eigen::MatrixXd hessenberg = Eigen::MatrixXd::Zero(mostVectors + 1, mostVectors);
    Eigen::VectorXd previous = probability;
    int agreements = 0;
    for (int size = 1; size <= mostVectors; ++size) {
        auto next = resolvent(basis.back().cwiseProduct(*sizes), *sizes);
        if (!next)
            return next.errors();
        next->array() /= sizes->array();
        for (int i = 0; i < 2 * size; ++i) { // Twice over, to stay orthogonal.
            const Eigen::VectorXd& direction = basis[static_cast<std::size_t>(i % size)];
            const double overlap = direction.dot(*next);
            hessenberg(i % size, size - 1) += overlap;
            *next -= overlap * direction;
        }
        const double rest = hessenberg(size, size - 1) = next->norm();
        const auto [end, mean] = projectedSolution(hessenberg, size);
        const Eigen::VectorXd estimate = combine(end);
        const bool isDistribution = std::abs(estimate.sum() - 1) + std::abs(estimate.lpNorm<1>() - 1) < 4 * tolerance;
        const Eigen::ArrayXd changes = (estimate - previous).array().abs() / sizes->array();
        agreements = isDistribution && (norm == Norm::Weighted ? changes.maxCoeff() : changes.sum()) < tolerance
                         ? agreements + 1
                         : 0;
        if (agreements == 3 || (isDistribution && rest < 1e-14)) {
            probability = estimate.cwiseMax(0);
            probability /= probability.sum();
            if (!evolution.timeSpent.empty())
                Eigen::Map<Eigen::VectorXd>(evolution.timeSpent.data(), probability.size()) +=
                    span * combine(mean).cwiseMax(0);
            if (norm == Norm::Plain) {
                evolution.suffer({0, tolerance, Guarantee::Estimated});
                return true;
            }
            const auto noted = noteWeightedErrors(resolvent, *sizes, tolerance, evolution);
            return noted ? Result(true) : noted.errors();
        }
        if (rest < 1e-14)
            break;
        previous = estimate;
        basis.emplace_back(*next / rest);
    }
    return false;
}

Result<Done> crossSpans(const Chain& chain, Evolution& evolution, double duration, double tolerance, Norm norm,
                        std::uint64_t bytesInUse, const Job& job) {
    bytesInUse += (mostVectors + 10) * sizeof(double) * chain.size();
    if (auto limit = job.overMemory(bytesInUse + 2 * chain.bytes()))
        return *limit;
    double span = duration;
    for (double left = duration; left > 0;) {
        if (auto stop = job.interruption())
            return *stop;
        span = std::min(span, left);
        const auto crossed = crossSpan(chain, evolution, span, tolerance, norm, bytesInUse, job);
        if (!crossed)
            return crossed.errors();
        if (!*crossed && span < 1e-4 * duration)
            return Diagnostic{Status::NotConverged,
                              msg("The chain is too stiff to follow over so long a time. Ask for less accuracy or "
                                  "a shorter time, or simulate.")};
        left -= *crossed ? span : 0;
        span *= *crossed ? 1.5 : 0.25;
    }
    return Done{};
}

} // namespace

Result<Done> advanceByKrylov(const Chain& chain, Evolution& evolution, double duration, double tolerance,
                             std::uint64_t bytesInUse, const Job& job) {
    return crossSpans(chain, evolution, duration, tolerance, Norm::Plain, bytesInUse, job);
}

Result<Done> advanceByWeightedKrylov(const Chain& chain, Evolution& evolution, double duration, double tolerance,
                                     std::uint64_t bytesInUse, const Job& job) {
    return crossSpans(chain, evolution, duration, tolerance, Norm::Weighted, bytesInUse, job);
}

} // namespace tangible
