#pragma once

#include "core/support/result.h"

#include <cstddef>
#include <optional>

// What a model file may hold. docs/formats.md states the same figures.
namespace tangible {

inline constexpr std::size_t maxFileBytes = std::size_t{200} << 20U;
inline constexpr std::size_t maxFileNesting = 200;       ///< JSON brackets or XML elements inside one another.
inline constexpr std::size_t maxFileValues = 12'000'000; ///< JSON values, or XML elements and attributes.
inline constexpr std::size_t maxNodes = 500'000;         ///< Places and transitions together.
inline constexpr std::size_t maxArcs = 2'000'000;
inline constexpr std::size_t maxOtherElements = 500'000; ///< Parameters, measures, notes and experiments together.

/// The refusal of a net with these counts, if it is too large.
[[nodiscard]] std::optional<Diagnostic> overElementLimits(std::size_t nodes, std::size_t arcs, std::size_t others);

} // namespace tangible
