#pragma once

#include "gui/workbench/document_panel.h"

#include <QCoreApplication>

class QTableView;

namespace tangible::gui {

class ElementModel;

/// Every place and transition by name. Choosing one shows it in the drawing, and F2 renames it.
class Outline final : public DocumentPanel {
    Q_DECLARE_TR_FUNCTIONS(Outline)
public:
    explicit Outline(Workbench& workbench);

protected:
    void refresh() override;

private:
    QLineEdit* m_filter;
    QLabel* m_empty;
    QTableView* m_view;
    ElementModel* m_model;
};

} // namespace tangible::gui
