#include "core/output/report/report.h"

#include "core/analysis/bounds/bounds_findings.h"
#include "core/analysis/sweep/experiment.h"
#include "core/analysis/sweep/sweep_grid.h"
#include "core/net/modules/flatten.h"
#include "core/support/text.h"

#include <algorithm>

namespace tangible {
namespace {

constexpr std::uint64_t defaultReportStates = 5'000'000;

ReportItem analysisItem(const CompiledNet& net, const char* analysis, Message title, const Job& job) {
    return {std::move(title), runAnalysis(analysis, {.net = net.source, .wanted = Wanted::toShow()}, job)};
}

/// Beside an exact solution, only the throughputs' bounds and the bottleneck add something.
void keepMainBounds(Findings& bounds) {
    std::erase_if(bounds.tables, [](const Table& table) { return table.id != "throughput"; });
    std::erase_if(bounds.charts, [](const Chart& chart) { return chart.id != "throughput"; });
}

std::vector<ReportItem> resultItems(const CompiledNet& net, const Job& job) {
    std::vector<ReportItem> items{analysisItem(net, "solve", msg("Steady state"), job)};
    if (!items.front().findings && items.front().findings.error().status == Status::BadInput)
        return items;
    items.push_back(analysisItem(net, "bounds", msg("Bounds"), job));
    if (items.front().findings) {
        if (Result<Findings>& bounds = items.back().findings) {
            addExactValues(*bounds, items.front().findings->values);
            keepMainBounds(*bounds);
        }
        return items;
    }
    // With no exact figures, estimates are the next best thing.
    const Status why = items.front().findings.error().status;
    if (why == Status::NotApplicable || why == Status::LimitReached)
        items.push_back(analysisItem(net, "simulate", msg("Simulation"), job));
    return items;
}

ReportItem experimentItem(const CompiledNet& net, const Experiment& experiment, const Job& job) {
    ReportItem item{experiment.name,
                    runExperiment(experiment, {.net = asDrawn(net.source), .wanted = Wanted::toShow()}, job)};
    if (const auto vary = experiment.options.find("vary"); vary != experiment.options.end())
        if (const auto grid = parseSweepGrid(vary->second))
            item.keyColumns = grid->names().size();
    return item;
}

std::vector<ReportItem> sectionItems(const CompiledNet& net, ReportSection section, const Job& job) {
    std::vector<ReportItem> items;
    if (section == ReportSection::Structure) {
        items.push_back(analysisItem(net, "structure", msg("Structural analysis"), job));
        if (net.relativePriorities)
            items.push_back(analysisItem(net, "priorities", msg("Relative priorities"), job));
    } else if (section == ReportSection::StateSpace) {
        items.push_back(analysisItem(net, "states", msg("State space"), job));
    } else if (section == ReportSection::Results) {
        items = resultItems(net, job);
    } else if (section == ReportSection::Experiments) {
        for (const Experiment& experiment : net.source->experiments)
            items.push_back(experimentItem(net, experiment, job));
    }
    return items;
}

} // namespace

const std::vector<ReportSectionInfo>& reportSections() {
    using enum ReportSection;
    static const std::vector<ReportSectionInfo> sections{
        {Description, "description", msg("Description")},
        {Drawing, "drawing", msg("Drawing")},
        {Parameters, "parameters", msg("Parameters and measures")},
        {Nodes, "nodes", msg("Places and transitions")},
        {Structure, "structure", msg("Structure and warnings")},
        {StateSpace, "states", msg("State space")},
        {Results, "results", msg("Results")},
        {Experiments, "experiments", msg("Experiments")},
        {Method, "method", msg("Method")},
    };
    return sections;
}

ReportSections allReportSections() {
    ReportSections all;
    for (const ReportSectionInfo& info : reportSections())
        all.insert(info.section);
    return all;
}

Result<ReportSections> parseReportSections(const std::string& list) {
    std::vector<std::string> ids;
    for (const ReportSectionInfo& info : reportSections())
        ids.push_back(info.id);
    ReportSections chosen;
    for (const std::string& id : split(list, ',')) {
        const auto info = std::ranges::find(reportSections(), id, &ReportSectionInfo::id);
        if (info == reportSections().end())
            return badInput(msg("A report has no section '%1'. Choose among: %2.", abbreviated(id), join(ids, ", ")));
        chosen.insert(info->section);
    }
    if (chosen.empty())
        return badInput(msg("A report needs at least one section. Choose among: %1.", join(ids, ", ")));
    return chosen;
}

Limits reportLimits(Limits limits) {
    if (limits.maxStates == 0)
        limits.maxStates = defaultReportStates;
    return limits;
}

Result<Report> beginReport(std::shared_ptr<const Net> net, const Overrides& overrides) {
    auto compiled = compileNet(std::move(net), overrides);
    if (!compiled)
        return compiled.errors();
    return Report{.net = std::make_shared<const CompiledNet>(std::move(*compiled))};
}

Result<Report> gatherReport(Report report, const ReportSections& sections, const Job& job) {
    for (const ReportSection section : sections) {
        if (!report.items.contains(section))
            report.items[section] = sectionItems(*report.net, section, job);
        if (const auto interruption = job.interruption(); interruption && interruption->status == Status::Cancelled)
            return *interruption;
    }
    return report;
}

Diagnostics reportOmissions(const Report& report, const ReportSections& sections) {
    Diagnostics omissions;
    for (const auto& [section, items] : report.items)
        for (const ReportItem& item : items)
            if (sections.contains(section) && !item.findings.ok())
                omissions.push_back(warning(msg("Left out: %1. %2", item.title, item.findings.error().message)));
    return omissions;
}

} // namespace tangible
