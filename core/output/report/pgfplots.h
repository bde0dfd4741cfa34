#pragma once

#include "core/results/findings.h"

#include <string>

namespace tangible {

/// The chart as a `tikzpicture`, without its title. It needs `\usepackage{pgfplots}`.
[[nodiscard]] std::string toPgfplots(const Chart& chart, const Message::Translator& translate = {});

} // namespace tangible
