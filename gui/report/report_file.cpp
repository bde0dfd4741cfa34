#include "gui/report/report_file.h"

#include "core/net/modules/flatten.h"
#include "core/output/report/markup.h"
#include "core/support/files.h"
#include "core/support/text.h"
#include "gui/canvas/figure.h"
#include "gui/canvas/layout.h"
#include "gui/charts/chart_figure.h"
#include "gui/report/paged_report.h"

#include <map>

namespace tangible::gui {
namespace {

std::string pictureSvg(const Document& document, const Illustration& illustration) {
    return illustration.chart ? chartSvg(*illustration.chart).toStdString() : figureSvg(*document.net);
}

Result<Done> saveMarkdown(const Document& document, const std::filesystem::path& file) {
    const std::filesystem::path folder = file.stem().string() + "-figures";
    std::vector<std::pair<std::filesystem::path, std::string>> pictures;
    const std::string text = toMarkdown(document, [&](const Illustration& illustration) {
        const auto path = folder / ("figure-" + std::to_string(pictures.size() + 1) + ".svg");
        pictures.emplace_back(file.parent_path() / path, pictureSvg(document, illustration));
        return path.generic_string();
    });
    for (const auto& [path, svg] : pictures) {
        std::error_code reportedByTheWrite;
        std::filesystem::create_directory(path.parent_path(), reportedByTheWrite);
        if (auto written = writeFileAtomically(path, svg); !written)
            return written;
    }
    return writeFileAtomically(file, text);
}

} // namespace

Result<ReportFormat> reportFormatOf(const std::filesystem::path& file) {
    using enum ReportFormat;
    static const std::map<std::string, ReportFormat> formats{
        {".pdf", Pdf}, {".html", Html}, {".htm", Html}, {".md", Markdown}, {".markdown", Markdown}, {".tex", Latex}};
    if (const auto known = formats.find(asciiLower(file.extension().string())); known != formats.end())
        return known->second;
    return badInput(msg("The name of a report must end in .pdf, .html, .md or .tex, but it is '%1'.",
                        abbreviated(file.filename().string())));
}

Result<Report> prepareReport(Report earlier, const ReportSections& sections, const Job& job) {
    if (sections.contains(ReportSection::Drawing) && needsLayout(*earlier.net->source)) {
        auto placed = withPositions(*asDrawn(earlier.net->source), job);
        if (!placed)
            return placed.errors();
        auto net = std::make_shared<CompiledNet>(*earlier.net);
        net->source = flattened(std::make_shared<const Net>(std::move(*placed)));
        earlier.net = std::move(net);
    }
    return gatherReport(std::move(earlier), sections, job);
}

Result<SavedPicture> saveReport(const Document& document, const std::filesystem::path& file) {
    const auto format = reportFormatOf(file);
    if (!format)
        return format.errors();
    SavedPicture saved;
    Result<Done> written = Done{};
    switch (*format) {
    case ReportFormat::Pdf: {
        const PagedReport pages(document);
        written = writeFileAtomically(file, pages.toPdf().toStdString());
        saved.warnings = missingGlyphWarnings([&pages](QPainter& painter) {
            for (int page = 0; page < pages.pageCount(); ++page)
                pages.paintPage(painter, page);
        });
        break;
    }
    case ReportFormat::Html:
        written = writeFileAtomically(
            file, toHtml(document, [&](const Illustration& picture) { return pictureSvg(document, picture); }));
        break;
    case ReportFormat::Latex:
        written = writeFileAtomically(
            file, toLatex(document, [&](const Illustration&) { return figureTikz(*document.net); }));
        break;
    case ReportFormat::Markdown:
        written = saveMarkdown(document, file);
    }
    return written ? Result<SavedPicture>(saved) : written.errors();
}

} // namespace tangible::gui
