#include "core/results/caveat.h"
#include "gui/charts/chart_drawing.h"

#include <qcustomplot.h>

#include <algorithm>
#include <cmath>

namespace tangible::gui {
namespace {

bool hasWholeKeys(const Chart& chart) {
    return std::all_of(chart.series.begin(), chart.series.end(), [](const Series& series) {
        return std::all_of(series.samples.begin(), series.samples.end(),
                           [](const Sample& sample) { return sample.x == std::round(sample.x); });
    });
}

/// Ticks at round numbers, never between whole ones.
class WholeTicker final : public QCPAxisTicker {
    double getTickStep(const QCPRange& range) override {
        const double step = QCPAxisTicker::getTickStep(range);
        return step == 2.5 ? 2 : std::max(1.0, step);
    }
};

/// Ticks at powers of ten, and also at twice and five times those where there are few.
class DecadeTicker final : public QCPAxisTickerLog {
    QVector<double> createTickVector(double tickStep, const QCPRange& range) override {
        const double decades = range.lower > 0 ? std::log10(range.upper / range.lower) : 0;
        if (decades > mostDecadesOfLibrary)
            return ticksOverManyDecades(range, decades);
        if (decades < 0.8 || decades * 2 > tickCount())
            return QCPAxisTickerLog::createTickVector(tickStep, range);
        QVector<double> ticks;
        const double first = std::floor(std::log10(range.lower));
        for (int decade = 0; decade <= decades + 1; ++decade)
            for (const double factor : {1, 2, 5})
                ticks << factor * std::pow(10, first + decade);
        return ticks;
    }

    /// The library's first tick lies a whole step below the range, which for rare events is too small for a double.
    QVector<double> ticksOverManyDecades(const QCPRange& range, double decades) const {
        const int step = 10 * static_cast<int>(std::ceil(decades / tickCount() / 10));
        QVector<double> ticks;
        for (int power = step * static_cast<int>(std::ceil(std::log10(range.lower) / step));
             power <= std::log10(range.upper); power += step)
            ticks << std::pow(10.0, power);
        return ticks;
    }

