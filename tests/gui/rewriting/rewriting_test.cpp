#include "core/formats/formats.h"
#include "gui/canvas/layout.h"
#include "tests/gui/support/test_window.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace tangible;

class RewritingTest : public QObject {
    Q_OBJECT
private slots:
    void reducesAProgramIntoANewDocument() {
        test::TestWindow window;
        const gui::NetDocument* program = window.openFile(test::sourcePath("resources/examples/spooler-program.tprog"));
        QVERIFY(program);
        QVERIFY(!gui::needsLayout(program->net()));
        const auto before = program->snapshot();
        window.trigger("net.reduce");
        QTRY_COMPARE_WITH_TIMEOUT(window.workbench().documents().size(), 2, 60'000);
        const Net& spn = window.document().net();
        QVERIFY(!gui::needsLayout(spn));
        QVERIFY(
            std::ranges::all_of(spn.transitions, [](const auto& t) { return t.kind == TransitionKind::Exponential; }));
        QVERIFY(window.notice("rewriting").startsWith("Immediate transitions removed: 12."));
        QCOMPARE(program->snapshot(), before);
    }

    void selectsWhatPreventsItAndExpandsThat() {
        test::TestWindow window;
        const gui::NetDocument* original = window.openFile(test::sourcePath("resources/examples/disk-array.tnet"));
        window.trigger("net.reduce");
        QTRY_VERIFY(window.notice("rewriting").contains("'repair' has phases"));
        QVERIFY(original->selection() == std::vector{original->net().named("repair")});
        window.trigger("net.expandPhases");
        QTRY_COMPARE_WITH_TIMEOUT(window.workbench().documents().size(), 2, 60'000);
        QVERIFY(window.document().net().named("repair_phase4").place());
    }
};

TANGIBLE_TEST(RewritingTest)
#include "rewriting_test.moc"
