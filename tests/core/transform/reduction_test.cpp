#include "core/analysis/model/reduce_net.h"
#include "core/transform/reduction/reduction.h"
#include "tests/core/transform/same_figures.h"

#include <QRegularExpression>
#include <QTest>

using namespace tangible;
using namespace tangible::test;

namespace {

Result<DerivedNet> reduced(const Net& net, ReductionBasis basis = ReductionBasis::StructureFirst) {
    return reduceNet(compileNet(net).value(), basis, Job({.maxStates = 2000, .threads = 1}));
}

QString ratesOf(const Net& net) {
    QStringList rates;
    for (const Transition& transition : net.transitions)
        rates << QString::fromStdString(transition.name + ": " + transition.rate);
    rates.sort();
    return rates.join("; ");
}

/// Tokens go down through layers of immediate transitions and come back by timed ones. Parameters stand everywhere.
Net randomLayers(std::mt19937& random) {
    const auto below = [&random](unsigned count) { return static_cast<unsigned>(random() % count); };
    const auto pick = [&](std::vector<std::string> choices) { return choices[below(choices.size())]; };
    const unsigned places = 4 + below(3);
    const auto place = [](unsigned index) { return "p" + std::to_string(index); };
    std::string text = "N := 2; m := 1; w := 0.25; r := 2; p0 = N";
    for (unsigned p = 1; p < places; ++p)
        text += "; " + place(p) + " = " + pick({"0", "0", "0", "1", "0 | 2", "0 | N"});
    for (unsigned t = 0; t < 2 * places; ++t) {
        const unsigned from = t % places;
        const bool immediate = from > 0 && from + 1 < places && below(3) > 0;
        const unsigned to = immediate ? from + 1 + below(places - from - 1) : (from + 1 + below(places - 1)) % places;
        const std::string other = place(below(places));
        const std::string times = pick({"", "", "", "", "*m", "*2", immediate ? "" : "*#" + place(from)});
        const std::string joined = pick({"", "", "", " " + other});
        text += "; t" + std::to_string(t) + ": " + place(from) + times + joined +
                pick({"", "", "", "", " !" + other, " !" + other + "*N"}) + " -> " + place(to) + times + joined + " | ";
        text += immediate ? "weight=" + pick({"1", "3", "w", "1 - w", "#" + other, "#" + place(from) + " / N"}) +
                                ", priority=" + pick({"1", "1", "2"})
                          : "rate=" + pick({"1", "r", "r + #" + other}) + ", servers=" + pick({"1", "N", "infinite"});
        text += pick({"", "", "", "", ", guard=#" + other + " < N", ", guard=#" + other + " + #p0 != 2"});
    }
    return sketch(text);
}

} // namespace

// The reference throughout is the solver, which removes vanishing markings one by one from the original net.
class ReductionTest : public QObject {
    Q_OBJECT
private slots:
    void freeChoiceSplitsTheRate() { // Equation 6.43 of Ajmone Marsan et al. 1995.
        const Net net = reduced(sketch("mu := 2; p := 0.3; a = 1; T: a -> b | rate=mu; x: b -> c | weight=p;"
                                       "y: b -> d | weight=1 - p; U: c -> a | rate=1; V: d -> a | rate=3"))
                            ->net;
        QCOMPARE(ratesOf(net), "T_x: mu * p; T_y: mu * (1 - p); U: 1; V: 3");
        QVERIFY(!net.named("b"));
        QCOMPARE(net.parameters.size(), 2U);
    }

    void otherConflictsGetACopyForEachCase() { // Figure 6.13: five cases.
        const Net net = reduced(sketch("a = 1; T: a -> b | rate=6; x: b c -> d | weight=1; y: b e -> d | weight=2;"
                                       "C: -> c | rate=0; E: -> e | rate=0; D: d -> a | rate=1"))
                            ->net;
        QStringList copies = ratesOf(net).split("; ").filter("T_");
        copies.replaceInStrings(QRegularExpression("_2"), "").sort();
        QCOMPARE(copies.join("; "), "T_only: 6; T_x: 6; T_x: 6 * 1/3; T_y: 6; T_y: 6 * 2/3");
    }

