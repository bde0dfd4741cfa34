#include "core/markov/stationary/swept_solver.h"

#include "core/support/enclosure.h"
#include "core/support/log.h"

#include <Eigen/Core>
#include <algorithm>
#include <cmath>

namespace tangible {
namespace {

/// The least-squares problem of GMRES, kept triangular by Givens rotations.
class RotatedHessenberg {
public:
    explicit RotatedHessenberg(double norm) : m_right{norm} {}

    /// Takes the next column, with its entry below the diagonal, and gives the norm of the residual.
    double add(std::vector<double> column) {
        const std::size_t last = m_columns.size();
        for (std::size_t i = 0; i < last; ++i)
            rotate(i, column[i], column[i + 1]);
        const double length = std::hypot(column[last], column[last + 1]);
        m_rotations.emplace_back(column[last] / length, column[last + 1] / length);
        column[last] = length;
        m_right.push_back(0);
        rotate(last, m_right[last], m_right[last + 1]);
        m_columns.push_back(std::move(column));
        return std::abs(m_right.back());
    }

    [[nodiscard]] std::vector<double> solution() const {
        std::vector<double> mix(m_right.begin(), m_right.end() - 1);
        for (std::size_t j = mix.size(); j-- > 0;) {
            mix[j] /= m_columns[j][j];
            for (std::size_t i = 0; i < j; ++i)
                mix[i] -= m_columns[j][i] * mix[j];
        }
        return mix;
    }

private:
    void rotate(std::size_t i, double& a, double& b) const {
        const auto [cosine, sine] = m_rotations[i];
        a = cosine * a + sine * std::exchange(b, cosine * b - sine * a);
    }

