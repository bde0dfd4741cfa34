#pragma once

#include "gui/workbench/document_panel.h"

#include <QCoreApplication>

class QBoxLayout;
class QMenu;

namespace tangible::gui {

class FormulaCard;

/// The parameters, or the measures, as a column of cards.
class FormulaPanel final : public DocumentPanel {
    Q_DECLARE_TR_FUNCTIONS(FormulaPanel)
public:
    FormulaPanel(Workbench& workbench, ElementKind kind);

    /// Adds an element, named `stem` or `stem` and a number, and puts the cursor on its name.
    void add(const std::string& stem, const Formula& value);

protected:
    void refresh() override;

private:
    [[nodiscard]] QWidget* newAddButton();
    void suggestMeasures(QMenu& menu);
    void suggestSums(QMenu& menu);

    Workbench& m_workbench;
    ElementKind m_kind;
    QLineEdit* m_filter;
    QLabel* m_empty;
    QLabel* m_more;
    QScrollArea* m_scroll = nullptr;
    QBoxLayout* m_column = nullptr;
    std::vector<FormulaCard*> m_cards;
    QString m_advice; ///< What the empty panel says on the net's own page.
};

} // namespace tangible::gui
