#pragma once

#include "gui/game/game_session.h"

#include <QAbstractTableModel>
#include <QCoreApplication>

namespace tangible::gui {

/// A table that is read straight from a game. It follows the game without a reset, so views keep their place.
class GameModel : public QAbstractTableModel {
public:
    void refresh();
    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : m_rows; }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

protected:
    GameModel(const GameSession& session, int nameColumn, QObject* parent);

    [[nodiscard]] virtual std::size_t rowsOf(const TokenGame& game) const = 0;
    [[nodiscard]] virtual QString heading(const TokenGame& game, int column) const = 0;
    [[nodiscard]] virtual QString cell(const TokenGame& game, std::size_t row, int column) const = 0;
    [[nodiscard]] virtual bool isMuted(const TokenGame& /*game*/, std::size_t /*row*/) const { return false; }

private:
    const GameSession& m_session;
    int m_nameColumn;
    int m_rows = 0;
};

/// The enabled transitions.
class MovesModel final : public GameModel {
    Q_DECLARE_TR_FUNCTIONS(MovesModel)
public:
    enum Column : std::uint8_t { Name, Speed, Probability, Subclass };
    MovesModel(const GameSession& session, QObject* parent) : GameModel(session, Name, parent) {}
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return Subclass + 1; }

private:
    [[nodiscard]] std::size_t rowsOf(const TokenGame& game) const override { return game.choices().moves.size(); }
    [[nodiscard]] QString heading(const TokenGame& game, int column) const override;
    [[nodiscard]] QString cell(const TokenGame& game, std::size_t row, int column) const override;
};

/// The firings in progress, where firings take time; or the clocks of a `race` net.
class InProgressModel final : public GameModel {
    Q_DECLARE_TR_FUNCTIONS(InProgressModel)
public:
    enum Column : std::uint8_t { Name, Figure };
    InProgressModel(const GameSession& session, QObject* parent) : GameModel(session, Name, parent) {}
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return Figure + 1; }

private:
    [[nodiscard]] std::size_t rowsOf(const TokenGame& game) const override {
        if (game.state().clocked)
            return game.state().clocked->clocks.size();
        return game.firingsLast() ? game.state().timed->firings.size() : 0;
    }
    [[nodiscard]] QString heading(const TokenGame& game, int column) const override;
    [[nodiscard]] QString cell(const TokenGame& game, std::size_t row, int column) const override;
};

/// A row for each step; those after the one shown are muted.
class HistoryModel final : public GameModel {
    Q_DECLARE_TR_FUNCTIONS(HistoryModel)
public:
    enum Column : std::uint8_t { Number, Name, Time };
    HistoryModel(const GameSession& session, QObject* parent) : GameModel(session, Name, parent) {}
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return Time + 1; }

private:
    [[nodiscard]] std::size_t rowsOf(const TokenGame& game) const override { return game.steps().size(); }
    [[nodiscard]] QString heading(const TokenGame& game, int column) const override;
    [[nodiscard]] QString cell(const TokenGame& game, std::size_t row, int column) const override;
    [[nodiscard]] bool isMuted(const TokenGame& game, std::size_t row) const override { return row > game.position(); }
};

} // namespace tangible::gui
