#include "gui/help/manual_window.h"
#include "gui/help/page_text.h"
#include "gui/help/page_view.h"
#include "tests/gui/results/probes.h"
#include "tests/gui/support/user_input.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QLineEdit>
#include <QListWidget>
#include <QScrollBar>
#include <QTemporaryDir>
#include <QTest>
#include <QTextTable>

using namespace tangible;
using namespace tangible::gui;
using namespace tangible::test;

namespace {

/// An index, a long page that it lists, and a page that it leaves out.
struct SmallManual {
    QTemporaryDir folder;

    SmallManual() {
        const QString filler = QString("Tokens.\n\n").repeated(100);
        write("README.md",
              "# Index\n\n## Basics\n\n[nets](nets.md), [late](nets.md#whats-a-siphon), [out](../LICENSE)\n");
        write("nets.md", "# Nets\n\n" + filler + "## What's a `siphon`?\n\nPlaces <b>.\n\n" + filler);
        write("extra.md", "# Extra\n\n| a | b |\n| --- | --- |\n| siphon, siphon | trap |\n\n![wide](wide.png)\n");
        QImage wide(3000, 300, QImage::Format_RGB32);
        wide.fill(Qt::red);
        wide.save(folder.filePath("wide.png"));
    }
    void write(const QString& name, const QString& text) const {
        QFile file(folder.filePath(name));
        QVERIFY(file.open(QIODevice::WriteOnly));
        QVERIFY(file.write(text.toUtf8()) > 0);
    }
};

void clickWords(PageView& view, const QString& words) {
    QTextCursor cursor = view.document()->find(words);
    cursor.setPosition(cursor.selectionStart() + 1);
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.cursorRect(cursor).center());
    QCoreApplication::processEvents();
}

QString topLine(const PageView& view) {
    return view.cursorForPosition({30, 26}).block().text();
}

} // namespace

class ManualTest : public QObject {
    Q_OBJECT
private slots:
    void f1OpensThePageForWhatIsInUse() {
        TestWindow ui;
        QTest::keyClick(ui.window().windowHandle(), Qt::Key_F1);
        const auto& view = shown<PageView>(ui.window(), "manual.page");
        QCOMPARE(view.address(), QUrl("README.md"));
        QTest::mouseClick(&ui.child<QWidget>("start.tutorial"), Qt::LeftButton);
        QCOMPARE(view.address(), QUrl("tutorial.md"));
        ui.open(drawnQueue());
        view.window()->close();
        ui.window().activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&ui.window()));
        ui.panel("measures").findChild<QWidget*>("add")->setFocus();
        ui.trigger("help.manual");
        QCOMPARE(view.address(), QUrl("expressions.md#measures"));
    }

    void everyPageIsBuiltInAndItsLinksAndPicturesWork() {
        const Manual manual;
        const QStringList pages = QDir(QString::fromStdString(sourcePath("docs").string())).entryList({"*.md"});
        QVERIFY(pages.size() > 15);
        for (const QString& page : pages) {
            QVERIFY2(manual.has(page), qPrintable(page));
            const auto text = typesetPage(manual, page, {.width = 600});
            for (const QTextFormat& format : text->allFormats()) {
                if (format.isImageFormat())
                    QVERIFY2(!QImage(manual.pathOf(format.toImageFormat().name())).isNull(), qPrintable(page));
                const QUrl link(format.stringProperty(QTextFormat::AnchorHref));
                if (manual.has(link) && link.hasFragment())
                    QVERIFY2(headingAt(*parsePage(manual.markdown(link.path())), link.fragment()).isValid(),
                             qPrintable(link.toString()));
            }
        }
    }

    void linksLeadToHeadingsAndTheHistoryBack() {
        const SmallManual files;
        ManualWindow window{Manual(files.folder.path())};
        window.open({"missing.md"});
        auto& view = shown<PageView>(window, "manual.page");
        clickWords(view, "out");
        QCOMPARE(view.address(), QUrl("README.md"));
        clickWords(view, "late");
        QCOMPARE(topLine(view), "What's a siphon?");
        QVERIFY(view.toPlainText().contains("Places <b>."));
        window.findChild<QAction*>("manual.back")->trigger();
        QCOMPARE(view.address(), QUrl("README.md"));
        QVERIFY(!view.canStep(-1));
        window.findChild<QAction*>("manual.forward")->trigger();
        QCOMPARE(topLine(view), "What's a siphon?");
    }

    void aTableAfterAListingKeepsItsCells() {
        const auto page = parsePage("```sh\nls\n```\n\n| a | b |\n| --- | --- |\n| `x \\|\\| y` | z |\n");
        const QTextTable* table = page->find("z").currentTable();
        QCOMPARE(table->cellAt(0, 0).firstCursorPosition().block().text(), "a");
        QCOMPARE(table->cellAt(1, 0).firstCursorPosition().block().text(), "x || y");
    }

    void theContentsListEveryPageAndSearchFindsSections() {
        const SmallManual files;
        ManualWindow window{Manual(files.folder.path())};
        window.open({"README.md"});
        const auto& list = shown<QListWidget>(window, "manual.list");
        QCOMPARE(columnTexts(list, 0), QStringList({"Index", "Basics", "Nets", "More", "Extra"}));
        auto& search = shown<QLineEdit>(window, "manual.search");
        retype(search, "SIPHON");
        QCOMPARE(columnTexts(list, 0), QStringList({"Nets › What's a siphon?", "Extra"}));
        retype(search, "trap siphon");
        QCOMPARE(columnTexts(list, 0), QStringList({"Extra"}));
        const auto& view = shown<PageView>(window, "manual.page");
        QCOMPARE(view.address(), QUrl("extra.md"));
        QCOMPARE(view.extraSelections().size(), 3);
        QVERIFY(view.document()->find("trap").currentTable());
        QCOMPARE(view.horizontalScrollBar()->maximum(), 0);
    }
};

TANGIBLE_TEST(ManualTest)
#include "manual_test.moc"
