#include "gui/support/svg_writer.h"

#include <QBuffer>
#include <QFontInfo>
#include <QPainter>
#include <QRegularExpression>
#include <QSet>
#include <QSvgGenerator>

namespace tangible::gui {
namespace {

QString writtenByQt(QSize size, const std::function<void(QPainter&)>& paint) {
    constexpr int svgDotsPerInch = 96;
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(svgDotsPerInch);
    generator.setSize(size);
    generator.setViewBox(QRect({}, size));
    // Some versions of Qt escape these two and some do not.
    generator.setTitle({});
    generator.setDescription({});
    QPainter painter(&generator);
    paint(painter);
    painter.end();
    return QString::fromUtf8(buffer.data());
}

/// XML has no way to write these characters.
std::string wellFormed(QString text) {
    for (QChar& c : text)
        if ((c < u' ' && c != u'\n' && c != u'\t' && c != u'\r') || c.unicode() >= 0xFFFE)
            c = QChar::ReplacementCharacter;
    return text.toStdString();
}

/// Qt writes its own aliases, such as "Sans Serif", which browsers do not know and replace with a serif font.
void nameRealFonts(QString& text) {
    static const QRegularExpression attribute(QStringLiteral("font-family=\"([^\"]*)\""));
    QSet<QString> aliases;
    for (const QRegularExpressionMatch& match : attribute.globalMatch(text))
        aliases << match.captured(1);
    for (const QString& alias : std::as_const(aliases)) {
        const QFontInfo real{QFont(alias)};
        text.replace(
            QStringLiteral("font-family=\"%1\"").arg(alias),
            QStringLiteral("font-family=\"'%1', %2\"")
                .arg(real.family().remove(u'\'').toHtmlEscaped(), real.fixedPitch() ? "monospace" : "sans-serif"));
    }
}

} // namespace

SvgWriter::SvgWriter(QSize size, const QString& title, const QString& description) : m_size(size) {
    QString head = writtenByQt(size, [](QPainter&) {});
    head.truncate(head.indexOf(u"<defs>"));
    if (!title.isEmpty())
        head += "<title>" + title.toHtmlEscaped() + "</title>\n";
    if (!description.isEmpty())
        head += "<desc>" + description.toHtmlEscaped() + "</desc>\n";
    m_text = wellFormed(head);
}

void SvgWriter::add(const std::function<void(QPainter&)>& paint) {
    // Qt opens a group at each change of pen, brush or font, and most stay empty.
    static const QRegularExpression idle(QStringLiteral("<g [^>]*>\\s*</g>\\s*|<defs>\\s*</defs>\\s*"));
    QString text = writtenByQt(m_size, paint);
    text.truncate(text.lastIndexOf(u"</svg>"));
    text.remove(0, text.indexOf(u"<defs>"));
    text.remove(idle);
    nameRealFonts(text);
    m_text += wellFormed(std::move(text));
}

std::string SvgWriter::finish() && {
    return std::move(m_text += "</svg>\n");
}

} // namespace tangible::gui
