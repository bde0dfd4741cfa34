#include "core/markov/transient/dense_product.h"

#include <algorithm>
#include <array>
#include <cstring>

namespace tangible {
namespace {

constexpr std::size_t tileRows = 4;
constexpr std::size_t tileColumns = 8;
constexpr std::size_t rowsPerBand = 128;
using FourDoubles = double __attribute__((vector_size(32), aligned(8), may_alias));

/// Adds one run of products, from `first` on, to a band of rows. A tile of the result stays in registers.
#if defined(__x86_64__) && defined(__linux__) && !defined(__SANITIZE_THREAD__)
__attribute__((target_clones("avx2", "default")))
#endif
void addRunOfProducts(const double* matrix, double* product, std::size_t stride, std::size_t firstRow, std::size_t endRow,
                      std::size_t first, std::size_t length) {
    alignas(64) std::array<double, productsPerRun * tileColumns> panel{};
    for (std::size_t column = 0; column < stride; column += tileColumns) {
        for (std::size_t k = 0; k < length; ++k)
            std::memcpy(&panel[k * tileColumns], matrix + (first + k) * stride + column, tileColumns * sizeof(double));
        for (std::size_t row = firstRow; row < endRow; row += tileRows) {
            FourDoubles left[tileRows]{};
            FourDoubles right[tileRows]{};
            for (std::size_t k = 0; k < length; ++k) {
                const auto* pair = reinterpret_cast<const FourDoubles*>(&panel[k * tileColumns]);
#pragma GCC unroll 4
                for (std::size_t i = 0; i < tileRows; ++i) {
                    const double factor = matrix[(row + i) * stride + first + k];
                    left[i] += factor * pair[0];
                    right[i] += factor * pair[1];
                }
            }
#pragma GCC unroll 4
            for (std::size_t i = 0; i < tileRows; ++i) {
                auto* sums = reinterpret_cast<FourDoubles*>(product + (row + i) * stride + column);
                sums[0] += left[i];
                sums[1] += right[i];
            }
        }
    }
}

} // namespace

SquareMatrix<double> squared(const SquareMatrix<double>& matrix, ThreadTeam& team) {
    SquareMatrix<double> product(matrix.size);
    team.run(static_cast<unsigned>((matrix.stride + rowsPerBand - 1) / rowsPerBand), [&](unsigned band) {
        for (std::size_t first = 0; first < matrix.size; first += productsPerRun)
            addRunOfProducts(matrix.entries.data(), product.entries.data(), matrix.stride, band * rowsPerBand,
                             std::min((band + 1) * rowsPerBand, matrix.stride), first,
                             std::min(productsPerRun, matrix.size - first));
    });
    return product;
}

SquareMatrix<long double> squared(const SquareMatrix<long double>& matrix, ThreadTeam& team) {
    SquareMatrix<long double> product(matrix.size);
    const unsigned parts = team.partsFor(matrix.size, productsPerRun);
    team.run(parts, [&](unsigned part) {
        const auto [begin, end] = partOf(matrix.size, part, parts);
        for (std::size_t row = begin; row < end; ++row)
            for (std::size_t first = 0; first < matrix.size; first += productsPerRun)
                for (std::size_t column = 0; column < matrix.size; ++column) {
                    long double run = 0;
                    for (std::size_t k = first; k < std::min(first + productsPerRun, matrix.size); ++k)
                        run += matrix.row(row)[k] * matrix.row(k)[column];
                    product.row(row)[column] += run;
                }
    });
    return product;
}

} // namespace tangible
