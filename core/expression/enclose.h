#pragma once

#include "core/expression/syntax.h"
#include "core/support/enclosure.h"

#include <functional>

namespace tangible {

/// An enclosure counted from an exact anchor. An availability is 1 and a small rest, so that `1 - availability`
/// keeps the digits of the rest.
struct Anchored {
    Enclosure whole{};
    double anchor = 0;
    Enclosure rest{}; ///< Of the number less the anchor.

    Anchored(Enclosure plain = {}) : whole(plain), anchor(plain.isExact() ? plain.low : 0), rest(plain - anchor) {}
    Anchored(Enclosure plain, double from, Enclosure beyond)
        : whole(intersection(plain, from + beyond)), anchor(from), rest(beyond) {}
};

/// Encloses the value of a bound tree, given an enclosure for each place and slot that it reads. The result is unknown
/// if the expression may be undefined.
[[nodiscard]] Anchored enclose(const Syntax& tree, const std::function<Anchored(const LeafBinding&)>& leaf);

} // namespace tangible
