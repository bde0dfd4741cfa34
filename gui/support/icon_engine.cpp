#include "gui/support/icon_engine.h"

#include "gui/support/theme.h"

#include <QFile>
#include <QGuiApplication>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace tangible::gui {
namespace {

QColor iconInk(QIcon::Mode mode, QIcon::State state) {
    const QPalette palette = QGuiApplication::palette();
    if (mode == QIcon::Disabled)
        return palette.color(QPalette::Disabled, QPalette::WindowText);
    return state == QIcon::On ? Theme::of(palette).accent : palette.color(QPalette::Active, QPalette::WindowText);
}

} // namespace

void InkedIconEngine::paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) {
    const int side = std::min(rect.width(), rect.height());
    QRect square(0, 0, side, side);
    square.moveCenter(rect.center());
    painter->drawPixmap(square, pixmap(square.size() * painter->device()->devicePixelRatioF(), mode, state));
}

QPixmap InkedIconEngine::pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) {
    const int side = std::min(size.width(), size.height());
    const QString ink = iconInk(mode, state).name();
    const QString key = m_path + ink + QLatin1Char('@') + QString::number(side);
    QPixmap drawn;
    QFile file(m_path);
    if (side <= 0 || QPixmapCache::find(key, &drawn) || !file.open(QIODevice::ReadOnly))
        return drawn;
    drawn = QPixmap(side, side);
    drawn.fill(Qt::transparent);
    QPainter painter(&drawn);
    QSvgRenderer(file.readAll().replace("currentColor", ink.toLatin1())).render(&painter);
    painter.end();
    QPixmapCache::insert(key, drawn);
    return drawn;
}

} // namespace tangible::gui
