#pragma once

#include <QPainter>
#include <QStyleOption>

namespace tangible::gui {

/// Paints the flat shapes of one widget part, and leaves the painter as it found it.
class FlatShapes {
public:
    FlatShapes(const QStyleOption& option, QPainter& painter) : m_option(option), m_painter(painter) {
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
    }
    ~FlatShapes() { m_painter.restore(); }
    Q_DISABLE_COPY_MOVE(FlatShapes)

    [[nodiscard]] bool is(QStyle::StateFlag state) const { return m_option.state.testFlag(state); }
    [[nodiscard]] bool hovered() const { return is(QStyle::State_MouseOver) && is(QStyle::State_Enabled); }
    [[nodiscard]] bool keyboardFocused() const {
        return is(QStyle::State_HasFocus) && is(QStyle::State_KeyboardFocusChange);
    }
    [[nodiscard]] QColor colour(QPalette::ColorRole role) const { return m_option.palette.color(role); }
    [[nodiscard]] QColor accent() const { return colour(is(QStyle::State_Enabled) ? QPalette::Link : QPalette::Dark); }

    void box(const QRectF& rect, const QColor& fill, const QColor& edge = Qt::transparent, double radius = 4) {
        m_painter.setPen(edge);
        m_painter.setBrush(fill);
        m_painter.drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    }

    void hairline(Qt::Edge edge, QPalette::ColorRole role = QPalette::Mid) {
        QRect line = m_option.rect;
        if (edge == Qt::BottomEdge)
            line.setTop(line.bottom());
        else if (edge == Qt::TopEdge)
            line.setHeight(1);
        else
            line.setLeft(line.right());
        fill(line, role);
    }

    void fill(const QRect& rect, QPalette::ColorRole role) {
        m_painter.setRenderHint(QPainter::Antialiasing, false);
        m_painter.fillRect(rect, colour(role));
    }

    void stroke(QPointF origin, const QPolygonF& points, const QColor& ink, double width = 1.4) {
        m_painter.setPen(QPen(ink, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        m_painter.drawPolyline(points.translated(origin));
    }

    /// Points down, or as turned clockwise from there.
    void chevron(const QRectF& rect, int degrees, const QColor& ink) {
        stroke(rect.center(), QTransform().rotate(degrees).map(QPolygonF({{-3.5, -1.5}, {0, 2}, {3.5, -1.5}})), ink);
    }

    void accentButton() {
        box(m_option.rect,
            accent().darker(is(QStyle::State_Sunken) ? 125
                            : hovered()              ? 110
                                                     : 100),
            keyboardFocused() ? colour(QPalette::Text) : Qt::transparent, 5);
    }

    void button() {
        const auto shade = is(QStyle::State_On)       ? QPalette::Highlight
                           : is(QStyle::State_Sunken) ? QPalette::Mid
                           : hovered()                ? QPalette::Midlight
                                                      : QPalette::Button;
        box(m_option.rect, colour(shade), keyboardFocused() ? accent() : colour(QPalette::Mid), 5);
    }

    void toolButton() {
        const auto shade = is(QStyle::State_On)       ? QPalette::Highlight
                           : is(QStyle::State_Sunken) ? QPalette::Mid
                                                      : QPalette::Midlight;
        box(m_option.rect, colour(shade), Qt::transparent, 6);
    }

    void field() {
        box(m_option.rect, colour(QPalette::Base),
            is(QStyle::State_HasFocus) ? accent() : colour(hovered() ? QPalette::Dark : QPalette::Mid));
    }

    void checkBox() {
        const bool filled = is(QStyle::State_On) || is(QStyle::State_NoChange);
        box(m_option.rect, filled ? accent() : colour(QPalette::Base), filled ? accent() : colour(QPalette::Dark), 3);
        if (filled)
            stroke(QRectF(m_option.rect).center(),
                   is(QStyle::State_On) ? QPolygonF({{-3.2, 0.2}, {-1, 2.5}, {3.3, -2.5}})
                                        : QPolygonF({QPointF(-3, 0), QPointF(3, 0)}),
                   colour(QPalette::Base), 1.7);
    }

    void closeCross() {
        if (is(QStyle::State_Raised))
            box(QRectF(m_option.rect).adjusted(1, 1, -1, -1), colour(QPalette::Mid));
        for (const double lean : {-3, 3})
            stroke(QRectF(m_option.rect).center(), QPolygonF({QPointF(-lean, -3), QPointF(lean, 3)}),
                   colour(QPalette::PlaceholderText));
    }

    void tab() {
        const QRect& rect = m_option.rect;
        if (hovered() && !is(QStyle::State_Selected))
            fill(rect, QPalette::Midlight);
        hairline(Qt::BottomEdge);
        if (is(QStyle::State_Selected))
            fill({rect.left() + 4, rect.bottom() - 1, rect.width() - 8, 2}, QPalette::Link);
    }

    void slider(const QRectF& handle, const QStyleOptionSlider& slider) {
        const QPointF centre = handle.center();
        QRectF groove(slider.rect.left() + 2, centre.y() - 2.5, slider.rect.width() - 4, 5);
        box(groove, colour(QPalette::Mid), Qt::transparent, 2);
        if (slider.upsideDown)
            groove.setLeft(centre.x());
        else
            groove.setRight(centre.x());
        box(groove, accent(), Qt::transparent, 2);
        box({centre - QPointF(7, 7), QSizeF(14, 14)}, is(QStyle::State_HasFocus) ? accent() : colour(QPalette::Button),
            accent(), 7);
    }

private:
    const QStyleOption& m_option;
    QPainter& m_painter;
};

} // namespace tangible::gui
