#pragma once

#include "core/support/thread_team.h"

#include <vector>

namespace tangible {

/// A square matrix by rows. The rows are padded with zeros, in length and number, to suit `multiply`.
template <typename Real>
struct SquareMatrix {
    explicit SquareMatrix(std::size_t rows) : size(rows), stride(((rows + 7) / 8 | 1U) * 8), entries(stride * stride) {}

    [[nodiscard]] Real* row(std::size_t index) { return entries.data() + index * stride; }
    [[nodiscard]] const Real* row(std::size_t index) const { return entries.data() + index * stride; }

    std::size_t size;
    std::size_t stride; ///< An odd number of cache lines, so that a column spreads over the cache.
    std::vector<Real> entries;
};

/// Products are summed in runs of this many, and then the runs, so each is rounded far fewer times than the size.
/// The proof of the squaring counts on that order, which a general library would not promise.
inline constexpr std::size_t productsPerRun = 64;

[[nodiscard]] SquareMatrix<double> squared(const SquareMatrix<double>& matrix, ThreadTeam& team);
[[nodiscard]] SquareMatrix<long double> squared(const SquareMatrix<long double>& matrix, ThreadTeam& team);

/// The row vector times the matrix.
template <typename Real>
[[nodiscard]] std::vector<Real> operator*(const std::vector<Real>& vector, const SquareMatrix<Real>& matrix) {
    std::vector<Real> product(matrix.size);
    std::vector<Real> run(matrix.size);
    for (std::size_t k = 0; k < matrix.size; ++k) {
        const Real* row = matrix.row(k);
        for (std::size_t j = 0; j < matrix.size && vector[k] != 0; ++j)
            run[j] += vector[k] * row[j];
        if ((k + 1) % productsPerRun == 0 || k + 1 == matrix.size)
            for (std::size_t j = 0; j < matrix.size; ++j)
                product[j] += std::exchange(run[j], 0);
    }
    return product;
}

} // namespace tangible
