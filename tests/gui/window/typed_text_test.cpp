// Whatever is typed into whichever field, no way of saving or leaving loses it unasked.
#include "core/formats/formats.h"
#include "core/support/files.h"
#include "gui/document/pages.h"
#include "gui/document/typing.h"
#include "gui/window/document_tabs.h"
#include "tests/gui/canvas/canvas_driver.h"
#include "tests/gui/results/probes.h"
#include "tests/gui/support/user_input.h"
#include "tests/support/registry.h"

#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QDirIterator>
#include <QMenu>
#include <QMenuBar>
#include <QPlainTextEdit>
#include <QRandomGenerator>
#include <QStandardPaths>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>
#include <QToolButton>

using namespace tangible;
using namespace tangible::gui;
using namespace tangible::test;

namespace {

/// A queue that has something for every kind of field.
Net netToTypeInto() {
    return netOf("'parameters': [{'name': 'K', 'value': 3}], 'priorities': [['left', '=', 'right']],"
                 "'places': [{'name': 'free', 'tokens': 'K', 'at': [100, 100]}, {'name': 'queue', 'at': [300, 100]}],"
                 "'transitions': [{'name': 'arrive', 'at': [200, 40]},"
                 "  {'name': 'left', 'kind': 'immediate', 'at': [200, 140]},"
                 "  {'name': 'right', 'kind': 'immediate', 'at': [200, 220]}],"
                 "'arcs': [{'from': 'free', 'to': 'arrive'}, {'from': 'arrive', 'to': 'queue'},"
                 "  {'from': 'queue', 'to': 'left'}, {'from': 'left', 'to': 'free'},"
                 "  {'from': 'queue', 'to': 'right'}, {'from': 'right', 'to': 'free'}],"
                 "'measures': [{'name': 'length', 'value': 'E{#queue}'}], 'notes': [{'text': 'old', 'at': [400, 200]}],"
                 "'modules': [{'name': 'M', 'places': [{'name': 'inner', 'at': [100, 100]}]}]");
}

struct Bench {
    QTemporaryDir folder;
    CanvasDriver driver;
    TestWindow& ui = driver.window;
    std::filesystem::path file = folder.filePath("net.tnet").toStdString();

    /// Leaves the window active, with a saved net in its only tab.
    void begin(const Net& net = netToTypeInto()) {
        for (NetDocument* document : ui.workbench().documents())
            ui.child<DocumentTabs>().discard(document);
        ui.window().show();
        ui.window().activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&ui.window()));
        QVERIFY(saveNet(net, file).ok());
        QVERIFY(ui.openFile(file));
        ui.trigger("tool.select");
    }

    [[nodiscard]] QString saved() const { return QString::fromStdString(readFile(file, 1U << 20U).value()); }

    static void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(QApplication::focusWidget(), key, modifiers);
    }

    /// Over what the field with the focus holds, and without Enter.
    static void type(const QString& text) {
        key(Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(QApplication::focusWidget(), text);
    }

    void select(const std::string& name) const {
        NetDocument& page = Pages::of(ui.document()).front();
        page.setSelection({page.net().named(name)});
        ui.canvas().setFocus();
    }

    void focus(const QString& panel, const QString& field) const { awaitShown(ui.panel(panel), field).setFocus(); }

    static void editCell(QTableView& view, int column) {
        QTRY_VERIFY(view.model()->rowCount() > 0);
        view.setFocus();
        view.setCurrentIndex(view.model()->index(0, column));
        if (view.hasFocus() && !qobject_cast<QLineEdit*>(QApplication::focusWidget()))
            key(Qt::Key_F2);
    }
    void editCell(const QString& panel, int column) const {
        editCell(*ui.panel(panel).findChild<QTableView*>(), column);
    }

    void chooseInFileMenu(const QString& action) {
        QMenuBar& bar = *ui.window().menuBar();
        QTest::mouseClick(&bar, Qt::LeftButton, {}, bar.actionGeometry(bar.actions().front()).center());
        auto* menu = bar.actions().front()->menu<QMenu*>();
        menu->setActiveAction(&ui.action(action));
        QTest::keyClick(menu, Qt::Key_Return);
    }

    void closeTab() const { emit ui.child<DocumentTabs>().tabCloseRequested(0); }

    /// As when the user turns to another program.
    void closeFromElsewhere() {
        QWidget other;
        other.show();
        other.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&other));
        ui.window().close();
    }
};

using Step = void (*)(Bench&);

