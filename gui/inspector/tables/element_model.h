#pragma once

#include "gui/document/net_document.h"
#include "gui/inspector/properties/property.h"
#include "gui/support/formula_text.h"

#include <QAbstractTableModel>
#include <QPointer>

class QAbstractItemView;

namespace tangible::gui {

/// Elements as rows, filtered by name. It reads a snapshot, so it stays sound between refreshes.
class ElementModel : public QAbstractTableModel {
    Q_OBJECT
public:
    ElementModel(std::vector<ElementKind> kinds, QObject* parent);

    /// Becomes the view's model, and keeps its selection and the document's alike.
    void attach(QAbstractItemView& view);
    void refresh(NetDocument& document, const QString& filter);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] ElementRef elementAt(int row) const { return m_rows.at(static_cast<std::size_t>(row)); }
    [[nodiscard]] const Net& net() const { return m_formulas->net(); }
    [[nodiscard]] std::shared_ptr<const FormulaContext> formulas() const { return m_formulas; }
    [[nodiscard]] NetDocument* document() const { return m_document; }
    /// What an editable cell edits.
    [[nodiscard]] virtual const Property& propertyOfCell(const QModelIndex& cell) const = 0;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    /// Why an edit was refused; empty after one that was accepted.
    void refused(const QString& reason);

protected:
    /// Puts rows in order. They come by kind, and within a kind in the order of the file.
    virtual void arrange(std::vector<ElementRef>& /*rows*/) const {}

private:
    [[nodiscard]] std::vector<ElementRef> selectedInView() const;
    void showSelection();

    std::vector<ElementKind> m_kinds;
    QAbstractItemView* m_view = nullptr;
    QPointer<NetDocument> m_document;
    std::shared_ptr<const FormulaContext> m_formulas;
    std::vector<ElementRef> m_rows;
    bool m_refreshing = false;
};

} // namespace tangible::gui
