#pragma once

#include "core/analysis/analysis.h"

#include <map>
#include <memory>
#include <set>
#include <string>
#include <vector>

// What goes into a report. `composeDocument` in document.h turns it into text, tables and figures.
namespace tangible {

enum class ReportSection : std::uint8_t {
    Description,
    Drawing,
    Parameters,
    Nodes,
    Structure,
    StateSpace,
    Results,
    Experiments,
    Method,
};

using ReportSections = std::set<ReportSection>;

struct ReportSectionInfo {
    ReportSection section = ReportSection::Description;
    std::string id{}; ///< As `--sections` spells it.
    Message title{};
};

/// In the order of the report.
[[nodiscard]] const std::vector<ReportSectionInfo>& reportSections();
[[nodiscard]] ReportSections allReportSections();
/// From ids with commas between.
[[nodiscard]] Result<ReportSections> parseReportSections(const std::string& list);

/// One analysis of a report: its findings, or why it is left out.
struct ReportItem {
    Message title{};
    Result<Findings> findings;
    std::size_t keyColumns = 1; ///< How many columns of its tables say what a row is about.
};

struct Report {
    std::shared_ptr<const CompiledNet> net{};
    /// For each section that has been gathered.
    std::map<ReportSection, std::vector<ReportItem>> items{};
};

/// Where the user has set no limit on states, a report sets one, so that a huge net does not hold it up for long.
[[nodiscard]] Limits reportLimits(Limits limits);

/// A report with no analyses yet. Fails if the net has errors.
[[nodiscard]] Result<Report> beginReport(std::shared_ptr<const Net> net, const Overrides& overrides = {});
/// Runs the analyses of those sections that `report` does not hold yet. Fails only if it is cancelled.
[[nodiscard]] Result<Report> gatherReport(Report report, const ReportSections& sections, const Job& job = {});

/// A warning for each analysis of these sections that was left out.
[[nodiscard]] Diagnostics reportOmissions(const Report& report, const ReportSections& sections);

} // namespace tangible
