#include "core/explore/behaviour.h"
#include "core/structure/classes.h"
#include "core/structure/linear_program.h"
#include "core/structure/soundness.h"
#include "tests/core/support/random_sketch.h"
#include "tests/core/support/sketch.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace tangible;

namespace {

std::vector<PlaceSet> placeSetsByDefinition(const CompiledNet& net, PlaceSetKind kind) {
    std::vector<unsigned> minimal;
    std::vector<PlaceSet> sets;
    for (unsigned bits = 1; bits < 1U << net.places.size(); ++bits) {
        const bool closed = std::ranges::all_of(net.transitions, [&](const CompiledTransition& transition) {
            bool takes = false;
            bool gives = false;
            for (const Link& link : transition.links) {
                takes = takes || ((bits >> link.place & 1U) != 0 && link.take > 0);
                gives = gives || ((bits >> link.place & 1U) != 0 && link.give > 0);
            }
            return kind == PlaceSetKind::Siphon ? takes || !gives : gives || !takes;
        });
        if (!closed || std::ranges::any_of(minimal, [&](unsigned smaller) { return (smaller & bits) == smaller; }))
            continue;
        minimal.push_back(bits);
        sets.emplace_back();
        for (PlaceIndex p = 0; p < net.places.size(); ++p)
            if ((bits >> p & 1U) != 0)
                sets.back().push_back(p);
    }
    std::sort(sets.begin(), sets.end());
    return sets;
}

Soundness soundnessOf(const CompiledNet& net) {
    const Skeleton skeleton(net);
    return *judgeSoundness(skeleton, minimalPlaceSets(skeleton, PlaceSetKind::Siphon));
}

} // namespace

class SoundnessTest : public QObject {
    Q_OBJECT
private slots:
    void siphonsAndTrapsAgreeWithTryingEverySet() {
        std::mt19937 random(3);
        for (unsigned round = 0; round < 200; ++round) {
            const std::string text =
                test::randomSketch(random, {.places = 9, .transitions = 6 + round % 12, .conserving = round % 2 == 0});
            const CompiledNet net = test::compiled(text);
            for (const PlaceSetKind kind : {PlaceSetKind::Siphon, PlaceSetKind::Trap})
                QVERIFY2(minimalPlaceSets(Skeleton(net), kind).items == placeSetsByDefinition(net, kind), text.c_str());
        }
    }

    void anArcThatMayBeZeroKeepsNoSiphonEmpty() {
        const CompiledNet net = test::compiled("t: a*#a -> a");
        QVERIFY(minimalPlaceSets(Skeleton(net), PlaceSetKind::Siphon).items.empty());
    }

    void twoLocksLeaveASiphonUnprotected() {
        const CompiledNet net = test::compiled("x = 1; y = 1; p = 1; q = 1; a: p x -> px; b: px y -> p x y;"
                                               "c: q y -> qy; d: qy x -> q x y");
        const Judgement deadlockFree = soundnessOf(net).deadlockFree;
        QVERIFY(!deadlockFree.holds);
        QCOMPARE(deadlockFree.places, PlaceSet({0, 1}));
    }

    void noVerdictIsFalse() {
        std::mt19937 random(4);
        std::map<std::string, int> decided;
        for (unsigned round = 0; round < 1500; ++round) {
            const std::string text = test::randomSketch(random, {.places = 2 + round % 3,
                                                                 .transitions = 2 + round % 4,
                                                                 .immediatePercent = round % 5 == 0 ? 50U : 0U,
                                                                 .levels = 2,
                                                                 .conserving = round % 7 < 3,
                                                                 .extras = round % 11 < 3});
            const CompiledNet net = test::compiled(text);
            const Soundness said = soundnessOf(net);
            const auto space = StateSpace::build(net, Job({.maxStates = 300, .threads = 1}));
            const auto agrees = [&](const char* what, const Judgement& judgement, bool truth) {
                decided[what + std::to_string(truth)] += judgement.holds ? 1 : 0;
                return judgement.holds.value_or(truth) == truth;
            };
            if (space || space.error().status == Status::Unbounded)
                QVERIFY2(agrees("bounded", said.bounded, space.ok()), text.c_str());
            if (!space)
                continue;
            const bool live = analyseRecurrence((*space)->graph(), net.transitions.size()).live;
            QVERIFY2(agrees("free", said.deadlockFree, (*space)->graph().counts().deadlocks == 0), text.c_str());
            QVERIFY2(agrees("live", said.live, live), text.c_str());
            QVERIFY2(round % 5 == 0 || agrees("rank", said.rankTheorem, live), text.c_str());
        }
        for (const char* verdict : {"bounded1", "free0", "free1", "live0", "live1", "rank0", "rank1"})
            QVERIFY2(decided[verdict] > 3, verdict);
    }