    static constexpr double mostDecadesOfLibrary = 40;
};

/// Leaves the title's row above a grid whose first cell is the axis rectangle.
void clearPlot(QCustomPlot& plot) {
    plot.clearPlottables();
    plot.clearItems();
    QCPLayoutGrid* page = plot.plotLayout();
    if (page->rowCount() == 1) {
        QCPAxisRect* axes = plot.axisRect();
        auto* body = new QCPLayoutGrid;
        page->take(axes);
        page->addElement(0, 0, new QCPTextElement(&plot));
        page->addElement(1, 0, body);
        page->setRowSpacing(0);
        body->addElement(0, 0, axes);
        body->setColumnSpacing(0);
        plot.setAutoAddPlottableToLegend(false);
    }
    auto* body = qobject_cast<QCPLayoutGrid*>(page->element(1, 0));
    if (body->hasElement(0, 1))
        body->remove(body->element(0, 1));
    body->simplify();
}

void drawTitle(QCustomPlot& plot, const Chart& chart, const ChartLook& look) {
    QFont font = look.font;
    font.setBold(true);
    auto* title = qobject_cast<QCPTextElement*>(plot.plotLayout()->element(0, 0));
    title->setFont(font);
    title->setTextColor(look.theme.ink);
    title->setMargins({4, 4, 4, 0});
    // A long title gives way to its caveat.
    const Caveat caveat(chart);
    const QFontMetrics metrics(font);
    const int room = look.size.width() - 16 - metrics.horizontalAdvance(chartText(caveat.after(" ")));
    title->setText(
        chartText(caveat.after(metrics.elidedText(chartText(chart.title), Qt::ElideRight, room).toStdString())));
}

/// On two lines if one is too long, and cut short if two are.
QString fittedLabel(const QString& text, const QFontMetrics& metrics, int room) {
    if (metrics.horizontalAdvance(text) <= room)
        return text;
    const qsizetype middle = text.size() / 2;
    const qsizetype before = text.lastIndexOf(QLatin1Char(' '), middle);
    const qsizetype after = text.indexOf(QLatin1Char(' '), middle);
    const qsizetype space = after < 0 || (before >= 0 && middle - before < after - middle) ? before : after;
    const auto cut = [&](const QString& line) { return metrics.elidedText(line, Qt::ElideMiddle, room); };
    return space < 0 ? cut(text) : cut(text.left(space)) + QLatin1Char('\n') + cut(text.mid(space + 1));
}

void labelCategories(QCPAxis& axis, const QStringList& labels, const ChartLook& look) {
    const QFontMetrics metrics(look.font);
    const bool across = axis.orientation() == Qt::Horizontal;
    const int count = static_cast<int>(labels.size());
    const int first = static_cast<int>(std::clamp(std::ceil(axis.range().lower), 0.0, 1.0 * count));
    const int last = static_cast<int>(std::clamp(std::floor(axis.range().upper), -1.0, count - 1.0));
    int widest = 0;
    for (int index = first; index <= last; ++index)
        widest = std::max(widest, metrics.horizontalAdvance(labels[index]));

    const double slot = std::max(40, (across ? look.size.width() : look.size.height()) - 80) / axis.range().size();
    const bool numbers = std::all_of(labels.begin(), labels.end(), [](const QString& label) {
        bool number = false;
        label.toDouble(&number);
        return number;
    });
    const bool slanted = across && !numbers && widest + 8 > slot;
    const double needed = !across ? metrics.height() : slanted ? metrics.height() * 1.7 : widest + (numbers ? 16 : 8);
    const int step = std::max(1, static_cast<int>(std::ceil(needed / slot)));
    const int room = slanted ? std::min(120, look.size.height() * 2 / 5) : look.size.width() / (across ? 1 : 3);

    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (int index = (first + step - 1) / step * step; index <= last; index += step)
        ticker->addTick(index, metrics.elidedText(labels[index], Qt::ElideMiddle, room));
    axis.setTicker(ticker);
    axis.setTickLabelRotation(slanted ? -40 : 0);
    axis.grid()->setVisible(false);
}

} // namespace

QCPAxis* keyAxis(QCustomPlot& plot, const ChartGrid& grid) {
    return grid.sideways ? plot.yAxis : plot.xAxis;
}

QCPAxis* valueAxis(QCustomPlot& plot, const ChartGrid& grid) {
    return grid.sideways ? plot.xAxis : plot.yAxis;
}

void styleAxis(QCPAxis& axis, const ChartLook& look, const Message& label, bool logarithmic) {
    const int length = axis.orientation() == Qt::Horizontal ? look.size.width() : look.size.height();
    // Slanted categories can take a third of a low chart's height from the upright label.
    axis.setLabel(fittedLabel(chartText(label), QFontMetrics(look.font), length - 60));
    axis.setLabelFont(look.font);
    axis.setLabelColor(look.theme.ink);
    axis.setLabelPadding(3);
    axis.setPadding(4);
    axis.setTickLabelFont(look.font);
    axis.setTickLabelColor(look.theme.mutedInk);
    axis.setTickLabelPadding(3);
    axis.setTickLabelRotation(0);
    axis.setBasePen(QPen(look.theme.mutedInk));
    axis.setTickPen(QPen(look.theme.mutedInk));
    axis.setTickLength(0, 3);
    axis.setSubTicks(false);
    axis.setRangeReversed(false);
    axis.setNumberFormat(QStringLiteral("g"));
    axis.setNumberPrecision(8);
    axis.grid()->setVisible(true);
    axis.grid()->setPen(QPen(look.theme.grid));
    axis.grid()->setZeroLinePen(Qt::NoPen);
    axis.setScaleType(logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    axis.setTicker(QSharedPointer<QCPAxisTicker>(logarithmic ? new DecadeTicker : new QCPAxisTicker));
    axis.ticker()->setTickCount(std::clamp(length / (axis.orientation() == Qt::Horizontal ? 100 : 50), 3, 8));
}

void drawFrame(QCustomPlot& plot, const Chart& chart, const ChartGrid& grid, const ChartLook& look) {
    clearPlot(plot);
    plot.setLocale(QLocale::c());
    plot.setBackground(look.theme.paper);
    plot.axisRect()->setMinimumMargins({8, 8, 18, 8});
    plot.axisRect()->setMinimumSize(20, 20);
    drawTitle(plot, chart, look);

    const bool lines = chart.kind == Chart::Kind::Lines;
    const bool heat = chart.kind == Chart::Kind::HeatMap;
    QCPAxis& keys = *keyAxis(plot, grid);
    QCPAxis& values = *valueAxis(plot, grid);
    styleAxis(keys, look, chart.xLabel, lines && chart.logX);
    styleAxis(values, look, heat ? chart.levelLabel : chart.yLabel, !heat && chart.logY);
    if (lines && !chart.logX && hasWholeKeys(chart)) {
        const int tickCount = keys.ticker()->tickCount();
        keys.setTicker(QSharedPointer<WholeTicker>::create());
        keys.ticker()->setTickCount(tickCount);
    }
    const Extent across = keyExtent(chart, grid);
    const Extent up =
        heat ? Extent{-0.5, std::max(1.0, static_cast<double>(chart.series.size())) - 0.5} : valueExtent(chart);
    keys.setRange(across.lower, across.upper);
    keys.setRangeReversed(grid.sideways);
    values.setRange(up.lower, up.upper);

    const QList<QCPAxis*> movable = lines ? QList<QCPAxis*>{&keys, &values} : QList<QCPAxis*>{&keys};
    plot.axisRect()->setRangeDragAxes(movable);
    plot.axisRect()->setRangeZoomAxes(movable);
}

void fitCategoryLabels(QCustomPlot& plot, const ChartGrid& grid, const ChartLook& look) {
    if (!grid.keyLabels.isEmpty())
        labelCategories(*keyAxis(plot, grid), grid.keyLabels, look);
    if (!grid.rowLabels.isEmpty())
        labelCategories(*valueAxis(plot, grid), grid.rowLabels, look);
}

} // namespace tangible::gui
