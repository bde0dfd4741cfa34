#include "gui/start/examples.h"
#include "gui/support/theme.h"
#include "gui/window/application.h"
#include "tests/gui/support/test_window.h"
#include "tests/gui/support/user_input.h"
#include "tests/support/registry.h"

#include <QComboBox>
#include <QDialog>
#include <QDockWidget>
#include <QLineEdit>
#include <QListWidget>
#include <QSettings>
#include <QSpinBox>
#include <QTest>
#include <QToolButton>
#include <QTreeWidget>

using namespace tangible;
using namespace tangible::gui;

class MainWindowTest : public QObject {
    Q_OBJECT
private slots:
    void cleanup() { QSettings().clear(); }

    void theStartPageLeadsToANetAndComesBack() {
        test::TestWindow ui;
        QTest::mouseClick(&ui.child<QWidget>("start.new"), Qt::LeftButton);
        QVERIFY(ui.canvas().isVisible());
        ui.trigger("file.close");
        auto& gallery = ui.child<QListWidget>("examples");
        QVERIFY(gallery.isVisible());
        QVERIFY(gallery.count() >= 6);
        QTest::mouseClick(gallery.viewport(), Qt::LeftButton, {}, gallery.visualItemRect(gallery.item(1)).center());
        QCOMPARE(ui.document().displayName(), examples()[1].title());
        QVERIFY(ui.document().undoStack().isClean());
    }

    void theCanvasHasMostOfALaptopScreen() {
        test::TestWindow ui;
        ui.open(test::drawnQueue());
        QTRY_VERIFY(ui.canvas().width() * ui.canvas().height() > 1366 * 768 / 2);
        QCOMPARE(ui.window().size(), QSize(1366, 768));
        QTRY_VERIFY(ui.window().panel("problems")->isHidden());
        QVERIFY(ui.panel("problems").height() > 150);
        QTest::mouseClick(&ui.child<QWidget>("fold"), Qt::LeftButton);
        QTRY_VERIFY(ui.canvas().width() * ui.canvas().height() > 1366 * 768 / 2);
    }

    void panelsRememberTheirPlaceUntilReset() {
        const auto area = [](const test::TestWindow& ui) {
            auto& dock = ui.child<QDockWidget>("dock.outline");
            return qobject_cast<QMainWindow*>(dock.parent())->dockWidgetArea(&dock);
        };
        {
            test::TestWindow ui;
            ui.open();
            auto& dock = ui.child<QDockWidget>("dock.outline");
            qobject_cast<QMainWindow*>(dock.parent())->addDockWidget(Qt::RightDockWidgetArea, &dock);
            ui.trigger("panel.measures");
            QVERIFY(ui.window().close());
        }
        test::TestWindow ui;
        ui.open();
        QCOMPARE(area(ui), Qt::RightDockWidgetArea);
        QVERIFY(ui.child<QDockWidget>("dock.measures").isHidden());
        ui.trigger("view.resetLayout");
        QCOMPARE(area(ui), Qt::LeftDockWidgetArea);
        QVERIFY(!ui.child<QDockWidget>("dock.measures").isHidden());
    }

    void thePaletteRunsACommand() {
        test::TestWindow ui;
        ui.open();
        QTest::keyClick(&ui.canvas(), Qt::Key_K, Qt::ControlModifier);
        test::retype(*ui.child<QDialog>("commandPalette").findChild<QLineEdit*>(), "param add");
        QTRY_COMPARE(ui.document().net().parameters.size(), 1U);
    }

    void noKeyServesTwoCommands() {
        const test::TestWindow ui;
        ui.trigger("help.shortcuts");
        const auto* list = ui.child<QDialog>("shortcutList").findChild<QTreeWidget*>();
        QStringList keys;
        for (int row = 0; row < list->topLevelItemCount(); ++row) {
            const QString key = list->topLevelItem(row)->text(2);
            QVERIFY2(!keys.contains(key), qPrintable(key));
            keys << key;
        }
        QVERIFY(keys.contains("Ctrl+S"));
    }

    void everyToolButtonHasANameAndAnIconThatDraws() {
        test::TestWindow ui;
        ui.open();
        for (const QToolButton* button : ui.child<QWidget>("toolBar").findChildren<QToolButton*>()) {
            if (!button->isVisible())
                continue;
            QVERIFY(!button->accessibleName().isEmpty());
            QVERIFY2(!button->icon().pixmap(24).isNull(), qPrintable(button->text()));
        }
    }

    void settingsChangeTheThemeAndTheLimits() {
        test::TestWindow ui;
        for (const bool dark : {true, false}) {
            ui.trigger("edit.settings");
            QTest::keyClick(&ui.child<QComboBox>("theme"), dark ? Qt::Key_End : Qt::Key_Up);
            test::retype(ui.child<QSpinBox>("states"), dark ? "5000" : "0");
            QTRY_VERIFY(!ui.window().findChild<QDialog*>("settings"));
            QCOMPARE(Theme::of(ui.window().palette()).dark, dark);
            QCOMPARE(ui.workbench().limits().maxStates, dark ? 5000U : 0U);
            QCOMPARE(icon("immediate").pixmap(24).toImage().pixelColor(12, 12), Theme::of(ui.window().palette()).ink);
        }
    }

    void theLanguageFollowsTheSystemUnlessChosen() {
        QCOMPARE(pickLanguage("", {"fr-FR", "de-CH", "en"}), "de");
        QCOMPARE(pickLanguage("", {"en-GB", "de"}), "en");
        QCOMPARE(pickLanguage("it", {"de"}), "it");
        QCOMPARE(pickLanguage("", {"C"}), "en");
    }
};

TANGIBLE_TEST(MainWindowTest)
#include "main_window_test.moc"
