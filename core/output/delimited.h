#pragma once

#include "core/results/findings.h"
#include "core/support/text_sink.h"

namespace tangible {

/// A table as lines for a spreadsheet, under its headings, with all the digits that hold. Whatever is no plain number
/// goes through `quote`. If any figure is estimated or approximate, a last column gives each row's guarantee.
[[nodiscard]] std::string delimitedLines(const Table& table, char separator, std::string (*quote)(std::string),
                                         const Message::Translator& translate);
/// The same, piece by piece.
void writeDelimitedLines(const Table& table, char separator, std::string (*quote)(std::string),
                         const Message::Translator& translate, const TextSink& sink);

} // namespace tangible
