#include "core/expression/range.h"
#include "tests/core/support/sketch.h"
#include "tests/support/registry.h"

#include <QTest>

namespace tangible::test {

class ExpressionTest : public QObject {
    Q_OBJECT
private slots:
    void values_data();
    void values();
    void faults_data();
    void faults();
    void undefinedStepsAreNotHidden();
    void nestingIsLimitedButLengthIsNot();
    void renamingTouchesOnlyThatName();
    void rangesHoldEveryValue();
};

namespace {

FormulaPreview previewed(const QString& text, FormulaScope scope = FormulaScope::Marking) {
    static const FormulaChecker checker(sketch("K := 5; λ := 0.25; p = 3; q = 0; t: p -> q"));
    return checker.preview(text.toStdString(), scope);
}

} // namespace

void ExpressionTest::values_data() { // Worked by hand, with K = 5, #p = 3 and #q = 0.
    QTest::addColumn<QString>("text");
    QTest::addColumn<double>("expected");
    const std::initializer_list<std::pair<const char*, double>> rows{{"1 + 2 * #p", 7},
                                                                     {"10 - #p - 2", 5},
                                                                     {"7 / 2", 3.5},
                                                                     {"#p * 0.1 == 0.3 && #p * 0.1 <= 0.3", 1},
                                                                     {"0.3 - #p * 0.1 ? 1 : 2", 2},
                                                                     {"floor(0.29 * 100) + ceil(0.07 * 100)", 36},
                                                                     {"0.3 % 0.1 ? 1 : 2", 2},
                                                                     {"1 + 1e-14 > 1", 1},
                                                                     {"-2 ^ 2", -4},
                                                                     {"2 ^ #p ^ 2", 512},
                                                                     {"2 ^ -1", 0.5},
                                                                     {"(#q - 1) % K", 4},
                                                                     {"#p > 2 && #q == 0", 1},
                                                                     {"#p && K", 1},
                                                                     {"!#q + !#p", 1},
                                                                     {"1 < 2 == 2 < #p", 1},
                                                                     {"#q > 0 ? 1 / #q : 9", 9},
                                                                     {"#q == 0 || 1 / #q > 1", 1},
                                                                     {"#q != 0 && 1 / #q > 1", 0},
                                                                     {"#q ? 1 : #p ? 2 : 3", 2},
                                                                     {"min(K, #p, 4) + max(1, 2)", 5},
                                                                     {"floor(#p / 2) + ceil(λ) + abs(-1)", 3},
                                                                     {"sqrt(#p + 1) * exp(log(2))", 4},
                                                                     {"`K` * # `p`", 15},
                                                                     {".5e1 + true", 6}};
    for (const auto& [text, expected] : rows)
        QTest::newRow(text) << QString(text) << expected;
}

void ExpressionTest::values() {
    QFETCH(QString, text);
    QFETCH(double, expected);
    QCOMPARE(previewed(text).value.value_or(-99), expected);
}

void ExpressionTest::faults_data() {
    QTest::addColumn<QString>("text");
    QTest::addColumn<int>("offset");
    QTest::addColumn<QString>("word");
    const std::initializer_list<std::tuple<const char*, int, const char*>> rows{
        {"#p = 1", 3, "=="},   {"0,5", 1, "point"},           {"2 K", 2, "operator"}, {"(1 + 2", 6, "')'"},
        {"1 +", 3, "missing"}, {"1 < #p < 4", 7, "chained"},  {"1 + k", 4, "'K'"},    {"2 * p", 4, "#p"},
        {"#r", 1, "no place"}, {"sin(1)", 0, "function"},     {"min(1)", 0, "two"},   {"`open", 0, "backquote"},
        {"1e999", 0, "range"}, {"1 / 0 > 1", 0, "undefined"}, {"X{t}", 2, "measure"}};
    for (const auto& [text, offset, word] : rows)
        QTest::newRow(text) << QString(text) << offset << QString(word);
}

void ExpressionTest::faults() {
    QFETCH(QString, text);
    QFETCH(int, offset);
    QFETCH(QString, word);
    const auto error = previewed(text).error;
    QVERIFY(error);
    QCOMPARE(static_cast<int>(error->offset), offset);
    QVERIFY2(QString::fromStdString(error->message.str()).contains(word), error->message.str().c_str());
}

void ExpressionTest::undefinedStepsAreNotHidden() {
    for (const char* text : {"1 / #q > 1", "min(1, 1 / #q)", "sqrt(#q - 1) * 0", "1 / #q ? 1 : 1"}) {
        QVERIFY(!previewed(text).error);
        QVERIFY2(!previewed(text).value, text);
    }
}

void ExpressionTest::nestingIsLimitedButLengthIsNot() {
    const auto nested = [](int depth) {
        return QString("#p||1&&1==1<1+1*(").repeated(depth) + "1" + QString(")").repeated(depth);
    };
    QCOMPARE(previewed(nested(maxExpressionDepth)).value.value_or(0), 1.0);
    QVERIFY(previewed(nested(maxExpressionDepth + 1)).error);
    QVERIFY(previewed(QString("-").repeated(100'000) + "1").error);
    QCOMPARE(previewed("0" + QString(" + #p").repeated(50'000)).value.value_or(0), 150'000.0);
}

void ExpressionTest::renamingTouchesOnlyThatName() {
    QCOMPARE(renameIn("#a+a + X{a} + #ab + #`a`", NameKind::Place, "a", "new `one`"),
             std::string("#`new ``one```+a + X{a} + #ab + #`new ``one```"));
    QCOMPARE(renameIn("min(min, 1) + P{P > 0}", NameKind::Value, "min", "low"), std::string("min(low, 1) + P{P > 0}"));
    QCOMPARE(namesIn("#`new ``one```").at(0).name, std::string("new `one`"));
}

void ExpressionTest::rangesHoldEveryValue() {
    for (const char* text : {"2 * #p - 1", "1 / #p", "#p > 3 ? 1 : 2", "min(#p, 7) * 0.5", "#p % 4", "10 - #p",
                             "#p >= 2 && #p != 9", "exp(-#p)"}) {
        const Range range = evaluateRange(parseExpression(text).syntax, [](const Syntax&) { return Range::from(2); });
        const auto program = compileCondition(compiled("p = 0"), text);
        for (TokenCount tokens = 2; tokens < 40; ++tokens) {
            QVERIFY2(range.low <= (*program)(&tokens), text);
            QVERIFY2((*program)(&tokens) <= range.high, text);
        }
    }
}

TANGIBLE_TEST(ExpressionTest)

} // namespace tangible::test

#include "expression_test.moc"