    void matchesTheBooksNets() {
        const Net parallel = reduced(caseNet("gspn/parallel-system"))->net; // Figure 6.16.
        const Net printed = caseNet("gspn/parallel-system-reduced");
        QCOMPARE(parallel.transitions.size(), printed.transitions.size());
        QCOMPARE(parallel.places.size(), printed.places.size());

        const Net polling = reduced(caseNet("studies/polling-reduced"))->net; // Figure 9.10, and table 9.5.
        QCOMPARE(polling.transitions.size(), 5U);
        QCOMPARE(polling.places.size(), 4U);
        QCOMPARE(numberAt(*solved(polling, {.parameters = {{"N", "100"}}}), "tangible"), 300);
        QVERIFY(isClose(numberAt(*solved(polling), "measures.waiting"), 0.6397981337, 1e-7));
        QVERIFY(!compileNet(polling, {.parameters = {{"N", "0"}}}));
    }

    void keepsTheFiguresOfTheStudies_data() {
        QTest::addColumn<QString>("name");
        for (const char* name :
             {"gspn/central-server", "gspn/readers-writers", "gspn/several-paths",
              "gspn/central-server-subnet-enabling", "priorities/processes-5c", "studies/fms-mix", "studies/kanban-5",
              "studies/mesh-2x2-preemptive", "studies/polling-abstract", "studies/polling-cyclic-4",
              "studies/polling-detailed-2", "studies/spooler", "studies/spooler-counters"})
            QTest::newRow(name) << name;
    }

    void keepsTheFiguresOfTheStudies() {
        QFETCH(QString, name);
        const Net net = withEveryFigure(caseNet(name.toStdString()));
        for (const ReductionBasis basis : {ReductionBasis::StructureFirst, ReductionBasis::Markings}) {
            const auto spn = reduceNet(compileNet(net).value(), basis);
            QVERIFY2(spn.ok(), spn.message().c_str());
            QVERIFY(std::ranges::none_of(compileNet(spn->net)->transitions, &CompiledTransition::isImmediate));
            QCOMPARE(differenceOf(net, spn->net, States::Same), "");
        }
    }

    void keepsFiguresOverTime() {
        const auto passage = analyse(reduced(caseNet("studies/spooler"))->net, "passage", {{"until", {"deadlock"}}});
        QVERIFY(isClose(numberAt(*passage, "mean"), 5.509401, 1e-6));
    }

    void needsNoStateSpace() {
        const Net open =
            sketch("idle = 1; in: -> q | rate=1; take: q idle -> busy | weight=1; out: busy -> idle | rate=2");
        QCOMPARE(ratesOf(reduced(open)->net), "in_only: 1; in_take: 1; out_only: 2; out_take: 2");
    }

    void fallsBackOnTheMarkings() {
        Net net = withEveryFigure(sketch("N := 3; a = N; ready = 1; T: a -> b | rate=1; go: ready -> open | rate=1;"
                                         "drain: open b -> open a | priority=2; shut: open -> ready | priority=1"));
        net.add(Experiment{.name = "sizes", .analysis = "sweep", .options = {{"vary", {"N=1:4"}}}});
        net.add(Experiment{.name = "flow", .analysis = "sensitivity", .options = {{"measure", {"f=X{shut}"}}}});
        net.add(Experiment{.name = "wait", .analysis = "passage", .options = {{"until", {"#open == 1"}}}});
        QVERIFY(!reduceByStructure(compileNet(net).value(), Patience::ToTheLimits));
        const auto spn = reduced(net);
        QCOMPARE(differenceOf(net, spn->net, States::Same), "");
        QVERIFY(!compileNet(spn->net, {.parameters = {{"N", "4"}}}));
        QVERIFY(describe(spn->notes).find("'sizes' is left out: it changes 'N'") != std::string::npos);
        QCOMPARE(spn->net.experiments.size(), 1U);
        QVERIFY(spn->net.experiments[0].options.at("measure")[0].starts_with("f=(X{go_"));
    }

