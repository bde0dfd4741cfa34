#include "gui/report/text_box.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QTextLayout>

namespace tangible::gui {

QFont TextStyle::font() const {
    QFont font;
    font.setFamilies({"Noto Sans", "DejaVu Sans"});
    font.setPixelSize(pixels);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    // A ligature would be copied from the PDF as one strange character.
    font.setLetterSpacing(QFont::AbsoluteSpacing, 1.0 / 64);
    return font;
}

TextBox TextBox::wrap(const QString& text, const TextStyle& style, double width) {
    QTextLayout layout(text, style.font());
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    layout.setTextOption(option);
    TextBox box{style, width};
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        box.lines.append(text.mid(line.textStart(), line.textLength()).trimmed());
    }
    layout.endLayout();
    return box;
}

void TextBox::paint(QPainter& painter, QPointF topLeft) const {
    painter.setFont(style.font());
    painter.setPen(style.colour);
    QRectF line(topLeft, QSizeF(width, style.lineHeight()));
    for (const QString& text : lines) {
        painter.drawText(line, int{style.alignment} | Qt::AlignVCenter | Qt::TextDontClip | Qt::TextSingleLine, text);
        line.translate(0, style.lineHeight());
    }
}

} // namespace tangible::gui
