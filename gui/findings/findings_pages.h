#pragma once

#include "core/results/findings.h"

#include <QString>

#include <memory>
#include <vector>

namespace tangible::gui {

/// A table, perhaps with a chart beside it. Both keep their findings alive.
struct FindingsPage {
    std::string id{};
    QString title{};
    std::shared_ptr<const Table> table{};
    std::shared_ptr<const Chart> chart{};
};

/// The verdicts, each table with the chart of the same id or title, each other chart with its samples, and the
/// warnings.
[[nodiscard]] std::vector<FindingsPage> pagesOf(const std::shared_ptr<const Findings>& findings);

/// The messages, one a line; of a long list only the first few.
[[nodiscard]] QString failureText(const Diagnostics& errors);

} // namespace tangible::gui
