// The time from an edit until the window has shown it, with each panel in front, for two sizes of net.
#include "gui/document/net_document.h"
#include "gui/inspector/properties/elements.h"
#include "gui/support/background_job.h"
#include "gui/window/application.h"
#include "gui/window/main_window.h"

#include <QApplication>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

using namespace tangible;
using namespace tangible::gui;

namespace {

Net ringOf(int nodes) {
    Net net;
    net.add(Parameter{.name = "mu", .value = "2"});
    std::vector<ElementRef> ring;
    for (int i = 0; i < nodes; ++i) {
        const auto [row, column] = std::div(i, 100);
        const Point at{80.0 * column, 80.0 * row};
        const std::string name = "n" + std::to_string(i);
        if (i % 2 == 0)
            ring.emplace_back(net.add(Place{.name = name, .at = at}));
        else
            ring.emplace_back(net.add(Transition{.name = name, .rate = "mu", .at = at}));
    }
    for (std::size_t i = 0; i < ring.size(); ++i)
        net.add(Arc{.from = ring[i], .to = ring[(i + 1) % ring.size()]});
    return net;
}

/// With no panel, all of them are closed, which gives the cost of the document and the canvas alone.
void editWithPanel(benchmark::State& state, const char* panel) {
    MainWindow window;
    window.show();
    NetDocument& document = *window.workbench().openNet(ringOf(static_cast<int>(state.range(0))));
    for (QWidget* dock : window.findChildren<QWidget*>())
        if (dock->objectName().startsWith("dock."))
            dock->hide();
    window.workbench().showPanel(panel);
    document.setSelection(elementsOf(document.net(), ElementKind::Transition));
    QApplication::processEvents();
    int tokens = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        document.edit("Edit", [&tokens](Net& net) { net.places[0].tokens = std::to_string(++tokens); });
        QApplication::processEvents();
        QApplication::processEvents();
    }
}

} // namespace

int main(int argc, char** argv) {
    const QTemporaryDir home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toUtf8());
    const Application application(argc, argv);
    for (const char* panel : {"none", "inspector", "parameters", "outline", "transitions"})
        benchmark::RegisterBenchmark(panel, editWithPanel, panel)
            ->Arg(500)
            ->Arg(5000)
            ->Iterations(20)
            ->Unit(benchmark::kMillisecond);
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
