#include "gui/window/dock_area.h"

#include "gui/support/theme.h"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QDockWidget>
#include <QEvent>
#include <QSettings>
#include <QTabBar>
#include <QToolButton>

#include <algorithm>
#include <array>
#include <map>

namespace tangible::gui {
namespace {

constexpr int sidePanelCharacters = 41;
constexpr int tabPadding = 21;

} // namespace

DockArea::DockArea(QWidget* centre) : m_foldButton(new QToolButton(this)) {
    setWindowFlags(Qt::Widget);
    setCentralWidget(centre);
    setDocumentMode(true);
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    setDockOptions(AllowNestedDocks | AllowTabbedDocks | GroupedDragging);
    m_foldButton->setObjectName("fold");
    m_foldButton->setAutoRaise(true);
    m_foldButton->hide();
    connect(m_foldButton, &QToolButton::clicked, this, [this] { setFolded(!m_folded); });
    m_tidyTimer.setSingleShot(true);
    connect(&m_tidyTimer, &QTimer::timeout, this, &DockArea::tidy);
}

void DockArea::addPanel(const Panel& panel) {
    auto* dock = new QDockWidget(panel.title, this);
    dock->setObjectName("dock." + panel.id);
    dock->setAccessibleName(panel.title);
    dock->toggleViewAction()->setObjectName("panel." + panel.id);
    auto* holder = new QWidget;
    auto* layout = new QVBoxLayout(holder);
    layout->setContentsMargins({});
    layout->addWidget(panel.widget);
    dock->setWidget(holder);
    dock->hide();
    const auto tidySoon = [this] { m_tidyTimer.start(0); };
    connect(dock, &QDockWidget::visibilityChanged, this, tidySoon);
    connect(dock, &QDockWidget::dockLocationChanged, this, tidySoon);
    connect(dock, &QDockWidget::topLevelChanged, this, tidySoon);
    connect(panel.widget, &QWidget::windowTitleChanged, dock, &QWidget::setWindowTitle);
    connect(dock->toggleViewAction(), &QAction::triggered, this, [this, id = panel.id](bool shown) {
        if (shown)
            showPanel(id);
    });
    const auto later = std::find_if(m_docks.begin(), m_docks.end(), [&panel](const Dock& other) {
        return std::pair(other.panel.area, other.panel.order) > std::pair(panel.area, panel.order);
    });
    m_docks.insert(later, {panel, dock});
}

void DockArea::showPanel(const QString& id) {
    const auto found = std::ranges::find_if(m_docks, [&id](const Dock& dock) { return dock.panel.id == id; });
    if (found == m_docks.end() || !m_arranged)
        return;
    QDockWidget* dock = found->widget;
    dock->show();
    layout()->activate();
    dock->raise();
    if (isAtBottom(dock))
        setFolded(false);
    tidy();
}

QWidget* DockArea::panel(const QString& id) const {
    for (const Dock& dock : m_docks)
        if (dock.panel.id == id)
            return dock.panel.widget;
    return nullptr;
}

QString DockArea::focusedPanel() const {
    for (const Dock& dock : m_docks)
        if (dock.widget->isAncestorOf(QApplication::focusWidget()))
            return dock.panel.id;
    return {};
}

QList<QAction*> DockArea::panelActions() const {
    QList<QAction*> actions;
    for (const Dock& dock : m_docks)
        actions << dock.widget->toggleViewAction();
    return actions;
}

bool DockArea::isAtBottom(QDockWidget* dock) const {
    return dock->parent() == this && !dock->isFloating() && dockWidgetArea(dock) == Qt::BottomDockWidgetArea;
}

void DockArea::setFolded(bool folded) {
    if (m_folded == folded)
        return;
    QList<QDockWidget*> bottom;
    for (const Dock& dock : m_docks)
        if (isAtBottom(dock.widget) && !dock.widget->isHidden())
            bottom << dock.widget;
    if (folded && !bottom.isEmpty())
        m_bottomHeight = height() - centralWidget()->geometry().bottom() - 2;
    m_folded = folded;
    tidy();
    layout()->activate();
    if (!folded)
        resizeDocks(bottom, QList<int>(bottom.size(), m_bottomHeight > 80 ? m_bottomHeight : height() * 2 / 5),
                    Qt::Vertical);
}

void DockArea::resetLayout() {
    std::map<Panel::Area, QDockWidget*> first;
    for (const Dock& dock : m_docks) {
        constexpr std::array areas{Qt::LeftDockWidgetArea, Qt::RightDockWidgetArea, Qt::BottomDockWidgetArea};
        dock.widget->setFloating(false);
        addDockWidget(areas.at(static_cast<std::size_t>(dock.panel.area)), dock.widget);
        dock.widget->show();
        if (!first.emplace(dock.panel.area, dock.widget).second)
            tabifyDockWidget(first[dock.panel.area], dock.widget);
    }
    for (const Dock& dock : m_docks)
        dock.widget->setVisible(dock.panel.openAtFirst);
    layout()->activate();
    for (const auto& [area, dock] : first) {
        dock->raise();
        int tabsWidth = 0; // In some languages the titles need more room than the panels.
        for (const Dock& other : m_docks)
            if (other.panel.area == area && other.panel.openAtFirst)
                tabsWidth += fontMetrics().horizontalAdvance(other.panel.title) + tabPadding;
        if (area != Panel::Area::Bottom)
            resizeDocks({dock}, {std::max(tabsWidth, fontMetrics().averageCharWidth() * sidePanelCharacters)},
                        Qt::Horizontal);
    }
    m_folded = true;
    m_bottomHeight = 0;
    tidy();
}

void DockArea::saveLayout() const {
    if (!m_arranged)
        return;
    QSettings settings;
    settings.setValue("window/panels", saveState(static_cast<int>(m_docks.size())));
    settings.setValue("window/folded", m_folded);
    settings.setValue("window/bottomHeight", m_bottomHeight);
}

void DockArea::restoreLayout() {
    const QSettings settings;
    resetLayout();
    if (!settings.contains("window/panels"))
        return;
    m_folded = settings.value("window/folded").toBool();
    m_bottomHeight = settings.value("window/bottomHeight").toInt();
    tidy();
    // The count of panels serves as the version, so that a release with new panels starts afresh.
    if (!restoreState(settings.value("window/panels").toByteArray(), static_cast<int>(m_docks.size())))
        resetLayout();
}

void DockArea::showFloating(bool shown) {
    for (Dock& dock : m_docks) {
        if (shown ? dock.hiddenWithArea : dock.widget->isFloating() && dock.widget->isVisible()) {
            dock.hiddenWithArea = !shown;
            dock.widget->setVisible(shown);
        }
    }
}

bool DockArea::event(QEvent* event) {
    // Sizes can be given only once the area has its own, so the panels are arranged when it first shows.
    if (event->type() == QEvent::Show && !std::exchange(m_arranged, true))
        restoreLayout();
    if (event->type() == QEvent::ShowToParent || event->type() == QEvent::HideToParent)
        showFloating(event->type() == QEvent::ShowToParent);
    return QMainWindow::event(event);
}

bool DockArea::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::Move || event->type() == QEvent::Show)
        placeFoldButton();
    return false;
}