    std::vector<std::vector<double>> m_columns;
    std::vector<std::pair<double, double>> m_rotations;
    std::vector<double> m_right;
};

/// Whether rounding alone changes some entry of the solution by about `goal` times its stationary weight.
bool isBeyondPrecision(ChainShare& share, std::span<const double> weights, std::span<const double> solution,
                       double goal) {
    double largest = 0;
    for (std::size_t state = 0; state < share.chain().size(); ++state)
        largest = std::max(largest, std::abs(solution[state]) / std::max(weights[state], leastWeightScale));
    return share.peers().maxOf(largest) * 8 * unitRoundoff > goal;
}

} // namespace

/// The vectors of one call, and the loops over them. Basis vectors are in units of the scales.
class SweptSolver::Workspace {
public:
    Workspace(ChainShare& share, const double* scales, std::size_t basisSize)
        : from(share.slotCount()), to(share.slotCount()), m_share(share), m_scales(scales), m_basis(basisSize + 1),
          m_parts(share.team().partsFor(share.chain().size(), 20'000)) {}

    /// Sets a basis vector to `(a - b) / unit`. Gives its products with the vectors up to itself, and its largest
    /// entry.
    std::pair<std::vector<double>, double> setDifference(std::size_t index, const std::vector<double>& a,
                                                         const std::vector<double>& b, double unit) {
        m_basis[index].resize(m_share.chain().size());
        std::vector<std::vector<double>> sums(m_parts, std::vector<double>(index + 2 + apart));
        forEachPiece([&](unsigned part, std::size_t begin, Eigen::Index length) {
            auto vector = basisAt(index, begin, length);
            vector = ((at(a.data(), begin, length) - at(b.data(), begin, length)) /
                      at(m_scales, begin, length).max(leastWeightScale) * (1 / unit))
                         .cast<float>();
            for (std::size_t i = 0; i <= index; ++i)
                sums[part][i] += (basisAt(i, begin, length) * vector).sum();
            sums[part][index + 1] = std::max<double>(sums[part][index + 1], vector.abs().maxCoeff());
        });
        double largest = 0;
        for (const std::vector<double>& own : sums)
            largest = std::max(largest, own[index + 1]);
        return {total(sums, index + 1), m_share.peers().maxOf(largest)};
    }

    /// Takes the earlier vectors out of this one, and gives the norm of what is left.
    double orthogonalise(std::size_t index, const std::vector<double>& mix) {
        std::vector<std::vector<double>> sums(m_parts, std::vector<double>(1 + apart));
        forEachPiece([&](unsigned part, std::size_t begin, Eigen::Index length) {
            auto vector = basisAt(index, begin, length);
            for (std::size_t i = 0; i < index; ++i)
                vector -= static_cast<float>(mix[i]) * basisAt(i, begin, length);
            sums[part][0] += vector.square().sum();
        });
        return std::sqrt(total(sums, 1)[0]);
    }

    /// Divides a basis vector by its norm, and writes it into `from`.
    void load(std::size_t index, double norm) {
        forEachPiece([&](unsigned, std::size_t begin, Eigen::Index length) {
            auto vector = basisAt(index, begin, length);
            vector *= static_cast<float>(1 / norm);
            Eigen::Map<Eigen::ArrayXd>(&from[begin], length) =
                vector.cast<double>() * at(m_scales, begin, length).max(leastWeightScale);
        });
    }

    void addMix(const std::vector<double>& mix, double unit, std::vector<double>& solution) {
        forEachPiece([&](unsigned, std::size_t begin, Eigen::Index length) {
            Eigen::Array<float, Eigen::Dynamic, 1, 0, pieceLength, 1> sum(length);
            sum.setZero();
            for (std::size_t i = 0; i < mix.size(); ++i)
                sum += static_cast<float>(mix[i]) * basisAt(i, begin, length);
            Eigen::Map<Eigen::ArrayXd>(&solution[begin], length) +=
                sum.cast<double>() * unit * at(m_scales, begin, length).max(leastWeightScale);
        });
    }

    std::vector<double> from;
    std::vector<double> to;

private:
    static constexpr Eigen::Index pieceLength = 1024;
    static constexpr std::size_t apart = 8; ///< Entries that keep the threads' sums off each other's cache lines.

    static Eigen::Map<const Eigen::ArrayXd> at(const double* values, std::size_t begin, Eigen::Index length) {
        return {values + begin, length};
    }
    Eigen::Map<Eigen::ArrayXf> basisAt(std::size_t index, std::size_t begin, Eigen::Index length) {
        return {m_basis[index].data() + begin, length};
    }

    void forEachPiece(const std::function<void(unsigned, std::size_t, Eigen::Index)>& use) {
        m_share.team().run(m_parts, [&](unsigned part) {
            const auto [first, end] = partOf(m_share.chain().size(), part, m_parts);
            for (std::size_t begin = first; begin < end; begin += pieceLength)
                use(part, begin, std::min(pieceLength, static_cast<Eigen::Index>(end - begin)));
        });
    }

    std::vector<double> total(const std::vector<std::vector<double>>& sums, std::size_t count) {
        std::vector<double> all(count);
        for (const std::vector<double>& own : sums)
            for (std::size_t i = 0; i < count; ++i)
                all[i] += own[i];
        m_share.peers().sum(all);
        return all;
    }

    ChainShare& m_share;
    const double* m_scales;
    std::vector<PodArray<float>> m_basis;
    unsigned m_parts;
};

SweptSolver::SweptSolver(Sweeper& sweeper, const std::vector<double>& weights, const Effort& effort, const Job& job)
    : m_sweeper(sweeper), m_weights(weights), m_effort(effort), m_job(job), m_pinned(busiestState(sweeper, weights)) {
    std::vector<std::uint32_t> basinOf = sweeper.basinOfEachSlot();
    if (const double last = sweeper.peers().maxOf(basinOf.empty() ? 0 : std::ranges::max(basinOf)); last > 0)
        m_blocks = std::make_unique<BlockCorrection>(sweeper, weights, std::move(basinOf),
                                                     static_cast<std::size_t>(last) + 1, job);
}

/// Leaves the result in `space.to`, and the change as the first basis vector.
Result<SweptSolver::Change> SweptSolver::sweepOnce(std::span<const double> surplus, std::vector<double>& solution,
                                                   Workspace& space, double unit) {
    if (auto stop = m_sweeper.peers().firstFailure(m_job.interruption()))
        return *stop;
    if (const auto corrected = m_blocks ? m_blocks->apply(surplus, solution) : Done{}; !corrected)
        return corrected.errors();
    m_sweeper.relax(surplus.data(), solution.data(), space.to.data());
    ++m_sweeps;
    const auto [products, largest] = space.setDifference(0, space.to, solution, unit);
    return Change{largest, std::sqrt(products[0])};
}

Result<Done> SweptSolver::accelerate(std::vector<double>& solution, Workspace& space, double unit, double norm,
                                     double wantedGain) {
    constexpr double mostGain = 1e5; // Single precision allows no more.
    RotatedHessenberg problem(norm);
    double length = norm;
    for (std::size_t j = 0; j < m_effort.basisSize; ++j) {
        if (auto stop = m_sweeper.peers().firstFailure(m_job.interruption()))
            return *stop;
        space.load(j, length);
        if (const auto corrected = m_blocks ? m_blocks->apply({}, space.from) : Done{}; !corrected)
            return corrected.errors();
        m_sweeper.relax(nullptr, space.from.data(), space.to.data());
        ++m_sweeps;
        std::vector<double> column = space.setDifference(j + 1, space.from, space.to, 1).first;
        const double before = std::sqrt(column.back());
        if (!(before > 0))
            break;
        length = column.back() = space.orthogonalise(j + 1, column);
        if (problem.add(std::move(column)) * std::min(wantedGain, mostGain) < norm || length * mostGain < before)
            break;
    }
    space.addMix(problem.solution(), unit, solution);
    return Done{};
}

bool SweptSolver::splitBlocks(std::span<const double> surplus, std::vector<double>& solution, Workspace& space) {
    constexpr std::size_t mostSplits = 6;
    constexpr std::size_t smoothingSweeps = 30;
    constexpr std::size_t mostBlocks = 100'000;
    ProcessGroup& peers = m_sweeper.peers();
    const std::size_t size = m_sweeper.chain().size();
    const std::size_t blocks = m_blocks ? m_blocks->blocks() : 1;
    const std::size_t bins = blocks < 100 ? 16 : 2;
    if (!m_effort.splitsBlocks || ++m_splits > mostSplits || blocks * bins > mostBlocks)
        return false;
    std::vector<double>& drift = space.from;
    for (std::size_t sweep = 0; sweep < smoothingSweeps; ++sweep, ++m_sweeps) {
        m_sweeper.relax(surplus.data(), solution.data(), space.to.data());
        for (std::size_t state = 0; state < size; ++state) { // Damped, for the sake of periodic chains.
            const double change = 0.8 * (space.to[state] - solution[state]);
            solution[state] += change;
            drift[state] = change / std::max(m_weights[state], leastWeightScale);
        }
    }
    m_sweeper.spread(drift.data());

    const auto blockAt = [&](std::size_t slot) { return m_blocks ? m_blocks->blockOf()[slot] : 0; };
    std::vector<double> extremes(2 * blocks, -HUGE_VAL);
    for (std::size_t state = 0; state < size; ++state) {
        double* own = &extremes[2 * blockAt(state)];
        own[0] = std::max(own[0], -drift[state]);
        own[1] = std::max(own[1], drift[state]);
    }
    peers.max(extremes);
    std::vector<std::uint32_t> blockOf(drift.size());
    std::vector<double> numbers(blocks * bins);
    for (std::size_t slot = 0; slot < blockOf.size(); ++slot) {
        const double* own = &extremes[2 * blockAt(slot)];
        const double share = (drift[slot] + own[0]) / (own[1] + own[0]);
        const std::size_t bin =
            share > 0 ? static_cast<std::size_t>(std::min(share, 0.999) * static_cast<double>(bins)) : 0;
        blockOf[slot] = static_cast<std::uint32_t>(blockAt(slot) * bins + bin);
        numbers[blockOf[slot]] = 1;
    }
    peers.max(numbers);
    std::size_t used = 0;
    for (double& number : numbers)
        number = number != 0 ? static_cast<double>(used++) : 0;
    if (used == blocks || static_cast<double>(used) >= peers.sumOf(static_cast<double>(size)))
        return false;
    for (std::uint32_t& block : blockOf)
        block = static_cast<std::uint32_t>(numbers[block]);
    logDetail(Message::join({"sweeps stall; blocks: ", used}, ""));
    m_blocks.reset();
    m_blocks = std::make_unique<BlockCorrection>(m_sweeper, m_weights, std::move(blockOf), used, m_job);
    return true;
}

Result<bool> SweptSolver::improve(std::span<const double> surplus, std::vector<double>& solution, double goal) {
    constexpr double slowGain = 0.6;     // A cycle that leaves more than this has more to gain from blocks,
    constexpr double stalledGain = 0.98; // and one that leaves this gets nowhere.
    if (!(goal > 0))
        return goal == 0;
    Workspace space(m_sweeper, m_scales ? m_scales : m_weights.data(), m_effort.basisSize);
    double lastNorm = HUGE_VAL;
    for (const std::size_t lastSweep = m_sweeps + m_effort.mostSweeps; m_sweeps < lastSweep;) {
        const auto change = sweepOnce(surplus, solution, space, goal);
        if (!change)
            return change.errors();
        if (!std::isfinite(change->norm))
            return false;
        if (change->largest <= 1) {
            solution.swap(space.to);
            return true;
        }
        if (m_blocks && isBeyondPrecision(m_sweeper, m_weights, solution, goal))
            return false;
        const double left = change->norm / std::exchange(lastNorm, change->norm);
        if (left > slowGain && splitBlocks(surplus, solution, space)) {
            lastNorm = HUGE_VAL;
            continue;
        }
        if (left > stalledGain)
            return false;
        if (const auto done = accelerate(solution, space, goal, change->norm, 2 * change->largest); !done)
            return done.errors();
    }
    return false;
}

} // namespace tangible
