#include "core/expression/derivative.h"
#include "core/expression/enclose.h"
#include "core/results/measured_text.h"
#include "tests/core/support/sketch.h"
#include "tests/support/registry.h"

#include <QTest>
#include <cmath>
#include <gmpxx.h>

namespace tangible::test {
namespace {

bool encloses(Enclosure enclosure, const mpq_class& exact) {
    return enclosure.low <= exact && exact <= enclosure.high;
}

/// The text reads the place x.
std::shared_ptr<const Syntax> treeOverX(const char* text) {
    return compileCondition(compiled("x = 0"), text)->tree();
}

} // namespace

class EnclosureTest : public QObject {
    Q_OBJECT
private slots:
    void arithmeticHoldsTheExactResult() {
        std::mt19937 random(1);
        std::uniform_real_distribution<double> unit(-1, 1);
        for (int round = 0; round < 5000; ++round) {
            const double a =
                unit(random) * std::pow(10, (round % 2 == 0 ? 150 : 3) * unit(random) - (round % 7 == 0 ? 160 : 0));
            const double b = unit(random) * std::pow(10, (round % 2 == 0 ? 150 : 3) * unit(random));
            QVERIFY(encloses(Enclosure(a) + b, mpq_class(a) + b));
            QVERIFY(encloses(Enclosure(a) - b, mpq_class(a) - b));
            QVERIFY(encloses(Enclosure(a) * b, mpq_class(a) * b));
            QVERIFY(encloses(Enclosure(a) / b, mpq_class(a) / b));
        }
        QVERIFY((Enclosure(3) * 0.5 - 1).isExact());
        QVERIFY(!(1 / Enclosure(0, 1)).isKnown());
    }

    void anExpressionHoldsItsValuesInside_data() {
        QTest::addColumn<QString>("text");
        for (const char* text : {"#x ^ 2 - #x", "abs(#x) / 3", "exp(#x) % 2", "min(#x, 1) * max(#x, -1)",
                                 "#x > 1 ? 2 : #x", "floor(#x / 2) + ceil(#x)",
                                 "(#x == 0) + (#x != 1 && #x < 2 || !#x)", "sqrt(#x + 3) + log(#x + 4)", "2 ^ #x"})
            QTest::newRow(text) << QString(text);
    }

    void anExpressionHoldsItsValuesInside() {
        QFETCH(QString, text);
        const auto expression = compileCondition(compiled("x = 0"), text.toStdString());
        for (TokenCount low = -3; low <= 3; ++low) {
            for (TokenCount high = low; high <= 3; ++high) {
                const Enclosure found =
                    enclose(*expression->tree(), [&](const LeafBinding&) { return Enclosure(low, high); }).whole;
                for (TokenCount x = low; x <= high; ++x)
                    QVERIFY(found.holds((*expression)(&x)));
            }
        }
    }

    void anAnchorKeepsTheDigitsOfTheRest() {
        const Anchored availability({0, 1}, 1, {-2.001e-20, -2e-20});
        const Enclosure down =
            enclose(*treeOverX("(1 - #x) * 10"), [&](const LeafBinding&) { return availability; }).whole;
        QCOMPARE_GE(down.low, 1.999e-19);
        QCOMPARE_LE(down.high, 2.002e-19);
    }

    void slopesFollowTheRulesOfCalculus() { // At x = 2.
        const auto slopeOf = [](const char* text) {
            return differentiate(*treeOverX(text), [](const Syntax&) { return Sloped{2, 1}; }).slope;
        };
        QVERIFY(isClose(slopeOf("#x ^ 3 / (1 + #x)"), 28.0 / 9, 1e-14));
        QVERIFY(isClose(slopeOf("log(#x) * exp(-#x) + sqrt(2 * #x)"), (0.5 - std::log(2)) * std::exp(-2) + 0.5, 1e-14));
        QVERIFY(isClose(slopeOf("3 ^ #x"), 9 * std::log(3), 1e-14));
        QCOMPARE(slopeOf("#x > 1 ? min(#x, 5) : 0"), 1.0);
        for (const char* corner : {"min(#x, 2)", "abs(#x - 2)", "floor(#x)", "#x >= 2 ? 1 : 0"})
            QVERIFY2(std::isnan(slopeOf(corner)), corner);
    }

    void aFigureShowsTheDigitsThatHoldAndMatter() {
        QCOMPARE(figureText({0.999999998, 0.999999998 - 1e-15, 0.999999998 + 1e-15}, 7).str(), "0.999999998");
        QCOMPARE(figureText({0.123456789, 0.12345, 0.12346}, 7).str(), "0.1235");
        QCOMPARE(figureText({std::nullopt, 0, 4.2e-10}, 7).str(), "below 5e-10");
        QCOMPARE(figureText({0.0, -1.5e-15, 1e-15}, 7).str(), "0 ± 2e-15");
        QCOMPARE(intervalText({0.5, 0.49999991, 0.50000009}).str(), "0.49999991 to 0.50000009");
    }
};

TANGIBLE_TEST(EnclosureTest)

} // namespace tangible::test

#include "enclosure_test.moc"
