#pragma once

#include "gui/game/game_session.h"

#include <QCoreApplication>
#include <QWidget>

namespace tangible::gui {

/// The firings around the step shown along the time axis, one lane for each transition. A click jumps to a firing.
/// Where firings take time they are bars, hollow where they lie ahead.
class Timeline final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Timeline)
public:
    explicit Timeline(GameSession& session, QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    struct Frame;
    [[nodiscard]] Frame frame(const TokenGame& game) const;
    void paintAxis(QPainter& painter, const Frame& frame) const;
    void paintBars(QPainter& painter, const Frame& frame, const TokenGame& game) const;
    void paintLanes(QPainter& painter, const Frame& frame, const TokenGame& game) const;

    GameSession& m_session;
};

} // namespace tangible::gui
