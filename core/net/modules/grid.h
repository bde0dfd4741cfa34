#pragma once

#include "core/net/composition.h"

namespace tangible {

/// The copies of one instance, numbered from 1, row by row. All wirings but the mesh and the torus have one row.
struct CopyGrid {
    Wiring wiring = Wiring::Shared;
    std::uint32_t rows = 1;
    std::uint32_t columns = 1;

    [[nodiscard]] std::uint32_t size() const { return rows * columns; }
    /// The copy to the right of `index`, or below it; 0 if there is none.
    [[nodiscard]] std::uint32_t next(std::uint32_t index, bool down) const;

    /// The neighbours of a copy are ranked from 0 in ascending order. All three take constant time.
    [[nodiscard]] std::uint32_t neighbourCount(std::uint32_t index) const;
    [[nodiscard]] std::uint32_t neighbourAt(std::uint32_t index, std::uint32_t rank) const;
    [[nodiscard]] std::optional<std::uint32_t> rankOf(std::uint32_t index, std::uint32_t neighbour) const;
};

} // namespace tangible
