#pragma once

#include "core/results/findings.h"

#include <string>

namespace tangible {

/// `{"title", "columns", "rows"}`, each row a list of cells, with null where there is no figure. Where
/// cells are measured, "figures" lists each as `{"row", "column", "guarantee", "interval"}`.
[[nodiscard]] std::string toJson(const Table& table, const Message::Translator& translate = {});
/// The findings' data, with all their warnings under "warnings".
[[nodiscard]] std::string toJson(const Findings& findings);

} // namespace tangible
