#include "core/expression/whole_numbers.h"
#include "tests/support/registry.h"

#include <QTest>

namespace tangible::test {

class WholeNumbersTest : public QObject {
    Q_OBJECT
private slots:
    void increases_data() {
        QTest::addColumn<QString>("expected");
        QTest::newRow(" 2 ") << "3";
        QTest::newRow("K") << "K + 1";
        QTest::newRow("K+1") << "K+2";
        QTest::newRow("K - 1") << "K - 1 + 1";
        QTest::newRow("2 * (K + 1)") << "2 * (K + 1) + 1";
        QTest::newRow("K + (1)") << "K + (2)";
        QTest::newRow("`a>b`") << "`a>b` + 1";
        QTest::newRow("max(K > 1, 2)") << "max(K > 1, 2) + 1";
        QTest::newRow("K > 1 ? 2 : K + 1") << "(K > 1 ? 2 : K + 1) + 1";
        QTest::newRow("K == L + 1") << "(K == L + 1) + 1";
        QTest::newRow("K +") << "(K +) + 1";
    }
    void increases() {
        QFETCH(QString, expected);
        QCOMPARE(QString::fromStdString(increasedBy(QTest::currentDataTag(), 1)), expected);
    }

    void tellsWhatIsAlwaysWhole() {
        const auto isWhole = [](const char* text) {
            return isAlwaysWhole(parseExpression(text).syntax, [](const std::string& name) { return name == "K"; });
        };
        for (const char* text : {"2.0 * #p - K", "ceil(#p / 2)", "#p > 0.5 ? 1 : -K", "2 ^ #p", "min(#p % 2, K)"})
            QVERIFY2(isWhole(text), text);
        for (const char* text : {"1e-1 * #p", "mu", "#p * 2 / 2", "2 ^ -1", "2 ^ K", "sqrt(#p)", "#p > 0 ? 1 : 0.5"})
            QVERIFY2(!isWhole(text), text);
    }
};

TANGIBLE_TEST(WholeNumbersTest)

} // namespace tangible::test

#include "whole_numbers_test.moc"
