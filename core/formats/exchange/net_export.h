#pragma once

#include "core/formats/exchange/conversion_notes.h"
#include "core/formats/exchange/name_pool.h"
#include "core/net/compile.h"

#include <cstdint>
#include <optional>
#include <string>
#include <unordered_map>

// What the writers of other tools' formats do alike. They are given only nets that pass `checkShape`.
namespace tangible {

/// By the value of an element's id.
using Identifiers = std::unordered_map<std::uint32_t, std::string>;

/// An ASCII identifier for each parameter, place and transition: its name, wherever that is one and is free in `pool`.
[[nodiscard]] Identifiers identifiersOf(const Net& net, NamePool& pool);

/// Such as "queue → serve".
[[nodiscard]] std::string arcName(const Net& net, const Arc& arc);

/// The net as a plain GSPN tool needs it: the race semantics, priority levels, at most one arc of a kind between two
/// nodes, and a position for every node. Notes what that changes, and what no such tool keeps.
[[nodiscard]] Net asPlainGspn(Net net, ConversionNotes& notes);

/// Replaces capacities by inhibitor arcs or guards that have the same effect. Parallel arcs must have been merged.
void replaceCapacities(Net& net, ConversionNotes& notes);

/// The value of a formula that has one whatever the marking; `fallback` for an empty formula.
[[nodiscard]] std::optional<double> fixedValue(const FormulaChecker& checker, const Formula& formula, double fallback);

/// Makes the transition exponential, with the same mean where that is known, and reports the change.
void makeExponential(Transition& transition, std::string_view tool, ConversionNotes& notes);

} // namespace tangible
