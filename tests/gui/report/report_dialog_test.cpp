#include "core/formats/formats.h"
#include "core/support/files.h"
#include "gui/report/report_dialog.h"
#include "gui/report/report_preview.h"
#include "tests/gui/support/test_window.h"
#include "tests/support/registry.h"

#include <QCheckBox>
#include <QLabel>
#include <QPointer>
#include <QPushButton>
#include <QTemporaryDir>
#include <QTest>

using namespace tangible;

class ReportDialogTest : public QObject {
    Q_OBJECT

    static gui::ReportDialog& openOnQueue(test::TestWindow& window) {
        window.open(loadNet(test::sourcePath("tests/cases/numerics/mm1k.tnet"))->net);
        window.trigger("file.exportReport");
        return window.child<gui::ReportDialog>();
    }
    static bool isReady(const test::TestWindow& window) {
        return window.child<QPushButton>("exportReportButton").isEnabled();
    }
    static gui::ReportPreview& previewOf(const test::TestWindow& window) {
        return static_cast<gui::ReportPreview&>(window.child<QAbstractScrollArea>("reportPreview"));
    }

private slots:
    void exportsTheChosenSectionsOfTheEditedNet() {
        test::TestWindow window;
        QVERIFY(!window.action("file.exportReport").isEnabled());
        gui::ReportDialog& dialog = openOnQueue(window);
        QTRY_VERIFY(isReady(window));
        QVERIFY(previewOf(window).pageCount() > 1);
        QVERIFY(window.child<QPushButton>("exportReportButton").isDefault());

        QTest::keyClick(&window.child<QCheckBox>("reportSection-nodes"), Qt::Key_Space);
        window.document().edit("K", [](Net& net) { net.parameters[0].value = "2"; });
        QVERIFY(!isReady(window));
        QTRY_VERIFY(isReady(window));
        const QTemporaryDir folder;
        dialog.exportTo(folder.filePath("r.html"));
        const std::string html = readFile(folder.filePath("r.html").toStdString(), 1U << 24U).value();
        QVERIFY(html.find("0.5714286") != std::string::npos); // P(empty) of M/M/1/2 at half load is 4/7.
        QVERIFY(html.find("Places and transitions") == std::string::npos);
        QVERIFY(window.notice("report").contains("r.html"));
    }

    void holdsTheExperimentOnScreen() {
        test::TestWindow window;
        gui::NetDocument& document = window.open(loadNet(test::sourcePath("tests/cases/numerics/mm1k.tnet"))->net);
        emit window.workbench().analysisRequested(&document, "sweep", {{"vary", {"K=1:3"}}});
        QTRY_COMPARE(document.net().experiments.size(), 1U);
        window.trigger("file.exportReport");
        QTRY_VERIFY(isReady(window));
        const QTemporaryDir folder;
        window.child<gui::ReportDialog>().exportTo(folder.filePath("r.html"));
        QVERIFY(readFile(folder.filePath("r.html").toStdString(), 1U << 24U)->find("Against K") != std::string::npos);
    }

    void aFailedExportKeepsTheDialog() {
        test::TestWindow window;
        gui::ReportDialog& dialog = openOnQueue(window);
        QTRY_VERIFY(isReady(window));
        const QTemporaryDir folder;
        dialog.exportTo(folder.filePath("absent/r.pdf"));
        QVERIFY(dialog.isVisible());
        QVERIFY(window.child<QLabel>("reportStatus").text().contains("r.pdf"));
    }

    void aFaultyNetHasNoReport() {
        test::TestWindow window;
        openOnQueue(window);
        window.document().edit("Rate", [](Net& net) { net.transitions[0].rate = "unknown"; });
        QTRY_VERIFY(previewOf(window).message().contains("unknown"));
        QVERIFY(!isReady(window));
    }

    void closesWithItsDocument() {
        test::TestWindow window;
        const QPointer<gui::ReportDialog> dialog = &openOnQueue(window);
        window.trigger("file.close");
        QTRY_VERIFY(dialog.isNull());
    }
};

TANGIBLE_TEST(ReportDialogTest)
#include "report_dialog_test.moc"
