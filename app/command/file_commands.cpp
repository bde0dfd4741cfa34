#include "app/command/file_commands.h"

#include "core/support/text.h"

#include <algorithm>

namespace tangible::cli {
namespace {

Findings fileWritten(const std::string& file, Diagnostics warnings = {}) {
    return {.summary = msg("Wrote %1.", file), .warnings = std::move(warnings), .data = Data::Object{{"file", file}}};
}

std::string writableFormats() {
    std::vector<std::string> formats;
    for (const FormatInfo& format : modelFormats())
        if (format.writable)
            formats.push_back(format.id + " (." + format.extensions.front() + ")");
    return join(formats, ", ");
}

Result<Findings> convertModel(const Net& net, const std::string& file, const Request& request) {
    const auto saved =
        saveNet(net, file,
                {.format = request.text("format"),
                 .behaviourChange = request.has("force") ? BehaviourChange::Allow : BehaviourChange::Refuse});
    if (saved)
        return fileWritten(file, saved->notes);
    Diagnostics errors = saved.errors();
    if (errors.front().status == Status::NotApplicable && !request.has("force"))
        errors.push_back(
            {Status::NotApplicable, msg("Nothing was written. --force writes the file despite these changes.")});
    return errors;
}

Result<Findings> convertFile(const Graphics& graphics, const std::string& file, const Request& request,
                             const Job& job) {
    auto net = applyOverrides(*request.net, request.overrides);
    if (net && request.has("layout"))
        net = graphics.layOut(std::move(*net), job);
    if (!net)
        return net.errors();
    if (request.has("format") || !isFigurePath(file))
        return convertModel(*net, file, request);
    if (const auto saved = graphics.saveFigure(*net, file, job); !saved)
        return saved.errors();
    return fileWritten(file);
}

Result<Findings> writeReport(const Graphics& graphics, const Invocation& invocation, const Request& request,
                             const Job& job) {
    const auto sections = request.has("sections") ? parseReportSections(request.text("sections")) : allReportSections();
    if (!sections)
        return sections.errors();
    auto report = beginReport(request.net, request.overrides);
    if (report)
        report = graphics.saveReport(std::move(*report), *sections, invocation, job);
    if (!report)
        return report.errors();
    return fileWritten(invocation.operand, reportOmissions(*report, *sections));
}

} // namespace

Command convertCommand(const Graphics& graphics) {
    using enum OptionSpec::Kind;
    return {.name = "convert",
            .title = msg("Write the model in another format, or as a figure"),
            .description = msg("OUT's extension decides what is written. Models: %1. Figures of the net: .svg, .pdf, "
                               ".png, .tikz (a picture to include) and .tex (a document of its own).",
                               writableFormats()),
            .examples = {"queue.tnet queue.svg", "queue.tnet large.tnet --set K=100"},
            .options = {{"force", Switch, "", msg("Write a model even if the format changes its behaviour.")},
                        {"format", Value, "ID", msg("The model format, where the extension does not settle it.")},
                        {"layout", Switch, "", msg("Lay the net out afresh.")}},
            .operand = {"OUT", true},
            .printsTables = false,
            .run = [&graphics](const Invocation& invocation, const Request& request, const Job& job) {
                return convertFile(graphics, invocation.operand, request, job);
            }};
}

Command reportCommand(const Graphics& graphics) {
    std::vector<std::string> ids;
    for (const ReportSectionInfo& info : reportSections())
        ids.push_back(info.id);
    return {.name = "report",
            .title = msg("Write a report on the model and its results"),
            .description = msg("Runs the analyses that apply and the saved experiments, and says which it left out and "
                               "why. OUT ends in .pdf, .html, .md or .tex. Unless --max-states says otherwise, an "
                               "analysis is left out beyond %1 states.",
                               reportLimits({}).maxStates),
            .examples = {"queue.tnet queue.pdf", "queue.tnet queue.html --sections drawing,results --set K=10"},
            .options = {{"sections", OptionSpec::Kind::Value, "LIST",
                         msg("Only these sections, with commas between: %1.", join(ids, ", "))}},
            .operand = {"OUT", true},
            .printsTables = false,
            .run = [&graphics](const Invocation& invocation, const Request& request, const Job& job) {
                return writeReport(graphics, invocation, request, job);
            }};
}

} // namespace tangible::cli
