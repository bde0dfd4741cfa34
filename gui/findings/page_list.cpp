#include "gui/findings/page_list.h"

#include "gui/support/strings.h"

#include <QScopedValueRollback>

#include <algorithm>

namespace tangible::gui {

PageList::PageList(QWidget* parent) : QListWidget(parent) {
    setObjectName(QStringLiteral("pageList"));
    setAccessibleName(tr("Pages"));
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setUniformItemSizes(true);
    setTextElideMode(Qt::ElideMiddle);
    connect(this, &QListWidget::currentRowChanged, this, [this](int row) {
        if (m_filling || row < 0)
            return;
        m_choices.removeAll(m_entries[row].id);
        m_choices.prepend(m_entries[row].id);
        emit chosen();
    });
}

int PageList::rowOf(const QString& id) const {
    const auto found = std::find_if(m_entries.begin(), m_entries.end(), [&id](const Entry& e) { return e.id == id; });
    return found == m_entries.end() ? -1 : static_cast<int>(found - m_entries.begin());
}

void PageList::setEntries(const QList<Entry>& entries) {
    if (std::exchange(m_entries, entries) == entries)
        return;
    const QScopedValueRollback guard(m_filling, true);
    clear();
    for (const Entry& entry : entries) {
        auto* item = new QListWidgetItem(entry.title.simplified(), this);
        item->setToolTip(plainToolTip(entry.title));
        item->setSizeHint({0, fontMetrics().height() + 7});
    }
    const auto kept =
        std::find_if(m_choices.cbegin(), m_choices.cend(), [this](const QString& id) { return rowOf(id) >= 0; });
    setCurrentRow(kept == m_choices.cend() ? 0 : rowOf(*kept));
}

void PageList::choose(const QString& id) {
    if (const int row = rowOf(id); row >= 0)
        setCurrentRow(row);
}

} // namespace tangible::gui

#include "moc_page_list.cpp"
