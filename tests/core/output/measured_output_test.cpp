#include "core/output/csv.h"
#include "core/output/json.h"
#include "core/output/plain_text.h"
#include "core/output/report/markup.h"
#include "core/results/caveat.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTest>

using namespace tangible;

namespace {

const MeasuredValue tiny{.low = 0, .high = 1e-40};
const MeasuredValue availability{0.999999998, 0.999999998 - 1e-14, 0.999999998 + 1e-14};
const MeasuredValue coarse{0.123456789, 0.1232, 0.1237};
const MeasuredValue estimate{.value = 0.25, .guarantee = Guarantee::Estimated};

Table tableWith(const std::vector<std::pair<Message, MeasuredValue>>& figures) {
    Table table{.id = "figures", .title = "Figures", .columns = {"name", "x"}};
    for (const auto& [name, figure] : figures)
        table.rows.emplace_back(Row{{name}}).add(figure);
    return table;
}

Table provedTable() {
    return tableWith({{"up", availability}, {"rare", tiny}, {"wide", coarse}});
}

Chart chartWith(const MeasuredValue& figure) {
    return {.kind = Chart::Kind::Lines, .title = "Curve", .xLabel = "N", .series = {{"y", {sampleOf(1, figure)}}}};
}

Document reportOn(const std::vector<Findings>& results) {
    Net net;
    net.add(Place{.name = "p"});
    Report report = beginReport(std::make_shared<const Net>(net)).value();
    report.items[ReportSection::Method];
    for (const Findings& findings : results)
        report.items[ReportSection::Results].push_back({"Item", findings});
    return composeDocument(report, {ReportSection::Results, ReportSection::Method}, "Net");
}

} // namespace

class MeasuredOutputTest : public QObject {
    Q_OBJECT
private slots:
    void theTerminalShowsTheDigitsThatHoldAndExplainsTheWord() {
        QCOMPARE(
            toPlainText({.tables = {provedTable()}, .method = "Elimination.", .guarantee = Guarantee::Proved}, Net()),
            "Figures\n"
            "  name            x\n"
            "  ----  -----------\n"
            "  up    0.999999998\n"
            "  rare  below 1e-40\n"
            "  wide        0.123\n"
            "\n"
            "Method: Elimination.\n"
            "Proved: the true value is certain to lie in the interval, rounding errors included.\n");
    }

    void aColumnOfBoundsIsAlignedAsNumbers() {
        QVERIFY(toPlainText({.tables = {tableWith({{"rare", tiny}})}}, Net())
                    .starts_with("Figures\n  name            x\n"));
    }

    void titlesCarryTheCaveat() {
        QVERIFY(toPlainText({.tables = {tableWith({{"a", estimate}})}}, Net()).starts_with("Figures (estimated)\n"));
        QVERIFY(toPlainText({.tables = {tableWith({{"a", coarse}, {"b", estimate}})}}, Net())
                    .starts_with("Figures (partly estimated)\n"));
    }

    void csvHasNoDigitsThatDoNotHold() {
        QCOMPARE(toCsv(provedTable()), "name,x\nup,0.999999998\nrare,below 1e-40\nwide,0.123\n");
        QCOMPARE(toCsv(tableWith({{"third", MeasuredValue::exactly(1.0 / 3)}})), "name,x\nthird,0.3333333333333333\n");
        QCOMPARE(toCsv(tableWith({{"open", {.low = 5}}, {"none", {}}})), "name,x\nopen,at least 5\nnone,\n");
    }

    void csvSaysWhichRowsAreEstimated() {
        QCOMPARE(toCsv(tableWith({{"a", coarse}, {"b", estimate}})),
                 "name,x,Guarantee\na,0.123,proved\nb,0.25,estimated\n");
        QCOMPARE(toCsv(chartWith(estimate)), "N,y,Guarantee\n1,0.25,estimated\n");
    }

    void csvFindsAnEstimateFarDownALongTable() {
        const auto rowAt = [](std::size_t index) { return Row().add(index == 4999 ? estimate : coarse); };
        const std::string csv = toCsv(Table{.columns = {"x"}, .lazyRow = rowAt, .lazyRowCount = 5000});
        QVERIFY(csv.starts_with("x,Guarantee\n0.123,proved\n"));
        QVERIFY(csv.ends_with("\n0.25,estimated\n"));
    }

    void jsonGivesEachInterval() {
        const QJsonDocument table = QJsonDocument::fromJson(QByteArray::fromStdString(toJson(provedTable())));
        QCOMPARE(table["rows"][1][1], QJsonValue("below 1e-40"));
        QCOMPARE(table["rows"][2][1], QJsonValue(0.123));
        QCOMPARE(table["figures"][2].toObject(),
                 QJsonObject(
                     {{"row", 2}, {"column", 1}, {"guarantee", "proved"}, {"interval", QJsonArray{0.1232, 0.1237}}}));
    }

    void aCaveatReachesWhatStatesNoGuarantee() {
        Findings findings{.tables = {{.columns = {"t", "x"}, .rows = {{{1.5, 0.25}}}}},
                          .charts = {{.title = "Curve"}},
                          .figures = {{.value = 2}},
                          .guarantee = Guarantee::Approximate};
        spreadCaveat(findings);
        QCOMPARE(toCsv(findings), "t,x,Guarantee\n1.5,0.25,approximate\n");
        QCOMPARE(Caveat(findings.charts[0]).words().str(), "approximate");
        QCOMPARE(findings.figures[0].measured.value().guarantee, Guarantee::Approximate);
    }

    void reportsShowFiguresAndCaveats_data() {
        QTest::addColumn<QString>("text");
        const Findings proved{.tables = {provedTable()}, .method = "One.", .guarantee = Guarantee::Proved};
        const Document document = reportOn({proved,
                                            proved,
                                            {.tables = {tableWith({{"a", estimate}})},
                                             .charts = {chartWith(estimate)},
                                             .guarantee = Guarantee::Estimated}});
        const PictureSource none = [](const Illustration&) { return std::string(); };
        QTest::newRow("HTML") << QString::fromStdString(toHtml(document, none));
        QTest::newRow("Markdown") << QString::fromStdString(toMarkdown(document, none));
        QTest::newRow("LaTeX") << QString::fromStdString(toLatex(document, none));
    }
    void reportsShowFiguresAndCaveats() {
        QFETCH(QString, text);
        text.remove(QRegularExpression("[\\\\{}]")); // What the formats add to escape a sign.
        QVERIFY(text.contains("0.999999998"));
        QVERIFY(text.contains("below 1e-40"));
        QVERIFY(!text.contains("0.1234"));
        QVERIFY(text.contains("Figures (estimated)"));
        QVERIFY(text.contains("Curve (estimated)"));
        QCOMPARE(text.count("Proved: the true value"), 1);
        QCOMPARE(text.count("Estimated: the method"), 1);
    }
};

TANGIBLE_TEST(MeasuredOutputTest)
#include "measured_output_test.moc"
