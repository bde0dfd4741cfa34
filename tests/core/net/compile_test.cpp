#include "core/net/editing.h"
#include "core/net/firing.h"
#include "tests/core/support/sketch.h"
#include "tests/support/registry.h"

#include <QTest>

#include <array>

namespace tangible::test {

class CompileTest : public QObject {
    Q_OBJECT
private slots:
    void faults_data();
    void faults();
    void parametersComeInAnyOrderAndCanBeSet();
    void concession_data();
    void concession();
    void multiplicitiesAreReadBeforeFiring();
    void tokenCountsDoNotWrap();
    void relativePrioritiesBlockAndGroup();
    void editsKeepTheNetSound();
};

void CompileTest::faults_data() {
    QTest::addColumn<QString>("net");
    QTest::addColumn<QString>("element");
    QTest::addColumn<QString>("word");
    const std::initializer_list<std::array<const char*, 3>> rows{{"p = -1", "p", "whole"},
                                                                 {"p = 3e9", "p", "2000000000"},
                                                                 {"p = 3 | 2", "p", "capacity"},
                                                                 {"p = 1; q = #p", "q", "marking"},
                                                                 {"t: p -> | rate=-1", "t", "negative"},
                                                                 {"t: p -> | servers=0", "t", "servers"},
                                                                 {"t: p -> | priority=0", "t", "priority"},
                                                                 {"t: p -> | weight=1, rate=2", "t", "rate"},
                                                                 {"a := b; b := c; c := b", "b", "b → c → b"},
                                                                 {"a := ; p = a", "a", "no value"},
                                                                 {"p = 1; m ~ #p", "m", "E{#p}"},
                                                                 {"m ~ n; n ~ 1", "m", "later"},
                                                                 {"t: p ->; m ~ U{t}", "m", "gtpn"}};
    for (const auto& [net, element, word] : rows)
        QTest::newRow(net) << QString(net) << QString(element) << QString(word);
}

void CompileTest::faults() {
    QFETCH(QString, net);
    QFETCH(QString, element);
    QFETCH(QString, word);
    const Net source = sketch(net.toStdString());
    const auto result = compileNet(source);
    QCOMPARE(result.errors().size(), 1U);
    QCOMPARE(source.nameOf(result.error().elements.at(0)), element.toStdString());
    QVERIFY2(QString::fromStdString(result.message()).contains(word), result.message().c_str());
}

void CompileTest::parametersComeInAnyOrderAndCanBeSet() {
    const auto net = compileNet(sketch("a := b * 10; b := 1; p = a"), {.parameters = {{"b", "0.1 + 0.2"}}});
    QCOMPARE(net->initialMarking, Marking{3});
}

void CompileTest::concession_data() { // By hand from the firing rule; 0 is no concession.
    QTest::addColumn<QString>("net");
    QTest::addColumn<double>("rate");
    const std::initializer_list<std::pair<const char*, double>> rows{
        {"p = 7; t: p*2 -> | rate=2, servers=infinite", 6},
        {"p = 7; t: p p p -> | servers=9", 2},
        {"t: -> p | servers=infinite", 1},
        {"p = 5; q = 1; t: p !q*2 -> | servers=infinite", 5},
        {"q = 2; t: !q*2 ->", 0},
        {"p = 1 | 1; t: p -> p", 1},
        {"p = 1 | 1; t: -> p", 0},
        {"p = 4; q = 0 | 1; t: p -> q | servers=infinite", 4},
        {"t: p -> | rate=1/#p", 0},
        {"p = 2; t: p -> | rate=2-#p", 0},
        {"t: p*(1/#p) -> | guard=#p > 0", 0},
        {"p = 3; q = 0 | 2; t: p*#p -> q*#p", 0}};
    for (const auto& [net, rate] : rows)
        QTest::newRow(net) << QString(net) << rate;
}

void CompileTest::concession() {
    QFETCH(QString, net);
    QFETCH(double, rate);
    const CompiledNet built = compiled(net.toStdString());
    const Concession found = tangible::concession(built, 0, built.initialMarking.data());
    QVERIFY(!found.isFault());
    QCOMPARE(found.granted() ? found.value : 0, rate);
    QCOMPARE(whyNotEnabled(built, 0, built.initialMarking).empty(), rate > 0);
}

void CompileTest::multiplicitiesAreReadBeforeFiring() {
    const CompiledNet net = compiled("p = 3; t: p*#p -> q*2*#p p");
    QCOMPARE(fired(net, 0, net.initialMarking), (Marking{1, 6}));
}

void CompileTest::tokenCountsDoNotWrap() {
    const CompiledNet net = compiled("p = 2000000000; t: -> p*2000000000");
    const auto fault = Enabler(net).examine(net.initialMarking.data());
    QVERIFY(fault);
    QVERIFY(fault->status == Status::LimitReached);
}

void CompileTest::relativePrioritiesBlockAndGroup() {
    Net net = sketch(
        "p = 1; a: p -> | weight=1; b: q -> | weight=1; c: p -> | weight=1; d: p -> | weight=1; e: p -> | weight=1");
    const auto id = [&net](const char* name) { return net.named(name).transition(); };
    net.properties.priorities = {{id("a"), PriorityRelation::Above, id("b")},
                                 {id("b"), PriorityRelation::Above, id("c")},
                                 {id("e"), PriorityRelation::Equal, id("a")}};
    const auto built = compileNet(net);
    Enabler enabler(*built);
    QVERIFY(!enabler.examine(built->initialMarking.data()));
    std::string seen;
    for (const EnabledTransition& enabled : enabler.enabled())
        seen += built->transitions[enabled.transition].name + std::to_string(enabled.subclass);
    QCOMPARE(seen, std::string("a0d1e0"));

    net.properties.priorities->push_back({id("c"), PriorityRelation::Equal, id("e")});
    QVERIFY2(compileNet(net).message().find("a > b > c = e = a") != std::string::npos,
             compileNet(net).message().c_str());
}

void CompileTest::editsKeepTheNetSound() {
    Net net = sketch("mu := 4; p = 1; t: p -> q | rate=mu*#p; m ~ X{t} / mu");
    const Net before = net;
    net.places[0].at = Point{8, 8};
    QVERIFY(sameBehaviour(before, net));
    QVERIFY(checkName(net, net.named("p"), "mu"));
    renameElement(net, net.named("mu"), "service rate");
    renameElement(net, net.named("t"), "serve");
    QCOMPARE(net.measures[0].value, std::string("X{serve} / `service rate`"));
    changeKind(net.transitions[0], TransitionKind::Deterministic, Semantics::Race);
    QCOMPARE(net.transitions[0].delay, std::string("1 / (`service rate`*#p)"));
    changeKind(net.transitions[0], TransitionKind::Exponential, Semantics::Race);
    QCOMPARE(net.transitions[0].rate, std::string("`service rate`*#p"));
    removeElements(net, {net.named("q")});
    QCOMPARE(net.arcs.size(), 1U);
    QVERIFY(compileNet(net).ok());
    QVERIFY(!sameBehaviour(before, net));
}

TANGIBLE_TEST(CompileTest)

} // namespace tangible::test

#include "compile_test.moc"
