#pragma once

#include <QIconEngine>

namespace tangible::gui {

/// Draws an SVG at the size asked for, with `currentColor` taken from the application's palette at that moment.
class InkedIconEngine final : public QIconEngine {
public:
    explicit InkedIconEngine(QString path) : m_path(std::move(path)) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override;
    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override;
    [[nodiscard]] QIconEngine* clone() const override { return new InkedIconEngine(m_path); }

private:
    QString m_path;
};

} // namespace tangible::gui
