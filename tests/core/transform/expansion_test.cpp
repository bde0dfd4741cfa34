#include "core/analysis/model/reduce_net.h"
#include "core/net/editing.h"
#include "core/transform/phases/expansion.h"
#include "tests/core/transform/same_figures.h"

#include <QTest>

using namespace tangible;
using namespace tangible::test;

namespace {

using Shape = DistributionArgument::Shape;

Distribution erlangOf(const Formula& stages, const Formula& mean) {
    return {"erlang", {{"stages", Shape::Scalar, {{stages}}}, {"mean", Shape::Scalar, {{mean}}}}};
}

void giveDelay(Net& net, const std::string& name, Distribution delay, MemoryPolicy memory = MemoryPolicy::Enabling) {
    Transition& transition = *net.transitions.find(net.named(name).transition());
    changeKind(transition, TransitionKind::General, Semantics::Race);
    transition.distribution = std::move(delay);
    transition.memory = memory;
}

Distribution randomPhases(std::mt19937& random) {
    const std::vector<Distribution> all{
        erlangOf("2", "s"),
        erlangOf("k", "0.5"),
        erlangOf("1", "s"),
        {"hyperexponential",
         {{"probabilities", Shape::List, {{"s / 4", "1 - s / 4"}}}, {"rates", Shape::List, {{"s", "7"}}}}},
        {"phase-type",
         {{"initial", Shape::List, {{"1", "0"}}}, {"generator", Shape::Matrix, {{"-s - 2", "s"}, {"1", "-4"}}}}},
        {"phase-fit", {{"mean", Shape::Scalar, {{"s"}}}, {"cv", Shape::Scalar, {{"0.8"}}}}}};
    return all[random() % all.size()];
}

} // namespace

// The reference throughout is the solver, which keeps the phases in the state.
class ExpansionTest : public QObject {
    Q_OBJECT
private slots:
    void erlangIsAChainOfStages() { // A job of mean 2 alternates with a pause of mean 1: a throughput of 1/3.
        Net net = sketch("m := 2; a = 1; job: a -> b | rate=1; pause: b -> a | rate=1");
        giveDelay(net, "job", erlangOf("3", "m"));
        const Net drawn = expandPhases(compileNet(net).value())->net;
        QStringList transitions;
        for (const Transition& transition : drawn.transitions)
            transitions << QString::fromStdString(transition.name + ": " + transition.rate);
        QCOMPARE(transitions.join("; "), "pause: 1; job_stage1: 3 / m; job_stage2: 3 / m; job: 3 / m");
        QVERIFY(isClose(numberAt(*solved(drawn), "throughput.job"), 1.0 / 3));
    }

    void keepsTheFiguresOfTheStudies_data() {
        QTest::addColumn<QString>("name");
        for (const char* name :
             {"central-server-erlang-age", "central-server-erlang-enabling", "central-server-erlang-resampling",
              "central-server-hyper-age", "central-server-hyper-enabling", "central-server-phase-resampling",
              "erlang-flicker", "erlang-race", "timesharing-erlang"})
            QTest::newRow(name) << name;
    }

    void keepsTheFiguresOfTheStudies() {
        QFETCH(QString, name);
        const Net net = withEveryFigure(caseNet("gspn/" + name.toStdString()));
        const auto drawn = expandPhases(compileNet(net).value());
        QVERIFY2(drawn.ok(), drawn.message().c_str());
        QCOMPARE(differenceOf(net, drawn->net, States::MayDiffer), "");
    }

    void leadsOnToAnSpn() {
        const Net net = withEveryFigure(caseNet("gspn/central-server-erlang-enabling"));
        const auto spn = reduceNet(compileNet(expandPhases(compileNet(net).value())->net).value());
        QVERIFY2(spn.ok(), spn.message().c_str());
        QCOMPARE(differenceOf(net, spn->net, States::Same), "");
    }

    void refusesByName() {
        const auto refusal = [](const Net& net, const std::vector<TransitionIndex>& chosen) {
            const auto drawn = expandPhases(compileNet(net).value(), chosen);
            return QString::fromStdString(drawn || drawn.error().status != Status::NotApplicable ? ""
                                                                                                 : drawn.message());
        };
        Net net = sketch("a = 2; job: a -> b | servers=2; steal: a -> b | rate=1; back: b -> a | rate=1");
        QVERIFY(refusal(net, {}).startsWith("No transition"));
        QVERIFY(refusal(net, {1}).startsWith("'steal' has no phases"));
        giveDelay(net, "job", erlangOf("2", "1"));
        QVERIFY(refusal(net, {}).startsWith("'job' has several servers, and a firing of 'steal'"));
        giveDelay(net, "job", erlangOf("2", "1 + #b"));
        QVERIFY(refusal(net, {0}).startsWith("The delay of 'job' depends on the marking"));
        giveDelay(net, "job", erlangOf("2", "1"), MemoryPolicy::Resampling);
        giveDelay(net, "back", erlangOf("2", "1"));
        QVERIFY(refusal(net, {2}).startsWith("'job' starts afresh"));
        QCOMPARE(refusal(net, {0, 2}), "");
    }

    void keepsEveryFigureOfRandomNets() {
        std::mt19937 random(12);
        int tried = 0;
        int done = 0;
        for (int round = 0; round < qMax(200, qEnvironmentVariableIntValue("TANGIBLE_ROUNDS")); ++round) {
            Net net = withEveryFigure(randomGspn(random));
            net.add(Parameter{.name = "s", .value = "1.5"});
            net.add(Parameter{.name = "k", .value = "3"});
            for (int hosts = 0; hosts < 2; ++hosts)
                if (const Transition chosen = net.transitions[random() % net.transitions.size()];
                    chosen.kind == TransitionKind::Exponential)
                    giveDelay(net, chosen.name, randomPhases(random), MemoryPolicy(random() % 3));
            const auto drawn = expandPhases(compileNet(net).value());
            if (!solved(net) || (!drawn && drawn.error().elements.empty()))
                continue;
            ++tried;
            if (!drawn)
                continue;
            ++done;
            for (const Overrides& other : {Overrides(), {.parameters = {{"s", "0.5"}, {"k", "2"}}}}) {
                if (!other.parameters.empty() && !compileNet(drawn->net, other))
                    continue;
                const QString difference = differenceOf(net, drawn->net, States::MayDiffer, other);
                QVERIFY2(difference.isEmpty(), qPrintable(difference));
            }
        }
        qInfo("Expanded %d of %d nets.", done, tried);
        QVERIFY(tried >= 100);
        QVERIFY(done >= tried / 2);
    }
};

TANGIBLE_TEST(ExpansionTest)
#include "expansion_test.moc"
