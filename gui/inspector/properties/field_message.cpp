#include "gui/inspector/properties/field_message.h"

#include "gui/support/theme.h"

#include <QPainter>

namespace tangible::gui {

FieldMessage::FieldMessage() {
    setObjectName("message");
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setMinimumWidth(1);
    hide();
}

void FieldMessage::present(const QString& message, bool isError) {
    constexpr int longest = 600;
    m_isError = isError;
    setText(message.size() > longest ? message.left(longest) + u'…' : message);
    setVisible(!message.isEmpty());
    update();
}

void FieldMessage::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::of(palette());
    QPainter painter(this);
    painter.setPen(m_isError ? theme.error : theme.mutedInk);
    painter.drawText(contentsRect(), Qt::TextWordWrap, text());
}

} // namespace tangible::gui
