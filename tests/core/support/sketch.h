#pragma once

#include "core/analysis/analysis.h"

#include <random>
#include <string_view>

namespace tangible::test {

/// A net from a few statements, separated by semicolons:
///
///     K := 5                                       a parameter
///     free = K | 9                                 a place's tokens, and perhaps its capacity
///     serve: queue*2 !stop -> free | rate=mu       a transition; ! is an inhibitor arc, *n a multiplicity
///     loss ~ P{#free == 0}                         a measure
///     serve > fail; serve == skip                  relative priorities: above, and equal
///
/// After the bar come file keys, separated by commas; `weight` or `priority` makes the transition immediate, and
/// `delay` deterministic.
/// Places are made on first mention.
Net sketch(std::string_view statements);

/// Compiles a sketch; throws with the diagnostics if it has errors.
CompiledNet compiled(std::string_view statements);
CompiledNet compiled(const Net& net);
CompiledNet compiledCase(const std::string& path); ///< Under tests/cases.

/// A bounded net of a few places with every feature of the GSPN rule.
Net randomGspn(std::mt19937& random);

Result<Findings> analyse(const Net& net, std::string_view analysis, Options options = {}, const Job& job = {});

/// The number at a dotted path of the JSON output; NaN if it is null or absent.
double numberAt(const Findings& findings, std::string_view path);

/// Whether `actual` is within a relative tolerance of `expected`. Logs both if not.
bool isClose(double actual, double expected, double tolerance = 1e-8);

} // namespace tangible::test
