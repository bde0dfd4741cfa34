#include "core/output/cell_text.h"
#include "core/output/csv.h"
#include "core/output/escape.h"
#include "core/output/plain_text.h"
#include "core/output/report/page_fitting.h"
#include "core/support/text.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace tangible;

class RenderTest : public QObject {
    Q_OBJECT
private slots:
    void csvQuotesAndDefusesText() {
        const Table table{
            .columns = {"a,\"b\"", "x"},
            .rows = {{{Message("=1+1"), -0.1}}, {{Message(" @sum"), Cell()}}, {{Message("-3"), std::int64_t{7}}}}};
        QCOMPARE(toCsv(table), "\"a,\"\"b\"\"\",x\n'=1+1,-0.1\n' @sum,\n-3,7\n");
    }

    void chartRowsAreMatchedByX() {
        const Chart chart{.kind = Chart::Kind::Lines,
                          .xLabel = "N",
                          .series = {{"a", {{1, 10}, {2, std::nullopt}}}, {"b", {{2, 20, 19, 21}, {3, 30}}}}};
        QCOMPARE(toCsv(chart), "N,a,b,b (low),b (high)\n1,10,,,\n2,,20,19,21\n3,,30,,\n");
    }

    void controlsAndBrokenBytesAreHarmless() {
        QCOMPARE(printable("a\x1b[0m\n\xc2\x9b"), "a\\u001b[0m\\n\\u009b");
        QCOMPARE(printable("λ中😀"), "λ中😀");
        QCOMPARE(printable("\xff\xc0\x80\xe4"), "\uFFFD\uFFFD\uFFFD\uFFFD");
    }

    void terminalColumnsAlign() {
        const Table table{
            .title = "T", .columns = {"name", "x"}, .rows = {{{Message("中é"), 0.5}}, {{Message("b"), Cell()}}}};
        QCOMPARE(toPlainText({.tables = {table}}, Net()), "T\n  name    x\n  ----  ---\n  中é   0.5\n  b       -\n");
    }

    void markupIsEscaped() {
        QCOMPARE(htmlEscaped("<b a=\"&\">"), "&lt;b a=&quot;&amp;&quot;&gt;");
        QCOMPARE(markdownEscaped("1. a|b_<i>"), "1\\. a\\|b\\_&lt;i&gt;");
        QCOMPARE(markdownEscaped("-0.5"), "-0.5");
        QCOMPARE(texEscaped("a_b% \\x λ"), "a\\_b\\% \\textbackslash{}x $\\lambda$");
    }

    void splitTablesLoseNothingAndRepeatTheKey() {
        const std::string tall = join(std::vector<std::string>(500, "word"), " ");
        PrintedTable table{.columns = std::vector<std::string>(30, "0123456789"), .numeric = std::vector<bool>(30)};
        table.columns[0] = "key";
        table.rows = {std::vector<std::string>(30, "x")};
        table.rows[0][29] = tall;
        const std::vector<PrintedTable> parts = splitForPages(table, 1);
        std::size_t columns = 1;
        for (const PrintedTable& part : parts) {
            QCOMPARE(part.columns[0], "key");
            QVERIFY(part.columns.size() < 10);
            columns += part.columns.size() - 1;
        }
        QCOMPARE(columns, 30U);
        std::vector<std::string> pieces;
        for (const auto& row : parts.back().rows)
            pieces.push_back(row.back());
        QVERIFY(pieces.size() > 1);
        QCOMPARE(join(pieces, " "), tall);
    }

    void theWidestColumnGivesWay() {
        const std::vector<double> widths = fitColumns({{5, 10}, {5, 200}, {30, 30}}, 60);
        QVERIFY(widths[0] == 10);
        QVERIFY(widths[2] == 30);
        QVERIFY(std::abs(widths[1] - 20) < 1e-6);
    }
};

TANGIBLE_TEST(RenderTest)
#include "render_test.moc"