/// Each puts the cursor into a field.
const std::map<QString, Step>& fields() {
    static const std::map<QString, Step> all{
        {"new note",
         [](Bench& b) {
             b.ui.trigger("tool.note");
             b.driver.click({420, 60});
         }},
        {"old note",
         [](Bench& b) {
             b.ui.document().setSelection({b.driver.net().notes[0].id});
             b.ui.trigger("canvas.rename");
         }},
        {"name in place",
         [](Bench& b) {
             b.select("queue");
             b.ui.trigger("canvas.rename");
         }},
        {"value in place",
         [](Bench& b) {
             b.select("arrive");
             b.ui.trigger("canvas.rename");
             Bench::key(Qt::Key_Tab);
         }},
        {"name on a module's page",
         [](Bench& b) {
             Pages::of(b.ui.document()).showModule(compositionOf(b.driver.net()).modules[0].id);
             QTest::qWait(1);
             b.select("inner");
             b.ui.trigger("canvas.rename");
         }},
        {"inspector name",
         [](Bench& b) {
             b.select("queue");
             QTest::qWait(1);
             b.focus("inspector", "name");
         }},
        {"inspector formula",
         [](Bench& b) {
             b.select("arrive");
             b.focus("inspector", "rate");
         }},
        {"description", [](Bench& b) { b.focus("inspector", "description"); }},
        {"parameter name", [](Bench& b) { b.focus("parameters", "name"); }},
        {"parameter value", [](Bench& b) { b.focus("parameters", "value"); }},
        {"measure", [](Bench& b) { b.focus("measures", "value"); }},
        {"outline", [](Bench& b) { b.editCell("outline", 0); }},
        {"name in a table", [](Bench& b) { b.editCell("transitions", 0); }},
        {"formula in a table", [](Bench& b) { b.editCell("places", 1); }},
        {"weight of a class",
         [](Bench& b) {
             b.ui.trigger("analyse.priorities");
             Bench::editCell(shown<QTableView>(b.ui.window(), "classWeights"), 2);
         }},
        {"experiment name", [](Bench& b) { b.focus("experiments", "experiment.name"); }},
        {"experiment values", [](Bench& b) { b.focus("experiments", "experiment.values"); }},
        {"experiment quantities", [](Bench& b) { b.focus("experiments", "option.show"); }}};
    return all;
}

struct Route {
    const char* name;
    bool leaves;
    Step take;
};

const std::vector<Route>& routes() {
    static const std::vector<Route> all{{"Ctrl+S", false, [](Bench&) { Bench::key(Qt::Key_S, Qt::ControlModifier); }},
                                        {"File, Save", false, [](Bench& b) { b.chooseInFileMenu("file.save"); }},
                                        {"Save button", false,
                                         [](Bench& b) {
                                             for (QToolButton* button : b.ui.window().findChildren<QToolButton*>())
                                                 if (button->defaultAction() == &b.ui.action("file.save"))
                                                     QTest::mouseClick(button, Qt::LeftButton);
                                         }},
                                        {"Save As", false,
                                         [](Bench& b) {
                                             const DialogAnswers answers({QString::fromStdString(b.file.string())});
                                             Bench::key(Qt::Key_S, Qt::ControlModifier | Qt::ShiftModifier);
                                         }},
                                        {"Ctrl+W", true, [](Bench&) { Bench::key(Qt::Key_W, Qt::ControlModifier); }},
                                        {"File, Close", true, [](Bench& b) { b.chooseInFileMenu("file.close"); }},
                                        {"the tab's button", true, [](Bench& b) { b.closeTab(); }},
                                        {"the tab's button, from another tab", true,
                                         [](Bench& b) {
                                             b.ui.open();
                                             b.closeTab();
                                         }},
                                        {"Ctrl+Q", true, [](Bench&) { Bench::key(Qt::Key_Q, Qt::ControlModifier); }},
                                        {"File, Quit", true, [](Bench& b) { b.chooseInFileMenu("file.quit"); }},
                                        {"the window's button", true, [](Bench& b) { b.ui.window().close(); }},
                                        {"the task bar", true, [](Bench& b) { b.closeFromElsewhere(); }}};
    return all;
}

QString recoveryCopies() {
    QDirIterator files(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation), {"*.tnet"}, QDir::Files,
                       QDirIterator::Subdirectories);
    std::string text;
    while (files.hasNext())
        if (const auto copy = readFile(files.next().toStdString(), 1U << 20U))
            text += *copy;
    return QString::fromStdString(text);
}

} // namespace

class TypedTextTest : public QObject {
    Q_OBJECT
    std::unique_ptr<Bench> m_bench;
    QRandomGenerator m_random{static_cast<quint32>(qEnvironmentVariableIntValue("TANGIBLE_FIRST_SEED"))};

