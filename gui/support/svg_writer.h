#pragma once

#include <QSize>
#include <QString>

#include <functional>
#include <string>

class QPainter;

namespace tangible::gui {

/// Makes an SVG document that is well formed whatever its text, and whose fonts other programs can find.
class SvgWriter {
public:
    /// `size` is in pixels at 96 to the inch. The texts are plain.
    SvgWriter(QSize size, const QString& title, const QString& description = {});

    /// Adds what `paint` paints. Qt holds all of that in memory twice over, and crashes if it cannot, so a large
    /// picture is added in parts.
    void add(const std::function<void(QPainter&)>& paint);
    [[nodiscard]] std::size_t bytes() const { return m_text.size(); }
    [[nodiscard]] std::string finish() &&;

private:
    QSize m_size;
    std::string m_text;
};

} // namespace tangible::gui
