#include "gui/charts/chart_readout.h"

#include "core/results/caveat.h"
#include "core/results/measured_text.h"
#include "core/support/text.h"
#include "gui/charts/chart_drawing.h"
#include "gui/support/figure_details.h"
#include "gui/support/strings.h"

#include <QCoreApplication>

namespace tangible::gui {
namespace {

QString describeEnds(const Sample& point, int digits) {
    const auto number = [digits](double value) { return qs(formatNumber(value, digits)); };
    if (point.low && point.high)
        return QCoreApplication::translate("Chart", "From %1 to %2").arg(number(*point.low), number(*point.high));
    if (point.low)
        return QCoreApplication::translate("Chart", "At least %1").arg(number(*point.low));
    return point.high ? QCoreApplication::translate("Chart", "At most %1").arg(number(*point.high)) : QString();
}

} // namespace

QString describeSample(const Chart& chart, std::size_t series, std::size_t sample, int digits) {
    const Series& curve = chart.series.at(series);
    const Sample& point = curve.samples.at(sample);
    const auto labelled = [](const Message& label, const QString& value) {
        return label.empty() ? value : QStringLiteral("%1: %2").arg(translated(label), value);
    };
    QStringList lines;
    if (chart.series.size() > 1)
        lines << translated(curve.name);
    if (!hasCategories(chart))
        lines << labelled(chart.xLabel, qs(formatNumber(point.x, 10)));
    else if (point.x >= 0 && point.x < static_cast<double>(chart.categories.size()))
        lines << labelled(chart.xLabel, translated(chart.categories[static_cast<std::size_t>(point.x)]));
    const std::optional<MeasuredValue> figure = figureOf(chart, point);
    if (figure) {
        if (figure->value || figure->isOnlyBelow())
            lines << labelled(chart.yLabel, translated(figureText(*figure, digits)));
        lines << figureDetails(*figure);
    } else {
        if (point.y)
            lines << labelled(chart.yLabel, qs(formatNumber(*point.y, digits)));
        lines << describeEnds(point, digits);
    }
    if (chart.marked == std::pair(series, sample))
        lines << QCoreApplication::translate("Chart", "The best point");
    if (!figure || (point.note != figure->note && point.note != figureText(*figure, digits)))
        lines << translated(point.note);
    lines.removeAll(QString());
    return lines.join(QLatin1Char('\n'));
}

} // namespace tangible::gui
