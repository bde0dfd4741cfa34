#include "gui/help/page_text.h"

#include "gui/help/manual.h"
#include "gui/support/theme.h"

#include <QFontDatabase>
#include <QImage>
#include <QPainter>
#include <QTextCursor>
#include <QTextTable>

#include <cmath>

namespace tangible::gui {
namespace {

/// The page's background with this share of its ink.
QColor pageTint(const QPalette& palette, float share) {
    const QColor paper = palette.color(QPalette::Base);
    const QColor ink = palette.color(QPalette::Text);
    return QColor::fromRgbF(std::lerp(paper.redF(), ink.redF(), share), std::lerp(paper.greenF(), ink.greenF(), share),
                            std::lerp(paper.blueF(), ink.blueF(), share));
}

bool isListing(const QTextBlock& block) {
    return block.isValid() && block.blockFormat().hasProperty(QTextFormat::BlockCodeLanguage);
}

bool inOneListing(const QTextBlock& line, const QTextBlock& other) {
    return isListing(other) && line.blockFormat().property(QTextFormat::BlockCodeLanguage) ==
                                   other.blockFormat().property(QTextFormat::BlockCodeLanguage);
}

void spaceBlock(const QTextBlock& block, const PageLook& look) {
    QTextCursor cursor(block);
    QTextBlockFormat format = block.blockFormat();
    const double line = QFontMetricsF(look.font).height();
    double above = 0.6;
    double below = 0.6;
    if (isListing(block)) {
        format.setBackground(pageTint(look.palette, 0.07F));
        format.setNonBreakableLines(false);
        format.setTextIndent(line / 2);
        above = inOneListing(block, block.previous()) ? 0 : above;
        below = inOneListing(block, block.next()) ? 0 : below;
    } else if (cursor.currentTable()) {
        above = below = 0;
    } else if (block.textList()) {
        above = below = 0.2;
    } else if (format.headingLevel() > 1) {
        above = 1.4;
    }
    format.setTopMargin(above * line);
    format.setBottomMargin(below * line);
    format.setLineHeight(isListing(block) ? 0 : line / 6, QTextBlockFormat::LineDistanceHeight);
    cursor.setBlockFormat(format);
}

QTextImageFormat fittedPicture(QTextImageFormat format, QTextDocument& document, const Manual& manual,
                               const PageLook& look) {
    QImage picture(manual.pathOf(format.name()));
    if (picture.isNull())
        return format;
    const int width = std::min(picture.width(), look.width);
    format.setWidth(width);
    format.setHeight(std::round(1.0 * width * picture.height() / picture.width()));
    picture = picture.scaledToWidth(qRound(width * look.pixelRatio), Qt::SmoothTransformation);
    picture.convertTo(QImage::Format_ARGB32_Premultiplied);
    QPainter border(&picture);
    border.setPen(pageTint(look.palette, 0.22F));
    border.drawRect(picture.rect().adjusted(0, 0, -1, -1));
    border.end();
    picture.setDevicePixelRatio(look.pixelRatio);
    document.addResource(QTextDocument::ImageResource, QUrl(format.name()), picture);
    return format;
}

QTextCharFormat styledWords(QTextCharFormat format, const QTextBlock& block, const Manual& manual,
                            const PageLook& look) {
    static const QStringList fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont).families();
    if (isListing(block) || format.fontFixedPitch() || format.fontFamilies().toStringList() == fixed) {
        format.setFontFamilies(fixed);
        format.setFontPointSize(look.font.pointSizeF() * 0.92);
        if (!isListing(block))
            format.setBackground(pageTint(look.palette, 0.07F));
    }
    if (const QUrl target(format.anchorHref()); !target.isEmpty()) {
        const bool leads = !target.isRelative() || target.path().isEmpty() || manual.has(target);
        format.setAnchor(leads);
        format.setFontUnderline(leads);
        format.setForeground(leads ? Theme::of(look.palette).accent : look.palette.color(QPalette::Text));
        if (!leads)
            format.clearProperty(QTextFormat::AnchorHref);
    }
    return format;
}

/// Qt 6.4 leaves `\|` in a table's code as it is, and after a listing starts a table with an empty line.
void mendTable(QTextTable& table) {
    for (QTextCursor bar = table.document()->find("\\|", table.firstPosition());
         !bar.isNull() && bar.position() <= table.lastPosition(); bar = table.document()->find("\\|", bar))
        bar.insertText("|");
    QTextCursor corner = table.cellAt(0, 0).firstCursorPosition();
    if (corner.block() == table.cellAt(0, 0).lastCursorPosition().block())
        return;
    corner.deleteChar();
    corner.setBlockFormat({});
    corner.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
    QTextCharFormat bold;
    bold.setFontWeight(QFont::Bold);
    corner.mergeCharFormat(bold);
}

QList<QTextTable*> tablesOf(const QTextDocument& document) {
    QList<QTextTable*> tables;
    for (QTextFrame* frame : document.rootFrame()->childFrames())
        if (auto* table = qobject_cast<QTextTable*>(frame))
            tables << table;
    return tables;
}

void ruleTable(QTextTable& table, const PageLook& look) {
    QTextTableFormat format = table.format();
    format.setBorderCollapse(true);
    format.setBorder(1);
    format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
    format.setBorderBrush(pageTint(look.palette, 0.22F));
    format.setCellSpacing(0);
    format.setCellPadding(5);
    format.setTopMargin(6);
    format.setBottomMargin(6);
    table.setFormat(format);
    for (int column = 0; column < table.columns(); ++column) {
        QTextTableCell cell = table.cellAt(0, column);
        QTextCharFormat head = cell.format();
        head.setBackground(pageTint(look.palette, 0.07F));
        cell.setFormat(head);
    }
}

} // namespace

std::unique_ptr<QTextDocument> parsePage(const QString& markdown) {
    auto document = std::make_unique<QTextDocument>();
    document->setUndoRedoEnabled(false);
    document->setMarkdown(markdown, {QTextDocument::MarkdownDialectGitHub, QTextDocument::MarkdownNoHTML});
    for (QTextTable* table : tablesOf(*document))
        mendTable(*table);
    return document;
}

QString anchorOf(const QString& heading) {
    QString anchor = heading.toLower().replace(u' ', u'-');
    return anchor.removeIf([](QChar letter) { return !letter.isLetterOrNumber() && letter != u'-' && letter != u'_'; });
}

QTextBlock headingAt(const QTextDocument& page, const QString& anchor) {
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next())
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == anchor)
            return block;
    return {};
}

std::unique_ptr<QTextDocument> typesetPage(const Manual& manual, const QString& page, const PageLook& look) {
    auto document = parsePage(manual.markdown(page));
    document->setDefaultFont(look.font);
    document->setIndentWidth(24);
    for (QTextBlock block = document->begin(); block.isValid(); block = block.next()) {
        spaceBlock(block, look);
        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            QTextCursor cursor(block);
            cursor.setPosition(block.position() + range.start);
            cursor.setPosition(cursor.position() + range.length, QTextCursor::KeepAnchor);
            if (range.format.isImageFormat())
                cursor.setCharFormat(fittedPicture(range.format.toImageFormat(), *document, manual, look));
            else
                cursor.setCharFormat(styledWords(range.format, block, manual, look));
        }
    }
    for (QTextTable* table : tablesOf(*document))
        ruleTable(*table, look);
    return document;
}

} // namespace tangible::gui
