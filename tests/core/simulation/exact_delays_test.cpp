#include "core/engines/steady_state.h"
#include "core/simulation/simulation.h"
#include "tests/core/simulation/delay_nets.h"

#include <QTest>

using namespace tangible;

namespace {

Result<SteadyState> solveWithDelays(const CompiledNet& net) {
    return SteadyStateSolver().solve(net, {}, Job());
}

/// Tokens move about four places by transitions of every kind, with at most one deterministic one.
std::string randomDelayNet(Random& random) {
    const auto pick = [&random](const std::vector<std::string>& choices) {
        return choices[random.below(choices.size())];
    };
    std::string transitions;
    std::string arcs;
    const auto arc = [&arcs](const std::string& from, const std::string& to, const std::string& more = {}) {
        arcs += (arcs.empty() ? "{'from': '" : ", {'from': '") + from + "', 'to': '" + to + "'" + more + "}";
    };
    const auto place = [](std::uint64_t index) { return "p" + std::to_string(index % 4); };
    for (std::uint64_t t = 0; t < 7; ++t) {
        const std::string servers = pick({"", ", 'servers': 2", ", 'servers': 'infinite'"});
        std::string keys = "'rate': " + pick({"1", "2.5", "'0.5 + #p1'"}) + servers;
        if (t == 0 && random.below(2) == 0)
            keys = "'kind': 'deterministic', 'delay': " + pick({"0.7", "'0.2 + #p2 / 2'"}) +
                   pick({"", ", 'memory': 'resampling'"});
        else if (t == 6)
            keys = "'kind': 'immediate', 'guard': '#p0 >= 1 && #p3 < 2', 'weight': 2";
        else if (random.below(3) == 0)
            keys = "'kind': 'general', 'distribution': {" +
                   pick({"'type': 'erlang', 'stages': 3, 'mean': 0.8", "'type': 'phase-fit', 'mean': 1, 'cv': 1.8",
                         "'type': 'phase-fit', 'mean': 0.6, 'cv': 0.8"}) +
                   "}, 'memory': " + pick({"'enabling'", "'age'", "'resampling'"}) + servers;
        const std::string name = "t" + std::to_string(t);
        transitions += (t == 0 ? "{'name': '" : ", {'name': '") + name + "', " + keys + "}";
        const std::uint64_t from = t < 4 ? t : t == 6 ? 1 : random.below(4);
        arc(place(from), name);
        arc(name, place(from + (t < 4 ? 1 : 1 + random.below(3))));
        if (t >= 4 && random.below(2) == 0)
            arc(place(from + 2), name, ", 'kind': 'inhibitor', 'multiplicity': " + pick({"1", "2"}));
    }
    return "'places': [{'name': 'p0', 'tokens': 3}, {'name': 'p1'}, {'name': 'p2'}, {'name': 'p3'" +
           pick({"", ", 'capacity': 2"}) + "}], 'transitions': [" + transitions + "], 'arcs': [" + arcs + "]";
}

} // namespace

class ExactDelaysTest : public QObject {
    Q_OBJECT
private slots:
    void meanQueue_data() { // Pollaczek and Khinchine; at load 1/2 a capacity of 150 is as good as none.
        QTest::addColumn<QByteArray>("service");
        QTest::addColumn<double>("variation");
        QTest::newRow("fixed") << QByteArray("'kind': 'deterministic', 'delay': 1") << 0.0;
        QTest::newRow("fixed, age") << QByteArray("'kind': 'deterministic', 'delay': 1, 'memory': 'age'") << 0.0;
        for (const double cv : {0.3, 0.5, 1.5})
            QTest::addRow("fit %g", cv)
                << "'kind': 'general', 'distribution': {'type': 'phase-fit', 'mean': 1, 'cv': " +
                       QByteArray::number(cv) + "}"
                << cv;
    }

    void meanQueue() {
        QFETCH(QByteArray, service);
        QFETCH(double, variation);
        const auto solved = solveWithDelays(test::queueNet(0.5, service.toStdString(), 150));
        QVERIFY2(solved.ok(), solved.message().c_str());
        QVERIFY(std::abs(solved->figures.meanTokens[0] - (0.5 + (1 + variation * variation) / 4)) < 1e-7);
        QVERIFY(std::abs(solved->figures.throughput[1] - 0.5) < 1e-7);
    }

