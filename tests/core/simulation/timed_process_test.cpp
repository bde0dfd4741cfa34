#include "core/engines/steady_state.h"
#include "core/simulation/timed_process.h"
#include "tests/core/semantics/timed/timed_nets.h"
#include "tests/support/registry.h"

#include <QTest>

#include <cmath>

using namespace tangible;
using namespace tangible::test;

namespace {

struct TimedRun {
    CompiledNet net;
    std::unique_ptr<Process> process = timedProcesses(net).value()();
    Totals totals{};

    std::optional<Diagnostic> advance(Stretch stretch) {
        totals = {.sums = std::vector<double>(Columns(net).size)};
        return process->advance(stretch, totals, {});
    }
};

/// Whether the mean of each column over 20 batches lies within six standard errors of the exact value.
bool agrees(TimedRun& run, const std::vector<double>& exact) {
    constexpr int batches = 20;
    std::vector<double> sums(exact.size());
    std::vector<double> squares(exact.size());
    for (int batch = -3; batch < batches; ++batch) {
        if (run.advance({.time = 500}))
            return false;
        for (std::size_t i = 0; i < exact.size() && batch >= 0; ++i) {
            const double error = run.totals.sums[i] / run.totals.time - exact[i];
            sums[i] += error;
            squares[i] += error * error;
        }
    }
    for (std::size_t i = 0; i < exact.size(); ++i) {
        const double mean = sums[i] / batches;
        if (std::abs(mean) > 6 * std::sqrt(std::abs(squares[i] / batches - mean * mean) / (batches - 1)) + 0.003)
            return false;
    }
    return true;
}

} // namespace

class TimedProcessTest : public QObject {
    Q_OBJECT
private slots:
    void longRunsAgreeWithTheExactSolution() {
        int compared = 0;
        for (std::uint64_t seed = 0; seed < 120; ++seed) {
            Random random(seed);
            TimedRun run{randomTimedNet(static_cast<Semantics>(1 + seed % 3), Trimmings::All, random).compiled()};
            const auto solution = SteadyStateSolver().solve(run.net, {}, Job({.maxStates = 5000, .threads = 1}));
            if (!solution || solution->classes.size() > 1 || solution->classes[0].dead)
                continue;
            ++compared;
            std::vector<double> exact = solution->figures.throughput;
            for (const auto* more : {&solution->figures.meanTokens, &solution->figures.inProgress})
                exact.insert(exact.end(), more->begin(), more->end());
            run.process->restart(random);
            QVERIFY2(agrees(run, exact), qPrintable(QString::number(seed)));
        }
        QVERIFY(compared >= 40);
    }

    void whatIsDueAtTheEndIsDone() {
        TimedSketch sketch(Semantics::Gtpn);
        sketch.place("a", 1).place("b").place("c").transition("tenth", "0.1", {"a"}, {"b"});
        sketch.transition("fifth", "0.2", {"b"}, {"c"});
        TimedRun run{sketch.compiled()};
        run.process->restart(Random());
        QVERIFY(!run.advance({.time = 0.3}));
        QVERIFY(run.process->marking()[2] == 1);
        QVERIFY(run.process->isDead());
    }

    void aCycleInNoTimeIsReported() {
        for (const Semantics semantics : {Semantics::Gtpn, Semantics::DTimed, Semantics::MTimed}) {
            TimedSketch sketch(semantics);
            sketch.place("a", 1).place("b").transition("enter", "1", {"a"}, {"b"});
            sketch.transition("spin", "", {"b"}, {"b"});
            TimedRun run{sketch.compiled()};
            run.process->restart(Random());
            const Diagnostic fault = run.advance({.firings = 100}).value();
            QCOMPARE(fault.status, Status::NotApplicable);
            QVERIFY(fault.elements == std::vector<ElementRef>{run.net.transitions[1].id});
        }
    }
};

TANGIBLE_TEST(TimedProcessTest)
#include "timed_process_test.moc"
