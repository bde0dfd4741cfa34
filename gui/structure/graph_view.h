#pragma once

#include "gui/canvas/view/zooming_view.h"
#include "gui/structure/graph_picture.h"

#include <optional>

namespace tangible::gui {

/// Draws a picture of states. A click or an arrow key chooses a state; a double click or Enter opens it.
class GraphView final : public ZoomingView {
    Q_OBJECT
public:
    explicit GraphView(QWidget* parent = nullptr);

    /// Keeps the chosen state where it is on the screen, or with none fits the picture.
    void setPicture(GraphPicture picture);
    [[nodiscard]] const GraphPicture& picture() const { return m_picture; }
    void choose(std::optional<StateIndex> state);
    [[nodiscard]] std::optional<StateIndex> chosenState() const { return m_chosen; }
    void fitPicture();

signals:
    void chosenChanged();
    void openRequested(tangible::StateIndex state);

protected:
    void drawBackground(QPainter* painter, const QRectF& area) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] const GraphPicture::Node* chosenNode() const;
    void drawArc(QPainter& painter, const GraphPicture::Arc& arc) const;
    void drawNode(QPainter& painter, const GraphPicture::Node& node) const;

    GraphPicture m_picture;
    std::optional<StateIndex> m_chosen;
    QPoint m_draggedFrom;
};

} // namespace tangible::gui
