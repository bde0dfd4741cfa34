#pragma once

#include "core/net/net.h"

#include <QStringList>
#include <QTimer>

class QDialog;
class QWidget;

namespace tangible::test {

/// Replaces the text of a field by typing, and presses Enter.
void retype(QWidget& field, const QString& text);

/// Answers the modal dialogs that open while it lives, in order: with a path for a file dialog, the start of an item
/// for a list, or the text of a button. A dialog for which no answer is left is cancelled.
class DialogAnswers {
public:
    explicit DialogAnswers(QStringList answers);

    /// For each dialog so far its object name, or "file" for a file dialog.
    [[nodiscard]] const QStringList& asked() const { return m_asked; }
    /// What the last dialog said, or the path that it suggested.
    [[nodiscard]] const QString& lastText() const { return m_lastText; }

private:
    void answer(QDialog& dialog);

    QStringList m_answers;
    QStringList m_asked;
    QString m_lastText;
    QTimer m_timer;
};

/// An M/M/1/K queue: parameters K = 3 and mu = 2, places free and queue, transitions arrive (rate 1) and serve.
[[nodiscard]] Net drawnQueue();

} // namespace tangible::test
