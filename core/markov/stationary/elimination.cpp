#include "core/markov/stationary/elimination.h"

#include "core/markov/proof/cut_check.h"

#include <Eigen/OrderingMethods>
#include <Eigen/SparseCore>

#include <limits>
#include <numeric>

namespace tangible {
namespace {

constexpr StateIndex noState = UINT32_MAX;

/// Approximate minimum degree; the later states first where the chain is too small for that to matter.
std::vector<StateIndex> eliminationPositions(const Chain& chain) {
    const std::size_t size = chain.size();
    std::vector<StateIndex> position(size);
    std::iota(position.rbegin(), position.rend(), 0);
    if (size <= 32)
        return position;
    std::vector<Eigen::Triplet<float, int>> entries;
    for (std::size_t state = 0; state < size; ++state) {
        entries.emplace_back(static_cast<int>(state), static_cast<int>(state), 1.0F);
        chain.forEachInto(state, [&](StateIndex source, std::uint32_t) {
            entries.emplace_back(static_cast<int>(source), static_cast<int>(state), 1.0F);
        });
    }
    Eigen::SparseMatrix<float> pattern(static_cast<int>(size), static_cast<int>(size));
    pattern.setFromTriplets(entries.begin(), entries.end());
    entries = {};
    Eigen::PermutationMatrix<Eigen::Dynamic, Eigen::Dynamic, int> order;
    Eigen::AMDOrdering<int>()(pattern, order);
    for (StateIndex i = 0; i < size; ++i)
        position[static_cast<std::size_t>(order.indices()[i])] = i;
    return position;
}

std::vector<StateIndex> withLast(std::vector<StateIndex> positions, std::optional<StateIndex> last) {
    if (!last)
        return positions;
    const StateIndex vacated = std::exchange(positions[*last], static_cast<StateIndex>(positions.size()));
    for (StateIndex& position : positions)
        position -= position > vacated ? 1 : 0;
    return positions;
}

double asDouble(double value) {
    return value;
}
double asDouble(WideReal value) {
    return value.toDouble();
}

bool isZeroValue(double value) {
    return value == 0;
}
bool isZeroValue(WideReal value) {
    return value.isZero();
}
/// The product of two such numbers is still a normal double.
bool isSafeFactor(double value) {
    return value == 0 || (value > 1e-150 && value < 1e150);
}
bool isSafeFactor(WideReal /*value*/) {
    return true;
}

} // namespace

template <typename Use>
void Elimination::forEachFilled(StateIndex row, std::vector<StateIndex>& seenIn, Use use) const {
    for (std::size_t i = m_firstEntry[row]; i < m_firstEntry[row + 1]; ++i) {
        for (StateIndex k = m_entries[i].other; k < row && seenIn[k] != row; k = m_parent[k]) {
            seenIn[k] = row;
            use(k);
        }
    }
}

Elimination::Elimination(const Chain& chain, double mostOperations)
    : Elimination(chain, mostOperations, std::nullopt) {}

Elimination::Elimination(const Chain& chain, double mostOperations, std::optional<StateIndex> last)
    : m_chain(chain), m_position(withLast(eliminationPositions(chain), last)), m_firstEntry(chain.size() + 2),
      m_parent(chain.size(), noState), m_firstFactor(chain.size() + 1) {
    const auto forEachEntry = [&](auto use) {
        for (std::size_t state = 0; state < chain.size(); ++state) {
            chain.forEachInto(state, [&](StateIndex source, std::uint32_t rate) {
                use(m_position[source], Entry{m_position[state], rate});
                if (m_position[source] < m_position[state])
                    use(m_position[state], Entry{m_position[source], incoming});
            });
        }
    };
    forEachEntry([this](StateIndex row, Entry) { ++m_firstEntry[row + 2]; });
    std::partial_sum(m_firstEntry.begin(), m_firstEntry.end(), m_firstEntry.begin());
    m_entries.resize(m_firstEntry.back());
    forEachEntry([this](StateIndex row, Entry entry) { m_entries[m_firstEntry[row + 1]++] = entry; });

    std::vector<StateIndex> seenIn(chain.size(), noState);
    for (StateIndex row = 0; row < chain.size(); ++row) {
        forEachFilled(row, seenIn, [&](StateIndex k) {
            if (m_parent[k] == noState)
                m_parent[k] = row;
            m_operations += static_cast<double>(2 * m_firstFactor[k + 1]++ + 1);
        });
        if (m_operations > mostOperations) {
            m_operations = std::numeric_limits<double>::infinity();
            return;
        }
    }
    std::partial_sum(m_firstFactor.begin(), m_firstFactor.end(), m_firstFactor.begin());
}

std::uint64_t Elimination::bytes() const {
    return m_firstFactor.back() * (sizeof(StateIndex) + 2 * sizeof(WideReal)) + m_entries.size() * sizeof(Entry) +
           100 * m_chain.size();
}

double Elimination::bandOperations(const Chain& chain) {
    double operations = 0;
    chain.visit([&](const auto view) {
        // The last state may be a hub, which costs little as it is never eliminated.
        for (std::size_t state = 0; state + 1 < chain.size(); ++state) {
            if (view.first[state] == view.first[state + 1])
                continue;
            const auto reach =
                static_cast<double>(state - std::min<std::size_t>(state, view.source(view.first[state])));
            operations += reach * reach;
        }
    });
    return operations;
}

bool Elimination::mayTakeAtMost(const Chain& chain, double operations) {
    constexpr double mostGainFromOrder = 1000;
    return chain.size() <= 1000 ||
           (chain.edgeCount() <= 200'000'000 && bandOperations(chain) <= mostGainFromOrder * operations);
}

template <typename Real>
class Elimination::Factors final : public EliminationFactors {
public:
    explicit Factors(const Elimination& plan)
        : m_plan(plan), m_size(static_cast<StateIndex>(plan.m_chain.size())), m_later(plan.m_firstFactor.back()),
          m_leaving(m_later.size()), m_entering(m_later.size()), m_exitRate(m_size), m_row(m_size),
          m_seenIn(m_size, noState), m_cursor(plan.m_firstFactor) {
        for (StateIndex row = 0; row < m_size; ++row)
            plan.forEachFilled(row, m_seenIn, [&](StateIndex k) { m_later[m_cursor[k]++] = row; });
        m_cursor = plan.m_firstFactor;
        m_seenIn.assign(m_size, noState);
    }

