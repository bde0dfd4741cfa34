#include "core/analysis/model/reduce_net.h"
#include "core/net/modules/flatten.h"
#include "core/transform/phases/expansion.h"
#include "tests/core/transform/same_figures.h"

#include <QTest>

using namespace tangible;

namespace {

/// The polling ring has five places and five transitions for each of its N queues, and N is 4.
CompiledNet compiledExample(const std::string& name) {
    return compileNet(loadNet(test::sourcePath("resources/examples/" + name + ".tnet"))->net).value();
}

Net ringWithFasterArrival() {
    Net edited = *compiledExample("polling").source;
    edited.transitions[0].rate = "17";
    return edited;
}

/// The names of what an element of the derived net stands for.
QString originNames(const DerivedNet& derived, ElementRef element) {
    QStringList names;
    for (const ElementRef origin : derived.origins.at(element))
        names << QString::fromStdString(derived.original->nameOf(origin));
    return names.join(" ");
}

bool hasEveryOrigin(const DerivedNet& derived) {
    const auto known = [&](const auto& element) {
        const auto found = derived.origins.find(element.id);
        return found != derived.origins.end() && std::ranges::all_of(found->second, [&](ElementRef origin) {
                   return derived.original->contains(origin);
               });
    };
    return std::ranges::all_of(derived.net.places, known) && std::ranges::all_of(derived.net.transitions, known) &&
           std::ranges::all_of(derived.net.arcs, known) && std::ranges::all_of(derived.net.measures, known);
}

} // namespace

class OriginsTest : public QObject {
    Q_OBJECT
private slots:
    void originsSurviveCopying() {
        const auto copy = std::make_shared<const Net>(*compiledExample("polling").source); // It outlives the original.
        const Flattening* flattening = flatteningOf(copy);
        QVERIFY(flattening);
        QCOMPARE(flattening->originOf(copy->transitions[19].id).copy, 4U);
        QVERIFY(asDrawn(copy)->composition);
    }

    void anUnchangedCopyIsUnfoldedAnew() {
        const CompiledNet ring = compiledExample("polling");
        const Net copy = *ring.source;
        QCOMPARE(compileNet(copy, {.parameters = {{"N", "2"}}})->transitions.size(), 10U);
        QVERIFY(compileNet(copy)->warnings.empty());
    }

    void anyEditKeepsACopyFromTheDrawnNet() {
        const std::vector<std::function<void(Net&)>> edits{[](Net& net) { net.places[0].tokens = "2"; },
                                                           [](Net& net) { net.transitions[0].guard = "0"; },
                                                           [](Net& net) { net.arcs[0].multiplicity = "2"; },
                                                           [](Net& net) { net.parameters[2].value = "3"; },
                                                           [](Net& net) { net.measures[0].value = "1"; },
                                                           [](Net& net) { net.properties.priorities.emplace(); },
                                                           [](Net& net) { net.notes = {}; },
                                                           [](Net& net) { net.experiments = {}; },
                                                           [](Net& net) { net.add(Place{.name = "extra"}); }};
        const CompiledNet ring = compiledExample("polling");
        for (const auto& edit : edits) {
            const auto copy = std::make_shared<Net>(*ring.source);
            QVERIFY(asDrawn(copy) != copy);
            edit(*copy);
            QVERIFY(asDrawn(copy) == copy);
        }
    }

    void anEditSurvivesOverrides() {
        const auto edited = compileNet(ringWithFasterArrival());
        const auto again = compileNet(edited->source, {.parameters = {{"mu", "2"}}});
        QCOMPARE(again->transitions[0].rate.constant(), 17.0);
        QVERIFY(again->warnings.empty());
    }

    void anEditSurvivesASweep() {
        Net edited = *compiledExample("polling").source;
        edited.measures[1].value = "100 * mu";
        const auto swept = test::analyse(edited, "sweep", {{"vary", {"mu=2"}}, {"show", {"served"}}});
        QVERIFY(test::isClose(swept->charts[0].series[0].samples[0].y.value(), 200));
    }

    void aShapeThatCanNoLongerChangeIsReported() {
        const auto fixed = compileNet(ringWithFasterArrival(), {.parameters = {{"N", "2"}}});
        QCOMPARE(fixed->transitions.size(), 20U);
        QCOMPARE(fixed->warnings.size(), 1U);
        QVERIFY(fixed->warnings[0].message.str().find("N = 4") != std::string::npos);
        QCOMPARE(test::analyse(ringWithFasterArrival(), "sweep", {{"vary", {"N=2,4"}}, {"with", {"states"}}})
                     ->warnings.size(),
                 1U);
    }

    void savingAndDetachingGivePlainNets() {
        const CompiledNet ring = compiledExample("polling");
        QVERIFY(!detached(ring.source).origins);
        QVERIFY(!flattenNet(*asDrawn(ring.source))->origins);
        QVERIFY(!flattenNet(*ring.source)->origins);
        const Net saved = parseNet(toTnet(*ring.source))->net;
        QVERIFY(!saved.origins);
        QVERIFY(!saved.composition);
        const Net edited = detached(std::make_shared<const Net>(ringWithFasterArrival()));
        QVERIFY(!edited.origins);
        QCOMPARE(edited.transitions[0].rate, "17");
    }

    void aReducedNetKnowsWhatEachTransitionFires() {
        const auto spn = reduceNet(compiledExample("fork-join"));
        QVERIFY(hasEveryOrigin(*spn));
        QCOMPARE(originNames(*spn, spn->net.named("prepare")), "prepare");
        QCOMPARE(originNames(*spn, spn->net.named("check_accept")), "check accept");
        QCOMPARE(originNames(*spn, spn->net.named("work2_join")), "work2 join");
    }

    void aSubnetOfPhasesKnowsItsTransition() {
        const auto phases = expandPhases(compiledExample("disk-array"));
        QVERIFY(hasEveryOrigin(*phases));
        QCOMPARE(originNames(*phases, phases->net.named("repair_phase2")), "repair");
        QCOMPARE(originNames(*phases, phases->net.named("repair_stage1")), "repair");
        QCOMPARE(originNames(*phases, phases->net.named("fail")), "fail");
    }

    void aDerivedNetLeadsOnToTheDrawnOne() {
        const auto spn = reduceNet(compiledExample("polling"));
        QVERIFY(hasEveryOrigin(*spn));
        QVERIFY(!spn->net.origins);
        const ElementRef flat = spn->origins.at(spn->net.transitions[0].id).front();
        QVERIFY(flatteningOf(spn->original)->originOf(flat).copy > 0);
    }

    void anExperimentOnVanishingMarkingsIsLeftBehind() {
        Net net = *compiledExample("fork-join").source;
        net.experiments = {};
        net.add(Experiment{.name = "first choice", .analysis = "passage", .options = {{"until", {"!tangible"}}}});
        QCOMPARE(reduceNet(compileNet(net).value())->net.experiments.size(), 0U);
    }
};

TANGIBLE_TEST(OriginsTest)
#include "origins_test.moc"
