#pragma once

#include "core/output/report/report.h"

#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

// A report as a sequence of blocks, which each format only has to set. All text is plain, translated and numbered.
namespace tangible {

struct Heading {
    int level = 1; ///< 1 or 2.
    std::string number{};
    std::string text{};
};

struct Paragraph {
    std::string text{};
    bool isWarning = false;
};

/// Narrow enough for a page, and with no row that is too tall for one.
struct PrintedTable {
    std::string caption{};
    std::vector<std::string> columns{};
    std::vector<bool> numeric{}; ///< For each column.
    std::vector<std::vector<std::string>> rows{};
    std::string note{};
};

struct Illustration {
    std::string caption{};
    std::optional<Chart> chart{}; ///< Nothing: the drawing of the net.
};

using Block = std::variant<Heading, Paragraph, PrintedTable, Illustration>;

struct Document {
    std::string title{};
    std::string subtitle{};
    std::string language{}; ///< Such as "en".
    std::vector<Block> blocks{};
    std::shared_ptr<const Net> net{};
    Message::Translator translate{}; ///< For the charts.
};

/// `report` must hold the sections. `fallbackTitle` serves if the net has no name.
[[nodiscard]] Document composeDocument(const Report& report, const ReportSections& sections,
                                       const std::string& fallbackTitle, const Message::Translator& translate = {});

} // namespace tangible
