#pragma once

#include <QObject>
#include <QPointF>

class QKeyEvent;

namespace tangible::gui {

class Canvas;

/// The keys of a canvas that are not menu actions: arrows, digits, Tab, Enter and Escape.
class KeyboardControl final : public QObject {
    Q_OBJECT
public:
    explicit KeyboardControl(Canvas& canvas);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool handle(const QKeyEvent& key);
    bool startTyping(const QString& text);
    void escape();
    void nudge(QPointF shift, bool continued);
    void selectTowards(QPointF direction);
    bool selectNext(int step);
    void enter();

    Canvas& m_canvas;
    int m_nudging = 0; ///< The undo gesture of the key that is held down.
};

} // namespace tangible::gui
