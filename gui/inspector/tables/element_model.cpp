#include "gui/inspector/tables/element_model.h"

#include "gui/inspector/properties/elements.h"
#include "gui/inspector/tables/element_delegate.h"
#include "gui/support/strings.h"

#include <QAbstractItemView>
#include <QScopedValueRollback>

#include <algorithm>
#include <set>

namespace tangible::gui {

ElementModel::ElementModel(std::vector<ElementKind> kinds, QObject* parent)
    : QAbstractTableModel(parent), m_kinds(std::move(kinds)),
      m_formulas(std::make_shared<const FormulaContext>(std::make_shared<const Net>())) {}

void ElementModel::attach(QAbstractItemView& view) {
    m_view = &view;
    view.setModel(this);
    view.setItemDelegate(new ElementDelegate(*this));
    view.setSelectionMode(QAbstractItemView::ExtendedSelection);
    view.setFrameShape(QFrame::NoFrame);
    connect(view.selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (m_document && !m_refreshing)
            m_document->reveal(selectedInView());
    });
}

int ElementModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

void ElementModel::refresh(NetDocument& document, const QString& filter) {
    const QScopedValueRollback refreshing(m_refreshing, true);
    std::vector<ElementRef> rows;
    for (const ElementKind kind : m_kinds)
        for (const ElementRef element : elementsOf(document.net(), kind))
            if (filter.isEmpty() || qs(document.net().nameOf(element)).contains(filter, Qt::CaseInsensitive))
                rows.push_back(element);
    const bool sameDocument = std::exchange(m_document, &document) == &document;
    arrange(rows);
    if (!sameDocument || rows != m_rows) {
        beginResetModel();
        m_formulas = document.formulas();
        m_rows = std::move(rows);
        endResetModel();
    } else if (std::exchange(m_formulas, document.formulas()) != document.formulas() && !m_rows.empty()) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
    showSelection();
}

bool ElementModel::setData(const QModelIndex& index, const QVariant& value, int /*role*/) {
    if (!m_document)
        return false;
    const QString refusal = assign(*m_document, {elementAt(index.row())}, propertyOfCell(index), value.toString());
    emit refused(refusal);
    return refusal.isEmpty();
}

std::vector<ElementRef> ElementModel::selectedInView() const {
    std::set<ElementRef> elements;
    for (const QItemSelectionRange& range : m_view->selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom(); ++row)
            elements.insert(elementAt(row));
    return {elements.begin(), elements.end()};
}

void ElementModel::showSelection() {
    const std::vector<ElementRef>& chosen = m_document->selection();
    const auto isChosen = [&](int row) { return std::binary_search(chosen.begin(), chosen.end(), elementAt(row)); };
    QItemSelection selection;
    std::vector<ElementRef> wanted;
    for (int row = 0; row < rowCount(); ++row) {
        const int first = row;
        for (; row < rowCount() && isChosen(row); ++row)
            wanted.push_back(elementAt(row));
        if (row > first)
            selection.select(index(first, 0), index(row - 1, columnCount() - 1));
    }
    std::sort(wanted.begin(), wanted.end());
    if (wanted == selectedInView())
        return;
    m_view->selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
    if (!selection.isEmpty())
        m_view->selectionModel()->setCurrentIndex(selection.first().topLeft(), QItemSelectionModel::NoUpdate);
}

} // namespace tangible::gui

#include "moc_element_model.cpp"
