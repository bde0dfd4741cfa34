#pragma once

#include "core/semantics/timed/start_chooser.h"

namespace tangible {

/// How many roundings the probability of one combination of these groups' start sets can have been through.
[[nodiscard]] double roundingsOfChoice(std::span<const StartChooser::Outcomes* const> groups);

/// What counting the ways to pick tokens from this marking adds to that, in a net that asks for `combinations`.
[[nodiscard]] double roundingsOfCombinations(const Marking& marking);

} // namespace tangible
