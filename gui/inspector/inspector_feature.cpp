#include "gui/inspector/inspector_feature.h"

#include "gui/document/pages.h"
#include "gui/inspector/formulas/formula_panel.h"
#include "gui/inspector/formulas/missing_values.h"
#include "gui/inspector/inspector.h"
#include "gui/inspector/problems/problems_panel.h"
#include "gui/inspector/problems/semantics_notice.h"
#include "gui/inspector/tables/node_table.h"
#include "gui/inspector/tables/outline.h"

#include <QAction>

namespace tangible::gui {
namespace {

struct InspectorWords {
    Q_DECLARE_TR_FUNCTIONS(InspectorFeature)
};

void addNetAction(Workbench& workbench, const char* name, const QString& text, const QKeySequence& keys,
                  const std::function<void()>& act) {
    constexpr int group = 70;
    auto* action = new QAction(text, &workbench);
    action->setObjectName(name);
    action->setShortcut(keys);
    action->setEnabled(false);
    QObject::connect(action, &QAction::triggered, action, act);
    QObject::connect(&workbench, &Workbench::currentDocumentChanged, action,
                     [action](const NetDocument* document) { action->setEnabled(document != nullptr); });
    workbench.addAction(Menu::Net, group, action);
}

} // namespace

void installInspector(Workbench& workbench) {
    using Area = Panel::Area;
    auto* inspector = new Inspector(workbench);
    auto* parameters = new FormulaPanel(workbench, ElementKind::Parameter);
    auto* measures = new FormulaPanel(workbench, ElementKind::Measure);
    auto* problems = new ProblemsPanel(workbench);
    workbench.addPanel({"inspector", InspectorWords::tr("Inspector"), Area::Right, 0, inspector});
    workbench.addPanel({"parameters", InspectorWords::tr("Parameters"), Area::Left, 10, parameters});
    workbench.addPanel({"measures", InspectorWords::tr("Measures"), Area::Left, 20, measures});
    workbench.addPanel({"outline", InspectorWords::tr("Outline"), Area::Left, 30, new Outline(workbench)});
    workbench.addPanel(
        {"places", InspectorWords::tr("Places"), Area::Bottom, 800, new NodeTable(workbench, ElementKind::Place)});
    workbench.addPanel({"transitions", InspectorWords::tr("Transitions"), Area::Bottom, 810,
                        new NodeTable(workbench, ElementKind::Transition)});
    workbench.addPanel({"problems", InspectorWords::tr("Problems"), Area::Bottom, 900, problems});

    const auto inspect = [&workbench, inspector](const std::string& key) {
        workbench.showPanel("inspector");
        inspector->focusField(key);
    };
    QObject::connect(problems, &ProblemsPanel::fieldRequested, inspector, inspect);
    addNetAction(workbench, "net.addParameter", InspectorWords::tr("Add Parameter"), {}, [&workbench, parameters] {
        workbench.showPanel("parameters");
        parameters->add("k", "1");
    });
    addNetAction(workbench, "net.addMeasure", InspectorWords::tr("Add Measure"), {}, [&workbench, measures] {
        workbench.showPanel("measures");
        measures->add("measure", "");
    });
    addNetAction(workbench, "net.inspect", InspectorWords::tr("Edit in the Inspector"), Qt::ALT | Qt::Key_Return,
                 [inspect] { inspect("name"); });
    addNetAction(workbench, "net.properties", InspectorWords::tr("Net Properties"), {}, [&workbench, inspect] {
        Pages::of(*workbench.document()).front().setSelection({});
        inspect("name");
    });
    askForMissingValues(workbench);
    watchSemantics(workbench);
}

} // namespace tangible::gui
