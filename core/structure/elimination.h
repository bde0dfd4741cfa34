#pragma once

#include "core/structure/effort.h"
#include "core/structure/sparse_vector.h"

#include <functional>
#include <queue>
#include <tuple>

namespace tangible::exact {

/// Sparse fraction-free elimination, sparsest column first. Each row remembers how it was made from the original rows.
template <typename Int>
class Elimination {
public:
    enum class Mode : std::uint8_t {
        /// Ends with a basis of the left kernel. Each vector is positive at a row of its own, where the others are 0.
        Gauss,
        /// Takes only steps that keep the non-negative solutions of `y A = 0`, one for one: a column whose entries
        /// have one sign forces those rows to 0, and a row alone on its side is a non-negative sum of the others.
        KeepingSigns,
    };
    struct Row {
        Vector<Int> left{};   ///< What is left of the matrix row.
        Vector<Int> recipe{}; ///< Over the original rows.
    };

    Elimination(std::vector<Vector<Int>> rows, std::uint32_t columns, Mode mode)
        : m_rows(std::move(rows)), m_columns(columns), m_mode(mode) {
        for (std::uint32_t r = 0; r < m_rows.size(); ++r) {
            for (const Entry<Int>& entry : m_rows[r])
                m_columns[entry.index].holders.push_back(r);
            count(m_rows[r], 1);
            m_rows[r].push_back({columns + r, 1});
            m_terms += m_rows[r].size();
        }
        for (std::uint32_t c = 0; c < columns; ++c)
            offer(c);
    }

    /// Ends `run` early, with columns left, if the rows come to hold this many terms more than at the start.
    void limitFill(std::uint64_t terms) { m_mostTerms = m_terms + std::min(terms, UINT64_MAX - m_terms); }

    /// The rows that remain. If the budget runs out they are sound, but columns are left.
    std::vector<Row> run(Budget& budget) {
        while (!m_queue.empty() && budget.spend(20) && hasRoom(budget)) {
            const auto [size, stamp, column] = m_queue.top();
            m_queue.pop();
            if (stamp == m_columns[column].stamp)
                clear(column, budget);
        }
        std::vector<Row> remaining;
        for (Vector<Int>& row : m_rows) {
            if (row.empty())
                continue;
            Row& split = remaining.emplace_back();
            for (Entry<Int>& entry : row) {
                if (entry.index < width())
                    split.left.push_back(std::move(entry));
                else
                    split.recipe.push_back({entry.index - width(), std::move(entry.value)});
            }
        }
        return remaining;
    }

private:
    struct Column {
        std::vector<std::uint32_t> holders{}; ///< May name a row twice, or one that has lost the entry.
        int positive = 0;
        int negative = 0;
        std::uint64_t stamp = 0;
    };

    [[nodiscard]] std::uint32_t width() const { return static_cast<std::uint32_t>(m_columns.size()); }

    bool hasRoom(Budget& budget) const {
        return m_terms <= m_mostTerms && budget.holds(0, m_terms * sizeof(Entry<Int>));
    }

    void count(const Vector<Int>& row, int change) {
        for (auto entry = row.begin(); entry != row.end() && entry->index < width(); ++entry)
            (entry->value > 0 ? m_columns[entry->index].positive : m_columns[entry->index].negative) += change;
    }

    /// Among equals the longest unchanged goes first, so that a chain is merged as a balanced tree.
    void offer(std::uint32_t index) {
        Column& column = m_columns[index];
        column.stamp = ++m_clock;
        const int size = column.positive + column.negative;
        const int minority = std::min(column.positive, column.negative);
        if (size > 0 && (m_mode == Mode::Gauss || minority <= 1))
            m_queue.emplace(m_mode == Mode::KeepingSigns && minority == 0 ? 0 : size, column.stamp, index);
    }

    void drop(std::uint32_t r) {
        const Vector<Int> row = std::exchange(m_rows[r], {});
        count(row, -1);
        m_terms -= row.size();
        for (auto entry = row.begin(); entry != row.end() && entry->index < width(); ++entry)
            offer(entry->index);
    }

    void clear(std::uint32_t index, Budget& budget) {
        Column& column = m_columns[index];
        std::vector<std::uint32_t> holders = std::exchange(column.holders, {});
        std::ranges::sort(holders);
        holders.erase(std::unique(holders.begin(), holders.end()), holders.end());
        std::erase_if(holders, [&](std::uint32_t r) { return !valueAt(m_rows[r], index); });
        if (m_mode == Mode::KeepingSigns && std::min(column.positive, column.negative) == 0) {
            for (const std::uint32_t r : holders)
                drop(r);
            return;
        }
        const std::uint32_t pivot = std::ranges::min(holders, {}, [&](std::uint32_t r) {
            const bool alone = (*valueAt(m_rows[r], index) > 0 ? column.positive : column.negative) == 1;
            return std::pair(m_mode == Mode::KeepingSigns && !alone, m_rows[r].size());
        });
        for (const std::uint32_t r : holders) {
            if (r != pivot)
                reduce(r, m_rows[pivot], index, budget);
            if (!hasRoom(budget))
                return;
        }
        drop(pivot);
    }

    void reduce(std::uint32_t r, const Vector<Int>& pivot, std::uint32_t index, Budget& budget) {
        for (auto entry = pivot.begin(); entry->index < width(); ++entry)
            if (!valueAt(m_rows[r], entry->index))
                m_columns[entry->index].holders.push_back(r);
        count(m_rows[r], -1);
        m_terms -= m_rows[r].size();
        m_rows[r] = cancel(m_rows[r], pivot, index);
        m_terms += m_rows[r].size();
        count(m_rows[r], 1);
        budget.spend(2 * costOf(m_rows[r]));
    }

    using Offer = std::tuple<int, std::uint64_t, std::uint32_t>;
    std::vector<Vector<Int>> m_rows; ///< The matrix, then the recipe. Empty once dropped.
    std::vector<Column> m_columns;
    Mode m_mode;
    std::uint64_t m_clock = 0;
    std::uint64_t m_terms = 0; ///< In all rows.
    std::uint64_t m_mostTerms = UINT64_MAX;
    std::priority_queue<Offer, std::vector<Offer>, std::greater<>> m_queue;
};

} // namespace tangible::exact
