#include "core/analysis/analysis.h"
#include "core/engines/steady_state.h"
#include "core/explore/reachability_graph.h"
#include "core/semantics/timed/semantics_change.h"
#include "core/semantics/timed/timed_growth.h"
#include "core/semantics/timed/timed_rule.h"
#include "tests/core/semantics/timed/timed_nets.h"
#include "tests/support/registry.h"

#include <QTest>

#include <cmath>

using namespace tangible;
using namespace tangible::test;

namespace {

Result<SteadyState> solved(const Net& net) {
    return SteadyStateSolver().solve(compileNet(net).value(), {}, Job({.maxStates = 20'000, .threads = 1}));
}

bool near(double a, double b) {
    return std::abs(a - b) <= 1e-7 * std::max(1e-3, std::abs(b));
}

bool says(const Diagnostic& error, Status status, const std::string& words) {
    return error.status == status && error.message.str().find(words) != std::string::npos;
}

/// A loop of two delays beside a loop of one.
TimedSketch twoLoops(const std::string& first, const std::string& second, const std::string& whole) {
    TimedSketch sketch(Semantics::DTimed);
    sketch.place("a", 1).place("b").place("c", 1);
    sketch.transition("first", first, {"a"}, {"b"});
    sketch.transition("second", second, {"b"}, {"a"});
    sketch.transition("whole", whole, {"c"}, {"c"});
    return sketch;
}

/// Each firing becomes an immediate start, a place, and an exponential end with infinitely many servers.
Net asGspn(const Net& timed) {
    Net net = timed;
    net.properties.semantics = Semantics::Race;
    for (const Transition& t : timed.transitions) {
        *net.transitions.find(t.id) = {
            .id = t.id, .name = t.name, .kind = TransitionKind::Immediate, .weight = t.weight};
        const PlaceId running = net.add(Place{.name = t.name + "running"});
        const TransitionId end =
            net.add(Transition{.name = t.name + "end", .rate = t.rate, .servers = infiniteServers});
        for (Arc& arc : net.arcs)
            if (arc.from == ElementRef(t.id))
                arc.from = end;
        net.add(Arc{.from = t.id, .to = running});
        net.add(Arc{.from = running, .to = end});
    }
    return net;
}

/// The rule without its proof of growth.
class Trusting final : public SuccessorRule, public ExplorationSink {
public:
    explicit Trusting(const CompiledNet& net) : m_rule(std::move(makeTimedRule(net, Purpose::Reachability).value())) {}
    [[nodiscard]] StateLayout initialLayout() const override { return m_rule->initialLayout(); }
    [[nodiscard]] std::unique_ptr<StateExpander> makeExpander(const StateLayout& layout,
                                                              const Job& job) const override {
        return m_rule->makeExpander(layout, job);
    }
    void announce(const ExploredRun& /*run*/) override {}
    void take(const ExploredRun& /*run*/) override {}
    [[nodiscard]] std::uint64_t bytes() const override { return 0; }

private:
    std::unique_ptr<SuccessorRule> m_rule;
};

Result<Findings> played(const Net& net, const std::string& sequence) {
    return runAnalysis("play", {.net = std::make_shared<const Net>(net), .options = {{"fire", {sequence}}}});
}

} // namespace

class TimedRuleTest : public QObject {
    Q_OBJECT
private slots:
    void timeIsExact_data() { // Loops that stay in step have two states.
        QTest::addColumn<QStringList>("delays");
        QTest::newRow("decimals") << QStringList{"0.1", "0.2", "0.3"};
        QTest::newRow("exponents") << QStringList{"1e-1", ".2", "30E-2"};
        QTest::newRow("thirds") << QStringList{"1/3", "third * 2", "1"};
        QTest::newRow("powers") << QStringList{"10^-1", "0.7 % 0.5", "abs(-0.3)"};
        QTest::newRow("roots round to 12 digits") << QStringList{"sqrt(2)", "0.58578643763", "2"};
        QTest::newRow("a root that is only compared") << QStringList{"sqrt(2) > 1 ? 1/3 : 1", "min(2/3, exp(1))", "1"};
        QTest::newRow("from the marking") << QStringList{"#a / 7", "(#b + 5) / 7", "1"};
        QTest::newRow("wide clocks") << QStringList{"1e-9", "1e6", "1000000.000000001"};
    }
    void timeIsExact() {
        QFETCH(QStringList, delays);
        TimedSketch sketch = twoLoops(delays[0].toStdString(), delays[1].toStdString(), delays[2].toStdString());
        sketch.net.add(Parameter{.name = "third", .value = "one / 3"});
        sketch.net.add(Parameter{.name = "one", .value = "1"});
        QCOMPARE(countStates(sketch.compiled(), Job({.maxStates = 100})).value().states(), 2U);
    }

    void faultsNameTheirTransition() {
        QVERIFY(says(solved(twoLoops("1e-15", "1e15", "1").net).error(), Status::LimitReached, "clock of 'second'"));
        QVERIFY(says(solved(twoLoops("1", "#b - 2", "1").net).error(), Status::BadInput, "'second' is negative"));
        QVERIFY(says(solved(twoLoops("1 / #b", "1", "1").net).error(), Status::BadInput, "'first' is undefined"));
        QVERIFY(says(solved(twoLoops("0", "0", "1").net).error(), Status::NotApplicable, "'first'"));
        QVERIFY(says(countStates(twoLoops("", "", "1").compiled(), {}).error(), Status::NotApplicable,
                     "'first', 'second'"));
        QCOMPARE(makeTimedRule(twoLoops("1", "1", "1").compiled(), Purpose::OverTime).error().status,
                 Status::NotApplicable);
    }

    void arcsAreReadAtTheStart() {
        // The batch takes all 3 tokens for 2 and gives them back, though the place is empty by then.
        TimedSketch sketch(Semantics::Gtpn);
        sketch.place("p", 3).place("q").place("machine", 1).transition("batch", "2", {"machine"}, {"machine"}).guard =
            "#p > 0";
        sketch.arc("p", "batch", "#p");
        sketch.arc("batch", "q", "#p");
        sketch.transition("back", "1", {"q"}, {"p"});
        const Figures figures = solved(sketch.net).value().figures;
        QVERIFY(near(figures.throughput[0], 1.0 / 3));
        QVERIFY(near(figures.throughput[1], 1));
        QVERIFY(near(figures.inProgress[1], 1));
    }

    void ratesAreReadAtTheStart() {
        // Two tokens start one by one, at rates 2 and 1, and then each restarts alone at rate 1.
        TimedSketch sketch(Semantics::MTimed);
        sketch.place("p", 2).transition("t", "#p", {"p"}, {"p"});
        QCOMPARE(countStates(sketch.compiled(), {}).value().states(), 2U);
        QVERIFY(near(solved(sketch.net).value().figures.throughput[0], 2));
    }

    void cyclesOfRoundsAreSummed() {
        // Each job fails 999 times on average; two jobs make the rounds a graph.
        TimedSketch sketch(Semantics::DTimed);
        sketch.place("check", 2).place("passed").transition("fail", "", {"check"}, {"check"}).weight = "999";
        sketch.transition("pass", "", {"check"}, {"passed"});
        sketch.transition("work", "4", {"passed"}, {"check"});
        const Figures figures = solved(sketch.net).value().figures;
        QVERIFY(near(figures.throughput[0], 499.5));
        QVERIFY(near(figures.throughput[1], 0.5));
    }

    void aLongRunOfRoundsIsFollowedToItsEnd() {
        TimedSketch sketch(Semantics::DTimed);
        sketch.place("pile", 5000)
            .place("hand", 1)
            .place("done")
            .transition("deal", "", {"pile", "hand"}, {"done", "hand"});
        sketch.place("clock", 1).transition("tick", "4", {"clock"}, {"clock"});
        QVERIFY(near(solved(sketch.net).value().figures.meanTokens[2], 5000));
    }

    void anMTimedNetIsItsGspn() {
        for (std::uint64_t seed = 0; seed < 150; ++seed) {
            Random random(seed);
            const Net net = randomTimedNet(Semantics::MTimed, Trimmings::None, random).net;
            const Figures timed = solved(net).value().figures;
            const Figures gspn = solved(asGspn(net)).value().figures;
            for (std::size_t t = 0; t < net.transitions.size(); ++t) {
                QVERIFY(near(timed.throughput[t], gspn.throughput[t]));
                QVERIFY(near(timed.inProgress[t], gspn.meanTokens[net.places.size() + t]));
            }
            for (std::size_t p = 0; p < net.places.size(); ++p)
                QVERIFY(near(timed.meanTokens[p], gspn.meanTokens[p]));
        }
    }

    void growthIsProved() {
        TimedSketch paced(Semantics::Gtpn);
        paced.place("queue").transition("arrive", "1", {}, {"queue"});
        paced.transition("serve", "2.5", {"queue"}, {}).servers = "2";
        QVERIFY(says(countStates(paced.compiled(), {}).error(), Status::Unbounded, "'queue'"));
        TimedSketch infinite(Semantics::MTimed);
        infinite.place("door").transition("arrive", "1", {}, {"door"});
        infinite.transition("serve", "1", {"door"}, {});
        QVERIFY(says(countStates(infinite.compiled(), {}).error(), Status::Unbounded, "'serve' can have ever more"));
    }

    void noFiniteNetIsCalledUnbounded() {
        int proofs = 0;
        for (std::uint64_t seed = 0; seed < 450; ++seed) {
            Random random(seed);
            const CompiledNet net =
                randomTimedNet(static_cast<Semantics>(1 + seed % 3), Trimmings::AllAndGrowth, random).compiled();
            if (!findTimedGrowth(TimedNet::make(net).value(), 100))
                continue;
            ++proofs;
            Trusting rule(net);
            QVERIFY2(!explore(rule, rule, Job({.maxStates = 500, .maxMemoryBytes = 4'000'000, .threads = 1})).ok(),
                     qPrintable(QString::number(seed)));
        }
        QVERIFY(proofs > 30);
    }

    void behaviourSpeaksOfStarts() {
        // 'boot' fires before the first state, 'quit' once at most, and 'again' for as long as it wins.
        TimedSketch sketch(Semantics::DTimed);
        sketch.place("off", 1).place("cold").place("on").transition("boot", "", {"off"}, {"cold"});
        sketch.transition("warm", "1", {"cold"}, {"on"});
        sketch.transition("again", "1", {"on"}, {"on"});
        sketch.transition("quit", "1", {"on"}, {});
        const auto net = std::make_shared<const Net>(sketch.net);
        const Data data = runAnalysis("states", {.net = net}).value().data;
        const auto liveness = [&](const char* name) {
            return std::get<std::string>(data.find("liveness")->find(name)->value());
        };
        QCOMPARE(liveness("boot"), "transient");
        QCOMPARE(liveness("warm"), "transient");
        QCOMPARE(liveness("quit"), "losable");
        const Findings check =
            runAnalysis("check", {.net = net, .options = {{"formula", {"EF enabled(warm)"}}}}).value();
        QCOMPARE(check.verdicts.at(0).answer, Answer::No);
    }

    void playNamesTheStarts() {
        const Net net = twoLoops("0.1", "0.2", "0.5").net;
        const Findings findings = played(net, "whole,first,second").value();
        QCOMPARE(findings.summary.str(), "Time: 0.3. Firings start next.");
        QCOMPARE(std::get<double>(findings.tables.at(1).rows.at(0).cells.at(2)), 0.2);
        QVERIFY(says(played(net, "first").error(), Status::BadInput, "The nearest is: first, whole."));
        QVERIFY(says(played(net, "first,whole,whole").error(), Status::BadInput, "number 3. 'whole' cannot start."));
    }

    void aChangeOfSemanticsCanBeAdaptedTo() {
        TimedSketch sketch = twoLoops("4", "1", "1");
        sketch.net.transitions[0].resources = {"bus"};
        sketch.net.properties.semantics = Semantics::MTimed;
        QCOMPARE(describeMisfits(sketch.net, Semantics::DTimed).str(),
                 "This no longer fits the m-timed semantics: the kind of 'first', 'second', 'whole'.");
        adaptToSemantics(sketch.net, Semantics::DTimed);
        QVERIFY(near(solved(sketch.net).value().figures.resourceUse.at(0), 0.8));
        sketch.net.properties.semantics = Semantics::Race;
        QVERIFY(!describeServerChange(sketch.net, Semantics::MTimed).empty());
        adaptToSemantics(sketch.net, Semantics::MTimed);
        QVERIFY(describeMisfits(sketch.net, Semantics::MTimed).empty());
        QCOMPARE(sketch.compiled().transitions[0].servers, unlimited);
    }
};

TANGIBLE_TEST(TimedRuleTest)
#include "timed_rule_test.moc"