    void priorityCanBoundWhatTheRankTheoremRejects() {
        const Soundness said = soundnessOf(test::compiled("a = 1; c = 1; make: a -> a b; use: b c -> c | priority=1"));
        QCOMPARE(said.rankTheorem.holds, std::optional(false));
        QVERIFY(!said.bounded.holds);
    }

    void classes_data() { // By hand, from the definitions.
        QTest::addColumn<QString>("net");
        QTest::addColumn<QString>("members");
        QTest::addColumn<QString>("others");
        QTest::newRow("ring") << "a = 1; t: a -> b; u: b -> a"
                              << "state machine,marked graph,mono-T-semiflow,FRT,strongly connected,pure"
                              << "";
        QTest::newRow("choice") << "a = 1; t: a -> b; u: a -> b; v: b -> a"
                                << "state machine,free choice,FRT"
                                << "marked graph,decision-free,mono-T-semiflow";
        QTest::newRow("twins") << "t: a b -> c; u: a b -> c; v: c -> a b"
                               << "extended free choice"
                               << "free choice";
        QTest::newRow("nested") << "t: a -> c; u: a b -> c"
                                << "asymmetric choice,connected"
                                << "extended free choice,strongly connected,consistent";
        QTest::newRow("weighted") << "t: a*2 -> b; u: b -> a*2"
                                  << "conservative,mono-T-semiflow"
                                  << "ordinary,marked graph";
        QTest::newRow("pipeline") << "a = 1; c = 1; t: a -> b; u: b -> a x; v: c x -> d; w: d -> c"
                                  << "system of sequential processes,totally open,consistent"
                                  << "conservative";
        QTest::newRow("handshake") << "a = 1; c = 1; y = 2; t: a y -> b; u: b -> a x; v: c x -> d; w: d -> c y"
                                   << "system of sequential processes"
                                   << "totally open";
    }

    void classes() {
        QFETCH(QString, net);
        QFETCH(QString, members);
        QFETCH(QString, others);
        const CompiledNet compiled = test::compiled(net.toStdString());
        const NetClasses found = *netClasses(Skeleton(compiled));
        std::map<QString, std::optional<bool>> byName;
        for (const auto& [netClass, member] : found)
            byName[QString::fromStdString(std::string(describeClass(netClass).keyword))] = member;
        for (const QString& name : members.split(','))
            QVERIFY2(byName.at(name) == true, qPrintable(name));
        for (const QString& name : others.split(',', Qt::SkipEmptyParts))
            QVERIFY2(byName.at(name) == false, qPrintable(name));
    }

    void linearProgramsGiveValuesAndPrices() { // max 3x + 2y with x + y <= 4, x <= 3, by hand.
        LinearProgram program{.variables = {{{.low = 0}, 3}, {{.low = 0}, 2}}};
        QCOMPARE(maximise(program)->outcome, LinearSolution::Outcome::Unbounded);
        program.constraints = {{{{0, 1}, {1, 1}}, {.high = 4}}, {{{0, 1}}, {.high = 3}}};
        const LinearSolution best = *maximise(program);
        QCOMPARE(best.objective, 11);
        QCOMPARE(best.values, std::vector<double>({3, 1}));
        QCOMPARE(best.prices, std::vector<double>({2, 1}));
        program.constraints.push_back({{{1, 1}}, {.low = 5}});
        QCOMPARE(maximise(program)->outcome, LinearSolution::Outcome::Infeasible);
    }
};

TANGIBLE_TEST(SoundnessTest)
#include "soundness_test.moc"
