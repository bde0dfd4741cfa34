#include "gui/game/game_models.h"

#include "core/support/text.h"
#include "gui/game/timed_display.h"
#include "gui/support/strings.h"

#include <QGuiApplication>
#include <QPalette>

namespace tangible::gui {

GameModel::GameModel(const GameSession& session, int nameColumn, QObject* parent)
    : QAbstractTableModel(parent), m_session(session), m_nameColumn(nameColumn) {}

void GameModel::refresh() {
    const int rows = m_session.game() ? static_cast<int>(rowsOf(*m_session.game())) : 0;
    if (rows > m_rows) {
        beginInsertRows({}, m_rows, rows - 1);
        m_rows = rows;
        endInsertRows();
    } else if (rows < m_rows) {
        beginRemoveRows({}, rows, m_rows - 1);
        m_rows = rows;
        endRemoveRows();
    }
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    if (rows > 0)
        emit dataChanged(index(0, 0), index(rows - 1, columnCount() - 1));
}

QVariant GameModel::data(const QModelIndex& index, int role) const {
    const TokenGame* game = m_session.game();
    const auto row = static_cast<std::size_t>(index.row());
    if (!game || row >= rowsOf(*game))
        return {};
    if (role == Qt::DisplayRole)
        return cell(*game, row, index.column());
    // A set of firings may be too long for its column.
    if (role == Qt::ToolTipRole && game->firingsLast() && index.column() == m_nameColumn)
        return plainToolTip(cell(*game, row, index.column()));
    if (role == Qt::ForegroundRole && isMuted(*game, row))
        return QGuiApplication::palette().color(QPalette::PlaceholderText);
    return role == Qt::TextAlignmentRole ? headerData(index.column(), Qt::Horizontal, role) : QVariant();
}

QVariant GameModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || !m_session.game())
        return {};
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter | (section <= m_nameColumn ? Qt::AlignLeft : Qt::AlignRight));
    return role == Qt::DisplayRole ? heading(*m_session.game(), section) : QVariant();
}

QString MovesModel::heading(const TokenGame& game, int column) const {
    return QStringList{game.firingsLast() ? TimedDisplay::movesHeading(game) : tr("Enabled"),
                       game.choices().vanishing ? tr("Weight") : tr("Rate"), tr("Probability"), tr("Subclass")}
        .value(column);
}

QString MovesModel::cell(const TokenGame& game, std::size_t row, int column) const {
    const Move& move = game.choices().moves[row];
    if (column == Name)
        return game.firingsLast() ? TimedDisplay::moveText(game.net(), move)
                                  : qs(game.net().transitions[move.transition].name);
    if (column == Subclass)
        return QString::number(move.subclass + 1);
    const std::optional<double> figure = column == Speed ? move.speed : move.probability;
    return figure ? qs(formatNumber(*figure, 4)) : QStringLiteral("–");
}

QString InProgressModel::heading(const TokenGame& game, int column) const {
    return QStringList{game.state().clocked ? tr("Clock") : tr("In progress"),
                       game.net().semantics == Semantics::MTimed ? tr("Rate") : tr("Time left")}
        .value(column);
}

QString InProgressModel::cell(const TokenGame& game, std::size_t row, int column) const {
    if (game.state().clocked) {
        const ClockedPlay::Clock& clock = game.state().clocked->clocks[row];
        const QString name = qs(game.net().transitions[clock.transition].name);
        return column != Name ? qs(formatNumber(clock.left, 6)) : clock.paused ? tr("%1 (paused)").arg(name) : name;
    }
    const TimedPlay& play = *game.state().timed;
    return column == Name ? translated(describeFirings(game.net(), {play.firings[row]}))
                          : qs(formatNumber(play.figures[row], 6));
}

QString HistoryModel::heading(const TokenGame& game, int column) const {
    return QStringList{tr("Step"), game.firingsLast() ? tr("Event") : tr("Fired"), tr("Time")}.value(column);
}

QString HistoryModel::cell(const TokenGame& game, std::size_t row, int column) const {
    const TokenGame::Step& step = game.steps()[row];
    if (column == Number)
        return QString::number(row);
    if (column == Time)
        return qs(formatNumber(step.state.clock, 6));
    if (row == 0)
        return tr("(initial marking)");
    return game.firingsLast() ? TimedDisplay::historyText(game.net(), step.state.timed->cause)
                              : qs(game.net().transitions[step.transition].name);
}

} // namespace tangible::gui
