#include "core/analysis/cluster/cluster_analysis.h"
#include "core/analysis/cluster/cluster_output.h"
#include "core/distributed/partitioned_stationary.h"
#include "core/formats/formats.h"
#include "core/output/json.h"
#include "core/output/plain_text.h"
#include "tests/core/distributed/thread_ranks.h"
#include "tests/core/support/sketch.h"
#include "tests/support/registry.h"

#include <QTest>

#include <atomic>
#include <set>

using namespace tangible;
using namespace tangible::test;

namespace {

const Options partitioned{{"gather", {"0"}}};

Request caseRequest(const QString& file, const QString& parameters = {}, Options options = {}) {
    Request request{.net = std::make_shared<const Net>(loadNet(sourcePath("tests/cases") / file.toStdString())->net),
                    .options = std::move(options)};
    for (const QString& each : parameters.split(' ', Qt::SkipEmptyParts))
        request.overrides.parameters.emplace_back(each.section('=', 0, 0).toStdString(),
                                                  each.section('=', 1).toStdString());
    return request;
}

Request requestFor(Net net, Options options = {}) {
    return {.net = std::make_shared<const Net>(std::move(net)), .options = std::move(options)};
}

/// What rank 0 gets. `lastRank` is the job of the last rank.
Result<Findings> onRanks(unsigned count, std::string_view analysis, Request request, Options more = {},
                         const Job& lastRank = {}) {
    request.options.merge(more);
    std::optional<Result<Findings>> outcome;
    ThreadRanks::run(count, [&](Ranks& ranks) {
        auto own = runOnRanks(analysis, request, ranks, ranks.own() + 1 == count ? lastRank : Job());
        if (ranks.leads())
            outcome = std::move(own);
    });
    return std::move(outcome).value();
}

/// The path of the first figure that differs from that of one machine; empty if none does.
std::string differenceFrom(const Data& expected, const Data* actual, const std::string& path = {}) {
    static const std::set<std::string> unshared{"method",        "sweeps",    "residual",      "liveness",
                                                "dead_markings", "intervals", "relative_error"};
    if (!actual || actual->value().index() != expected.value().index())
        return path + " is missing";
    if (const auto* object = std::get_if<Data::Object>(&expected.value())) {
        for (const auto& [key, value] : *object)
            if (auto found = unshared.contains(key) ? "" : differenceFrom(value, actual->find(key), path + "." + key);
                !found.empty())
                return found;
        return {};
    }
    if (const auto* list = std::get_if<Data::List>(&expected.value())) {
        const auto& other = std::get<Data::List>(actual->value());
        const auto same = [](const Data& a, const Data& b) { return differenceFrom(a, &b).empty(); };
        // Classes that are equally likely and equally large may come in another order.
        const bool agree = path == ".recurrent_classes"
                               ? std::is_permutation(list->begin(), list->end(), other.begin(), other.end(), same)
                               : std::equal(list->begin(), list->end(), other.begin(), other.end(), same);
        return agree ? "" : path;
    }
    if (const auto* real = std::get_if<double>(&expected.value()))
        return std::abs(std::get<double>(actual->value()) - *real) <= 2e-8 * std::abs(*real) ? "" : path;
    return actual->toJson() == expected.toJson() ? "" : path;
}

std::string differenceFrom(const Result<Findings>& expected, const Result<Findings>& actual) {
    if (expected && actual)
        return differenceFrom(expected->data, &actual->data);
    const bool failAlike = !expected && !actual && expected.error().status == actual.error().status;
    return failAlike ? "" : "one machine: " + expected.message() + " ranks: " + actual.message();
}

/// By sweeps alone, with state s on rank s modulo `count`. Empty if they give up.
std::vector<double> sweptOnRanks(unsigned count, StateIndex states, const std::vector<ChainEdge>& edges) {
    std::vector<double> probability(states);
    std::atomic<bool> refused = false;
    ThreadRanks::run(count, [&](Ranks& ranks) {
        const Numbering numbering(ranks, (states + count - 1 - ranks.own()) / count);
        const auto numberOf = [&](StateIndex state) { return numbering.first(state % count) + state / count; };
        std::vector<ChainEdge> own = edges;
        std::erase_if(own, [&](const ChainEdge& e) { return e.target % count != ranks.own() || e.source == e.target; });
        PartitionedChainBuilder builder(ranks, numbering);
        std::vector<double> rates;
        for (const ChainEdge& edge : own) {
            builder.count(numberOf(edge.source), edge.target / count);
            rates.push_back(edge.rate);
        }
        static_cast<void>(builder.allocate(rates, 0, Job()).value());
        for (std::uint32_t i = 0; i < own.size(); ++i)
            builder.place(numberOf(own[i].source), own[i].target / count, i);
        const auto solution = solvePartitioned(*std::move(builder).finish(), {.gathering = {0, false}}, Job());
        if (!solution)
            refused = true;
        for (std::size_t i = 0; solution && i < solution->probability.size(); ++i)
            probability[i * count + ranks.own()] = solution->probability[i];
    });
    return refused ? std::vector<double>() : probability;
}

} // namespace

