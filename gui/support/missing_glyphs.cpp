#include "gui/support/missing_glyphs.h"

#include <QFontMetrics>
#include <QPaintEngine>
#include <QPainter>

#include <set>

namespace tangible::gui {
namespace {

/// Paints nothing, and notes the characters that it could not have painted.
class GlyphChecker final : public QPaintEngine {
public:
    GlyphChecker() : QPaintEngine(AllFeatures) {}

    void drawTextItem(const QPointF& /*at*/, const QTextItem& item) override {
        for (const char32_t code : item.text().toUcs4())
            if (m_seen.insert(code).second && !QChar::isSpace(code) && QChar::category(code) != QChar::Other_Format &&
                !QFontMetrics(item.font()).inFontUcs4(code))
                missing.insert(code);
    }

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPath(const QPainterPath& /*path*/) override {}
    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
    void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override {}
    [[nodiscard]] Type type() const override { return User; }

    std::set<char32_t> missing;

private:
    std::set<char32_t> m_seen;
};

class GlyphCheckingDevice final : public QPaintDevice {
public:
    [[nodiscard]] QPaintEngine* paintEngine() const override { return &checker; }

    mutable GlyphChecker checker;

protected:
    [[nodiscard]] int metric(PaintDeviceMetric metric) const override {
        constexpr int anySizeOrResolution = 96;
        const bool isRatio = metric == PdmDevicePixelRatio || metric == PdmDevicePixelRatioScaled;
        if (isRatio)
            return metric == PdmDevicePixelRatio ? 1 : static_cast<int>(devicePixelRatioFScale());
        return anySizeOrResolution;
    }
};

} // namespace

Diagnostics missingGlyphWarnings(const std::function<void(QPainter&)>& paint) {
    constexpr qsizetype mostNamed = 8;
    GlyphCheckingDevice device;
    QPainter painter(&device);
    paint(painter);
    painter.end();
    QStringList named;
    for (const char32_t code : device.checker.missing) {
        const QString number = QString::asprintf("U+%04X", static_cast<unsigned>(code));
        named << (QChar::isPrint(code) ? QStringLiteral("%1 (%2)").arg(QString::fromUcs4(&code, 1), number) : number);
    }
    if (named.isEmpty())
        return {};
    if (named.size() > mostNamed)
        named = named.first(mostNamed) << QStringLiteral("…");
    return {warning(msg("No installed font has these characters, so the file does not show them: %1. Install a font "
                        "that has them, such as Noto, and export again.",
                        named.join(", ").toStdString()))};
}

} // namespace tangible::gui
