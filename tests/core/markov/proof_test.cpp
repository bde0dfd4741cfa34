#include "core/engines/steady_state.h"
#include "core/markov/proof/balance_check.h"
#include "core/markov/proof/cut_check.h"
#include "core/markov/stationary/balance_solver.h"
#include "core/markov/stationary/long_run.h"
#include "core/support/text.h"
#include "tests/core/markov/exact_chain.h"
#include "tests/core/support/sketch.h"
#include "tests/support/registry.h"

#include <QTest>
#include <cmath>

namespace tangible::test {
namespace {

constexpr std::array allShapes{ChainShape::Stiff, ChainShape::NearlyDecomposable, ChainShape::Reducible};

bool holdsExactly(const MeasuredValue* measured, const mpq_class& exact) {
    return measured && measured->low && measured->high && *measured->low <= exact && exact <= *measured->high;
}

bool withinBound(const std::vector<double>& weights, const ErrorBound& bound, const Fractions& exact) {
    for (std::size_t state = 0; state < exact.size(); ++state)
        if (abs(exact[state] - weights[state]) > mpq_class(weights[state]) * bound.relative + bound.absolute)
            return false;
    return true;
}

/// One token walks the chain. Edges from a vanishing state are immediate, with their rates as weights.
Net netOfChain(const std::vector<ChainEdge>& edges, const std::vector<bool>& vanishes) {
    std::string text = "p0 = 1";
    for (std::size_t state = 1; state < vanishes.size(); ++state)
        text += "; p" + std::to_string(state) + " = 0";
    for (std::size_t i = 0; i < edges.size(); ++i)
        text += msg("; t%1: p%2 -> p%3 | %4=%5", i, edges[i].source, edges[i].target,
                    vanishes[edges[i].source] ? "weight" : "rate", formatNumber(edges[i].rate))
                    .str();
    return sketch(text + "; ratio ~ (1 + E{#p1}) / (X{t0} + P{#p2 == 0}); rest ~ 1 - P{#p1 == 0}");
}

/// A state's time is its weight in the chain with weights as rates, over that of the tangible states in its class.
Fractions exactTimes(const std::vector<ChainEdge>& edges, const std::vector<bool>& vanishes) {
    Fractions weights = exactLongRun(vanishes.size(), edges);
    std::vector<std::size_t> classOf(weights.size());
    std::iota(classOf.begin(), classOf.end(), 0);
    for (std::size_t pass = 0; pass < weights.size(); ++pass)
        for (const ChainEdge& edge : edges)
            if (weights[edge.source] > 0)
                classOf[edge.target] = std::min(classOf[edge.target], classOf[edge.source]);
    Fractions all(weights.size());
    Fractions lasting(weights.size());
    for (std::size_t state = 0; state < weights.size(); ++state) {
        all[classOf[state]] += weights[state];
        lasting[classOf[state]] += vanishes[state] ? 0 : weights[state];
    }
    for (std::size_t state = 0; state < weights.size(); ++state)
        if (weights[state] > 0)
            weights[state] *= all[classOf[state]] / lasting[classOf[state]];
    return weights;
}

/// A certificate for weights that are nearly right.
ErrorBound checkedBalance(const Chain& chain, const std::vector<double>& weights, double spoiling = 1) {
    const auto share = makeThreadedSweeper(chain, 1);
    const Job job;
    const auto solver = makeBalanceSolver(chain, weights, 1e9, job);
    std::vector<double> surplus(chain.size());
    for (std::size_t state = 0; state < chain.size(); ++state)
        surplus[state] = weights[state] * chain.exitRates()[state];
    std::vector<double> certificate;
    static_cast<void>((*solver)->improve(surplus, certificate, 0).value());
    certificate[(*(*solver)->pinned() + 1) % chain.size()] *= spoiling;
    return BalanceCheck(*share, 0).verify({weights}, certificate, (*solver)->pinned());
}

} // namespace

class ProofTest : public QObject {
    Q_OBJECT
private slots:
    void exactDistributionsLieWithinEveryBound() {
        std::mt19937 random(16);
        int refused = 0; // Sweeps alone may give up, but must never be wrong.
        for (int round = 0; round < 240; ++round) {
            const auto states = static_cast<StateIndex>(5 + random() % 10);
            const std::vector<ChainEdge> edges = randomChain(allShapes.at(round % 3), states, random);
            const Fractions exact = exactLongRun(states, edges);
            const double tolerance = round % 2 == 0 ? 1e-8 : 1e-13;
            for (const auto choice :
                 {StationaryOptions::Choice::EliminationOnly, StationaryOptions::Choice::IterationOnly}) {
                const auto found =
                    solveLongRun(chainOf(states, edges), {{0, 1}}, {.tolerance = tolerance, .choice = choice}, Job());
                refused += found ? 0 : 1;
                if (!found && choice == StationaryOptions::Choice::IterationOnly)
                    continue;
                QVERIFY2(found.ok(), qPrintable(QString::number(round)));
                QCOMPARE(found->overallBound().guarantee, Guarantee::Proved);
                QVERIFY2(withinBound(found->overall(), found->overallBound(), exact),
                         qPrintable(QString::number(round)));
                refused += tolerance == 1e-8 && found->overallBound().relative > tolerance ? 1 : 0;
                if (choice == StationaryOptions::Choice::EliminationOnly && tolerance == 1e-8)
                    QCOMPARE_LE(found->overallBound().relative, tolerance);
            }
        }
        QCOMPARE_LE(refused, 12);
    }

