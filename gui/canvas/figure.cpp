#include "gui/canvas/figure.h"

#include "core/support/files.h"
#include "core/support/text.h"
#include "gui/canvas/figure/tikz.h"
#include "gui/canvas/geometry/plane.h"
#include "gui/canvas/layout.h"
#include "gui/canvas/paint/net_painter.h"

#include <QBuffer>
#include <QFontInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <QtMath>

namespace tangible::gui {
namespace {

constexpr double figureMargin = 6;
constexpr int unitsPerInch = 96;
constexpr double largestPdfSide = 14000; ///< In points; viewers refuse more than 200 inches.

Drawing drawingFor(const Net& net, const FigureOptions& options) {
    Net shown = net;
    if (!options.notes)
        shown.notes = {};
    Drawing drawing(needsLayout(shown) ? withPositions(std::move(shown)).value() : shown);
    drawing.showTokens(options.tokens);
    if (!options.only.empty())
        drawing.keepOnly(options.only);
    return drawing;
}

/// A drawing with its frame.
class Figure {
public:
    Figure(const Net& net, const FigureOptions& options)
        : m_drawing(drawingFor(net, options)), m_frame(grown(m_drawing.bounds(), figureMargin).toAlignedRect()),
          m_theme(options.dark ? Theme::of(QPalette(Qt::black)) : Theme::light()), m_transparent(options.transparent),
          m_title(QString::fromStdString(net.properties.name).simplified()) {}

    [[nodiscard]] QSize size() const { return m_frame.size(); }

    void paint(QPainter& painter, const QRectF& target) const {
        const double scale = std::min(target.width() / size().width(), target.height() / size().height());
        painter.save();
        if (!m_transparent)
            painter.fillRect(target, m_theme.paper);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.translate(target.center());
        painter.scale(scale, scale);
        painter.translate(-QRectF(m_frame).center());
        NetPainter(painter, m_drawing.typesetter(), m_theme).drawing(m_drawing);
        painter.restore();
    }

    [[nodiscard]] QImage image(double scale, QSize largest) const {
        const QSizeF natural = size();
        scale = std::min({scale, largest.width() / natural.width(), largest.height() / natural.height()});
        QImage image((natural * scale).toSize().expandedTo({1, 1}), QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        paint(painter, image.rect());
        painter.end();
        image.setDotsPerMeterX(qRound(scale * unitsPerInch / 0.0254));
        image.setDotsPerMeterY(image.dotsPerMeterX());
        return image;
    }

    [[nodiscard]] std::string png() const {
        QBuffer buffer;
        image(3, {8000, 8000}).save(&buffer, "PNG");
        return buffer.data().toStdString();
    }

    [[nodiscard]] std::string svg() const {
        QBuffer buffer;
        QSvgGenerator generator;
        generator.setOutputDevice(&buffer);
        generator.setResolution(unitsPerInch);
        generator.setSize(size());
        generator.setViewBox(QRect({}, size()));
        // Qt before 6.6 writes the title as it is, and later ones escape it, so it may hold nothing to escape.
        generator.setTitle(QString(m_title).replace(u'&', u'+').remove(u'<').remove(u'>'));
        generator.setDescription({});
        QPainter painter(&generator);
        paint(painter, generator.viewBoxF());
        painter.end();
        // Qt writes its own alias for the font, which browsers do not know and replace with a serif one.
        const QFont& font = m_drawing.typesetter().font(TextRole::Name);
        const auto attribute = [](const QString& family) { return ("font-family=\"" + family + '"').toUtf8(); };
        const QString families = QFontInfo(font).family().toHtmlEscaped() + ", sans-serif";
        std::string text = buffer.buffer().replace(attribute(font.family()), attribute(families)).toStdString();
        std::erase_if(text, [](unsigned char byte) { return byte < ' ' && byte != '\n'; }); // XML forbids these.
        return text;
    }

    [[nodiscard]] std::string pdf() const {
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        QSizeF page = QSizeF(size()) * 72 / unitsPerInch;
        page *= std::min(1.0, largestPdfSide / std::max(page.width(), page.height()));
        QPdfWriter writer(&buffer);
        writer.setTitle(m_title);
        writer.setCreator(QStringLiteral("Tangible"));
        writer.setPageSize(QPageSize(QSize(qCeil(page.width()), qCeil(page.height())), {}, QPageSize::ExactMatch));
        writer.setPageMargins({});
        QPainter painter(&writer);
        paint(painter, painter.viewport());
        painter.end();
        return buffer.data().toStdString();
    }

private:
    Drawing m_drawing;
    QRect m_frame;
    const Theme& m_theme;
    bool m_transparent;
    QString m_title;
};

std::string extensionOf(const std::filesystem::path& file) {
    const std::string extension = asciiLower(file.extension().string());
    return extension.empty() ? extension : extension.substr(1);
}

/// One page of the picture's size. The class `standalone` would do the same, but small installations lack it.
std::string texDocument(const std::string& picture) {
    return R"(\documentclass{article}
\usepackage[T1]{fontenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage{tikz}
\ifdefined\pdfpagewidth\else\let\pdfpagewidth\pagewidth\let\pdfpageheight\pageheight\fi
\newsavebox{\net}
\begin{document}
\begin{lrbox}{\net}
)" + picture +
           R"(\end{lrbox}
\pdfpagewidth=\dimexpr\wd\net+8pt\relax
\pdfpageheight=\dimexpr\ht\net+\dp\net+8pt\relax
\hoffset=\dimexpr4pt-1in\relax
\voffset=\hoffset
\shipout\box\net
\end{document}
)";
}

} // namespace

const std::vector<std::string>& figureExtensions() {
    static const std::vector<std::string> extensions{"svg", "pdf", "png", "tikz", "tex"};
    return extensions;
}

bool isFigureFile(const std::filesystem::path& file) {
    return std::count(figureExtensions().begin(), figureExtensions().end(), extensionOf(file)) > 0;
}

Result<Done> saveFigure(const Net& net, const std::filesystem::path& file, const FigureOptions& options) {
    if (!isFigureFile(file))
        return badInput(msg("'%1' is not the name of a figure. End it in one of: %2.", file.filename().string(),
                            "." + join(figureExtensions(), ", .")));
    const std::string format = extensionOf(file);
    if (format == "tikz")
        return writeFileAtomically(file, figureTikz(net, options));
    if (format == "tex")
        return writeFileAtomically(file, texDocument(figureTikz(net, options)));
    const Figure figure(net, options);
    return writeFileAtomically(file, format == "svg" ? figure.svg() : format == "pdf" ? figure.pdf() : figure.png());
}

std::string figureSvg(const Net& net, const FigureOptions& options) {
    return Figure(net, options).svg();
}

std::string figureTikz(const Net& net, const FigureOptions& options) {
    return toTikz(drawingFor(net, options));
}

QImage figureImage(const Net& net, double scale, QSize largest, const FigureOptions& options) {
    return Figure(net, options).image(scale, largest);
}

QSizeF figureSize(const Net& net, const FigureOptions& options) {
    return Figure(net, options).size();
}

void paintFigure(QPainter& painter, const QRectF& target, const Net& net, const FigureOptions& options) {
    Figure(net, options).paint(painter, target);
}

} // namespace tangible::gui
