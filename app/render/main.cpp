#include "app/command/arguments.h"
#include "app/command/commands.h"
#include "gui/canvas/figure.h"
#include "gui/canvas/layout.h"
#include "gui/charts/chart_figure.h"
#include "gui/report/report_file.h"

#include <QApplication>

#include <cstdio>

namespace tangible::cli {
namespace {

Result<Net> layOutAfresh(Net net, const Job& job) {
    return gui::laidOut(std::move(net), {}, gui::LayoutStyle::Best, job);
}

Result<Done> drawFigure(const Net& net, const std::filesystem::path& file, const Job& job) {
    const auto placed = gui::withPositions(net, job);
    return placed ? gui::saveFigure(*placed, file) : placed.errors();
}

Result<Done> drawChart(const Chart& chart, const std::filesystem::path& file) {
    return gui::saveChart(chart, QString::fromStdString(file.string()));
}

Result<Report> drawReport(Report begun, const ReportSections& sections, const Invocation& invocation, const Job& job) {
    if (const auto format = gui::reportFormatOf(invocation.operand); !format)
        return format.errors();
    auto report = gui::prepareReport(std::move(begun), sections, job);
    if (!report)
        return report;
    const auto saved =
        gui::saveReport(composeDocument(*report, sections, invocation.file.stem().string()), invocation.operand);
    return saved ? report : saved.errors();
}

ExitStatus executeWithoutDisplay(Invocation invocation) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    // A desktop's theme plug-in would look for a display, and its scale factor would change the figures.
    for (const char* variable : {"QT_QPA_PLATFORMTHEME", "QT_SCALE_FACTOR", "QT_FONT_DPI"})
        qunsetenv(variable);
    if (!invocation.verbose)
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& text) {
            if (type == QtFatalMsg)
                std::fprintf(stderr, "error: %s\n", qUtf8Printable(text));
        });
    QApplication::setDesktopSettingsAware(false);
    int noArguments = 0;
    const QApplication application(noArguments, nullptr);
    if (invocation.command->name == "report")
        invocation.limits = reportLimits(invocation.limits);
    return execute(invocation);
}

} // namespace
} // namespace tangible::cli

int main(int argc, char** argv) {
    using namespace tangible::cli;
    const Graphics graphics{layOutAfresh, drawFigure, drawChart, drawReport};
    return runProgram(commandLineProgram(graphics), argc, argv, executeWithoutDisplay);
}