    void exactFiguresLieWithinEveryInterval() {
        std::mt19937 random(61);
        int solved = 0;
        for (int round = 0; round < 150; ++round) {
            const auto states = static_cast<StateIndex>(5 + random() % 8);
            const std::vector<ChainEdge> edges = randomChain(allShapes.at(round % 3), states, random);
            std::vector<bool> vanishes(states);
            for (const ChainEdge& edge : edges)
                vanishes[edge.source] = round % 2 == 1 && random() % 3 == 0;
            const auto solution = SteadyStateSolver().solve(*compileNet(netOfChain(edges, vanishes)), {}, Job());
            if (!solution) {
                QVERIFY2(solution.message().starts_with("Time stops"), solution.message().c_str());
                continue;
            }
            ++solved;
            const QByteArray where = QByteArray::number(round);
            const MeasuredValues& values = solution->measured.values;
            const Fractions weights = exactTimes(edges, vanishes);
            const auto timeIn = [&](std::size_t state) { return vanishes[state] ? mpq_class(0) : weights[state]; };
            for (std::size_t state = 0; state < states; ++state)
                QVERIFY2(
                    holdsExactly(values.find(QuantityKind::MeanTokens, "p" + std::to_string(state)), timeIn(state)),
                    where);
            for (std::size_t i = 0; i < edges.size(); ++i)
                QVERIFY2(holdsExactly(values.find(QuantityKind::Throughput, "t" + std::to_string(i)),
                                      weights[edges[i].source] * edges[i].rate),
                         where);
            QVERIFY2(holdsExactly(values.find(QuantityKind::Measure, "rest"), timeIn(1)), where);
            const mpq_class divisor = weights[edges[0].source] * edges[0].rate + 1 - timeIn(2);
            if (divisor != 0)
                QVERIFY2(holdsExactly(values.find(QuantityKind::Measure, "ratio"), (1 + timeIn(1)) / divisor), where);
        }
        QCOMPARE_GE(solved, 120);
    }

