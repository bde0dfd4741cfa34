#include "core/analysis/sweep/experiment.h"
#include "core/analysis/sweep/sweep_grid.h"
#include "core/analysis/sweep/sweep_quantity.h"
#include "core/formats/formats.h"
#include "tests/support/registry.h"

#include <QTest>

#include <cmath>

namespace tangible {
namespace {

Net sweptQueue() {
    return loadNet(test::sourcePath("tests/cases/numerics/mm1k.tnet"))->net;
}

Result<Findings> onQueue(const char* analysis, Options options, const Job& job = {}, Net net = sweptQueue()) {
    return runAnalysis(analysis, {.net = std::make_shared<Net>(std::move(net)), .options = std::move(options)}, job);
}

/// The closed form for M/M/1/K.
double emptyQueue(double load, double capacity) {
    return load == 1 ? 1 / (capacity + 1) : (1 - load) / (1 - std::pow(load, capacity + 1));
}

bool agreesClosely(std::optional<double> got, double expected, double tolerance = 1e-7) {
    return got && std::abs(*got - expected) <= tolerance * std::abs(expected);
}

} // namespace

class SweepTest : public QObject {
    Q_OBJECT
private slots:
    void values_data() {
        QTest::addColumn<QByteArray>("axis");
        QTest::addColumn<std::vector<double>>("expected");
        const auto row = [](const char* axis, const std::vector<double>& values) {
            QTest::newRow(axis) << QByteArray(axis) << values;
        };
        row("N=1:3", {1, 2, 3});
        row("N=3:1", {3, 2, 1});
        row("N=2:2", {2});
        row("N=1:6:2", {1, 3, 5});
        row("x=0.1:0.7:0.1", {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7});
        row("x=-0.3:0.1:0.1", {-0.3, -0.2, -0.1, 0, 0.1});
        row("x=1e-9:3e-9:1e-9", {1e-9, 2e-9, 3e-9});
        row("x=0.5, 1/4, 2:3", {0.5, 0.25, 2, 3});
        row("x=log:0.01:100:5", {0.01, 0.1, 1, 10, 100});
        row("`a=b,c`=7", {7});
    }
    void values() {
        QFETCH(QByteArray, axis);
        QFETCH(std::vector<double>, expected);
        const auto grid = parseSweepGrid({axis.toStdString()});
        QVERIFY2(grid.ok(), grid.message().c_str());
        QCOMPARE(grid->size(), expected.size());
        for (std::size_t i = 0; i < expected.size(); ++i)
            QVERIFY(grid->point(i) == std::vector{expected[i]}); // Exactly.
    }

    void badGridsAreRefused() {
        for (const char* axis :
             {"N", "N=", "=1", "()=1", "N=a", "N=1,,2", "N=1:5:0", "N=1:5:-1", "N=1:2:3:4", "N=1:1e12", "N=1/0",
              "N=-1e308:1e308", "N=log:0:1:3", "N=log:1:9", "N,M=(1,2),(3)", "N,N=(1,2)"})
            QVERIFY2(!parseSweepGrid({axis}).ok(), axis);
        QVERIFY(!parseSweepGrid({"N=1:1000", "M=1:1000"}).ok());
    }

    void lastAxisIsFastest() {
        const auto grid = parseSweepGrid({"N,M=(1,2),(3,4)", "x=5,6,7"});
        QCOMPARE(grid->size(), 6U);
        QVERIFY(grid->point(1) == (std::vector<double>{1, 2, 6}));
        QVERIFY(grid->point(3) == (std::vector<double>{3, 4, 5}));
    }

