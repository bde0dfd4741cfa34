#include "gui/experiments/chart_merge.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace tangible;
using namespace tangible::gui;

namespace {

NamedChart curveOf(const char* model, const char* quantity, std::vector<Sample> samples) {
    return {
        model,
        {.kind = Chart::Kind::Lines, .xLabel = "K", .yLabel = quantity, .series = {{quantity, std::move(samples)}}}};
}

} // namespace

class ChartMergeTest : public QObject {
    Q_OBJECT
private slots:
    void namesCurvesByWhatTellsThemApart() {
        const Chart same = mergeCharts({curveOf("sound", "X", {}), curveOf("failing", "X", {})});
        QCOMPARE(same.series.at(1).name.str(), "failing");
        QCOMPARE(same.yLabel.str(), "X");
        const Chart mixed = mergeCharts({curveOf("exact", "X", {}), curveOf("bounds", "upper", {})});
        QCOMPARE(mixed.series.at(1).name.str(), "bounds, upper");
        QCOMPARE(mixed.yLabel.str(), "Value");
    }

    void aRatioHasGapsWhereItIsNotKnown() {
        const NamedChart below = curveOf("a", "X", {{1, 4}, {2, 0}, {3, {}, {}, {}, "Too large."}, {5, 3, 2, 4}});
        const NamedChart above = curveOf("b", "X", {{1, 3}, {2, 1}, {3, 1}, {4, 1}, {5, 6, 4, 8}});
        const std::vector<Sample> ratios = ratioChart({below, above}).series.at(0).samples;
        QCOMPARE(ratios.at(0).y.value(), 0.75);
        QVERIFY(!ratios[1].y);
        QVERIFY(!ratios[2].y);
        QVERIFY(!ratios[3].y);
        QCOMPARE(ratios[2].note.str(), "Too large.");
        // [4, 8] / [2, 4] = [1, 4].
        QVERIFY(ratios[4].y == 2);
        QVERIFY(ratios[4].low == 1);
        QVERIFY(ratios[4].high == 4);
    }

    void onlyCurvesOverOneParameterMerge() {
        Chart other = curveOf("b", "X", {}).chart;
        QVERIFY(canMerge(curveOf("a", "Y", {}).chart, other));
        other.xLabel = "mu";
        QVERIFY(!canMerge(curveOf("a", "Y", {}).chart, other));
    }
};

TANGIBLE_TEST(ChartMergeTest)
#include "chart_merge_test.moc"