    /// Gives the text, which is good as a name and as a formula.
    QString typeInto(const QString& field) {
        QString text = "z" + QString::number(m_random.bounded(100'000, 1'000'000));
        m_bench->begin();
        fields().at(field)(*m_bench);
        Bench::type(text);
        return text;
    }

    static void addFields() {
        QTest::addColumn<QString>("field");
        for (const auto& entry : fields())
            QTest::newRow(qPrintable(entry.first)) << entry.first;
    }

private slots:
    void initTestCase() { m_bench = std::make_unique<Bench>(); }
    void cleanupTestCase() { m_bench.reset(); }

    void everyRouteSavesOrAsks_data() { addFields(); }
    void everyRouteSavesOrAsks() {
        QFETCH(QString, field);
        for (const Route& route : routes()) {
            const QString text = typeInto(field);
            QVERIFY(m_bench->ui.window().isWindowModified());
            std::optional<DialogAnswers> answers;
            if (route.leaves)
                answers.emplace(QStringList{"Save"});
            route.take(*m_bench);
            m_bench->ui.waitForSaving();
            QVERIFY2(!answers || answers->asked() == QStringList{"unsavedChanges"}, route.name);
            QVERIFY2(m_bench->saved().contains(text), route.name);
            QVERIFY2(route.leaves || !m_bench->ui.window().isWindowModified(), route.name);
        }
    }

    void itIsRecoveredAndUndoneInOneStep_data() { addFields(); }
    void itIsRecoveredAndUndoneInOneStep() {
        QFETCH(QString, field);
        const QString text = typeInto(field);
        m_bench->ui.window().keepUnsavedWork();
        QVERIFY(recoveryCopies().contains(text));
        Typing::of(m_bench->ui.document()).enter();
        QCOMPARE(m_bench->driver.steps(), 1);
        m_bench->ui.trigger("edit.undo");
        QCOMPARE(QString::fromStdString(toTnet(m_bench->driver.net())), m_bench->saved());
    }

    void escapeGivesTheTextUp() {
        for (const char* field : {"new note", "name in place", "inspector formula", "parameter name", "outline"}) {
            typeInto(field);
            Bench::key(Qt::Key_Escape);
            QTest::qWait(1);
            QVERIFY2(!m_bench->ui.window().isWindowModified(), field);
        }
    }

    void aNameThatIsRefusedIsAskedAbout() {
        for (const char* field : {"name in place", "inspector name", "outline"}) {
            typeInto(field);
            Bench::type("arrive");
            const DialogAnswers answers({});
            Bench::key(Qt::Key_Q, Qt::ControlModifier);
            QCOMPARE(answers.asked(), QStringList{"refusedText"});
            QVERIFY(m_bench->ui.window().isVisible());
        }
    }

    void aNoteGoesOnAfterSaving() {
        const QString text = typeInto("new note");
        Bench::key(Qt::Key_S, Qt::ControlModifier);
        QTest::keyClicks(QApplication::focusWidget(), " and more");
        m_bench->ui.waitForSaving();
        QVERIFY(m_bench->ui.window().isWindowModified());
        Bench::key(Qt::Key_Return, Qt::ControlModifier);
        QCOMPARE(m_bench->driver.net().notes.size(), 2U);
        QCOMPARE(m_bench->driver.net().notes[1].text, text.toStdString() + " and more");
    }

    void anEditFromElsewhereKeepsTheText() {
        const QString text = typeInto("value in place");
        setParameter(m_bench->ui.document(), "K", "4");
        QCOMPARE(m_bench->driver.transition("arrive").rate, text.toStdString());
    }

    void anEditMadeWhileSavingIsStillUnsaved() {
        m_bench->begin();
        m_bench->ui.action("file.save").trigger();
        setParameter(m_bench->ui.document(), "K", "4");
        m_bench->ui.waitForSaving();
        QVERIFY(m_bench->ui.window().isWindowModified());
    }

    void valuesThatWereAskedForAreKept() {
        Net net = netToTypeInto();
        net.parameters[0].value.clear();
        m_bench->begin(net);
        m_bench->ui.pressNoticeButton("values", 0);
        QTest::keyClicks(m_bench->ui.child<QDialog>("missingValues").findChild<QLineEdit*>(), "987");
        const DialogAnswers answers({"Save"});
        m_bench->closeTab();
        QVERIFY(m_bench->saved().contains("987"));
    }
};

TANGIBLE_TEST(TypedTextTest)
#include "typed_text_test.moc"
