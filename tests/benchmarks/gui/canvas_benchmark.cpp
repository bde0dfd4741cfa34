// Opening, panning, zooming, dragging and editing nets of 500 and 5,000 nodes, painted in software.
// One iteration of pan, zoom and drag is one frame; the second argument is the zoom in per cent, 0 for the whole net.
#include "core/formats/formats.h"
#include "gui/canvas/layout.h"
#include "gui/canvas/view/canvas.h"
#include "gui/support/background_job.h"
#include "gui/window/main_window.h"
#include "gui/workbench/workbench.h"

#include <QApplication>
#include <QTemporaryDir>
#include <QTest>

#include <benchmark/benchmark.h>

#include <cmath>

namespace {

using namespace tangible;
using namespace tangible::gui;

/// A chequerboard of places and transitions with an arc from each to the right and downwards.
Net meshOf(std::int64_t count) {
    const auto columns = static_cast<std::size_t>(std::sqrt(count * 1.6)) | 1U;
    Net net;
    std::vector<ElementRef> nodes;
    for (std::size_t i = 0; i < static_cast<std::size_t>(count); ++i) {
        const std::size_t row = i / columns;
        const Point at{80.0 * static_cast<double>(i % columns), 80.0 * static_cast<double>(row)};
        const std::string number = std::to_string(i);
        if (i % 2 == 0)
            nodes.emplace_back(net.add(Place{.name = "p" + number, .tokens = std::to_string(i % 3), .at = at}));
        else
            nodes.emplace_back(net.add(Transition{.name = "t" + number, .rate = "2", .at = at}));
        if (i % columns > 0)
            net.add(Arc{.from = nodes[i - 1], .to = nodes[i]});
        if (i >= columns)
            net.add(Arc{.from = nodes[i - columns], .to = nodes[i]});
    }
    return net;
}

/// A canvas that fills a screen of 1366 by 768.
struct Stage {
    NetDocument document;
    CanvasSettings settings;
    Canvas canvas{document, settings};

    explicit Stage(const benchmark::State& state) : document(meshOf(state.range(0))) {
        canvas.resize(1366, 768);
        canvas.show();
        QApplication::processEvents();
        if (state.range(1) > 0)
            canvas.setZoom(static_cast<double>(state.range(1)) / 100);
        QApplication::processEvents();
    }

    [[nodiscard]] const NodeShape& middleNode() const {
        return *nodeAt(canvas.drawing(), canvas.visibleArea().center(), 100);
    }
};

/// From the text of the file to the first picture in the whole window.
void openText(benchmark::State& state, const std::string& text) {
    for ([[maybe_unused]] auto iteration : state) {
        state.PauseTiming();
        {
            MainWindow window;
            window.resize(1366, 768);
            window.show();
            QApplication::processEvents();
            state.ResumeTiming();
            window.workbench().openNet(withPositions(parseNet(text)->net).value());
            QApplication::processEvents();
            window.repaint();
            state.PauseTiming();
        }
        BackgroundJob::waitForAll();
        state.ResumeTiming();
    }
}

void openDrawn(benchmark::State& state) {
    openText(state, toTnet(meshOf(state.range(0))));
}

void openWithoutPositions(benchmark::State& state) {
    Net net = meshOf(state.range(0));
    for (Place& place : net.places)
        place.at.reset();
    for (Transition& transition : net.transitions)
        transition.at.reset();
    openText(state, toTnet(net));
}

void pan(benchmark::State& state) {
    Stage stage(state);
    int frame = 0;
    for ([[maybe_unused]] auto iteration : state) {
        stage.canvas.panBy(QPoint(12, 7) * (++frame / 10 % 2 == 0 ? 1 : -1));
        QApplication::processEvents();
    }
}

void zoom(benchmark::State& state) {
    Stage stage(state);
    const double start = stage.canvas.zoom();
    int frame = 0;
    for ([[maybe_unused]] auto iteration : state) {
        stage.canvas.setZoom(start * (1 + 0.003 * (++frame % 20)));
        QApplication::processEvents();
    }
}

void dragIn(Stage& stage, benchmark::State& state) {
    const QPoint start = stage.canvas.mapFromScene(stage.middleNode().centre);
    QTest::mousePress(stage.canvas.viewport(), Qt::LeftButton, {}, start);
    int frame = 0;
    for ([[maybe_unused]] auto iteration : state) {
        const QPointF at = start + QPoint(3, 2) * (5 + ++frame % 30);
        QMouseEvent move(QEvent::MouseMove, at, at, Qt::NoButton, Qt::LeftButton, Qt::AltModifier);
        QApplication::sendEvent(stage.canvas.viewport(), &move);
        QApplication::processEvents();
    }
}

void drag(benchmark::State& state) {
    Stage stage(state);
    dragIn(stage, state);
}

void dragAll(benchmark::State& state) {
    Stage stage(state);
    stage.document.setSelection(elementsIn(stage.canvas.drawing(), stage.canvas.drawing().bounds()));
    dragIn(stage, state);
}

/// One undo step and the picture after it.
void edit(benchmark::State& state) {
    Stage stage(state);
    stage.document.setSelection({stage.middleNode().id});
    int frame = 0;
    for ([[maybe_unused]] auto iteration : state) {
        QTest::keyClick(&stage.canvas, ++frame % 2 == 0 ? Qt::Key_Left : Qt::Key_Right);
        QApplication::processEvents();
    }
}

void inViews(benchmark::internal::Benchmark* run) {
    run->ArgsProduct({{500, 5000}, {0, 35, 60, 100}})->Unit(benchmark::kMillisecond)->MinTime(0.2);
}

BENCHMARK(openDrawn)->Arg(500)->Arg(5000)->Unit(benchmark::kMillisecond)->Iterations(2);
BENCHMARK(openWithoutPositions)->Arg(500)->Arg(5000)->Unit(benchmark::kMillisecond)->Iterations(1);
BENCHMARK(pan)->Apply(inViews);
BENCHMARK(zoom)->Apply(inViews);
BENCHMARK(drag)->Apply(inViews);
BENCHMARK(dragAll)->ArgsProduct({{500, 5000}, {0}})->Unit(benchmark::kMillisecond);
BENCHMARK(edit)->ArgsProduct({{500, 5000}, {100}})->Unit(benchmark::kMillisecond);

} // namespace

int main(int argc, char** argv) {
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toUtf8());
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
    BackgroundJob::waitForAll();
}
