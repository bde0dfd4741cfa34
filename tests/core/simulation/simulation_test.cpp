#include "core/analysis/analysis.h"
#include "core/simulation/simulation.h"
#include "tests/core/simulation/delay_nets.h"

#include <QTest>

using namespace tangible;

class SimulationTest : public QObject {
    Q_OBJECT
    /// Within about four standard errors.
    static bool isNear(const std::optional<Interval>& found, double exact) {
        return found && std::abs(found->mean - exact) <= found->high - found->low + 1e-12;
    }
    static Result<Simulation> steady(const CompiledNet& net, const SimulationOptions& options = {.precision = 0.03}) {
        return simulateSteadyState(net, options, Job());
    }

private slots:
    void ratiosGetIntervals() { // M/M/1: the response time is 1 / (mu - lambda).
        const auto found =
            steady(test::queueNet(0.5, "'rate': 1", 0, "{'name': 'r', 'value': 'E{#queue} / X{serve}'}"));
        QVERIFY(found->finished);
        QVERIFY(isNear(found->estimates[0].measures[0], 2));
        QVERIFY(found->estimates[0].measures[0]->relativeWidth() <= 0.03);
    }

    void threadsChangeNothing() {
        const auto net = test::delayCase("nonexponential/mg1.tnet").source;
        for (const Options& options :
             {Options{{"precision", {"0.05"}}}, Options{{"precision", {"0.05"}}, {"time", {"1,3"}}}}) {
            const auto on = [&](unsigned threads) {
                return runAnalysis("simulate", {.net = net, .options = options}, Job({.threads = threads}))
                    ->data.toJson();
            };
            QCOMPARE(on(1), on(3));
        }
    }

