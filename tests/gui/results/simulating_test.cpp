#include "gui/analysis/analysis_session.h"
#include "gui/charts/chart_view.h"
#include "tests/gui/results/probes.h"
#include "tests/gui/support/user_input.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace tangible;
using namespace tangible::gui;
using namespace tangible::test;

class SimulatingTest : public QObject {
    Q_OBJECT
    /// M/M/1/3 at load 1/2.
    static Net measuredQueue() {
        Net net = drawnQueue();
        net.add(Measure{.name = "served", .value = "X{serve}"});
        return net;
    }
    static std::size_t roundsShown(const QWidget& panel) {
        const auto* view = findShown<ChartView>(panel);
        return view && view->chart().id == "measures" ? view->chart().series.at(0).samples.size() : 0;
    }

private slots:
    void intervalsNarrowOnAChartAndCancelKeepsThem() {
        TestWindow ui;
        NetDocument& document = ui.open(measuredQueue());
        QWidget& results = ui.panel("results");
        AnalysisSession& session = AnalysisSession::of(document);
        session.run(AnalysisSession::simulate, {{"precision", {"1e-9"}}, {"max-firings", {"1e15"}}}, {.threads = 1});
        QTRY_VERIFY_WITH_TIMEOUT(roundsShown(results) > 0, 30'000);
        const std::size_t earlier = roundsShown(results);
        QTRY_VERIFY_WITH_TIMEOUT(roundsShown(results) > earlier, 30'000);
        clickButton(results, "Cancel");
        QTRY_VERIFY(!session.job().isRunning());
        QVERIFY(session.outcome(AnalysisSession::simulate)->findings->summary.str().starts_with("Cut short"));
        QCOMPARE_LE(std::abs(shownFigure(results, "served") - queueThroughput(1, 2, 3)), 0.02);
    }

    void theTimeLimitKeepsThemToo() {
        TestWindow ui;
        AnalysisSession& session = AnalysisSession::of(ui.open(measuredQueue()));
        session.run(AnalysisSession::simulate, {{"precision", {"1e-9"}}, {"max-firings", {"1e15"}}},
                    {.timeoutSeconds = 0.5, .threads = 1});
        QTRY_VERIFY(!session.job().isRunning());
        const auto findings = session.outcome(AnalysisSession::simulate)->findings;
        QVERIFY(findings);
        QVERIFY(describe(findings->warnings).find("time limit") != std::string::npos);
    }
};

TANGIBLE_TEST(SimulatingTest)
#include "simulating_test.moc"
