#pragma once

#include <QPalette>
#include <QTextBlock>
#include <QTextDocument>

#include <memory>

// A page of the manual as rich text.
namespace tangible::gui {

class Manual;

[[nodiscard]] std::unique_ptr<QTextDocument> parsePage(const QString& markdown);
/// The name by which a link reaches a heading, made as GitHub makes it.
[[nodiscard]] QString anchorOf(const QString& heading);
/// Not valid if the page has no such heading.
[[nodiscard]] QTextBlock headingAt(const QTextDocument& page, const QString& anchor);

struct PageLook {
    QFont font{};
    QPalette palette{};
    int width = 0;         ///< Wider pictures are shrunk to this.
    double pixelRatio = 1; ///< Of the screen.
};

/// The page ready for the screen. A link to a file that is not in the manual becomes plain text.
[[nodiscard]] std::unique_ptr<QTextDocument> typesetPage(const Manual& manual, const QString& page,
                                                         const PageLook& look);

} // namespace tangible::gui
