#include "core/markov/stationary/long_run.h"
#include "tests/core/support/sketch.h"
#include "tests/support/registry.h"

#include <QTest>

#include <cmath>
#include <numeric>

namespace tangible::test {

class StationaryTest : public QObject {
    Q_OBJECT
private slots:
    void everyMethodFindsEveryProbability_data();
    void everyMethodFindsEveryProbability();
    void threadsAgreeWithTheClosedForm();
    void iterationAgreesWithEliminationOnStiffChains();
    void weightsThatGoRoundAreNotTakenAsSteady();
    void aBarrierBeyondDoublesIsCrossedOrRefused();
    void gamblersRuin();
};

namespace {

using Choice = StationaryOptions::Choice;

/// A reversible walk on a grid with the weights exp(-height). Its stationary distribution is those weights, whatever
/// the speeds of its axes.
struct Landscape {
    Chain chain;
    std::vector<double> expected;

    Landscape(const std::vector<int>& sides, const std::vector<double>& speeds,
              const std::function<double(const std::vector<int>&)>& height) {
        const auto size = static_cast<StateIndex>(std::accumulate(sides.begin(), sides.end(), 1, std::multiplies<>()));
        std::vector<double> heights;
        std::vector<ChainEdge> edges;
        for (StateIndex state = 0; state < size; ++state) {
            std::vector<int> at;
            for (int rest = static_cast<int>(state); at.size() < sides.size(); rest /= sides[at.size() - 1])
                at.push_back(rest % sides[at.size()]);
            heights.push_back(height(at));
            StateIndex stride = 1;
            for (std::size_t axis = 0; axis < sides.size(); stride *= static_cast<StateIndex>(sides[axis++])) {
                if (at[axis] == 0)
                    continue;
                const double climb = heights[state] - heights[state - stride];
                edges.push_back({state - stride, state, speeds[axis] * std::exp(-std::max(0.0, climb))});
                edges.push_back({state, state - stride, speeds[axis] * std::exp(std::min(0.0, climb))});
            }
        }
        chain = chainOf(size, edges);
        double sum = 0;
        for (const double level : heights)
            sum += expected.emplace_back(std::exp(-level));
        for (double& weight : expected)
            weight /= sum;
    }
};

double worstError(const std::vector<double>& actual, const std::vector<double>& expected) {
    double worst = 0;
    for (std::size_t state = 0; state < expected.size(); ++state)
        if (expected[state] > 1e-200)
            worst = std::max(worst, std::abs(actual[state] / expected[state] - 1));
    return worst;
}

Landscape landscapeCalled(const QString& name) {
    using At = const std::vector<int>&;
    const auto slope = [](At at) { return 0.4 * at[0] + 0.1 * at[1] - 0.3 * at[2]; };
    const auto valleys = [](double barrier) {
        return [barrier](At at) { return barrier * std::min(at[0], 20 - at[0]) / 10 + 0.05 * at[0] + 0.2 * at[1]; };
    };
    if (name == "slope")
        return {{12, 12, 12}, {1, 2, 3}, slope};
    if (name == "steep")
        return {{12, 12, 12}, {1, 1, 1}, [](At at) { return 9.0 * at[0] + 5.0 * at[1] + at[2]; }};
    if (name == "flat and long")
        return {{120, 4, 4}, {1, 1, 1}, [](At at) { return 0.01 * at[0]; }};
    if (name == "nearly even")
        return {{250, 2}, {1, 1}, [](At at) { return 1.5e-10 * at[0]; }};
    if (name.startsWith("slow axis"))
        return {{12, 12, 3}, {1, 1, name.section(' ', 2).toDouble()}, slope};
    if (name == "three time scales")
        return {{8, 8, 8}, {1e6, 1, 1e-7}, slope};
    return {{21, 8, 8}, {1, 1, 1}, valleys(name.section(' ', 1).toDouble())};
}

} // namespace

void StationaryTest::everyMethodFindsEveryProbability_data() {
    QTest::addColumn<QString>("name");
    for (const char* name :
         {"slope", "steep", "flat and long", "nearly even", "slow axis 1e-2", "slow axis 2e-3", "slow axis 1e-5",
          "slow axis 1e-15", "three time scales", "barrier 4", "barrier 8", "barrier 15", "barrier 60"})
        QTest::newRow(name) << QString(name);
}

void StationaryTest::everyMethodFindsEveryProbability() {
    QFETCH(QString, name);
    const Landscape landscape = landscapeCalled(name);
    for (const Choice choice : {Choice::Automatic, Choice::EliminationOnly, Choice::IterationOnly}) {
        const auto solution = solveIrreducible(landscape.chain, {.choice = choice}, Job());
        QVERIFY2(solution.ok(), solution.message().c_str());
        QCOMPARE_LE(worstError(solution->probability, landscape.expected),
                    choice == Choice::EliminationOnly ? 1e-12 : 1e-8);
    }
}

void StationaryTest::threadsAgreeWithTheClosedForm() {
    const Landscape landscape({14, 14, 14, 14}, {1, 2, 1, 1e-6},
                              [](const std::vector<int>& at) { return 0.5 * (at[0] + at[1] + at[2] - at[3]); });
    const auto solution = solveIrreducible(landscape.chain, {}, Job({.threads = 2}));
    QCOMPARE(solution->method.kind, SolverMethod::Kind::Aggregation);
    QCOMPARE_LE(worstError(solution->probability, landscape.expected), 1e-8);
}

void StationaryTest::iterationAgreesWithEliminationOnStiffChains() {
    std::mt19937 random(7);
    int refused = 0; // Sweeps alone may give up on such chains, but must never be wrong.
    for (int round = 0; round < 600; ++round) {
        const auto size = static_cast<StateIndex>(2 + random() % 150);
        std::uniform_real_distribution<double> decades(-(round % 8), round % 8);
        std::vector<ChainEdge> edges;
        for (StateIndex state = 0; state < size; ++state) { // A ring against the order of the sweep, and chords.
            edges.push_back({(state + 1) % size, state, std::pow(10, decades(random))});
            for (int chord = 0; chord < round % 3; ++chord)
                edges.push_back(
                    {state, static_cast<StateIndex>((state + random() % 9) % size), std::pow(10, decades(random))});
        }
        const Chain chain = chainOf(size, edges);
        const auto direct = solveIrreducible(chain, {.choice = Choice::EliminationOnly}, Job());
        const auto iterated = solveIrreducible(chain, {.choice = Choice::IterationOnly}, Job());
        refused += iterated ? 0 : 1;
        if (iterated)
            QCOMPARE_LE(worstError(iterated->probability, direct->probability), 1e-8);
    }
    QCOMPARE_LE(refused, 10);
}

void StationaryTest::weightsThatGoRoundAreNotTakenAsSteady() { // On a ring, each share is that of the mean stay.
    std::mt19937 random(11);
    std::uniform_real_distribution<double> decades(-7, 7);
    for (int round = 0; round < 600; ++round) {
        const auto size = static_cast<StateIndex>(3 + round % 30);
        std::vector<ChainEdge> edges;
        std::vector<double> expected;
        for (StateIndex state = 0; state < size; ++state) {
            edges.push_back({state, (state + size - 1) % size, std::pow(10, decades(random))});
            expected.push_back(1 / edges.back().rate);
        }
        const double cycle = std::accumulate(expected.begin(), expected.end(), 0.0);
        for (double& share : expected)
            share /= cycle;
        const auto solution = solveIrreducible(chainOf(size, edges), {.choice = Choice::IterationOnly}, Job());
        QVERIFY(solution || solution.error().status == Status::NotConverged);
        if (solution)
            QCOMPARE_LE(worstError(solution->probability, expected), 1e-8);
    }
}

void StationaryTest::aBarrierBeyondDoublesIsCrossedOrRefused() { // Two valleys with e^-800 or less between them.
    for (const double slope : {8.0, 10.0, 12.0, 15.0}) {
        const Landscape landscape({201, 2}, {1, 1}, [slope](const std::vector<int>& at) {
            return slope * std::min(at[0], 200 - at[0]) + 0.005 * at[0];
        });
        QCOMPARE_LE(worstError(solveIrreducible(landscape.chain, {}, Job())->probability, landscape.expected), 1e-9);
        const auto swept = solveIrreducible(landscape.chain, {.choice = Choice::IterationOnly}, Job());
        QVERIFY(!swept);
        QVERIFY(swept.error().status == Status::NotConverged);
    }
}

void StationaryTest::gamblersRuin() { // From 1 of N with odds 1:2 a win has probability 1 / (2^N - 1).
    constexpr StateIndex goal = 60;
    std::vector<ChainEdge> edges;
    for (StateIndex stake = 1; stake < goal; ++stake)
        edges.insert(edges.end(), {{stake, stake + 1, 1}, {stake, stake - 1, 2}});
    for (const Choice choice : {Choice::EliminationOnly, Choice::IterationOnly}) {
        const auto longRun = solveLongRun(chainOf(goal + 1, edges), {{1, 1}}, {.choice = choice}, Job());
        QCOMPARE(longRun->classes.size(), 2U);
        QVERIFY(isClose(longRun->overall()[goal], 1 / (std::pow(2, goal) - 1)));
    }
}

TANGIBLE_TEST(StationaryTest)

} // namespace tangible::test

#include "stationary_test.moc"
