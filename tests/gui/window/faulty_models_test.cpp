#include "tests/gui/support/test_window.h"
#include "tests/support/registry.h"

#include <QListWidget>
#include <QTest>

using namespace tangible;
using namespace tangible::gui;

class FaultyModelsTest : public QObject {
    Q_OBJECT
    std::unique_ptr<test::TestWindow> m_ui;

    NetDocument* open(const QString& model) {
        return m_ui->openFile(test::sourcePath("tests/cases/errors") / (model + ".tnet").toStdString());
    }

    /// The name of the selected element, or "FROM>TO" for an arc.
    [[nodiscard]] QString selected() const {
        const Net& net = m_ui->document().net();
        if (m_ui->document().selection().size() != 1)
            return {};
        const ElementRef element = m_ui->document().selection().front();
        const Arc* arc = net.arcs.find(element.arc());
        return QString::fromStdString(arc ? net.nameOf(arc->from) + ">" + net.nameOf(arc->to) : net.nameOf(element));
    }

private slots:
    void initTestCase() { m_ui = std::make_unique<test::TestWindow>(); }
    void cleanupTestCase() { m_ui.reset(); }

    // The words are those of tests/cases/errors/expected.json; the elements were read off the models.
    void theMessageShowsAndTheElementIsSelected_data() {
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("element");
        const auto row = [](const char* model, const char* words, const char* element) {
            QTest::newRow(model) << QString(words) << QString(element);
        };
        row("circular-parameters", "alpha", "alpha");
        row("division-by-zero", "stop", "stop");
        row("duplicate-name", "busy", "busy");
        row("fractional-tokens", "idle", "idle");
        row("misspelt-key", "severs", "stop");
        row("negative-rate", "stop", "stop");
        row("place-to-place", "idle busy", "idle>busy");

        row("unknown-name", "lamda stop", "stop");
    }
    void theMessageShowsAndTheElementIsSelected() {
        QFETCH(QString, words);
        QFETCH(QString, element);
        QVERIFY(open(QTest::currentDataTag()));
        QTRY_COMPARE(selected(), element);
        const auto* problems = m_ui->window().panel("problems")->findChild<QListWidget*>();
        QVERIFY(problems->isVisible());
        for (const QString& word : words.split(u' '))
            QVERIFY2(problems->item(0)->text().contains(word), qPrintable(problems->item(0)->text()));
    }

    // These nets can be played, so they are at fault only once they are to be solved.
    void solvingSelectsWhatStandsInTheWay_data() {
        QTest::addColumn<QString>("element");
        QTest::newRow("timeless-trap") << "start";
        QTest::newRow("unbounded") << "pile";
    }
    void solvingSelectsWhatStandsInTheWay() {
        QFETCH(QString, element);
        const NetDocument* document = open(QTest::currentDataTag());
        QVERIFY(document);
        QTest::keyClick(&m_ui->canvas(), Qt::Key_F5);
        QTRY_VERIFY(std::ranges::count(document->selection(), document->net().named(element.toStdString())) == 1);
        QVERIFY(m_ui->panel("problems").findChild<QListWidget*>()->item(0)->text().contains(element));
    }

    void aNewerVersionIsRefused() {
        QVERIFY(!open("newer-version"));
        QVERIFY(m_ui->notice("load").section("opened.", 1).contains("version"));
    }
};

TANGIBLE_TEST(FaultyModelsTest)
#include "faulty_models_test.moc"
