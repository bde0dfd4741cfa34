#include "gui/charts/chart_readout.h"

#include "core/support/text.h"
#include "gui/charts/chart_drawing.h"
#include "gui/support/strings.h"

#include <QCoreApplication>

namespace tangible::gui {

QString describeSample(const Chart& chart, std::size_t series, std::size_t sample, int digits) {
    const Series& curve = chart.series.at(series);
    const Sample& point = curve.samples.at(sample);
    const auto number = [digits](double value) { return qs(formatNumber(value, digits)); };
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
    if (point.y)
        lines << labelled(chart.yLabel, number(*point.y));
    if (point.low && point.high)
        lines << QCoreApplication::translate("Chart", "From %1 to %2").arg(number(*point.low), number(*point.high));
    else if (point.low)
        lines << QCoreApplication::translate("Chart", "At least %1").arg(number(*point.low));
    else if (point.high)
        lines << QCoreApplication::translate("Chart", "At most %1").arg(number(*point.high));
    if (chart.marked == std::pair(series, sample))
        lines << QCoreApplication::translate("Chart", "The best point");
    lines << translated(point.note);
    lines.removeAll(QString());
    return lines.join(QLatin1Char('\n'));
}

} // namespace tangible::gui
