#pragma once

#include <gmpxx.h>

#include <algorithm>
#include <cstdint>
#include <exception>
#include <limits>
#include <numeric>
#include <vector>

// Exact sparse vectors over `std::int64_t`, which throws when it runs out, or over `mpz_class`.
namespace tangible::exact {

struct Overflow : std::exception {};

inline std::int64_t productSum(std::int64_t a, std::int64_t x, std::int64_t b, std::int64_t y) {
    std::int64_t left = 0;
    std::int64_t right = 0;
    std::int64_t sum = 0;
    if (__builtin_mul_overflow(a, x, &left) || __builtin_mul_overflow(b, y, &right) ||
        __builtin_add_overflow(left, right, &sum) || sum == std::numeric_limits<std::int64_t>::min())
        throw Overflow();
    return sum;
}
inline mpz_class productSum(const mpz_class& a, const mpz_class& x, const mpz_class& b, const mpz_class& y) {
    return a * x + b * y;
}
inline std::int64_t commonDivisor(std::int64_t a, std::int64_t b) {
    return std::gcd(a, b);
}
inline mpz_class commonDivisor(const mpz_class& a, const mpz_class& b) {
    return gcd(a, b);
}
/// The steps that arithmetic on the number is charged.
inline std::uint64_t costOf(std::int64_t /*number*/) {
    return 2;
}
inline std::uint64_t costOf(const mpz_class& number) {
    return 40 + 4 * mpz_size(number.get_mpz_t());
}

template <typename Int>
struct Entry {
    std::uint32_t index = 0;
    Int value{};
    bool operator==(const Entry& other) const { return index == other.index && value == other.value; }
    bool operator<(const Entry& other) const {
        return index != other.index ? index < other.index : value < other.value;
    }
};

/// By ascending index, without zeros.
template <typename Int>
using Vector = std::vector<Entry<Int>>;

template <typename Int>
std::uint64_t costOf(const Vector<Int>& vector) {
    return vector.empty() ? 1 : 10 + vector.size() * costOf(vector.back().value);
}

template <typename Int>
const Int* valueAt(const Vector<Int>& vector, std::uint32_t index) {
    const auto at = std::ranges::lower_bound(vector, index, {}, &Entry<Int>::index);
    return at != vector.end() && at->index == index ? &at->value : nullptr;
}

template <typename Int>
void makePrimitive(Vector<Int>& vector) {
    Int divisor = 0;
    for (const Entry<Int>& entry : vector) {
        divisor = commonDivisor(divisor, entry.value);
        if (divisor == 1)
            return;
    }
    for (Entry<Int>& entry : vector)
        entry.value /= divisor;
}

/// `a x + b y`
template <typename Int>
Vector<Int> combine(const Int& a, const Vector<Int>& x, const Int& b, const Vector<Int>& y) {
    const Int zero = 0;
    Vector<Int> sum;
    sum.reserve(x.size() + y.size());
    auto i = x.begin();
    auto j = y.begin();
    while (i != x.end() || j != y.end()) {
        const bool fromX = j == y.end() || (i != x.end() && i->index <= j->index);
        const bool fromY = i == x.end() || (j != y.end() && j->index <= i->index);
        Int value = productSum(a, fromX ? i->value : zero, b, fromY ? j->value : zero);
        if (value != 0)
            sum.push_back({fromX ? i->index : j->index, std::move(value)});
        i += fromX;
        j += fromY;
    }
    return sum;
}

/// The primitive sum of a positive multiple of `row` and a multiple of `pivot` that is zero at `index`, where neither
/// of them is.
template <typename Int>
Vector<Int> cancel(const Vector<Int>& row, const Vector<Int>& pivot, std::uint32_t index) {
    const Int& own = *valueAt(row, index);
    const Int& other = *valueAt(pivot, index);
    Int divisor = commonDivisor(own, other);
    if (other < 0)
        divisor = -divisor;
    Vector<Int> sum = combine<Int>(other / divisor, row, -own / divisor, pivot);
    makePrimitive(sum);
    return sum;
}

} // namespace tangible::exact
