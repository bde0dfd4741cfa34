#pragma once

#include "core/support/element.h"

#include <QFrame>

class QLabel;
class QLineEdit;

namespace tangible::gui {

class Canvas;

/// A field in the corner of the canvas that selects and shows nodes as their name is typed.
class FindBar final : public QFrame {
    Q_OBJECT
public:
    explicit FindBar(Canvas& canvas);
    /// Shows the canvas's own, ready for typing.
    static void openOn(Canvas& canvas);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Whole names first, then those that begin with the text, then those that contain it.
    [[nodiscard]] std::vector<ElementRef> matches() const;
    void showMatch(qsizetype index);
    void keepInCorner();

    Canvas& m_canvas;
    QLineEdit* m_text;
    QLabel* m_count;
    qsizetype m_index = 0;
};

} // namespace tangible::gui
