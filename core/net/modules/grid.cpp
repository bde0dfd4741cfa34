#include "core/net/modules/grid.h"

namespace tangible {
namespace {

/// The copy one step from `index` in rows or in columns; 0 beyond an edge that does not wrap.
std::uint32_t stepFrom(const CopyGrid& grid, std::uint32_t index, int rows, int columns) {
    const bool wraps = grid.wiring == Wiring::Ring || grid.wiring == Wiring::Torus;
    const std::int64_t row = std::int64_t{(index - 1) / grid.columns} + rows;
    const std::int64_t column = std::int64_t{(index - 1) % grid.columns} + columns;
    if (!wraps && (row < 0 || row >= grid.rows || column < 0 || column >= grid.columns))
        return 0;
    return static_cast<std::uint32_t>((row + grid.rows) % grid.rows * grid.columns +
                                      (column + grid.columns) % grid.columns + 1);
}

std::vector<std::uint32_t> adjacentCopies(const CopyGrid& grid, std::uint32_t index) {
    if (grid.wiring == Wiring::Shared)
        return {};
    std::vector<std::uint32_t> near{stepFrom(grid, index, -1, 0), stepFrom(grid, index, 0, -1),
                                    stepFrom(grid, index, 0, 1), stepFrom(grid, index, 1, 0)};
    // Only in a ring of one is a copy its own neighbour.
    std::erase_if(near, [&](std::uint32_t other) { return other == 0 || (other == index && grid.size() > 1); });
    std::ranges::sort(near);
    near.erase(std::unique(near.begin(), near.end()), near.end());
    return near;
}

} // namespace

std::uint32_t CopyGrid::next(std::uint32_t index, bool down) const {
    return stepFrom(*this, index, down ? 1 : 0, down ? 0 : 1);
}

std::uint32_t CopyGrid::neighbourCount(std::uint32_t index) const {
    if (wiring == Wiring::All || wiring == Wiring::Others)
        return wiring == Wiring::All ? size() : size() - 1;
    return static_cast<std::uint32_t>(adjacentCopies(*this, index).size());
}

std::uint32_t CopyGrid::neighbourAt(std::uint32_t index, std::uint32_t rank) const {
    if (wiring == Wiring::All || wiring == Wiring::Others)
        return wiring == Wiring::Others && rank + 1 >= index ? rank + 2 : rank + 1;
    return adjacentCopies(*this, index).at(rank);
}

std::optional<std::uint32_t> CopyGrid::rankOf(std::uint32_t index, std::uint32_t neighbour) const {
    if (neighbour == 0 || neighbour > size() || (wiring == Wiring::Others && neighbour == index))
        return std::nullopt;
    if (wiring == Wiring::All || wiring == Wiring::Others)
        return wiring == Wiring::Others && neighbour > index ? neighbour - 2 : neighbour - 1;
    const std::vector<std::uint32_t> near = adjacentCopies(*this, index);
    const auto at = std::ranges::find(near, neighbour);
    return at == near.end() ? std::nullopt : std::optional(static_cast<std::uint32_t>(at - near.begin()));
}

} // namespace tangible