    /// False if `Real` has too small a range.
    Result<bool> compute(const Job& job) {
        for (StateIndex row = 0; row < m_size; ++row) {
            if (!eliminateInto(row))
                return false;
            if (m_done > m_nextReport) {
                m_nextReport = m_done + 2e7;
                job.report({.stage = msg("Solving by elimination"), .fraction = m_done / m_plan.m_operations});
                if (auto stop = job.interruption())
                    return *stop;
            }
        }
        return true;
    }

    [[nodiscard]] std::vector<WideReal> weights() const override {
        std::vector<WideReal> weight(m_size);
        weight.back() = 1.0;
        for (StateIndex k = m_size - 1; k-- > 0;) {
            WideReal inflow;
            for (std::size_t i = m_plan.m_firstFactor[k]; i < m_plan.m_firstFactor[k + 1]; ++i)
                inflow += weight[m_later[i]] * WideReal(m_entering[i]);
            weight[k] = inflow / WideReal(m_exitRate[k]);
        }
        return byState(weight);
    }

    [[nodiscard]] std::vector<double> withSurplus(std::span<const double> surplus) const override {
        const std::vector<std::size_t>& first = m_plan.m_firstFactor;
        std::vector<double> value(m_size);
        for (StateIndex state = 0; state < m_size; ++state)
            value[m_plan.m_position[state]] = surplus[state];
        for (StateIndex k = 0; k < m_size; ++k)
            for (std::size_t i = first[k]; i < first[k + 1]; ++i)
                value[m_later[i]] += value[k] * asDouble(m_leaving[i]);
        value.back() = 0;
        for (StateIndex k = m_size - 1; k-- > 0;) {
            double inflow = value[k];
            for (std::size_t i = first[k]; i < first[k + 1]; ++i)
                inflow += value[m_later[i]] * asDouble(m_entering[i]);
            value[k] = inflow / asDouble(m_exitRate[k]);
        }
        return byState(value);
    }

private:
    template <typename Value>
    [[nodiscard]] std::vector<Value> byState(const std::vector<Value>& byPosition) const {
        std::vector<Value> values(m_size);
        for (StateIndex state = 0; state < m_size; ++state)
            values[state] = byPosition[m_plan.m_position[state]];
        return values;
    }

