#pragma once

#include "gui/workbench/document_panel.h"

#include <QCoreApplication>

class QTableView;

namespace tangible::gui {

class FieldMessage;

class NodeTableModel;

/// An editable table of all places or all transitions, which copies to and pastes from a spreadsheet.
class NodeTable final : public DocumentPanel {
    Q_DECLARE_TR_FUNCTIONS(NodeTable)
public:
    NodeTable(Workbench& workbench, ElementKind kind);

protected:
    void refresh() override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] QWidget* newButtonRow();
    void copySelection() const;
    void copyTable() const;
    void paste();
    void clearCells();

    FieldMessage* m_message = nullptr;
    QLineEdit* m_filter;
    QLabel* m_empty;
    QTableView* m_view;
    NodeTableModel* m_model;
};

} // namespace tangible::gui
