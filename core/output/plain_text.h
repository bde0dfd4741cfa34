#pragma once

#include "core/net/net.h"
#include "core/results/findings.h"

#include <string>
#include <string_view>

namespace tangible {

/// Findings as aligned tables for a terminal. Warnings are left to the caller. `net` names the traces' transitions.
[[nodiscard]] std::string toPlainText(const Findings& findings, const Net& net);

/// How many columns of a terminal `printable` text takes.
[[nodiscard]] std::size_t displayWidth(std::string_view text);

/// Lines of at most `width` columns, broken at spaces. All but the first are indented; the first is taken to be.
[[nodiscard]] std::string wrapped(std::string_view text, std::size_t indent = 0, std::size_t width = 100);

} // namespace tangible
