#include "gui/structure/required_pairs_view.h"

#include "core/support/text.h"
#include "gui/support/strings.h"
#include "gui/support/theme.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace tangible::gui {
namespace {

enum PairColumn : std::uint8_t { FirstName, Higher, Equal, Lower, SecondName, Reason, PairColumnCount };
constexpr int recommendedRole = Qt::UserRole;
constexpr int possibleRole = Qt::UserRole + 1;

std::optional<Standing> standingAt(int column) {
    if (column < Higher || column > Lower)
        return std::nullopt;
    return column == Higher ? Standing::Higher : column == Equal ? Standing::Equal : Standing::Lower;
}

QString signOf(Standing standing) {
    return standing == Standing::Higher ? u">"_qs : standing == Standing::Equal ? u"="_qs : u"<"_qs;
}

/// Draws a choice as a button: filled and starred if recommended, faint if it would be a contradiction.
class ChoiceDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const Theme& theme = Theme::of(option.palette);
        const bool recommended = index.data(recommendedRole).toBool();
        const bool possible = index.data(possibleRole).toBool();
        const bool active = option.state.testAnyFlags(QStyle::State_MouseOver | QStyle::State_HasFocus);
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect, option.palette.highlight());
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(QPen(active        ? theme.ink
                             : recommended ? theme.accent
                                           : theme.mutedInk,
                             active ? 1.5 : 1, possible ? Qt::SolidLine : Qt::DotLine));
        painter->setBrush(recommended ? QBrush(theme.accent) : option.palette.button());
        painter->drawRoundedRect(QRectF(option.rect).adjusted(2.5, 2.5, -2.5, -2.5), 4, 4);
        painter->setPen(recommended ? theme.paper : possible ? theme.ink : theme.mutedInk);
        painter->drawText(option.rect, Qt::AlignCenter, index.data().toString());
        painter->restore();
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return option.fontMetrics.size(0, index.data().toString()) + QSize(24, 10);
    }
};

} // namespace

QString choiceText(const CompiledNet& net, const RequiredPair& pair, Standing standing) {
    return u"%1 %2 %3"_qs.arg(qs(abbreviated(net.transitions[pair.first].name)), signOf(standing),
                              qs(abbreviated(net.transitions[pair.second].name)));
}

class RequiredPairsView::Model final : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setAssistantState(std::shared_ptr<const AssistantState> state) {
        beginResetModel();
        m_state = std::move(state);
        endResetModel();
    }
    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() || !m_state ? 0 : static_cast<int>(m_state->required.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : PairColumnCount;
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const RequiredPair& pair = m_state->required[static_cast<std::size_t>(index.row())];
        if (const auto standing = standingAt(index.column()))
            return choiceData(pair, *standing, role);
        if (role == Qt::TextAlignmentRole && index.column() == FirstName)
            return QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter);
        if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
            return {};
        const QString text =
            index.column() == Reason
                ? translated(reasonFor(m_state->net, pair)) + u' ' + advice(pair)
                : qs(abbreviated(m_state->net.transitions[index.column() == FirstName ? pair.first : pair.second].name,
                                 40));
        return role == Qt::ToolTipRole ? plainToolTip(text) : text;
    }

private:
    [[nodiscard]] QString advice(const RequiredPair& pair) const {
        return translated(adviceFor(m_state->net, m_state->order, pair));
    }

    [[nodiscard]] QVariant choiceData(const RequiredPair& pair, Standing standing, int role) const {
        const bool recommended = standing == pair.recommended;
        const QString choice = choiceText(m_state->net, pair, standing);
        switch (role) {
        case Qt::DisplayRole: {
            const QString word = standing == Standing::Higher  ? RequiredPairsView::tr("higher than")
                                 : standing == Standing::Equal ? RequiredPairsView::tr("equal to")
                                                               : RequiredPairsView::tr("lower than");
            return recommended ? u"★ "_qs + word : word;
        }
        case recommendedRole:
            return recommended;
        case possibleRole:
            return recommended || pair.basis != RequiredPair::Basis::Deduced;
        case Qt::AccessibleTextRole:
            return recommended ? RequiredPairsView::tr("%1 (recommended)").arg(choice) : choice;
        case Qt::ToolTipRole:
            return plainToolTip(recommended ? RequiredPairsView::tr("Recommended: %1. %2").arg(choice, advice(pair))
                                            : choice);
        default:
            return {};
        }
    }

    std::shared_ptr<const AssistantState> m_state;
};

RequiredPairsView::RequiredPairsView(QWidget* parent) : QTableView(parent), m_model(new Model(this)) {
    setObjectName(QStringLiteral("requiredPairs"));
    setAccessibleName(tr("Pairs still required"));
    setModel(m_model);
    for (const int column : {Higher, Equal, Lower})
        setItemDelegateForColumn(column, new ChoiceDelegate(this));
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setFrameShape(NoFrame);
    setShowGrid(false);
    setWordWrap(false);
    setMouseTracking(true);
    setTabKeyNavigation(false);
    horizontalHeader()->hide();
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setResizeContentsPrecision(100);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 12);
    connect(this, &QTableView::clicked, this, &RequiredPairsView::press);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        const QModelIndexList rows = selectionModel()->selectedRows();
        emit pairSelected(rows.isEmpty() ? -1 : rows.front().row());
    });
}

void RequiredPairsView::setAssistantState(std::shared_ptr<const AssistantState> state) {
    const QModelIndex current = currentIndex();
    m_model->setAssistantState(std::move(state));
    for (const int column : {FirstName, Higher, Equal, Lower, SecondName})
        setColumnWidth(column, sizeHintForColumn(column) + (standingAt(column) ? 0 : 12));
    if (const int rows = m_model->rowCount({}); current.isValid() && rows > 0)
        setCurrentIndex(m_model->index(std::min(current.row(), rows - 1), current.column()));
}

QString RequiredPairsView::explanation(int row) const {
    return m_model->index(row, Reason).data().toString();
}

void RequiredPairsView::press(const QModelIndex& index) {
    if (const auto standing = standingAt(index.column()))
        emit chosen(index.row(), *standing);
}

void RequiredPairsView::mouseDoubleClickEvent(QMouseEvent* event) {
    mousePressEvent(event);
}

void RequiredPairsView::keyPressEvent(QKeyEvent* event) {
    const QModelIndex current = currentIndex();
    const qsizetype sign = event->text().size() == 1 ? u">=<"_qs.indexOf(event->text()) : -1;
    if (sign >= 0) {
        press(current.siblingAtColumn(Higher + static_cast<int>(sign)));
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_Space) {
        int column = current.column();
        for (const int choice : {Higher, Equal, Lower})
            if (!standingAt(column) && current.siblingAtColumn(choice).data(recommendedRole).toBool())
                column = choice;
        press(current.siblingAtColumn(column));
    } else {
        QTableView::keyPressEvent(event);
    }
}

} // namespace tangible::gui

#include "moc_required_pairs_view.cpp"
