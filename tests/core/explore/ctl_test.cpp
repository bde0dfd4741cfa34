#include "core/analysis/behaviour/behaviour_findings.h"
#include "core/explore/ctl.h"
#include "tests/core/support/random_sketch.h"
#include "tests/core/support/sketch.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace tangible;

namespace {

// From a: a long way round to itself, a short loop at c, and a dead end at e.
constexpr const char* crossroads =
    "U := 1; a = 1; ab: a -> b; bc: b -> c; cc: c -> c; cd: c -> d; da: d -> a; de: d -> e";

CtlResult resultOf(const StateSpace& space, const QString& formula) {
    return *checkCtl(space, parseCtl(space.net(), formula.toStdString())->formula);
}

} // namespace

class CtlTest : public QObject {
    Q_OBJECT
private slots:
    void answers_data() { // By hand. Paths are separated by bars.
        QTest::addColumn<bool>("holds");
        QTest::addColumn<QString>("paths");
        QTest::newRow("#a == 1") << true << "";
        QTest::newRow("EF #a == 1") << true << "no firing";
        QTest::newRow("EF deadlock") << true << "ab, bc, cd, de";
        QTest::newRow("AG !deadlock") << false << "ab, bc, cd, de";
        QTest::newRow("!EF(#c > 0)") << false << "ab, bc";
        QTest::newRow("AG #a + #b + #c + #d + #e == 1") << true << "";
        QTest::newRow("EX enabled(bc)") << true << "ab";
        QTest::newRow("AX enabled(`ab`, cc)") << false << "ab";
        QTest::newRow("AF #c == 1") << true << "";
        QTest::newRow("AF deadlock") << false << "ab, bc, cc";
        QTest::newRow("EG (#e == 0)") << true << "ab, bc, cc";
        QTest::newRow("E[#e == 0 U #d == 1]") << true << "ab, bc, cd";
        QTest::newRow("E[#a == U U #b == U]") << true << "ab";
        QTest::newRow("A[#a == 1 U #c == 1]") << false << "ab";
        QTest::newRow("A[true U #d == 1]") << false << "ab, bc, cc";
        QTest::newRow("AG EF initial") << false << "ab, bc, cd, de";
        QTest::newRow("AG (#b == 1 -> AF #d == 1)") << false << "ab | bc, cc";
        QTest::newRow("AG (deadlock -> !EX true && AX false && EG #e == 1)") << true << "";
        QTest::newRow("EF (tangible && #d > 0 && 1 / #d == 1)") << true << "ab, bc, cd";
        QTest::newRow("EF deadlock || EF (#b == 1)") << true << "ab";
    }

    void answers() {
        QFETCH(bool, holds);
        QFETCH(QString, paths);
        const auto space = *StateSpace::build(test::compiled(crossroads));
        const CtlResult result = resultOf(*space, QTest::currentDataTag());
        QCOMPARE(result.holds, holds);
        QStringList found;
        for (const CtlPath& path : result.paths)
            found << QString::fromStdString(describeTrace(space->net(), space->traceAlong(path.states).value()).str());
        QCOMPARE(found.join(" | "), paths);
    }

    void faultsAreNamed_data() {
        QTest::addColumn<QString>("formula");
        QTest::addColumn<QString>("words");
        QTest::newRow("empty") << " "
                               << "empty";
        QTest::newRow("operand") << "EF"
                                 << "operand";
        QTest::newRow("dangling") << "deadlock &&"
                                  << "operand";
        QTest::newRow("open") << "EF (deadlock"
                              << "')'";
        QTest::newRow("closed") << "EF deadlock]"
                                << "']'";
        QTest::newRow("until") << "E[deadlock]"
                               << "needs a U";
        QTest::newRow("transition") << "EF enabled(abb)"
                                    << "'ab'";
        QTest::newRow("no transition") << "enabled()"
                                       << "enabled(t)";
        QTest::newRow("place") << "EF #nowhere > 0"
                               << "nowhere";
        QTest::newRow("arithmetic") << "1 + deadlock"
                                    << "not a formula";
        QTest::newRow("open quote") << "EF #`"
                                    << "`";
        QTest::newRow("deep") << QString("EX ").repeated(5000) + "deadlock"
                              << "nested";
    }

    void faultsAreNamed() {
        QFETCH(QString, formula);
        QFETCH(QString, words);
        const std::string message = parseCtl(test::compiled(crossroads), formula.toStdString()).message();
        QVERIFY2(QString::fromStdString(message).contains(words), message.c_str());
    }

    void doubtfulFormulasAreNotAnsweredSilently() {
        const auto space = *StateSpace::build(test::compiled(crossroads));
        QCOMPARE(parseCtl(space->net(), "EF #b == 1 && #a == 0")->warnings.size(), 1U);
        QVERIFY(parseCtl(space->net(), "EF (#b == 1) && #a == 0")->warnings.empty());
        QCOMPARE(checkCtl(*space, parseCtl(space->net(), "AG 1 / #a > 0")->formula).error().trace.value().size(), 1U);
    }

    void lawsHoldOnRandomNets() {
        const QList<std::pair<QString, QString>> laws{{"EF %1", "%1 || EX EF %1"},
                                                      {"AG %1", "%1 && AX AG %1"},
                                                      {"EG %1", "%1 && (deadlock || EX EG %1)"},
                                                      {"AF %1", "%1 || !deadlock && AX AF %1"},
                                                      {"EF %1", "E[true U %1]"},
                                                      {"AX %1", "!EX !%1"},
                                                      {"E[%1 U %2]", "%2 || %1 && EX E[%1 U %2]"},
                                                      {"A[%1 U %2]", "!(E[!%2 U !%1 && !%2] || EG !%2)"}};
        std::mt19937 random(7);
        for (int round = 0; round < 150; ++round) {
            const std::string text =
                test::randomSketch(random, {.transitions = 7, .immediatePercent = 20, .conserving = true});
            const auto space = *StateSpace::build(test::compiled(text), Job({.threads = 1}));
            for (const auto& [left, right] : laws) {
                QString law = QString("AG (((L) -> (R)) && ((R) -> (L)))").replace('L', left).replace('R', right);
                law.replace("%1", "(#p0 < 2)").replace("%2", "(#p1 > #p2)");
                QVERIFY2(resultOf(*space, law).holds, qPrintable(law + QString::fromStdString(text)));
            }
            for (const CtlPath& path : resultOf(*space, "EG #p0 < 2").paths) {
                QVERIFY(path.loopStart ? path.states[*path.loopStart] == path.states.back()
                                       : space->isDead(path.states.back()));
                for (const StateIndex state : path.states)
                    QVERIFY(space->graph().marking(state)[0] < 2);
            }
            QCOMPARE(resultOf(*space, "AG EF initial").holds, analyseRecurrence(space->graph(), 7).reversible());
        }
    }
};

TANGIBLE_TEST(CtlTest)
#include "ctl_test.moc"
