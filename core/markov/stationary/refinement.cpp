#include "core/markov/stationary/refinement.h"

#include "core/support/compensated_sum.h"
#include "core/support/log.h"

#include <algorithm>
#include <cmath>

namespace tangible {
namespace {

class Refinement {
public:
    Refinement(ChainShare& share, BalanceSolver& solver, ProposedWeights& weights, double tolerance, double rateError,
               const Job& job)
        : m_share(share), m_peers(share.peers()), m_solver(solver), m_weights(weights), m_tolerance(tolerance),
          m_rateError(rateError), m_check(share, rateError), m_job(job) {}

    Result<ErrorBound> run() {
        constexpr int mostCorrections = 10;
        constexpr double leastGain = 3;
        double lastWidth = HUGE_VAL;
        double underestimate = 1; // Of the proved width, by the one that the imbalances suggest.
        for (int round = 0;; ++round) {
            std::vector<double> imbalances = m_check.imbalances(m_weights, BalanceCheck::Imbalance::Bound);
            const Imbalance total = summed(imbalances);
            m_job.report({.stage = msg("Proving the solution"), .residual = total.share});
            // A first correction may repair the shares of weakly joined sets and leave the imbalances as they were.
            const bool isLast = round >= mostCorrections || m_isStuck || total.share < 3 * m_rateError ||
                                (round > 2 && total.width * leastGain > lastWidth);
            lastWidth = total.width;
            if (isLast || total.width * underestimate <= m_tolerance) {
                const auto bound = certify(std::move(imbalances), total.share);
                if (!bound || bound->relative <= m_tolerance || isLast || m_isStuck)
                    return bound;
                underestimate = std::isfinite(bound->relative) ? bound->relative / total.width : 1e4 * underestimate;
            }
            imbalances = {};
            const double shortfall = total.width * underestimate / m_tolerance;
            if (const auto corrected = correct(total.share / std::clamp(3 * shortfall, 30.0, 1e8)); !corrected)
                return corrected.errors();
        }
    }

    [[nodiscard]] std::vector<double> normalised() { return m_check.normalised(std::move(m_weights)); }

private:
    struct Imbalance {
        double share = 0; ///< Of all states together, as a share of their flow.
        double width = 0; ///< The least relative error that can be proved with it.
    };

    [[nodiscard]] double flowAt(std::size_t state) const {
        return std::max(m_weights.high[state], leastWeightScale) * m_share.chain().exitRates()[state];
    }

    Imbalance summed(const std::vector<double>& imbalances) {
        const auto pinned = m_solver.pinned();
        std::array<double, 3> sums{0, 0, pinned ? flowAt(*pinned) : 0};
        for (std::size_t state = 0; state < imbalances.size(); ++state) {
            sums[0] += imbalances[state];
            sums[1] += flowAt(state);
        }
        m_peers.sum(sums);
        return {sums[0] / sums[1], 2 * sums[0] / sums[2]};
    }

    /// The multiple of the weights that equals `values` at the pinned state.
    double multipleAtPinned(const std::vector<double>& values) {
        const auto pinned = m_solver.pinned();
        return m_peers.sumOf(pinned ? values[*pinned] / m_weights.high[*pinned] : 0);
    }

    void vanishAtPinned(std::vector<double>& values) {
        const double multiple = multipleAtPinned(values);
        for (std::size_t state = 0; state < m_share.chain().size(); ++state)
            values[state] -= multiple * m_weights.high[state];
        if (const auto pinned = m_solver.pinned())
            values[*pinned] = 0;
        m_share.spread(values.data());
    }