    void takesModulesFlatAndFixesTheirNumber() {
        const Net ring = caseNet("modules/polling-shared");
        const auto spn = reduced(ring);
        QVERIFY2(spn.ok(), spn.message().c_str());
        QVERIFY(!spn->net.composition);
        QCOMPARE(differenceOf(ring, spn->net, States::Same), "");
        QVERIFY(compileNet(ring, {.parameters = {{"N", "5"}}}));
        QVERIFY(!compileNet(spn->net, {.parameters = {{"N", "5"}}}));
    }

    void refusesByName_data() {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("culprit");
        QTest::addColumn<QString>("words");
        QTest::newRow("cycle") << "gspn/vanishing-loop"
                               << "to_b"
                               << "cycle of immediate";
        QTest::newRow("time stops") << "gspn/timeless-trap"
                                    << "t2"
                                    << "cycle of immediate";
        QTest::newRow("start by chance") << "studies/fms-agv"
                                         << "startLUa"
                                         << "initial marking is vanishing";
        QTest::newRow("phases") << "gspn/central-server-erlang-age"
                                << "CPU"
                                << "Expand them first";
        QTest::newRow("open priorities") << "priorities/processes-5a"
                                         << "t1"
                                         << "still open";
        QTest::newRow("endless")
            << "ready = 1; T: -> b | rate=1; go: ready -> open | rate=1; drain: open b -> open | priority=2;"
               "shut: open -> ready | priority=1"
            << "drain"
            << "endless copies";
    }

    void refusesByName() {
        QFETCH(QString, model);
        QFETCH(QString, culprit);
        QFETCH(QString, words);
        const Net net = model.contains(';') ? sketch(model.toStdString()) : caseNet(model.toStdString());
        const auto spn = reduced(net);
        QVERIFY(!spn);
        QVERIFY(spn.error().status == Status::NotApplicable);
        QCOMPARE(QString::fromStdString(net.nameOf(spn.error().elements.at(0))), culprit);
        QVERIFY2(QString::fromStdString(spn.message()).contains(words), spn.message().c_str());
    }

    void keepsEveryFigureOfRandomNets() {
        std::mt19937 random(11);
        int tried = 0;
        int done = 0;
        int resized = 0;
        for (int round = 0; round < qMax(200, qEnvironmentVariableIntValue("TANGIBLE_ROUNDS")); ++round) {
            const bool layered = round % 2 == 0;
            const Net net = withEveryFigure(layered ? randomLayers(random) : randomGspn(random));
            if (!solved(net) || std::ranges::none_of(compileNet(net)->transitions, &CompiledTransition::isImmediate))
                continue;
            ++tried;
            const auto spn = reduced(net, round % 5 == 0 ? ReductionBasis::Markings : ReductionBasis::StructureFirst);
            if (!spn) {
                QVERIFY2(spn.error().status == Status::NotApplicable, (spn.message() + toTnet(net)).c_str());
                QVERIFY2(!spn.error().elements.empty(), (spn.message() + toTnet(net)).c_str());
                continue;
            }
            ++done;
            QVERIFY2(differenceOf(net, spn->net, States::Same).isEmpty(),
                     qPrintable(differenceOf(net, spn->net, States::Same)));
            // For other parameters the SPN is right, or it says that it is not.
            for (const auto& setting :
                 {std::pair("N", "3"), {"N", "0"}, {"m", "2"}, {"m", "0"}, {"w", "0"}, {"w", "0.6"}}) {
                const Overrides other{.parameters = {setting}};
                if (!layered || !compileNet(spn->net, other) || !solved(net, other))
                    continue;
                resized += other.parameters[0].first == "N" ? 1 : 0;
                const QString difference = differenceOf(net, spn->net, States::Same, other);
                QVERIFY2(difference.isEmpty(), qPrintable(QString(setting.first) + setting.second + difference));
            }
        }
        qInfo("Reduced %d of %d nets; %d checks at other sizes.", done, tried, resized);
        QVERIFY(tried >= 100);
        QVERIFY(done >= tried * 2 / 3);
        QVERIFY(resized >= 10);
    }
};

TANGIBLE_TEST(ReductionTest)
#include "reduction_test.moc"
