#include "core/formats/formats.h"
#include "core/net/compile.h"
#include "core/net/editing.h"
#include "gui/canvas/figure.h"
#include "gui/canvas/layout.h"
#include "gui/canvas/paint/decoration_layer.h"
#include "gui/document/pages.h"
#include "tests/gui/canvas/canvas_driver.h"
#include "tests/gui/support/user_input.h"
#include "tests/support/registry.h"

#include <QCheckBox>
#include <QComboBox>
#include <QInputDialog>
#include <QTest>

using namespace tangible;
using namespace tangible::gui;
using namespace tangible::test;

namespace {

Net modelAt(const std::string& path) {
    return loadNet(sourcePath(path))->net;
}

template <typename Field>
Field& inspectorField(CanvasDriver& ui, const QString& key) {
    QCoreApplication::processEvents();
    QCoreApplication::processEvents();
    for (Field* field : ui.window.panel("inspector").findChildren<Field*>(key))
        if (field->isVisible())
            return *field;
    throw std::runtime_error("no field " + key.toStdString());
}

void chooseItem(QComboBox& box, const QString& text) {
    box.setCurrentIndex(box.findText(text));
    emit box.activated(box.currentIndex());
}

double figureOn(NetDocument& page, const std::string& node) {
    const auto& figures = page.decorations().overlay().figures;
    const auto found = figures.find(page.net().named(node));
    return found == figures.end() ? -1 : found->second.value.value();
}

} // namespace

class ModulesTest : public QObject {
    Q_OBJECT
private slots:
    void buildsTheKanbanLineAndUndoesIt() { // The counts are those of tests/cases/studies/kanban-5.tnet.
        CanvasDriver ui(modelAt("tests/cases/studies/kanban-cell.tnet"));
        const std::string original = toTnet(ui.net());
        ui.window.trigger("edit.selectAll");
        ui.window.trigger("modules.make");
        ui.window.child<QInputDialog>("moduleQuestion").setTextValue("Cell");
        ui.window.child<QInputDialog>("moduleQuestion").accept();
        ui.doubleClick(ui.at("cell"));
        NetDocument& page = Pages::of(ui.document()).front();
        QVERIFY(&page != &ui.document());
        QVERIFY(&ui.canvas().document() == &page);
        page.setSelection({page.net().named("enterCell"), page.net().named("exitCell")});
        inspectorField<QCheckBox>(ui, "port").click();
        QVERIFY(compileNet(ui.net()).message().find("Port 'enterCell'") != std::string::npos);
        ui.window.trigger("modules.leave");
        ui.document().setSelection({ui.net().named("cell")});
        retype(inspectorField<QWidget>(ui, "copies"), "5");
        chooseItem(inspectorField<QComboBox>(ui, "wiring"), "Chain");
        QCOMPARE(inspectorField<QComboBox>(ui, "join exitCell").currentText(), "enterCell");
        QCOMPARE(compileNet(ui.net())->transitions.size(), 16U);
        ui.window.trigger("modules.flatten");
        QVERIFY(!ui.net().composition);
        QVERIFY(ui.net().places.size() == 25);
        QVERIFY(!needsLayout(ui.net()));
        ui.document().undoStack().setIndex(0);
        QCOMPARE(toTnet(ui.net()), original);
    }

    void figuresAndProblemsFallOnTheCopy() {
        CanvasDriver ui(modelAt("resources/examples/kanban-line.tnet"));
        Pages& pages = Pages::of(ui.document());
        const auto flat = pages.flat();
        ui.document().decorations().setOverlay(
            {{{flat->named("cell1_output"), {0.25}}, {flat->named("cell3_output"), {0.75}}}});
        pages.enter({ui.net().named("cell").value});
        QCOMPARE(figureOn(pages.front(), "output"), 0.25);
        chooseItem(ui.window.child<QComboBox>("copy"), "cell3");
        QCOMPARE(figureOn(pages.front(), "output"), 0.75);
        pages.front().edit("Break", [](Net& page) { page.places[0].tokens = "-1"; });
        pages.leave();
        QTRY_VERIFY(ui.canvas().decorations().toolTip(ui.net().named("cell")).contains("whole number"));
        ui.document().reveal({ui.document().decorations().problems().at(0).elements.at(0)});
        QVERIFY(pages.front().selection() == std::vector{pages.front().net().named("cards")});
    }

