#pragma once

#include "core/net/net.h"

#include <QCoreApplication>

namespace tangible::gui {

class Canvas;

/// Copying and pasting the selection of a canvas.
class Clipboard {
    Q_DECLARE_TR_FUNCTIONS(Clipboard)
public:
    /// As the text of a model file, and as a picture for programs that want one.
    static void copy(Canvas& canvas);
    /// As a picture alone; of the whole net if nothing is selected.
    static void copyImage(Canvas& canvas);
    static void cut(Canvas& canvas);
    /// Under the pointer, or else in the middle of the view.
    static void paste(Canvas& canvas);
    static void duplicate(Canvas& canvas);

private:
    static void insert(Canvas& canvas, const QString& title, const Net& fragment, QPointF shift);
};

} // namespace tangible::gui
