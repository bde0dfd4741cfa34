#pragma once

#include <QList>

class QAction;
class QWidget;

namespace tangible::gui {

class NetDocument;
class Workbench;

/// A document's page of the Results panel, with a button for each of `actions`.
[[nodiscard]] QWidget* makeResultsPage(Workbench& workbench, NetDocument& document, const QList<QAction*>& actions);
/// A document's page of the Charts panel.
[[nodiscard]] QWidget* makeChartsPage(Workbench& workbench, NetDocument& document);

} // namespace tangible::gui
