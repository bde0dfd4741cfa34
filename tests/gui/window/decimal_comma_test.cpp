#include "tests/gui/support/test_window.h"
#include "tests/gui/support/user_input.h"
#include "tests/support/registry.h"

#include <QLineEdit>
#include <QProcess>
#include <QSlider>
#include <QTemporaryDir>
#include <QTest>

#include <clocale>

using namespace tangible;
using namespace tangible::gui;

class DecimalCommaTest : public QObject {
    Q_OBJECT
    QTemporaryDir m_folder;

private slots:
    void initTestCase() {
        QLocale::setDefault(QLocale(QLocale::German));
        if (!std::setlocale(LC_NUMERIC, "de_DE.UTF-8")) {
            QProcess::execute("localedef", {"-i", "de_DE", "-f", "ISO-8859-15", m_folder.filePath("comma")});
            qputenv("LOCPATH", m_folder.path().toUtf8());
            if (!std::setlocale(LC_NUMERIC, "comma"))
                QSKIP("No decimal-comma locale is installed, and localedef cannot make one.");
        }
        QCOMPARE(std::to_string(0.5), "0,500000");
    }

    void cleanupTestCase() {
        std::setlocale(LC_NUMERIC, "C");
        qunsetenv("LOCPATH");
        QLocale::setDefault(QLocale::system());
    }

    void numbersAreTypedSavedAndReadAlike() {
        test::TestWindow ui;
        Net net = test::drawnQueue();
        net.places[0].at = Point{10.5, 20.25};
        ui.open(net).setSelection({net.named("arrive")});
        QTest::qWait(1);
        test::retype(*ui.panel("inspector").findChild<QLineEdit*>("rate"), "0,25");
        QTest::keyClick(ui.panel("parameters").findChild<QWidget*>("card.mu")->findChild<QSlider*>(), Qt::Key_Right);
        const test::DialogAnswers answers({m_folder.filePath("queue.tnet")});
        ui.trigger("file.save");
        ui.trigger("file.close");

        const Net& read = ui.openFile(m_folder.filePath("queue.tnet").toStdString())->net();
        QCOMPARE(read.transitions[0].rate, "0.25");
        QCOMPARE(read.parameters[1].value, "2.05");
        QCOMPARE(read.places[0].at, net.places[0].at);
    }
};

TANGIBLE_TEST(DecimalCommaTest)
#include "decimal_comma_test.moc"
