#pragma once

#include <QIconEngine>

namespace tangible::gui {

/// Draws an SVG at the size asked for, with `currentColor` taken from the application's palette at that moment.
class InkedIconEngine final : public QIconEngine {
public:
    explicit InkedIconEngine(QString path) : m_path(std::move(path)) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override;
    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override;
    QList<QSize> availableSizes(QIcon::Mode /*mode*/, QIcon::State /*state*/) override {
        return {{16, 16}, {32, 32}, {64, 64}, {128, 128}};
    }
    [[nodiscard]] QIconEngine* clone() const override { return new InkedIconEngine(m_path); }

private:
    QString m_path;
};

} // namespace tangible::gui
