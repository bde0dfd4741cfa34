#include "core/support/files.h"
#include "gui/canvas/figure.h"
#include "tests/gui/canvas/canvas_driver.h"
#include "tests/support/registry.h"

#include <QFileDialog>
#include <QLineEdit>
#include <QProcess>
#include <QStandardPaths>
#include <QSvgRenderer>
#include <QTemporaryDir>
#include <QTest>

using namespace tangible;
using namespace tangible::gui;

namespace {

/// Every kind of element, under names that mean something to XML and to TeX.
Net awkwardNet() {
    Net net = test::squareQueue();
    net.properties.name = "<a> & b";
    net.places[0].name = "</text>&\\end{x}%_#$^~\x01";
    net.places[1].name = "mu_é中";
    net.transitions[0].kind = TransitionKind::Immediate;
    net.transitions[0].rotation = 30;
    net.arcs[0].kind = ArcKind::Inhibitor;
    net.arcs[1].bends = {{400, 200}};
    net.arcs[1].multiplicity = "2";
    net.properties.priorities = {{net.transitions[0].id, PriorityRelation::Above, net.transitions[1].id}};
    net.add(Note{.text = "100% [sure]\n\n\\par", .at = {100, 400}});
    return net;
}

} // namespace

class NetFigureTest : public QObject {
    Q_OBJECT
private slots:
    void figuresAreCroppedToWhatTheyShow() {
        Net net = test::squareQueue();
        net.add(Place{.name = "far", .at = Point{2100, 100}});
        QVERIFY(figureSize(net).width() > 2000);
        const FigureOptions part{.only = {net.places[0].id, net.transitions[0].id}};
        const QImage image = figureImage(net, 1, {8000, 8000}, part);
        QVERIFY(image.width() > 220);
        QVERIFY(image.width() < 340);
        QVERIFY(image.height() < 100);
        QVERIFY(figureSvg(net, part).find("queue") == std::string::npos);
        QCOMPARE(figureImage(net, 2, {500, 500}).width(), 500);
        QVERIFY(!figureImage({}).isNull());
    }

    void namesStayTextInSvg() {
        const std::string svg = figureSvg(awkwardNet());
        QVERIFY(QSvgRenderer(QByteArray::fromStdString(svg)).isValid());
        QVERIFY(svg.find("&lt;/text&gt;&amp;") != std::string::npos);
        QVERIFY2(svg.find(", sans-serif\"") != std::string::npos, "the font needs a generic fallback");
    }

    void charactersThatXmlForbidsLeaveTheSvgWellFormed() {
        Net net = test::squareQueue();
        net.properties.name = net.places[0].name = "a\uFFFE b\uFFFF c\x02";
        QVERIFY(QSvgRenderer(QByteArray::fromStdString(figureSvg(net))).isValid());
    }

    void aLargeSvgHasEveryNodeOnceOrIsRefused() {
        Net net;
        for (int i = 0; i < 2500; ++i)
            net.add(Place{.name = "node", .at = Point{100.0 * (i % 50), 2.0 * (i - i % 50)}});
        const QByteArray svg = QByteArray::fromStdString(figureSvg(net));
        QVERIFY(QSvgRenderer(svg).isValid());
        QCOMPARE(svg.count("<circle"), 2500);
        QCOMPARE(svg.count(">node<"), 2500);
        const QTemporaryDir folder;
        const auto saved =
            saveFigure(net, folder.filePath("a.svg").toStdString(), {}, Job({.maxMemoryBytes = 1U << 20U}));
        QCOMPARE(saved.error().status, Status::LimitReached);
    }

    void aCharacterThatNoFontHasIsNamed() {
        const QTemporaryDir folder;
        Net net = test::squareQueue();
        net.places[0].name = "é λ";
        QVERIFY(saveFigure(net, folder.filePath("a.pdf").toStdString()).value().warnings.empty());
        net.places[0].name = "a\U00050000"; // Unicode has not assigned the last.
        const Diagnostics warnings = saveFigure(net, folder.filePath("a.pdf").toStdString()).value().warnings;
        QVERIFY(warnings.at(0).message.str().find("U+50000") != std::string::npos);
    }

    void filesHaveTheFormatOfTheirNames() {
        const QTemporaryDir folder;
        const std::filesystem::path base = folder.path().toStdString();
        for (const auto& [name, start] : {std::pair("a.PDF", "%PDF"),
                                          {"a.png", "\x89PNG"},
                                          {"a.svg", "<?xml"},
                                          {"a.tikz", "\\begin{tikzpicture}"}}) {
            QVERIFY(saveFigure(awkwardNet(), base / name).ok());
            QVERIFY(readFile(base / name, 1 << 24)->starts_with(start));
        }
        QVERIFY(!saveFigure(awkwardNet(), base / "a.doc").ok());
        QVERIFY(!saveFigure(awkwardNet(), base / "missing" / "a.svg").ok());
    }

    void tikzCompiles() {
        if (QStandardPaths::findExecutable("pdflatex").isEmpty())
            QSKIP("pdflatex is not installed");
        const QTemporaryDir folder;
        Net vast = awkwardNet();
        vast.properties.mathLabels = true;
        vast.add(Place{.name = "far", .at = Point{90000, 0}});
        for (const Net& net : {awkwardNet(), vast}) {
            QVERIFY(saveFigure(net, folder.filePath("net.tex").toStdString()).ok());
            QProcess latex;
            latex.setWorkingDirectory(folder.path());
            latex.start("pdflatex", {"-interaction=nonstopmode", "-halt-on-error", "net.tex"});
            QVERIFY(latex.waitForFinished(60000));
            QVERIFY2(latex.exitCode() == 0, latex.readAll().right(600).constData());
        }
    }

    void theWindowExportsTheSelection() {
        const QTemporaryDir folder;
        test::CanvasDriver user(test::squareQueue());
        user.click(user.at("free"));
        user.window.trigger("export.selection");
        auto* name = user.window.child<QFileDialog>().findChild<QLineEdit*>("fileNameEdit");
        name->setText(folder.filePath("part.svg"));
        QTest::keyClick(name, Qt::Key_Return);
        QTRY_VERIFY(QFile::exists(folder.filePath("part.svg")));
        const Result<std::string> svg = readFile(folder.filePath("part.svg").toStdString(), 1 << 24);
        QVERIFY(svg.ok());
        QVERIFY(svg->find(">free<") != std::string::npos);
        QVERIFY(svg->find("queue") == std::string::npos);
    }
};

TANGIBLE_TEST(NetFigureTest)
#include "net_figure_test.moc"
