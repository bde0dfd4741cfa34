#pragma once

#include "core/support/result.h"

#include <optional>
#include <string_view>

namespace tangible {

/// The doubt about values such as "1,5:4,5", which are both a list and a range with decimal commas. It is an error
/// where the list would be a strange one, since it repeats itself or turns back, and otherwise a warning.
[[nodiscard]] std::optional<Diagnostic> doubtAboutDecimalCommas(std::string_view values);

} // namespace tangible
