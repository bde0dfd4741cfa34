#include "core/net/editing.h"
#include "core/net/modules/flatten.h"
#include "core/transform/modules.h"
#include "tests/core/formats/format_samples.h"
#include "tests/core/support/sketch.h"

#include <QTest>

using namespace tangible;
using namespace tangible::test;

namespace {

std::vector<ElementRef> someNodes(const Net& net, std::mt19937& random) {
    std::vector<ElementRef> nodes{net.transitions[0].id};
    for (const Place& place : net.places)
        if (random() % 2 == 0)
            nodes.emplace_back(place.id);
    for (const Transition& transition : net.transitions)
        if (random() % 2 == 0)
            nodes.emplace_back(transition.id);
    return nodes;
}

} // namespace

class ModuleEditsTest : public QObject {
    Q_OBJECT
private slots:
    void makingAModuleKeepsTheBehaviour() {
        std::mt19937 random(7); // NOLINT(cert-msc32-c,cert-msc51-cpp)
        int solved = 0;
        for (int round = 0; round < 150; ++round) {
            Net plain = randomGspn(random);
            plain.add(Measure{.name = "probe",
                              .value = "E{#" + plain.places[0].name + "} + 2 * X{" + plain.transitions[0].name + "}"});
            Net modular = plain;
            QVERIFY(makeModule(modular, someNodes(plain, random), "Part").ok());
            modular = parseNet(toTnet(modular))->net;
            const auto before = analyse(plain, "states");
            const auto after = analyse(modular, "states");
            QVERIFY2(before.ok() == after.ok(), (after.message() + toTnet(modular)).c_str());
            if (before)
                for (const char* key : {"states", "vanishing", "edges"})
                    QCOMPARE(numberAt(*after, key), numberAt(*before, key));
            if (const auto exact = analyse(plain, "solve")) {
                QVERIFY(std::abs(numberAt(analyse(modular, "solve").value(), "measures.probe") -
                                 numberAt(*exact, "measures.probe")) < 1e-6);
                ++solved;
            }
        }
        QVERIFY(solved > 30);
    }

    void theKanbanCellBecomesALine() { // tests/cases/studies/kanban-5.tnet, by an independent solver.
        Net net;
        net.add(Parameter{.name = "N", .value = "5"});
        const ModuleId cell =
            importModule(net, loadNet(sourcePath("tests/cases/studies/kanban-cell.tnet"))->net)->module;
        Net page = pageOf(std::make_shared<const Net>(net), cell);
        for (const char* port : {"enterCell", "exitCell"})
            setListed(page, &Composition::ports, page.named(port), true);
        setPage(net, cell, page);
        const InstanceId line = instantiate(net, cell, {});
        rewire(net, line, Wiring::Chain);
        changeInstance(net, line, [](Instance& instance) {
            instance.copies = "N";
            instance.arguments["K"] = "3";
        });
        const auto findings = analyse(net, "solve");
        QVERIFY2(findings.ok(), findings.message().c_str());
        QCOMPARE(numberAt(*findings, "tangible"), 1555);
        QVERIFY(isClose(numberAt(*findings, "throughput.kanban_cell5_exitCell"), 3.001211641, 1e-6));
    }

    void importBringsWhatTheModuleNeeds() {
        const Net other = loadNet(sourcePath("resources/examples/kanban-line.tnet"))->net;
        Net net = sketch("mu := 9");
        const auto imported = importModule(net, other, "Cell");
        VERIFY_CONTAINS(qt(describe(imported->notes)), "'mu' keeps the value");
        QVERIFY(net.named("K"));
        QVERIFY(!net.named("failRate"));
        QVERIFY(importModule(net, other, "Cell")->module == imported->module);
        VERIFY_CONTAINS(qt(importModule(net, other, "Cel").message()), "Its modules are: Cell, FailingCell.");
    }

    void aWholeNetWithModulesBecomesOne() {
        const Net other = parseNet(sample("tnet/modules.tnet"))->net;
        Net net;
        net.properties.priorities.emplace();
        instantiate(net, importModule(net, other)->module, {});
        QCOMPARE(compositionOf(net).modules.size(), 4U);
        QCOMPARE(compileNet(net)->places.size(), compileNet(other)->places.size());
    }

    void removingLeavesNothingDangling() {
        Net net = parseNet(sample("tnet/modules.tnet"))->net;
        removeElements(net, {moduleNamed(net, "Hop")->id, moduleNamed(net, "Wrapped")->id, net.named("pool")});
        const Instance& line = compositionOf(net).instances[0];
        QVERIFY(line.connections.empty());
        QVERIFY(line.variants.empty());
        QVERIFY(parseNet(toTnet(net)).ok());
        removeElements(net, {moduleNamed(net, "Stage")->id});
        QVERIFY(!net.composition);
    }
};

TANGIBLE_TEST(ModuleEditsTest)
#include "module_edits_test.moc"