    void serversLoseAsErlangSaysWhateverTheDelay() { // B(3, 2) = 4 / 19.
        const auto solved = solveWithDelays(test::queueNet(
            2, "'kind': 'general', 'servers': 3, 'distribution': {'type': 'phase-fit', 'mean': 1, 'cv': 2}", 3));
        QVERIFY(std::abs(solved->figures.throughput[1] - 2 * 15.0 / 19) < 1e-9);
        QCOMPARE(solved->tangible, 10U); // Up to three clocks, counted in two phases.
    }

    void aTimeoutDecidesBetweenEnds() { // The reply misses a timeout of 2 with probability exp(-2).
        const auto solved = solveWithDelays(test::delayNet(
            "'places': [{'name': 'wait', 'tokens': 1}, {'name': 'late'}], 'transitions': [{'name': 'reply'}, "
            "{'name': 'timeout', 'kind': 'deterministic', 'delay': 2}], 'arcs': [{'from': 'wait', 'to': 'reply'}, "
            "{'from': 'wait', 'to': 'timeout'}, {'from': 'timeout', 'to': 'late'}]"));
        QCOMPARE(solved->classes.size(), 2U);
        QVERIFY(solved->classes[0].dead);
        QCOMPARE(solved->figures.meanTokens[1], std::exp(-2.0));
    }

    void aDelayOfZeroTakesNoTime() {
        const auto solved = solveWithDelays(test::queueNet(3, "'kind': 'deterministic', 'delay': 0", 2));
        QCOMPARE(solved->figures.meanTokens[0], 0.0);
        QCOMPARE(solved->figures.throughput[1], 3.0);
    }

    void refusalsNameTheMarkingAndSuggestSimulation() {
        const std::vector<std::pair<CompiledNet, std::string>> cases{
            {test::queueNet(1, "'kind': 'deterministic', 'delay': 1, 'servers': 2", 3), "(queue = 2)"},
            {test::delayCase("nonexponential/mg1.tnet"), "(queue = 1)"},
            {test::delayCase("nonexponential/interrupted-age.tnet"), "down = 1"},
            {test::queueNet(1, "'kind': 'general', 'distribution': {'type': 'erlang', 'stages': 2, 'mean': '#queue'}",
                            3),
             "depends on the marking"},
            {test::delayNet("'transitions': [{'name': 'a', 'kind': 'deterministic', 'delay': 1}, "
                            "{'name': 'b', 'kind': 'deterministic', 'delay': 2}]"),
             "'a', 'b'"}};
        for (const auto& [net, words] : cases) {
            const auto solved = solveWithDelays(net);
            QCOMPARE(solved.error().status, Status::NotApplicable);
            QVERIFY2(solved.message().find(words) != std::string::npos, solved.message().c_str());
            QVERIFY(solved.message().find("simulat") != std::string::npos);
        }
    }

    void simulationAgreesOnRandomNets() {
        int figures = 0;
        int covered = 0;
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            Random random(seed);
            const std::string text = randomDelayNet(random);
            const CompiledNet net = test::delayNet(text);
            const auto exact = solveWithDelays(net);
            const auto simulated = simulateSteadyState(net, {.seed = seed, .maxFirings = 300'000}, Job({.threads = 1}));
            QVERIFY2(exact.ok(), (exact.message() + simulated.message() + text).c_str());
            QVERIFY2(simulated.ok(), (exact.message() + simulated.message() + text).c_str());
            const Estimates& estimates = simulated->estimates[0];
            QVERIFY2(estimates.withheld.empty(), text.c_str());
            for (std::size_t i = 0; i < 11; ++i) {
                const double value = i < 7 ? exact->figures.throughput[i] : exact->figures.meanTokens[i - 7];
                const Interval found = (i < 7 ? estimates.throughput[i] : estimates.meanTokens[i - 7]).value();
                QVERIFY2(std::abs(found.mean - value) <= 1.3 * (found.high - found.low) + 1e-12, text.c_str());
                covered += found.low <= value + 1e-12 && value <= found.high + 1e-12 ? 1 : 0;
                ++figures;
            }
        }
        QVERIFY(covered > 0.9 * figures);
    }
};

TANGIBLE_TEST(ExactDelaysTest)
#include "exact_delays_test.moc"
