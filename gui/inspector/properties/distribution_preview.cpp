#include "gui/inspector/properties/distribution_preview.h"

#include "core/net/distributions/distribution_laws.h"
#include "core/support/text.h"
#include "gui/support/formula_text.h"
#include "gui/support/strings.h"
#include "gui/support/theme.h"
#include "gui/workbench/document_panel.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

#include <cmath>

namespace tangible::gui {

/// The density from 0 to where little is left, with a line at the mean.
class DensityPlot final : public QWidget {
public:
    DensityPlot() { setFixedHeight(5 * fontMetrics().height()); }

    void setDelay(const Delay& delay) {
        constexpr int points = 240;
        m_mean = delay.mean();
        m_end = m_mean > 0 ? roundedUp(m_mean * std::clamp(1 + 3.5 * delay.variation(), 1.25, 5.0)) : 1;
        m_heights.clear();
        for (int i = 0; i < points; ++i)
            if (const double height = delay.density((i + 0.5) / points * m_end); std::isfinite(height))
                m_heights.append({(i + 0.5) / points, height});
        double highest = 0;
        for (const QPointF& point : std::as_const(m_heights))
            highest = std::max(highest, point.y());
        for (QPointF& point : m_heights)
            point.ry() /= highest > 0 ? highest : 1;
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme& theme = Theme::of(palette());
        const QRectF area = QRectF(rect()).adjusted(1, 4, -1, -fontMetrics().height() - 2);
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        QPolygonF curve;
        for (const QPointF& point : std::as_const(m_heights))
            curve.append({area.left() + point.x() * area.width(), area.bottom() - point.y() * area.height()});
        if (!curve.isEmpty()) {
            QColor fill = theme.accent;
            fill.setAlpha(50);
            painter.setPen(Qt::NoPen);
            painter.setBrush(fill);
            painter.drawPolygon(
                curve + QPolygonF{QPointF(curve.back().x(), area.bottom()), QPointF(curve.front().x(), area.bottom())});
            painter.setPen(QPen(theme.accent, 1.5));
            painter.drawPolyline(curve);
        }
        const double meanAt = area.left() + m_mean / m_end * area.width();
        painter.setPen(QPen(theme.mutedInk, 1, Qt::DashLine));
        painter.drawLine(QLineF(meanAt, area.top(), meanAt, area.bottom()));
        painter.setPen(theme.mutedInk);
        painter.drawLine(area.bottomLeft(), area.bottomRight());
        painter.drawText(rect(), Qt::AlignBottom | Qt::AlignLeft, QStringLiteral("0"));
        painter.drawText(rect(), Qt::AlignBottom | Qt::AlignRight, qs(formatNumber(m_end, 3)));
    }

private:
    static double roundedUp(double value) {
        const double unit = std::pow(10.0, std::floor(std::log10(value))) / 2;
        return std::ceil(value / unit) * unit;
    }

    QPolygonF m_heights; ///< Both ways from 0 to 1.
    double m_mean = 0;
    double m_end = 1;
};

DistributionPreview::DistributionPreview()
    : m_plot(new DensityPlot), m_figures(newMutedLabel()), m_fit(new QPushButton(tr("Fit Phases"))) {
    m_plot->setAccessibleName(tr("Density of the delay"));
    m_plot->setToolTip(plainToolTip(tr("The density of the delay. The dashed line is at its mean.")));
    m_figures->setObjectName(QStringLiteral("distributionFigures"));
    m_fit->setObjectName(QStringLiteral("distributionFit"));
    m_fit->setToolTip(plainToolTip(tr("Replace it by the phase-type distribution with the same mean and coefficient of "
                                      "variation, which can be solved exactly.")));
    connect(m_fit, &QPushButton::clicked, this, &DistributionPreview::replaceByFit);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addWidget(m_plot);
    column->addWidget(m_figures);
    column->addWidget(m_fit, 0, Qt::AlignLeft);
}

void DistributionPreview::bind(NetDocument& document, const std::vector<ElementRef>& elements) {
    const Transition* transition =
        elements.size() == 1 ? document.net().transitions.find(elements[0].transition()) : nullptr;
    m_delay.reset();
    bool readsMarking = false;
    if (transition && transition->kind == TransitionKind::General) {
        const auto delay = delayOf(transition->distribution, [&](const Formula& formula) {
            const FormulaPreview preview = document.formulas()->preview(formula, FormulaScope::Marking);
            readsMarking = readsMarking || preview.dependsOnMarking;
            return preview.value.value_or(std::nan(""));
        });
        m_delay = delay ? *delay : nullptr;
    }
    setVisible(m_delay != nullptr);
    if (!m_delay)
        return;
    m_document = &document;
    m_transition = transition->id;
    m_plot->setDelay(*m_delay);
    const auto phases = m_delay->phaseType();
    const QString use = readsMarking ? tr("Shown for the initial marking. It can only be simulated.")
                        : phases     ? tr("Phases: %1. It can be solved exactly.").arg(phases->phases.size())
                                     : tr("It can only be simulated.");
    m_figures->setText(tr("Mean: %1\nCoefficient of variation: %2\n%3")
                           .arg(qs(formatNumber(m_delay->mean(), 4)), qs(formatNumber(m_delay->variation(), 4)), use));
    m_fit->setVisible(!phases && !readsMarking && fittedDelay(m_delay->mean(), m_delay->variation()).ok());
}

void DistributionPreview::replaceByFit() {
    if (!m_document || !m_delay)
        return;
    const Distribution fit{fittedDistribution,
                           {{.name = "mean", .rows = {{formatNumber(m_delay->mean(), 6)}}},
                            {.name = "cv", .rows = {{formatNumber(m_delay->variation(), 6)}}}}};
    m_document->edit(tr("Fit Phases"), [&](Net& net) {
        if (Transition* transition = net.transitions.find(m_transition))
            transition->distribution = fit;
    });
}

} // namespace tangible::gui