    void spoiledVectorsGetNoBoundThatTheyBreak() {
        std::mt19937 random(5);
        for (int round = 0; round < 100; ++round) {
            const std::vector<ChainEdge> edges = randomChain(allShapes.at(round % 2), 9, random);
            const Chain chain = chainOf(9, edges);
            const Fractions exact = exactLongRun(9, edges);
            const double spoiling = std::pow(10, -1 - round % 12);
            std::vector<double> weights;
            for (const mpq_class& probability : exact)
                weights.push_back(probability.get_d());
            // One state, or the share of a whole block, which leaves every balance nearly right.
            for (std::size_t state = round % 3 == 0 ? 8 : 6; state < 9; ++state)
                weights[state] *= 1 + spoiling;
            ErrorBound ofCuts = checkCuts(chain, std::vector<WideReal>(weights.begin(), weights.end()), 0);
            const std::vector<double> scaled =
                normalised(std::vector<WideReal>(weights.begin(), weights.end()), ofCuts);
            for (const ErrorBound& bound : {ofCuts, checkedBalance(chain, scaled)}) {
                QCOMPARE_GE(bound.relative, spoiling / 3);
                QVERIFY(!bound.isUseful() || withinBound(scaled, bound, exact));
            }
        }
    }

    void aSpoiledCertificateProvesNothing() { // The shares on a ring are those of the mean stays.
        const Chain ring = chainOf(4, {{0, 1, 1}, {1, 2, 2}, {2, 3, 4}, {3, 0, 4}});
        const std::vector<double> weights{0.5, 0.25, 0.125, 0.125};
        QCOMPARE_LE(checkedBalance(ring, weights).relative, 1e-13);
        for (const double spoiling : {0.0, -1.0, 100.0, std::nan("")})
            QVERIFY(!checkedBalance(ring, weights, spoiling).isUseful());
    }

    void twoModesThatNoEdgeGivesAwayAreFound() { // All markings of a mode are equally likely, so P(B) = a / (a + b).
        std::string text = "q0 = 5; A = 1; inB ~ P{#B == 1}; toB: A -> B | rate=0.020002, guard=#q0 == 5; toA: B -> A "
                           "| rate=0.02, guard=#q0 == 5";
        for (int i = 0; i < 12; ++i)
            text += msg("; s%1: q%1 -> q%2", i, (i + 1) % 12).str();
        const auto solution = SteadyStateSolver().solve(compiled(text), {}, Job());
        const MeasuredValue* inB = solution->measured.values.find(QuantityKind::Measure, "inB");
        QVERIFY(holdsExactly(inB, mpq_class(0.020002) / (mpq_class(0.020002) + 0.02)));
        QCOMPARE_LE(inB->error(), 1e-8 * *inB->value);
    }

    void aFigureBeyondDoublesIsOnlyBelowABound() { // M/M/1/2000 at load 1/2 is full for a share of 2^-2001.
        const auto findings = analyse(
            sketch("free = 2000; in: free -> q; out: q -> free | rate=2; full ~ P{#free == 0}; never ~ P{#q > 2000}"),
            "solve");
        const MeasuredValue* full = findings->values.find(QuantityKind::Measure, "full");
        QVERIFY(full->isOnlyBelow());
        QCOMPARE_GT(*full->high, 0.0);
        QCOMPARE_LE(*full->high, 1e-200);
        QCOMPARE(findings->values.find(QuantityKind::Measure, "never")->high, std::optional(0.0));
    }

    void fixedDelaysAreEstimatedAndLeaveOutWhatIsTooSmall() {
        const auto findings = analyse(sketch("free = 200; in: free -> q | rate=0.01; out: q -> free | delay=1; "
                                             "ratio ~ P{#q == 111} / P{#q == 110}; busy ~ P{#q > 0}"),
                                      "solve");
        QCOMPARE(findings->guarantee, std::optional(Guarantee::Estimated));
        QVERIFY(isClose(numberAt(*findings, "measures.busy"), 0.01));
        QVERIFY(std::isnan(numberAt(*findings, "measures.ratio"))); // Both are about 1e-310.
    }
};

TANGIBLE_TEST(ProofTest)

} // namespace tangible::test

#include "proof_test.moc"
