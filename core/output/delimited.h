#pragma once

#include "core/results/findings.h"

namespace tangible {

/// A table as lines for a spreadsheet, under its headings, with all the digits that hold. Whatever is no plain number
/// goes through `quote`. If any figure is estimated or approximate, a last column gives each row's guarantee.
[[nodiscard]] std::string delimitedLines(const Table& table, char separator, std::string (*quote)(std::string),
                                         const Message::Translator& translate);

} // namespace tangible
