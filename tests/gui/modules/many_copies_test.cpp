// A small drawing that stands for a net too large to flatten on the GUI thread.
#include "gui/document/pages.h"
#include "gui/game/game_session.h"
#include "gui/support/formula_text.h"
#include "tests/gui/results/probes.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace tangible;
using namespace tangible::gui;
using namespace tangible::test;

class ManyCopiesTest : public QObject {
    Q_OBJECT

    static Net loops(int copies) {
        return netOf("'parameters': [{'name': 'N', 'value': " + std::to_string(copies) +
                     "}],"
                     "'instances': [{'name': 'c', 'module': 'M', 'copies': 'N', 'at': [0, 0]}],"
                     "'modules': [{'name': 'M', 'places': [{'name': 'p', 'tokens': 1, 'at': [0, 0]}],"
                     "  'transitions': [{'name': 't', 'at': [80, 0]}],"
                     "  'arcs': [{'from': 'p', 'to': 't'}, {'from': 't', 'to': 'p'}]}]");
    }

private slots:
    void theCopiesComeLaterAndThePageFindsItsOwn() {
        TestWindow ui;
        NetDocument& document = ui.open(loops(3));
        Pages& pages = Pages::of(document);
        pages.showCopy(2);
        setParameter(document, "N", "200000");
        QVERIFY(!pages.isFlatComplete());
        setParameter(document, "N", "20000");
        QTRY_VERIFY_WITH_TIMEOUT(pages.isFlatComplete(), 60'000);
        QCOMPARE(pages.flat()->places.size(), 20'000U);
        QCOMPARE(pages.copy(), 2U);
    }

    void aFieldShowsNoFigureThatItCouldNotWorkOut() {
        const FormulaContext many(std::make_shared<const Net>(loops(200'000)));
        QCOMPARE(many.preview("2 * N", FormulaScope::Constant).value.value(), 400'000.0);
        QVERIFY(many.preview("typo", FormulaScope::Constant).error);
        for (const char* formula : {"sum(c, #p)", "#c7_p"}) {
            QVERIFY2(!many.preview(formula, FormulaScope::Marking).value, formula);
            QVERIFY2(!many.preview(formula, FormulaScope::Marking).error, formula);
        }
        const FormulaContext few(std::make_shared<const Net>(loops(3)));
        QCOMPARE(few.preview("sum(c, #p)", FormulaScope::Marking).value.value(), 3.0);
    }

    void playingAndFlatteningWaitAndCanBeCancelled() {
        TestWindow ui;
        NetDocument& document = ui.open(loops(200'000));
        document.setMode(Mode::Play);
        QVERIFY(GameSession::of(document).isPreparing());
        setParameter(document, "N", "2");
        QVERIFY(GameSession::of(document).game());
        document.setMode(Mode::Edit);
        document.undoStack().undo();
        ui.trigger("modules.flatten");
        ui.trigger("analyse.cancel");
        QTRY_VERIFY(!ui.action("analyse.cancel").isEnabled());
        QVERIFY(document.net().composition);
    }
};

TANGIBLE_TEST(ManyCopiesTest)
#include "many_copies_test.moc"
