#pragma once

#include "gui/inspector/tables/cell_text.h"
#include "gui/inspector/tables/element_model.h"

namespace tangible::gui {

/// All places or all transitions, with a column for each of their main properties.
class NodeTableModel final : public ElementModel {
    Q_OBJECT
public:
    NodeTableModel(ElementKind kind, QObject* parent);

    [[nodiscard]] const Property& propertyAt(int column) const { return *m_columns.at(column); }
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] const Property& propertyOfCell(const QModelIndex& cell) const override;
    /// Takes effect at the next refresh. Column -1 gives the order of the file.
    void sort(int column, Qt::SortOrder order) override;

    /// Each is one undo step, and changes nothing if any cell is refused.
    void fill(const QModelIndexList& cells, const QString& text);
    /// Rows beyond the last become new nodes. Under a line of column titles, rows are matched by name instead.
    void paste(int row, int column, CellRows cells);

protected:
    void arrange(std::vector<ElementRef>& rows) const override;

private:
    [[nodiscard]] QList<const Property*> titledColumns(const QStringList& titles) const;
    void editWhole(const QString& title, const std::function<QString(Net&)>& change);

    ElementKind m_kind;
    QList<const Property*> m_columns;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
};

} // namespace tangible::gui