    void familyMatchesClosedFormOnAnyNumberOfThreads() {
        for (const unsigned threads : {1U, 2U, 7U}) {
            const auto findings = onQueue(
                "sweep", {{"vary", {"rho=0.25:2:0.25", "K=1,4,30"}}, {"show", {"empty", "states", "2 * X{serve}"}}},
                Job({.threads = threads}));
            QVERIFY2(findings.ok(), findings.message().c_str());
            QCOMPARE(findings->tables.front().rows.size(), 24U);
            QCOMPARE(findings->charts.at(0).series.size(), 3U);
            for (std::size_t k = 0; k < 3; ++k) {
                const double capacity = findings->charts[0].series[k].level.value();
                for (std::size_t i = 0; i < 8; ++i) {
                    const auto sample = [&](std::size_t chart) {
                        return findings->charts.at(chart).series[k].samples.at(i);
                    };
                    const double empty = emptyQueue(sample(0).x, capacity);
                    QVERIFY(agreesClosely(sample(0).y, empty));
                    QVERIFY(sample(1).y == capacity + 1);
                    QVERIFY(agreesClosely(sample(2).y, 2 * (1 - empty)));
                }
            }
        }
    }

    void aRateOfZeroChangesTheStateSpace() {
        const auto findings =
            onQueue("sweep", {{"vary", {"rho=1,0,2"}}, {"show", {"states", "empty"}}}, Job({.threads = 1}));
        const std::vector<Row>& rows = findings->tables.front().rows;
        QVERIFY(rows[1].cells[1] == Cell(std::int64_t{1}));
        QVERIFY(rows[2].cells[1] == Cell(std::int64_t{11}));
        QVERIFY(agreesClosely(std::get<double>(rows[2].cells[2]), emptyQueue(2, 10)));
    }

    void failuresLeaveGapsWithReasons() {
        const auto findings = onQueue("sweep", {{"vary", {"K=1.5,2,100"}}}, Job({.maxStates = 50}));
        const std::vector<Sample>& samples = findings->charts.front().series.front().samples;
        QVERIFY(!samples[0].y);
        QVERIFY(samples[0].note.str().find("free") != std::string::npos);
        QVERIFY(agreesClosely(samples[1].y, 4.0 / 7));
        QVERIFY(!samples[2].y);
        QVERIFY(samples[2].note.str().find("50") != std::string::npos);
        QCOMPARE(onQueue("sweep", {{"vary", {"K=99,100"}}}, Job({.maxStates = 50})).error().status,
                 Status::LimitReached);
    }

    void badRequestsFailBeforeAnyPoint() {
        for (Options options : std::vector<Options>{{{"vary", {"KK=1:2"}}},
                                                    {{"show", {"X{sevre}"}}},
                                                    {{"show", {"#queue"}}},
                                                    {{"with", {"info"}}},
                                                    {{"best", {"most"}}},
                                                    {{"tolerance", {"x"}}}}) {
            options.insert({"vary", {"K=1:2"}});
            QCOMPARE(onQueue("sweep", options).error().status, Status::BadInput);
        }
    }

    void aParameterWithNoValueCanBeVaried() {
        Net net = sweptQueue();
        net.parameters[0].value.clear();
        const auto findings = onQueue("sweep", {{"vary", {"K=3"}}, {"with", {"states"}}}, {}, net);
        QVERIFY2(findings.ok(), findings.message().c_str());
        QVERIFY(findings->charts.front().series.front().samples.front().y == 4);
    }