    /// The certificate's surplus is the imbalance with a cushion, within which its own solution may be rough. Quiet
    /// states get a thicker one: they converge last, and they add little to the bound since they are soon left.
    Result<ErrorBound> certify(std::vector<double> surplus, double imbalance) {
        constexpr double mostThickening = 100;
        const double cushion = 1.5 * imbalance;
        const auto pinned = m_solver.pinned();
        const double busiest = m_peers.sumOf(pinned ? flowAt(*pinned) : 0);
        std::vector<double> scales(surplus.size());
        for (std::size_t state = 0; state < surplus.size(); ++state) {
            const double thickening = std::clamp(std::sqrt(std::sqrt(busiest / flowAt(state))), 1.0, mostThickening);
            scales[state] = thickening * std::max(m_weights.high[state], leastWeightScale);
            surplus[state] += cushion * thickening * flowAt(state);
        }
        drainAt(pinned, surplus, m_peers);
        m_solver.measureAgainst(scales.data());
        std::vector<double> certificate(m_share.slotCount());
        ErrorBound bound = ErrorBound::none();
        for (const double roughness : {1.5, 0.3, 0.03}) {
            const auto solved = m_solver.improve(surplus, certificate, roughness * cushion);
            if (!solved)
                return solved.errors();
            vanishAtPinned(certificate);
            bound = m_check.verify(m_weights, certificate, m_solver.pinned());
            logDetail(Message::join({"imbalance ", imbalance, ", proved relative error ", bound.relative}, ""));
            m_isStuck = m_isStuck || !*solved;
            if (std::isfinite(bound.relative) || !*solved)
                break;
        }
        m_solver.measureAgainst(nullptr);
        return bound;
    }

    Result<Done> correct(double goal) {
        constexpr double leastShareLeft = 1e-6; // Of a weight; a correction that takes more has lost its digits.
        m_weights.low.resize(m_weights.high.size());
        std::vector<double> surplus = m_check.imbalances(m_weights, BalanceCheck::Imbalance::Signed);
        drainAt(m_solver.pinned(), surplus, m_peers);
        std::vector<double> correction(m_share.slotCount());
        const auto solved = m_solver.improve(surplus, correction, goal);
        if (!solved)
            return solved.errors();
        m_isStuck = !*solved;
        vanishAtPinned(correction);
        for (std::size_t slot = 0; slot < correction.size(); ++slot) {
            CompensatedSum sum;
            sum.add(m_weights.high[slot]);
            sum.addSmall(m_weights.low[slot]);
            sum.add(std::isfinite(correction[slot]) ? correction[slot] : 0);
            const double least = std::max(leastShareLeft * m_weights.high[slot], leastPossibleWeight);
            m_weights.high[slot] = std::max(sum.value(), least);
            m_weights.low[slot] = sum.value() > least ? sum.remainder() : 0;
        }
        return Done{};
    }

    ChainShare& m_share;
    ProcessGroup& m_peers;
    BalanceSolver& m_solver;
    ProposedWeights& m_weights;
    double m_tolerance;
    double m_rateError;
    BalanceCheck m_check;
    const Job& m_job;
    bool m_isStuck = false; ///< The solver has given up.
};

} // namespace

Result<ErrorBound> refineUntilProved(ChainShare& share, BalanceSolver& solver, ProposedWeights& weights,
                                     const StationaryOptions& options, const Job& job) {
    // The rates' errors count either once for each state, or in the imbalances, which suits large, well-mixed chains.
    const double states = share.peers().sumOf(static_cast<double>(share.chain().size()));
    const ErrorBound ofRates = ofRateErrors(states, options.rateError);
    if (ofRates.relative > options.tolerance / 2) {
        Refinement withRates(share, solver, weights, options.tolerance, options.rateError, job);
        const auto bound = withRates.run();
        if (!bound || bound->relative < ofRates.relative) {
            weights.high = withRates.normalised();
            return bound;
        }
    }
    Refinement refinement(share, solver, weights, std::max(options.tolerance - ofRates.relative, ofRates.relative / 4),
                          0, job);
    const auto bound = refinement.run();
    weights.high = refinement.normalised();
    return bound ? combined(*bound, ofRates) : bound;
}

} // namespace tangible
