#include "gui/findings/findings_model.h"

#include "core/output/cell_text.h"
#include "gui/support/figure_details.h"
#include "gui/support/strings.h"

#include <algorithm>

namespace tangible::gui {
namespace {

constexpr std::size_t rowsArrangedAtOnce = 3000;

std::size_t usableRows(const Table& table) {
    return std::min(table.rowCount(), FindingsModel::maxRows);
}

QVariant alignmentOf(const Row& row, int column) {
    const auto at = static_cast<std::size_t>(column);
    const bool text = at >= row.cells.size() || !(isFigure(row, at) || isMissing(row, at));
    return static_cast<int>(Qt::AlignVCenter | (text ? Qt::AlignLeft : Qt::AlignRight));
}

} // namespace

FindingsModel::FindingsModel(QObject* parent) : QAbstractTableModel(parent) {}

void FindingsModel::setTable(std::shared_ptr<const Table> table, int digits, const RowOrder& order) {
    m_digits = digits;
    m_order = order;
    arrange(std::move(table));
}

void FindingsModel::setOrder(const RowOrder& order) {
    if (std::exchange(m_order, order) != order)
        arrange(m_table);
}

void FindingsModel::setMuted(const QColor& colour) {
    if (std::exchange(m_muted, colour) != colour && rowCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1), {Qt::ForegroundRole});
}

void FindingsModel::arrange(std::shared_ptr<const Table> table) {
    m_job.abandon();
    if (m_order.isNatural()) {
        adopt(std::move(table), nullptr);
        return;
    }
    const auto work = [table, order = m_order, digits = m_digits](const Job& job) {
        return arrangeRows(*table, usableRows(*table), order, digits, job);
    };
    const auto finish = [this, table](Result<std::vector<std::uint32_t>> rows) {
        adopt(table, rows ? std::make_shared<const std::vector<std::uint32_t>>(std::move(*rows)) : nullptr);
        if (!rows) {
            m_order = {};
            emit orderDropped();
        }
    };
    if (table->rowCount() <= rowsArrangedAtOnce) {
        finish(work(Job()));
        return;
    }
    if (table != m_table)
        adopt(table, std::make_shared<const std::vector<std::uint32_t>>());
    m_job.start({}, work, finish);
}

void FindingsModel::adopt(std::shared_ptr<const Table> table, Rows rows) {
    const std::size_t count = rows ? rows->size() : usableRows(*table);
    const bool sameShape = table != m_table && table->id == m_table->id && table->columns == m_table->columns &&
                           count == static_cast<std::size_t>(rowCount());
    if (!sameShape)
        beginResetModel();
    m_table = std::move(table);
    m_rows = std::move(rows);
    m_cache.clear();
    if (!sameShape)
        endResetModel();
    else if (count > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

const Row& FindingsModel::cachedRow(int index) const {
    if (!m_cache.contains(index)) {
        const auto at = static_cast<std::size_t>(index);
        m_cache.insert(index, new Row(m_table->row(m_rows ? (*m_rows)[at] : at)));
    }
    return *m_cache.object(index);
}

Row FindingsModel::row(int index) const {
    return cachedRow(index);
}

Table FindingsModel::arranged() const {
    return {.id = m_table->id,
            .title = m_table->title,
            .columns = m_table->columns,
            .note = m_table->note,
            .lazyRow = [table = m_table, rows = m_rows](std::size_t at) { return table->row(rows ? (*rows)[at] : at); },
            .lazyRowCount = static_cast<std::size_t>(rowCount())};
}

int FindingsModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_rows ? m_rows->size() : usableRows(*m_table));
}

int FindingsModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_table->columns.size());
}

QVariant FindingsModel::data(const QModelIndex& index, int role) const {
    if (role == Qt::ForegroundRole && m_muted.isValid())
        return m_muted;
    if (role == Qt::TextAlignmentRole)
        return alignmentOf(cachedRow(index.row()), index.column());
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
        return {};
    const Row& shown = cachedRow(index.row());
    const auto column = static_cast<std::size_t>(index.column());
    const bool missing = column >= shown.cells.size() || isMissing(shown, column);
    const QString text = missing ? QStringLiteral("–") : qs(cellText(shown, column, m_digits, translator())).left(2000);
    if (role == Qt::DisplayRole)
        return text;
    QStringList lines;
    if (const MeasuredValue* measured = shown.measuredAt(column))
        lines = figureDetails(*measured);
    if (lines.isEmpty() && text.size() > 30)
        lines << text;
    return lines.isEmpty() ? QVariant() : plainToolTip(lines.join(u'\n'));
}

QVariant FindingsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    if (role == Qt::DisplayRole)
        return translated(m_table->columns[static_cast<std::size_t>(section)]);
    if (role == Qt::TextAlignmentRole)
        return alignmentOf(rowCount() > 0 ? cachedRow(0) : Row(), section);
    return {};
}

} // namespace tangible::gui

#include "moc_findings_model.cpp"
