#pragma once

#include "core/output/report/document.h"
#include "gui/support/missing_glyphs.h"

#include <filesystem>
#include <optional>

// Reports as files. Writing one draws charts, so it needs a QApplication and must happen on its thread.
namespace tangible::gui {

enum class ReportFormat : std::uint8_t { Pdf, Html, Markdown, Latex };

/// By the file's extension.
[[nodiscard]] Result<ReportFormat> reportFormatOf(const std::filesystem::path& file);

/// Runs the analyses that `sections` need and `earlier` lacks, and lays the net out if it is to be drawn.
/// Callable from any thread.
[[nodiscard]] Result<Report> prepareReport(Report earlier, const ReportSections& sections, const Job& job = {});

/// Writes atomically. Markdown keeps its pictures beside it, in the folder NAME-figures.
[[nodiscard]] Result<SavedPicture> saveReport(const Document& document, const std::filesystem::path& file);

} // namespace tangible::gui
