#include "gui/report/report_feature.h"

#include "gui/document/net_document.h"
#include "gui/report/report_dialog.h"
#include "gui/workbench/workbench.h"

#include <QAction>

namespace tangible::gui {

void installReport(Workbench& workbench) {
    auto* action = new QAction(ReportDialog::tr("Export Repor&t…"), &workbench);
    action->setObjectName("file.exportReport");
    action->setShortcut(QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_P));
    action->setEnabled(workbench.document() != nullptr);
    QObject::connect(&workbench, &Workbench::currentDocumentChanged, action,
                     [action](NetDocument* document) { action->setEnabled(document != nullptr); });
    QObject::connect(action, &QAction::triggered, &workbench,
                     [&workbench] { (new ReportDialog(workbench, *workbench.document()))->show(); });
    workbench.addAction(Menu::File, 30, action);
}

} // namespace tangible::gui
