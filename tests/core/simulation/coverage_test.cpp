#include "core/simulation/simulation.h"
#include "tests/core/simulation/delay_nets.h"

#include <QTest>

using namespace tangible;

class CoverageTest : public QObject {
    Q_OBJECT
private slots:
    /// M/M/1 at load 0.9 holds 9. The bounds lie two standard errors below 95% and three above it, and a method that
    /// covers 91% of the time passes for one set of seeds in twelve. The benchmark has the full table.
    void intervalsHoldAsOftenAsTheySay() {
        constexpr int seeds = 400;
        const CompiledNet net = test::queueNet(0.9, "'rate': 1", 0, "{'name': 'L', 'value': 'E{#queue}'}");
        int held = 0;
        for (std::uint64_t seed = 1; seed <= seeds; ++seed) {
            const auto found = simulateSteadyState(net, {.seed = seed, .precision = 0.12}, Job({.threads = 1}));
            const Interval interval = found->estimates[0].measures[0].value();
            held += interval.low <= 9 && 9 <= interval.high ? 1 : 0;
        }
        QCOMPARE_GE(held, 0.93 * seeds);
        QCOMPARE_LE(held, 0.983 * seeds);
    }
};

TANGIBLE_TEST(CoverageTest)
#include "coverage_test.moc"
