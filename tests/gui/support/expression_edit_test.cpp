#include "gui/support/expression_edit.h"
#include "gui/support/formula_text.h"
#include "tests/gui/support/user_input.h"
#include "tests/support/registry.h"

#include <QSignalSpy>
#include <QTest>

using namespace tangible;
using namespace tangible::gui;

class ExpressionEditTest : public QObject {
    Q_OBJECT
    std::unique_ptr<ExpressionEdit> m_field;

private slots:
    void init() {
        m_field = std::make_unique<ExpressionEdit>();
        m_field->setContext(std::make_shared<FormulaContext>(std::make_shared<Net>(test::drawnQueue())),
                            FormulaScope::Measure);
        m_field->show();
        QVERIFY(QTest::qWaitForWindowActive(m_field.get()));
    }
    void cleanup() { m_field.reset(); }

    void decimalCommas_data() {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("stored");
        const auto row = [](const char* typed, const char* stored) {
            QTest::newRow(typed) << QString(typed) << QString(stored);
        };
        row(" 0,5 ", "0.5");
        row("2,5e-3", "2.5e-3");
        row("(0,5 + 1,25) * mu", "(0.5 + 1.25) * mu");
        row("min(1,5)", "min(1,5)");
        row("max (1,5) * 0,5", "max (1,5) * 0.5");
        row("min(sqrt(0,25),2)", "min(sqrt(0.25),2)");
        row("`1,5` * 1,5", "`1,5` * 1.5");
        row("mu1,5", "mu1,5");
        row("1, 5", "1, 5");
        row("1.000,5", "1.000,5");
    }
    void decimalCommas() {
        QFETCH(QString, typed);
        QFETCH(QString, stored);
        QCOMPARE(QString::fromStdString(typedFormula(typed)), stored);
    }

    void showsTheValueOrTheError() {
        QTest::keyClicks(m_field.get(), "mu * 0,75");
        QCOMPARE(m_field->valueText(), "= 1.5");
        QVERIFY(m_field->errorText().isEmpty());
        QTest::keyClicks(m_field.get(), " + zeta");
        QVERIFY(m_field->errorText().contains("zeta"));
        QVERIFY(m_field->valueText().isEmpty());
    }

    void completesNames() {
        QTest::keyClicks(m_field.get(), "E{qu");
        QVERIFY(m_field->isCompleting());
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Tab);
        QTest::keyClicks(m_field.get(), "} / X{s");
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Down);
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Return);
        QCOMPARE(m_field->text(), "E{#queue} / X{serve");
    }

    void enterKeepsANewNameAndCommitsOnce() {
        const QSignalSpy committed(m_field.get(), &ExpressionEdit::committed);
        QTest::keyClicks(m_field.get(), "m");
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Return);
        QTRY_COMPARE(committed.size(), 1);
        QTest::keyClick(m_field.get(), Qt::Key_Return);
        QCOMPARE(committed.size(), 1);
        QCOMPARE(m_field->text(), "m");
    }

    void escapeTakesTheTypingBack() {
        m_field->setFormula("2");
        QTest::keyClicks(m_field.get(), "5");
        QTest::keyClick(m_field.get(), Qt::Key_Escape);
        QCOMPARE(m_field->text(), "2");
    }
};

TANGIBLE_TEST(ExpressionEditTest)
#include "expression_edit_test.moc"
