#include "core/analysis/sweep/sweep_quantity.h"
#include "core/net/editing.h"
#include "core/net/modules/flatten.h"
#include "tests/core/formats/format_samples.h"
#include "tests/core/support/sketch.h"

#include <QTemporaryDir>
#include <QTest>

using namespace tangible;
using namespace tangible::test;

namespace {

Net bundled(const std::string& name) {
    return loadNet(sourcePath("resources/examples/" + name + ".tnet"))->net;
}

/// The seed that has every key, after one replacement in its text.
Result<LoadedNet> seedWith(const QString& from, const QString& to) {
    return parseNet(replaced(sample("tnet/modules.tnet"), from.toStdString(), to.toStdString()));
}

const Transition& transitionCalled(const Net& net, const std::string& name) {
    return net.transitions[net.transitions.indexOf(net.named(name).transition())];
}

/// Each module holds some copies of the next.
Net nestedNet(int levels, int copies) {
    std::string modules;
    for (int level = 1; level <= levels; ++level)
        modules += "{'name': 'M" + std::to_string(level) +
                   "', 'instances': [{'name': 'a', 'copies': " + std::to_string(copies) + ", 'module': 'M" +
                   std::to_string(level + 1) + "'}]},";
    return parseNet(replaced("{'format': 'tangible-net', 'instances': [{'name': 'a', 'module': 'M1'}], 'modules': [" +
                                 modules + "{'name': 'M" + std::to_string(levels + 1) +
                                 "', 'places': [{'name': 'p'}]}]}",
                             "'", "\""))
        ->net;
}

} // namespace

class FlattenTest : public QObject {
    Q_OBJECT
private slots:
    void writesBackWhatItRead() {
        QCOMPARE(qt(toTnet(parseNet(sample("tnet/modules.tnet"))->net)), qt(sample("tnet/modules.tnet")));
    }

    void neighboursOnGrids_data() { // Counted by hand.
        QTest::addColumn<int>("wiring");
        QTest::addColumn<int>("rows");
        QTest::addColumn<int>("columns");
        QTest::addColumn<QString>("expected");
        QTest::newRow("chain") << int(Wiring::Chain) << 1 << 3 << "2|13|2|";
        QTest::newRow("chain of one") << int(Wiring::Chain) << 1 << 1 << "|";
        QTest::newRow("ring of one") << int(Wiring::Ring) << 1 << 1 << "1|";
        QTest::newRow("ring of two") << int(Wiring::Ring) << 1 << 2 << "2|1|";
        QTest::newRow("ring") << int(Wiring::Ring) << 1 << 4 << "24|13|24|13|";
        QTest::newRow("mesh") << int(Wiring::Mesh) << 2 << 3 << "24|135|26|15|246|35|";
        QTest::newRow("torus") << int(Wiring::Torus) << 2 << 3 << "234|135|126|156|246|345|";
        QTest::newRow("all") << int(Wiring::All) << 1 << 2 << "12|12|";
        QTest::newRow("others") << int(Wiring::Others) << 1 << 3 << "23|13|12|";
    }

    void neighboursOnGrids() {
        QFETCH(int, wiring);
        QFETCH(int, rows);
        QFETCH(int, columns);
        const CopyGrid grid{Wiring(wiring), std::uint32_t(rows), std::uint32_t(columns)};
        QString listed;
        for (std::uint32_t index = 1; index <= grid.size(); ++index) {
            for (std::uint32_t rank = 0; rank < grid.neighbourCount(index); ++rank) {
                listed += QString::number(grid.neighbourAt(index, rank));
                QVERIFY(grid.rankOf(index, grid.neighbourAt(index, rank)) == rank);
            }
            listed += "|";
        }
        QTEST(listed, "expected");
    }