    void aLongWarmUpIsLeftOut() { // The backlog takes 30,000 firings to clear; M/M/1 at load 1/2 then holds 1.
        CompiledNet net = test::queueNet(0.5, "'rate': 1", 0);
        net.initialMarking = {10'000};
        const auto found = steady(net);
        QVERIFY(found->warmUp > 25'000);
        QVERIFY(isNear(found->estimates[0].meanTokens[0], 1));
    }

    void growthIsReported() {
        const auto found = steady(test::queueNet(1.2, "'rate': 1", 0));
        QCOMPARE(found.error().status, Status::Unbounded);
        QVERIFY(found.message().find("'queue'") != std::string::npos);
        const auto cut = steady(test::queueNet(1.2, "'rate': 1", 0), {.maxFirings = 200'000});
        QVERIFY(!cut->settled);
        QVERIFY(!cut->finished);
        QVERIFY(cut->firings <= 200'000);
    }

    void runsSpentInImmediateFiringsAreNotSettled() {
        const CompiledNet net = test::delayCase("gspn/vanishing-loop.tnet", {.parameters = {{"stay", "1e5"}}});
        const auto found = steady(net, {.maxFirings = 100'000});
        QVERIFY(!found->settled);
        QVERIFY(!found->finished);
    }

    void rareLongDelaysAreWaitedFor() { // A cycle of two delays whose means are 2 and 1.
        const CompiledNet net = test::delayNet(
            "'places': [{'name': 'a', 'tokens': 1}, {'name': 'b'}], 'transitions': ["
            "{'name': 't', 'kind': 'general', 'distribution': {'type': 'hyperexponential', "
            "'probabilities': [0.99999, 1e-5], 'rates': [1, 1e-5]}}, {'name': 'u', 'kind': 'exponential'}], "
            "'arcs': [{'from': 'a', 'to': 't'}, {'from': 't', 'to': 'b'}, {'from': 'b', 'to': 'u'}, {'from': 'u', "
            "'to': 'a'}]");
        QVERIFY(!steady(net, {.seed = 4, .maxFirings = 500'000})->settled);
        QVERIFY(isNear(steady(net, {.seed = 4, .precision = 0.2})->estimates[0].throughput[0], 1.0 / 3));
    }

    void ratesThatOverflowAreRefused() {
        const auto found = steady(test::queueNet(1e308, "'rate': 1e308", 3), {.maxFirings = 20'000});
        QVERIFY(found.message().find("add up to more") != std::string::npos);
    }

    void aCounterMayGrow() {
        const auto found = steady(test::delayCase("errors/unbounded.tnet", {.measures = {{"x", "X{stop}"}}}));
        QVERIFY(isNear(found->estimates[0].measures[0], 2.0 / 3));
        QVERIFY(!found->estimates[0].meanTokens[2]);
    }

    void timeThatStopsIsReported() {
        for (const char* keys : {"'kind': 'immediate'", "'kind': 'deterministic', 'delay': 0"}) {
            const auto found = steady(test::delayNet(std::string("'transitions': [{'name': 'spin', ") + keys + "}]"));
            QCOMPARE(found.error().status, Status::NotApplicable);
            QVERIFY(found.message().find("'spin'") != std::string::npos);
        }
    }

    void runsThatEndApartAreAveraged() { // One in four dies; the others fire at rate 5 for ever.
        const auto found = steady(test::delayNet(
            "'places': [{'name': 's', 'tokens': 1}, {'name': 'on'}], 'transitions': [{'name': 'die'}, "
            "{'name': 'go', 'rate': 3}, {'name': 'tick', 'rate': 5}], 'arcs': [{'from': 's', 'to': 'die'}, "
            "{'from': 's', 'to': 'go'}, {'from': 'go', 'to': 'on'}, {'from': 'on', 'to': 'tick'}, {'from': 'tick', "
            "'to': 'on'}]"));
        QVERIFY(found->finished);
        QVERIFY(found->diverged);
        QVERIFY(found->deadRuns > found->runs / 5);
        QVERIFY(isNear(found->estimates[0].throughput[2], 3.75));
        QVERIFY(isNear(found->estimates[0].meanTokens[1], 0.75));
    }

    void whatIsNeverSeenIsNotZero() { // M/M/1: P(more than 11) = 0.1^12.
        const auto found = steady(test::queueNet(0.1, "'rate': 1", 0, "{'name': 'p', 'value': 'P{#queue > 11}'}"),
                                  {.maxFirings = 200'000});
        const Interval rare = found->estimates[0].measures[0].value();
        QVERIFY(rare.unseen);
        QVERIFY(rare.low == 0);
        QVERIFY(rare.high > 1e-12);
        QVERIFY(rare.high < 0.01);
    }

    void clocksThatEndTogetherAreChosenFairly() { // 0.1 + 0.2 ties with 0.3, so each wins half the rounds.
        const auto found = steady(test::delayNet(
            "'places': [{'name': 'a', 'tokens': 1}, {'name': 'b'}, {'name': 'prize', 'tokens': 1}, {'name': 'won'}], "
            "'transitions': [{'name': 'first', 'kind': 'deterministic', 'delay': 0.1}, "
            "{'name': 'second', 'kind': 'deterministic', 'delay': 0.2}, {'name': 'whole', 'kind': 'deterministic', "
            "'delay': 0.3}, "
            "{'name': 'again', 'kind': 'immediate'}], 'arcs': [{'from': 'a', 'to': 'first'}, {'from': 'first', 'to': "
            "'b'}, "
            "{'from': 'b', 'to': 'second'}, {'from': 'prize', 'to': 'second'}, {'from': 'second', 'to': 'won'}, "
            "{'from': 'prize', 'to': 'whole'}, {'from': 'whole', 'to': 'won'}, {'from': 'won', 'to': 'again'}, "
            "{'from': 'b', 'to': 'again', 'multiplicity': '#b'}, {'from': 'again', 'to': 'a'}, {'from': 'again', 'to': "
            "'prize'}]"));
        QVERIFY(isNear(found->estimates[0].throughput[1], 1 / 0.6));
        QVERIFY(isNear(found->estimates[0].throughput[2], 1 / 0.6));
    }

    void transientFigures() { // Two states: P(busy at t) = (1 - exp(-3t)) / 3.
        const auto found = simulateTransient(test::queueNet(1, "'rate': 2", 1), {0.5, 0}, {.precision = 0.02}, Job());
        const double busy = (1 - std::exp(-1.5)) / 3;
        QVERIFY(isNear(found->estimates[0].meanTokens[0], busy));
        QVERIFY(isNear(found->estimates[0].throughput[1], 2 * busy));
        QCOMPARE(found->estimates[1].throughput[0]->mean, 1.0);
    }

    void transientThroughputsWithoutRates() { // M/D/infinity: departures start at the delay, at the rate of arrivals.
        const SimulationOptions options{.precision = 0.05, .maxFirings = 300'000};
        const auto fixed =
            simulateTransient(test::queueNet(4, "'kind': 'deterministic', 'delay': 1, 'servers': 'infinite'", 0),
                              {0.5, 2}, options, Job());
        QVERIFY(isNear(fixed->estimates[0].meanTokens[0], 2));
        QVERIFY(fixed->estimates[0].throughput[1]->unseen);
        QVERIFY(isNear(fixed->estimates[1].meanTokens[0], 4));
        QVERIFY(isNear(fixed->estimates[1].throughput[1], 4));
        const auto immediate = simulateTransient(test::queueNet(4, "'kind': 'immediate'", 0), {1}, options, Job());
        QVERIFY(isNear(immediate->estimates[0].throughput[1], 4));
    }

    void stoppingLeavesTheEstimatesSoFar() {
        std::stop_source stop;
        std::optional<Findings> kept;
        const Request request{.net = test::delayCase("nonexponential/mg1.tnet").source,
                              .options = {{"precision", {"1e-8"}}},
                              .partial = [&](Findings findings) { kept = std::move(findings); }};
        const Job job({}, stop.get_token(), [&](const Progress& progress) {
            if (progress.count > 100'000U)
                stop.request_stop();
        });
        QCOMPARE(runAnalysis("simulate", request, job).error().status, Status::Cancelled);
        QVERIFY(kept);
        QVERIFY(kept->values.find(QuantityKind::MeanTokens, "queue")->high);
        QVERIFY(kept->summary.str().starts_with("Cut short"));
        QVERIFY(kept->tables[0].title.str().ends_with("(cut short)"));
    }

    void exactFiguresStandBesideEstimates() { // M/M/1/1 with equal rates is busy half the time.
        const auto net = test::queueNet(1, "'rate': 1", 1, "{'name': 'busy', 'value': 'E{#queue}'}").source;
        const auto found = runAnalysis("simulate", {.net = net, .options = {{"exact", {"10"}}}});
        const Row& row = found->tables[0].rows[0];
        QCOMPARE(row.measuredAt(1)->value.value(), 0.5);
        QCOMPARE(row.measuredAt(2)->guarantee, Guarantee::Statistical);
    }

    void thoseWhoWatchSeeTheIntervalNarrow() {
        const auto net = test::queueNet(1, "'rate': 1", 3, "{'name': 'L', 'value': 'E{#queue}'}").source;
        const auto found = runAnalysis("simulate", {.net = net, .partial = [](const Findings&) {}});
        const std::vector<Sample>& samples = found->charts.back().series[0].samples;
        QVERIFY(*samples.back().high - *samples.back().low < (*samples.front().high - *samples.front().low) / 2);
        QCOMPARE(samples.back().y, found->values.find(QuantityKind::Measure, "L")->value);
    }
};

TANGIBLE_TEST(SimulationTest)
#include "simulation_test.moc"