    void longTablesAreLazyOnlyForCallersWhoAsk() {
        Request request{.net = std::make_shared<Net>(sweptQueue()),
                        .overrides = {.parameters = {{"K", "1"}}},
                        .options = {{"time", {"1:20000:1"}}}};
        QCOMPARE(runAnalysis("transient", request)->tables.front().rows.size(), 20'000U);
        request.wanted = Wanted::toShow();
        const Table lazy = runAnalysis("transient", request)->tables.front();
        QVERIFY(lazy.rows.empty());
        QCOMPARE(lazy.rowCount(), 20'000U);
    }

    void bestPoint() {
        // With K = 1 the throughput is rho / (1 + rho), so throughput - rho / 4 peaks at rho = 1.
        const auto findings = onQueue(
            "sweep", {{"vary", {"rho=0.5:2:0.25", "K=1"}}, {"show", {"X{serve} - rho / 4"}}, {"best", {"max"}}});
        QCOMPARE(findings->charts.front().marked.value().second, 2U);
        QVERIFY(findings->summary.str().ends_with("greatest at rho = 1, K = 1: 0.25."));
    }

    void intervalsAndBoundsBecomeBands() {
        const Quantity served{.key = "throughput", .member = "t"};
        const auto read = [&](const Data::Object& value) {
            return served.read(Data::Object{{"throughput", Data::Object{{"t", value}}}});
        };
        const Sample simulated = read({{"mean", 2.0}, {"low", 1.0}, {"high", 3.0}});
        QVERIFY(simulated.y == 2);
        QVERIFY(simulated.low == 1);
        QVERIFY(simulated.high == 3);
        const Sample bounded = read({{"lower", Data()}, {"upper", 3.0}});
        QVERIFY(!bounded.y);
        QVERIFY(!bounded.low);
        QVERIFY(bounded.high == 3);
    }

    void experimentKeepsItsSettings() {
        const Experiment experiment{
            .name = "Load",
            .analysis = "sweep",
            .options = {{"vary", {"rho=1,2"}}, {"set", {"K=3"}}},
            .chart = {{"title", "Idle"}, {"log-y", "true"}, {"best", "min"}, {"kind", "heat-map"}}};
        Request request{.net = std::make_shared<Net>(sweptQueue())};
        Chart lastPartial;
        request.partial = [&](const Findings& partial) { lastPartial = partial.charts.front(); };
        const Chart chart = runExperiment(experiment, request)->charts.front();
        QVERIFY(chart.title.str() == "Idle");
        QVERIFY(lastPartial.title.str() == "Idle");
        QVERIFY(chart.logY);
        QCOMPARE(chart.kind, Chart::Kind::Lines); // A heat map needs two parameters.
        QCOMPARE(chart.marked.value().second, 1U);
        QVERIFY(agreesClosely(chart.series[0].samples[0].y, 0.25));
        request.overrides.parameters = {{"K", "1"}};
        QVERIFY(agreesClosely(runExperiment(experiment, request)->charts[0].series[0].samples[0].y, 0.5));
    }

    void sensitivityMatchesTheDerivative() {
        // With K = 2, P(empty) = 1 / (1 + rho + rho^2). At rho = 1/2 its derivative is -32/49, its elasticity -4/7.
        Net net = sweptQueue();
        net.parameters[0].value = "2";
        const auto byParameter = onQueue("sensitivity", {}, {}, net);
        QVERIFY2(byParameter.ok(), byParameter.message().c_str());
        const std::vector<Row>& rows = byParameter->tables.front().rows;
        QCOMPARE(rows.size(), 1U); // K sets a marking, so it has no derivative.
        QVERIFY(agreesClosely(std::get<double>(rows[0].cells[2]), -4.0 / 7, 2e-5));
        QVERIFY(agreesClosely(std::get<double>(rows[0].cells[3]), -32.0 / 49, 2e-5));

        // The throughput 1 - P(empty) = 3/7 has elasticity 16/21 in the arrival rate, and the two add up to 1.
        const Chart chart =
            onQueue("sensitivity", {{"of", {"X{serve}"}}, {"by", {"transitions"}}}, {}, net)->charts.front();
        QCOMPARE(chart.categories[0].str(), "arrive");
        QVERIFY(agreesClosely(chart.series[0].samples[0].y, 16.0 / 21, 5e-5));
        QVERIFY(agreesClosely(chart.series[0].samples[1].y, 5.0 / 21, 5e-5));
    }

    void sensitivityGivesNoFigureAtACorner() {
        Net net = sweptQueue();
        net.transitions[0].rate = "min(rho, 0.5)";
        const Sample bar = onQueue("sensitivity", {}, {}, net)->charts.front().series[0].samples[0];
        QVERIFY(!bar.y);
        QVERIFY(!bar.note.empty());
    }
};

} // namespace tangible

using tangible::SweepTest;
TANGIBLE_TEST(SweepTest)
#include "sweep_test.moc"