void DockArea::tidy() {
    if (QApplication::mouseButtons() != Qt::NoButton && mouseGrabber()) {
        m_tidyTimer.start(200); // A dock is being dragged, and must keep its title bar until it is dropped.
        return;
    }
    for (const Dock& dock : m_docks) {
        // A tab names its panel already, so a title bar would only repeat it.
        const QList<QDockWidget*> others = tabifiedDockWidgets(dock.widget);
        const bool tabbed = !dock.widget->isFloating() &&
                            std::any_of(others.begin(), others.end(),
                                        [](QDockWidget* other) { return !other->isHidden() && !other->isFloating(); });
        if (QWidget* blank = dock.widget->titleBarWidget(); tabbed != (blank != nullptr)) {
            auto* nothing = tabbed ? new QWidget : nullptr;
            if (nothing)
                (new QVBoxLayout(nothing))->setContentsMargins({});
            dock.widget->setTitleBarWidget(nothing);
            delete blank;
        }
        const bool folded = m_folded && tabbed && isAtBottom(dock.widget);
        // Qt only moves a dock behind another tab out of sight. Hiding its panel lets that rest and drop its
        // highlights.
        const bool behind = tabbed && dock.widget->geometry().right() < 0;
        dock.panel.widget->setVisible(!folded && !behind);
        dock.widget->widget()->setMaximumHeight(folded ? 0 : QWIDGETSIZE_MAX);
        dock.widget->layout()->activate();
    }
    for (QTabBar* bar : findChildren<QTabBar*>(Qt::FindDirectChildrenOnly)) {
        bar->setAccessibleName(tr("Panels"));
        bar->setExpanding(false);
        bar->installEventFilter(this);
        connect(bar, &QTabBar::tabBarClicked, this, &DockArea::tabClicked, Qt::UniqueConnection);
    }
    placeFoldButton();
}

QDockWidget* DockArea::dockOfTab(const QTabBar& bar, int index) const {
    // Qt keeps the address of each dock as the data of its tab.
    for (const Dock& dock : m_docks)
        if (bar.tabData(index).value<quintptr>() == reinterpret_cast<quintptr>(dock.widget))
            return dock.widget;
    return nullptr;
}

void DockArea::placeFoldButton() {
    const QTabBar* bottom = nullptr;
    for (const QTabBar* bar : findChildren<QTabBar*>(Qt::FindDirectChildrenOnly))
        if (QDockWidget* dock = dockOfTab(*bar, 0); dock && bar->isVisible() && bar->x() >= 0 && isAtBottom(dock))
            bottom = bar;
    m_foldButton->setVisible(bottom != nullptr);
    if (!bottom)
        return;
    m_foldButton->setIcon(icon(m_folded ? "unfold" : "fold"));
    m_foldButton->setToolTip(m_folded ? tr("Open the bottom panels") : tr("Fold the bottom panels"));
    m_foldButton->setAccessibleName(m_foldButton->toolTip());
    const int side = bottom->height() - 4;
    m_foldButton->setGeometry(bottom->geometry().right() - side - 6, bottom->y() + 2, side, side);
    m_foldButton->raise();
}

void DockArea::tabClicked(int index) {
    const auto* bar = qobject_cast<QTabBar*>(sender());
    if (QDockWidget* dock = dockOfTab(*bar, index); dock && isAtBottom(dock))
        setFolded(false);
}

} // namespace tangible::gui

#include "moc_dock_area.cpp"