    void copiesKnowTheirPosition() {
        const Net flat = flattenNet(parseNet(sample("tnet/modules.tnet"))->net).value();
        QCOMPARE(qt(transitionCalled(flat, "line3_move").rate), "6");
        QCOMPARE(qt(transitionCalled(flat, "line2_inner_move").rate), "1");
        QCOMPARE(qt(transitionCalled(flat, "grid1_go_3").rate), "3 / 2");
        QCOMPARE(qt(transitionCalled(flat, "grid2_first").guard).count("#"), 2);
        QCOMPARE(flat.properties.priorities->size(), 4U);
        const Net polling = flattenNet(bundled("polling")).value();
        QCOMPARE(qt(polling.places.find(polling.named("queue1_polled").place())->tokens), "S");
        QVERIFY(compileNet(flat).ok());
    }

    void faults_data() {
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, QString from, QString to, const char* message) {
            QTest::newRow(name) << from.replace('\'', '"') << to.replace('\'', '"') << message;
        };
        row("itself", "'inner', 'module': 'Stage'", "'inner', 'module': 'Wrapped'", "Module 'Wrapped' contains itself");
        row("unconnected", "[{'port': 'spare', 'open': true}]", "[]",
            "Port 'spare' of instance 'grid' is not connected");
        row("no such port", "'from': 'out', 'to': 'in'", "'from': 'move', 'to': 'in'", "has no port 'move'");
        row("no such module", "'module': 'Hop'", "'module': 'Hops'", "Did you mean 'Hop'?");
        row("no such argument", "'speed': '2", "'sped': '2", "has no parameter 'sped'");
        row("no copies", "'value': 3", "'value': 0", "In 'copies' of instance 'line'");
        row("no value", ", 'value': 3", "", "Parameter 'N' has no value");
        row("too many", "'rows': 2, 'columns': 2", "'rows': 70000, 'columns': 70000", "past the limit of 500000");
        row("no such copy", "'copy': 1, 'to'", "'copy': 4, 'to'", "from 1 to 3");
        row("no free copy", ", 'to_copy': 1", "", "No copy has port 'home' free");
        row("two markings", "{'name': 'in'}", "{'name': 'in', 'tokens': 1}", "are fused, but differ in 'tokens'");
        row("outside node", "'rate': 'speed'", "'rate': '#pool'", "Module 'Stage' has no node 'pool'");
        row("bare repeated node", "sum(neighbours, #away)", "#away", "'away' repeats per neighbour");
        row("own value", "'speed', 'value': 1", "'speed', 'value': 'speed + speed'", "depends on itself");
        row("broken argument", "2 * index", "1) + (2", "In the value of 'speed'");
        row("position hidden", "{'name': 'N', 'value': 3}", "{'name': 'N', 'value': 3}, {'name': 'index', 'value': 1}",
            "Rename the parameter");
        row("names of a copy", "{'name': 'grid', ", "{'name': 'line3', 'module': 'Stage'}, {'name': 'grid', ",
            "both have a copy called 'line3'");
        row("levels", "'priorities': [],", "", "Module 'Hop' has relative priorities");
        row("marking in a count", "'copies': 'N'", "'copies': '#pool'", "cannot depend on the marking");
        row("no such instance", "mean(grid", "mean(grit", "There is no instance 'grit'");
        row("misspelt key", "'wiring': 'torus'", "'wiring': 'torus', 'argument': {}", "Did you mean 'arguments'?");
        row("name twice", "'name': 'grid', ", "'name': 'grid', 'name': 'x', ", "given twice");
    }

    void faults() {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, message);
        const auto loaded = seedWith(from, to);
        VERIFY_CONTAINS(qt(loaded ? compileNet(loaded->net).message() : loaded.message()), message);
    }

    void reportsAFaultOfAllCopiesOnce() {
        QCOMPARE(compileNet(seedWith("neighbour / neighbours", "-1")->net).errors().size(), 1U);
    }

    void limitsNesting() {
        QVERIFY(compileNet(nestedNet(31, 1)).ok());
        VERIFY_CONTAINS(qt(compileNet(nestedNet(32, 1)).message()), "nested more than 32 deep");
        VERIFY_CONTAINS(qt(compileNet(nestedNet(6, 100)).message()), "past the limit");
    }

    void overridesReachTheStructureOfACompiledNet() {
        const CompiledNet five = compileNet(bundled("kanban-line")).value();
        QCOMPARE(compileNet(five.source, {.parameters = {{"N", "2"}}})->places.size(), 10U);
        QVERIFY(!Net(*five.source).composition);
        QVERIFY(compileCondition(five, "sum(cell, #busy) == N && #cell2_input == 0").ok());
    }

    void aFlatFileHasNoIdleCount() {
        Net net = bundled("kanban-line");
        net.add(Parameter{.name = "pairs", .value = "2"});
        net.parameters[0].value = "2 * pairs";
        const Net flat = flattenNet(net).value();
        QVERIFY(!flat.named("N"));
        QVERIFY(!flat.named("pairs"));
        QVERIFY(!flat.named("faulty"));
        QVERIFY(flat.named("failRate"));
        QCOMPARE(compileNet(flat)->places.size(), 20U);
    }

    void aRenamedParameterIsNotHidden() {
        Net net = seedWith("\"rate\": \"speed\"", "\"rate\": \"speed * N\"")->net;
        QVERIFY(checkName(net, net.named("N"), "speed").has_value());
        QVERIFY(!checkName(net, net.named("N"), "pace").has_value());
    }

    void aCountIsNoTimingParameter() {
        Net net = bundled("polling");
        net.parameters.find({net.named("lambda").value})->value = "1 / N";
        QCOMPARE(qt(join(timingParameters(net), " ")), "lambda mu omega");
    }

    void sensitivityReachesIntoModules() { // All rates are mu, so production is proportional to it.
        const auto findings = analyse(bundled("kanban-line"), "sensitivity", {{"of", {"mean(cell, X{work})"}}});
        QVERIFY2(findings.ok(), findings.message().c_str());
        QVERIFY(isClose(numberAt(*findings, "ranking.0.elasticity"), 1, 1e-4));
    }

    void flatIdsOutliveAChangeOfTheDrawing() {
        Net net = bundled("kanban-line");
        const TransitionId before = compileNet(net)->transitions.back().id;
        net.add(Note{.text = "More."});
        QVERIFY(compileNet(net)->transitions.back().id == before);
    }

    void exportsEveryCopy() { // Ajmone Marsan et al. 1995, table 11.2.
        const QTemporaryDir folder;
        const std::filesystem::path file = folder.filePath("mesh.pnml").toStdString();
        QVERIFY(saveNet(bundled("processor-mesh"), file).ok());
        QCOMPARE(numberAt(analyse(loadNet(file)->net, "solve").value(), "tangible"), 57);
    }

    void renamingFollowsIntoAndOutOfModules() {
        Net net = bundled("kanban-line");
        net.add(Measure{.name = "second", .value = "E{#cell2_busy} + sum(cell, E{#busy} * K)"});
        renameElement(net, net.named("K"), "cardCount");
        renameElement(net, net.named("cell"), "stage");
        const ModuleId cell = moduleNamed(net, "Cell")->id;
        Net page = pageOf(std::make_shared<const Net>(net), cell);
        renameElement(page, page.named("busy"), "working");
        renameElement(page, page.named("exit"), "out");
        setPage(net, cell, page);
        QCOMPARE(qt(net.measures[3].value), "E{#stage2_working} + sum(stage, E{#working} * cardCount)");
        QCOMPARE(qt(compositionOf(net).instances[0].joins.at(0).from), "out");
        QVERIFY(isClose(numberAt(analyse(net, "solve").value(), "measures.production"), 1.943192486, 1e-6));
    }

    void formulasOnAPageAreChecked() {
        const auto net = std::make_shared<const Net>(bundled("processor-mesh"));
        const FormulaChecker checker(pageOf(net, moduleNamed(*net, "Processor")->id));
        QVERIFY(checker.preview("mu * index + sum(neighbours, #serving)", FormulaScope::Marking).value == 10.0);
        QVERIFY(checker.preview("#nowhere", FormulaScope::Marking).error.has_value());
        QVERIFY(FormulaChecker(*net).preview("sum(node, neighbours)", FormulaScope::Constant).value == 8.0);
    }
};

TANGIBLE_TEST(FlattenTest)
#include "flatten_test.moc"