class RanksTest : public QObject {
    Q_OBJECT
private slots:
    // One machine's figures for these models are held against outside sources in tests/cases.
    void agreeWithOneMachine_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("parameters");
        QTest::newRow("race") << "scale/kanban.tnet"
                              << "N=2";
        QTest::newRow("vanishing markings") << "scale/fms.tnet"
                                            << "N=2";
        QTest::newRow("phases") << "gspn/central-server-erlang-age.tnet"
                                << "";
        QTest::newRow("one tangible state") << "numerics/vanishing-loop.tnet"
                                            << "";
        QTest::newRow("three classes") << "numerics/three-fates.tnet"
                                       << "";
        QTest::newRow("periodic") << "numerics/ring.tnet"
                                  << "";
        QTest::newRow("gtpn") << "timed/crossbar4.tnet"
                              << "";
        QTest::newRow("gtpn, four classes") << "timed/philosophers5.tnet"
                                            << "tau2=5";
        QTest::newRow("d-timed") << "timed/mesh-d.tnet"
                                 << "";
        QTest::newRow("m-timed") << "timed/mesh-m.tnet"
                                 << "J=6";
    }
    void agreeWithOneMachine() {
        QFETCH(QString, file);
        QFETCH(QString, parameters);
        const Request states = caseRequest(file, parameters);
        const Request solve = caseRequest(file, parameters, {{"distributions", {}}});
        const auto counted = runAnalysis("states", states);
        const auto solved = runAnalysis("solve", solve);
        QVERIFY(counted);
        QVERIFY(solved);
        for (const unsigned count : {1, 2, 3, 5}) {
            QCOMPARE(differenceFrom(counted, onRanks(count, "states", states, partitioned)), "");
            QCOMPARE(differenceFrom(solved, onRanks(count, "solve", solve, partitioned)), "");
        }
        QCOMPARE(differenceFrom(solved, onRanks(3, "solve", solve)), "");
    }

    void randomNetsAreRightOrRefused() {
        std::mt19937 random(7);
        int solvedInPlace = 0;
        for (unsigned i = 0; i < 120; ++i) {
            const Request request = requestFor(randomGspn(random));
            const unsigned count = 2 + i % 3;
            QCOMPARE(differenceFrom(runAnalysis("states", request), onRanks(count, "states", request, partitioned)),
                     "");
            const auto solved = runAnalysis("solve", request);
            QCOMPARE(differenceFrom(solved, onRanks(count, "solve", request)), "");
            const auto inPlace = onRanks(count, "solve", request, partitioned);
            if (inPlace || inPlace.error().status != Status::NotConverged)
                QCOMPARE(differenceFrom(solved, inPlace), "");
            solvedInPlace += inPlace && numberAt(*inPlace, "sweeps") > 0 ? 1 : 0;
        }
        QVERIFY(solvedInPlace > 20);
    }

    void stiffChainsAreRightOrRefused() { // Elimination is exact but for rounding.
        std::mt19937 random(3);
        constexpr int rounds = 24;
        int refused = 0;
        for (int round = 0; round < rounds; ++round) {
            const auto size = static_cast<StateIndex>(3 + random() % 30);
            std::uniform_real_distribution<double> decades(-(round % 8), round % 8);
            std::vector<ChainEdge> edges;
            for (StateIndex state = 0; state < size; ++state) { // A ring against the order of the sweep, and chords.
                edges.push_back({(state + 1) % size, state, std::pow(10, decades(random))});
                for (int chord = 0; chord < round % 3; ++chord)
                    edges.push_back(
                        {state, static_cast<StateIndex>((state + random() % 9) % size), std::pow(10, decades(random))});
            }
            const auto direct = solveIrreducible(chainOf(size, edges), {}, Job());
            const std::vector<double> swept = sweptOnRanks(2 + round % 2, size, edges);
            refused += swept.empty() ? 1 : 0;
            for (std::size_t state = 0; state < swept.size(); ++state)
                QVERIFY(isClose(swept[state], direct->probability[state]));
        }
        QVERIFY(refused <= rounds / 10);
    }

    void aSlowSwitchIsNotTakenForSettled() { // The switch is up for 3 / (1 + 3) of the time.
        const auto solved = onRanks(3, "solve", caseRequest("numerics/slow-switch.tnet", "N=2 fail=1e-9"), partitioned);
        QVERIFY2(solved.ok(), solved.message().c_str());
        QVERIFY(isClose(numberAt(*solved, "measures.up"), 0.75));
    }

    void manyClassesAreWeighted() { // Ten fair coins, and then a cycle: a class for each number of heads.
        const Net net =
            sketch("coins = 10; a = 1; head: coins -> heads; tail: coins -> ; go: a !coins -> b; back: b -> a");
        for (const Options& options : {Options(), partitioned}) {
            const auto solved = onRanks(3, "solve", requestFor(net), options);
            QVERIFY2(solved.ok(), solved.message().c_str());
            QVERIFY(isClose(numberAt(*solved, "recurrent_classes.0.probability"), 252.0 / 1024));
            QVERIFY(isClose(numberAt(*solved, "recurrent_classes.10.probability"), 1.0 / 1024));
            QVERIFY(isClose(numberAt(*solved, "mean_tokens.heads"), 5));
        }
    }

    void theLinearFormDecidesTheOwner() {
        const Net net = sketch("free = 8; arrive: free -> queue; serve: queue -> free");
        const auto counted = onRanks(4, "states", requestFor(net), {{"partition", {"2 * #queue"}}});
        QCOMPARE(numberAt(*counted, "cluster.ranks.0.states"), 5.0);
        QCOMPARE(numberAt(*counted, "cluster.ranks.1.states"), 0.0);
        QCOMPARE(numberAt(*counted, "cluster.ranks.2.states"), 4.0);
        QCOMPARE(numberAt(*counted, "cluster.locality"), 0.0);
        QCOMPARE(numberAt(*counted, "cluster.balance"), 5 / 2.25);
        const auto solved = onRanks(4, "solve", requestFor(net, partitioned), {{"partition", {"#free - #queue"}}});
        QVERIFY(isClose(numberAt(*solved, "mean_tokens.queue"), 4));
        for (const char* form : {"#queue * #free", "#queue / 2", "3", "#nowhere"})
            QCOMPARE(onRanks(2, "states", requestFor(net), {{"partition", {form}}}).error().status, Status::BadInput);
    }

    void aLimitOnOneRankStopsAll() {
        const Request request = caseRequest("scale/kanban.tnet", "N=2", partitioned);
        int refusals = 0;
        for (std::uint64_t bytes = 20'000; bytes < 1'000'000; bytes += bytes / 3) {
            const auto solved = onRanks(3, "solve", request, {}, Job({.maxMemoryBytes = bytes}));
            QVERIFY(solved || solved.error().status == Status::LimitReached);
            refusals += solved ? 0 : 1;
        }
        QVERIFY(refusals > 3);
        QVERIFY(refusals < 14);
        for (const char* stage : {"Exploring", "Building", "Solving"}) {
            std::stop_source stop;
            const Job job({}, stop.get_token(), [&](const Progress& progress) {
                if (progress.stage.str().starts_with(stage))
                    stop.request_stop();
            });
            QCOMPARE(onRanks(3, "solve", request, {}, job).error().status, Status::Cancelled);
        }
    }

    void theOutputIsReadBackWhole() {
        for (const char* file : {"numerics/three-fates.tnet", "timed/terminals.tnet", "nonexponential/md1k.tnet"}) {
            const Request request = caseRequest(file, {}, {{"distributions", {}}});
            const auto solved = onRanks(2, "solve", request);
            const auto read = findingsFromOutput(request, toJson(*solved));
            QVERIFY2(read.ok(), read.message().c_str());
            QCOMPARE(toPlainText(*read, *request.net), toPlainText(*solved, *request.net));
            QCOMPARE(describe(read->warnings), describe(solved->warnings));
            QVERIFY(!findingsFromOutput(request, "{\"tangible\": 3}"));
        }
    }
};

TANGIBLE_TEST(RanksTest)
#include "ranks_test.moc"