    void theTokenGameIsPlayedInsideACopy() {
        CanvasDriver ui(modelAt("resources/examples/polling.tnet"));
        Pages& pages = Pages::of(ui.document());
        ui.document().setMode(Mode::Play);
        ui.click(ui.at("queue"));
        const Net& page = pages.front().net();
        const auto tokens = [&](const char* place) {
            return pages.front().decorations().marking().value().tokens.at(page.named(place).place());
        };
        QCOMPARE(tokens("polled"), 1);
        for (const char* transition : {"pass", "walk"})
            ui.click(ui.canvas().drawing().node(page.named(transition))->centre);
        QCOMPARE(tokens("next"), 1);
        chooseItem(ui.window.child<QComboBox>("copy"), "queue2");
        QCOMPARE(tokens("polled"), 1);
    }

    void aBoxIsMovedCopiedConnectedAndDeleted() {
        CanvasDriver ui(modelAt("resources/examples/kanban-line.tnet"));
        const quint64 revision = ui.document().behaviourRevision();
        ui.drag(ui.at("cell"), ui.at("cell") + QPointF(0, 20));
        QVERIFY(compositionOf(ui.net()).instances[0].at == (Point{300, 120}));
        QCOMPARE(ui.document().behaviourRevision(), revision);
        QVERIFY(figureSvg(ui.net(), {}).find("chain of N") != std::string::npos);
        ui.window.trigger("edit.duplicate");
        QCOMPARE(compositionOf(ui.net()).modules.size(), 2U);
        QCOMPARE(compileNet(ui.net())->places.size(), 50U);
        ui.key(Qt::Key_A);
        ui.drag(ui.at("arrive"), ui.at("cell2"));
        QVERIFY(compositionOf(ui.net()).instances[1].connections ==
                (std::vector<Connection>{{.port = "enter", .target = ui.net().named("arrive")}}));
        ui.window.trigger("edit.cut");
        QCOMPARE(compositionOf(ui.net()).instances.size(), 1U);
        ui.open({});
        ui.window.trigger("edit.paste");
        QCOMPARE(compileNet(ui.net())->places.size(), 25U);
    }

    void adaptingToASemanticsReachesTheModules() {
        CanvasDriver ui(modelAt("resources/examples/kanban-line.tnet"));
        ui.document().edit("Switch", [](Net& net) { net.properties.semantics = Semantics::DTimed; });
        QVERIFY(!compileNet(ui.net()).ok());
        ui.window.pressNoticeButton("semantics", 0);
        QVERIFY2(compileNet(ui.net()).ok(), compileNet(ui.net()).message().c_str());
    }

    void aModuleComesFromAnotherFile() {
        CanvasDriver ui;
        const DialogAnswers answers(
            {QString::fromStdString(sourcePath("resources/examples/polling.tnet").string()), "OK"});
        ui.window.trigger("modules.import");
        QTRY_VERIFY(ui.net().named("queue") && ui.net().named("omega"));
        ui.document().setSelection({ui.net().named("queue")});
        chooseItem(inspectorField<QComboBox>(ui, "wiring"), "Ring");
        retype(inspectorField<QWidget>(ui, "copies"), "4");
        QCOMPARE(compileNet(ui.net())->places.size(), 20U); // As in tests/cases/studies/polling-cyclic-4.tnet.
    }

    void aModuleIsMadeInsideAModule() {
        CanvasDriver ui(modelAt("resources/examples/kanban-line.tnet"));
        Pages::of(ui.document()).enter({ui.net().named("cell").value});
        NetDocument& page = Pages::of(ui.document()).front();
        page.setSelection({page.net().named("busy"), page.net().named("idle"), page.net().named("work")});
        ui.window.trigger("modules.make");
        ui.window.child<QInputDialog>("moduleQuestion").accept();
        const auto compiled = compileNet(ui.net());
        QVERIFY2(compiled.ok(), compiled.message().c_str());
        QVERIFY(compiled->places.size() == 25);
        QVERIFY(compiled->placeByName.contains("cell5_module_busy"));
    }

    void undoingAModuleClosesItsPage() {
        CanvasDriver ui;
        ui.window.trigger("modules.new");
        QVERIFY(Pages::isPage(ui.canvas().document()));
        ui.window.trigger("edit.undo");
        QVERIFY(&ui.canvas().document() == &ui.document());
        QVERIFY(!ui.net().composition);
    }

    void pagesWithoutPositionsAreLaidOut() {
        const Net net = modelAt("tests/fuzz/seeds/tnet/modules.tnet");
        QVERIFY(needsLayout(net));
        const Net placed = withPositions(net).value();
        QVERIFY(!needsLayout(placed));
        QVERIFY(sameBehaviour(net, placed));
    }
};

TANGIBLE_TEST(ModulesTest)
#include "modules_test.moc"
