#include "gui/window/dock_area.h"

#include <QDockWidget>

namespace tangible::gui {

DockArea::DockArea(QWidget* centre) {
    setWindowFlags(Qt::Widget);
    setCentralWidget(centre);
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
}

void DockArea::addPanel(const Panel& panel) {
    auto* dock = new QDockWidget(panel.title, this);
    dock->setObjectName("dock." + panel.id);
    dock->setWidget(panel.widget);
    m_docks.push_back({panel, dock});
}

void DockArea::showPanel(const QString& id) {
    if (auto* dock = findChild<QDockWidget*>("dock." + id)) {
        dock->show();
        dock->raise();
    }
}

QWidget* DockArea::panel(const QString& id) const {
    for (const Dock& dock : m_docks)
        if (dock.panel.id == id)
            return dock.panel.widget;
    return nullptr;
}

void DockArea::resetLayout() {
    std::stable_sort(m_docks.begin(), m_docks.end(),
                     [](const Dock& a, const Dock& b) { return a.panel.order < b.panel.order; });
    std::map<Panel::Area, QDockWidget*> first;
    for (const Dock& dock : m_docks) {
        constexpr std::array areas{Qt::LeftDockWidgetArea, Qt::RightDockWidgetArea, Qt::BottomDockWidgetArea};
        addDockWidget(areas.at(static_cast<std::size_t>(dock.panel.area)), dock.widget);
        if (!first.emplace(dock.panel.area, dock.widget).second)
            tabifyDockWidget(first[dock.panel.area], dock.widget);
        dock.widget->setVisible(dock.panel.openAtFirst);
    }
    for (const auto& [area, dock] : first) {
        dock->raise();
        resizeDocks({dock}, {250}, area == Panel::Area::Bottom ? Qt::Vertical : Qt::Horizontal);
    }
}

} // namespace tangible::gui

#include "moc_dock_area.cpp"
