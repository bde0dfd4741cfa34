#pragma once

#include "gui/document/pages.h"

#include <QCoreApplication>
#include <QWidget>

class QComboBox;
class QLabel;
class QTabBar;

namespace tangible::gui {

/// Above the drawing of a net that has modules: a tab for each page, and which copy the page shows.
class PageBar final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PageBar)
public:
    explicit PageBar(Pages& pages);

private:
    void showTabs();
    void showCopies();

    Pages& m_pages;
    QTabBar* m_tabs;
    QLabel* m_copyLabel;
    QComboBox* m_copies;
    QLabel* m_neighbourLabel;
    QComboBox* m_neighbours;
};

} // namespace tangible::gui