    /// Sends the row's rates into earlier states on to where those states lead.
    bool eliminateInto(StateIndex row) {
        const std::vector<std::size_t>& first = m_plan.m_firstFactor;
        for (std::size_t i = m_plan.m_firstEntry[row]; i < m_plan.m_firstEntry[row + 1]; ++i)
            if (const Entry entry = m_plan.m_entries[i]; entry.rate != incoming)
                m_row[entry.other] += m_plan.m_chain.rates()[entry.rate];
        m_earlier.clear();
        m_plan.forEachFilled(row, m_seenIn, [this](StateIndex k) { m_earlier.push_back(k); });
        std::sort(m_earlier.begin(), m_earlier.end());
        bool safe = true;
        for (const StateIndex k : m_earlier) {
            const Real rate = m_entering[m_cursor[k]++] = std::exchange(m_row[k], Real());
            m_done += static_cast<double>(first[k + 1] - first[k]);
            if (isZeroValue(rate))
                continue;
            safe = safe && isSafeFactor(rate);
            for (std::size_t i = first[k], end = first[k + 1]; i < end; ++i)
                m_row[m_later[i]] += rate * m_leaving[i];
        }
        m_row[row] = Real(); // What returns to the state itself is dropped, not subtracted.
        for (std::size_t i = first[row]; i < first[row + 1]; ++i) {
            m_exitRate[row] += m_row[m_later[i]];
            safe = safe && isSafeFactor(m_row[m_later[i]]);
        }
        for (std::size_t i = first[row]; i < first[row + 1]; ++i) {
            m_leaving[i] = std::exchange(m_row[m_later[i]], Real()) / m_exitRate[row];
            safe = safe && isSafeFactor(m_leaving[i]);
        }
        return safe;
    }

    const Elimination& m_plan;
    StateIndex m_size;
    std::vector<StateIndex> m_later; ///< Each position's later neighbours.
    std::vector<Real> m_leaving;     ///< The probability of going on to that neighbour.
    std::vector<Real> m_entering;    ///< The rate from that neighbour.
    std::vector<Real> m_exitRate;
    std::vector<Real> m_row;
    std::vector<StateIndex> m_seenIn;
    std::vector<std::size_t> m_cursor;
    std::vector<StateIndex> m_earlier;
    double m_done = 0;
    double m_nextReport = 2e7;
};

Result<std::unique_ptr<EliminationFactors>> Elimination::factorise(const Job& job) const {
    auto quick = std::make_unique<Factors<double>>(*this);
    const auto inRange = quick->compute(job);
    if (!inRange)
        return inRange.errors();
    if (*inRange)
        return std::unique_ptr<EliminationFactors>(std::move(quick));
    quick.reset();
    auto wide = std::make_unique<Factors<WideReal>>(*this);
    if (const auto computed = wide->compute(job); !computed)
        return computed.errors();
    return std::unique_ptr<EliminationFactors>(std::move(wide));
}

Result<std::vector<double>> Elimination::solve(const Job& job) const {
    const auto factors = factorise(job);
    if (!factors)
        return factors.errors();
    ErrorBound unused;
    return normalised((*factors)->weights(), unused);
}

StateIndex Elimination::lastState() const {
    return static_cast<StateIndex>(std::ranges::max_element(m_position) - m_position.begin());
}

} // namespace tangible
