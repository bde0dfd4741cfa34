#pragma once

#include "core/formats/format.h"

#include <string_view>

// Concurrent programs in the style of CSP and occam, as docs/programs.md describes them. They become nets by the rules
// of Ajmone Marsan et al. 1995, chapter 10.
namespace tangible {

inline constexpr std::string_view programExtension = "tprog";

[[nodiscard]] bool isProgram(const Source& source);
[[nodiscard]] Result<LoadedNet> readProgram(const Source& source);

} // namespace tangible
