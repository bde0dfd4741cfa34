#include "gui/charts/chart_drawing.h"

#include <qcustomplot.h>

#include <algorithm>
#include <array>

namespace tangible::gui {
namespace {

/// Adds the samples of one chart to a plot.
class SamplePainter {
    Q_DECLARE_TR_FUNCTIONS(SamplePainter)
public:
    SamplePainter(QCustomPlot& plot, const Chart& chart, const ChartGrid& grid, const ChartLook& look)
        : m_plot(plot), m_chart(chart), m_grid(grid), m_look(look), m_keys(keyAxis(plot, grid)),
          m_values(valueAxis(plot, grid)) {}

    void draw() {
        if (m_chart.kind == Chart::Kind::HeatMap) {
            addHeatMap();
        } else {
            std::vector<QCPAbstractPlottable*> drawn;
            for (std::size_t series = 0; series < m_chart.series.size(); ++series)
                drawn.push_back(m_chart.kind == Chart::Kind::Lines  ? addLine(series)
                                : m_chart.kind == Chart::Kind::Bars ? addBars(series)
                                                                    : addIntervals(series));
            addLegend(drawn);
        }
        addGapMarks();
        addMarkedPoint();
    }

private:
    [[nodiscard]] QColor colour(std::size_t series) const {
        return m_look.theme.series[static_cast<qsizetype>(series) % m_look.theme.series.size()];
    }

    /// Series differ in shape as well as in colour.
    [[nodiscard]] QCPScatterStyle marker(std::size_t series) const {
        static constexpr std::array shapes{QCPScatterStyle::ssCircle, QCPScatterStyle::ssSquare,
                                           QCPScatterStyle::ssTriangle, QCPScatterStyle::ssDiamond,
                                           QCPScatterStyle::ssTriangleInverted};
        return {shapes.at(series % shapes.size()), colour(series), colour(series), 6};
    }

    [[nodiscard]] double height(std::optional<double> value) const {
        return drawable(value, m_chart.logY).value_or(qQNaN());
    }

    QCPGraph* addGraph(std::size_t series, std::optional<double> Sample::*field) {
        QCPGraph* graph = m_plot.addGraph(m_keys, m_values);
        QVector<QCPGraphData> points;
        for (const Sample& sample : m_chart.series[series].samples)
            if (drawable(sample.x, m_chart.logX && !hasCategories(m_chart)))
                points.append({keyOf(m_chart, m_grid, series, sample), height(sample.*field)});
        graph->data()->set(points);
        return graph;
    }

    QCPGraph* addPoints(const QCPScatterStyle& style) {
        QCPGraph* graph = m_plot.addGraph(m_keys, m_values);
        graph->setLineStyle(QCPGraph::lsNone);
        graph->setScatterStyle(style);
        return graph;
    }

    QCPAbstractPlottable* addLine(std::size_t series) {
        const std::vector<Sample>& samples = m_chart.series[series].samples;
        if (std::any_of(samples.begin(), samples.end(), [](const Sample& s) { return s.low || s.high; }))
            addBand(series);
        QCPGraph* line = addGraph(series, &Sample::y);
        // Beyond 60 samples markers would hide the line, but a point between two gaps has nothing else to show it.
        const bool broken = std::any_of(samples.begin(), samples.end(), [](const Sample& s) { return !s.y; });
        const bool markers = samples.size() <= 60 || broken;
        static constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
        line->setPen(QPen(colour(series), 1.8, dashes.at((markers ? series / 8 : series) % dashes.size())));
        if (markers)
            line->setScatterStyle(marker(series));
        return line;
    }

    void addBand(std::size_t series) {
        QCPGraph* low = addGraph(series, &Sample::low);
        QCPGraph* high = addGraph(series, &Sample::high);
        QColor fill = colour(series);
        fill.setAlpha(45);
        for (QCPGraph* edge : {low, high}) {
            edge->setPen(QPen(colour(series), 0.8, Qt::DashLine));
            if (m_chart.series[series].samples.size() <= 60)
                edge->setScatterStyle({QCPScatterStyle::ssPlus, colour(series), 4});
        }
        high->setBrush(fill);
        high->setChannelFillGraph(low);
    }

    QCPAbstractPlottable* addBars(std::size_t series) {
        auto* bars = new QCPBars(m_keys, m_values);
        const double base = m_chart.logY ? m_values->range().lower : 0;
        bars->setBaseValue(base);
        // A few bars in a wide panel should not turn into walls.
        const double slot = (m_grid.sideways ? m_look.size.height() : m_look.size.width()) /
                            std::max(1.0, static_cast<double>(m_chart.categories.size()));
        bars->setWidth(m_chart.series.size() > 1 ? 0.76 / static_cast<double>(m_chart.series.size())
                                                 : std::min(0.7, 100 / slot));
        bars->setPen(Qt::NoPen);
        bars->setBrush(colour(series));
        bars->setAntialiased(m_chart.categories.size() > 60);
        for (const Sample& sample : m_chart.series[series].samples)
            if (const auto value = drawable(sample.y, m_chart.logY))
                bars->addData(keyOf(m_chart, m_grid, series, sample), *value - base);
        addWhiskers(series, QPen(m_look.theme.ink, 1.2));
        return bars;
    }

    QCPAbstractPlottable* addIntervals(std::size_t series) {
        addWhiskers(series, QPen(colour(series), 2));
        QCPGraph* centres = addGraph(series, &Sample::y);
        centres->setLineStyle(QCPGraph::lsNone);
        centres->setScatterStyle(marker(series));
        return centres;
    }

    /// A missing end runs to the edge of the chart as an arrow.
    void addWhiskers(std::size_t series, const QPen& pen) {
        for (const Sample& sample : m_chart.series[series].samples) {
            if (!sample.low && !sample.high)
                continue;
            const double key = keyOf(m_chart, m_grid, series, sample);
            const auto low = drawable(sample.low, m_chart.logY);
            const auto high = drawable(sample.high, m_chart.logY);
            if (sample.high && !high && *sample.high <= 0)
                continue;
            auto* line = new QCPItemLine(&m_plot);
            line->setPen(pen);
            line->start->setAxes(m_keys, m_values);
            line->end->setAxes(m_keys, m_values);
            line->start->setCoords(key, low.value_or(m_values->range().lower));
            line->end->setCoords(key, high.value_or(m_values->range().upper));
            line->setTail({low ? QCPLineEnding::esBar : QCPLineEnding::esLineArrow, 8, 6});
            line->setHead({high ? QCPLineEnding::esBar : QCPLineEnding::esLineArrow, 8, 6});
            // A line of no length is not drawn at all.
            if (low && high)
                addEnds(key, *low, *high, pen);
        }
    }

    void addEnds(double key, double low, double high, const QPen& pen) {
        if (high - low < m_values->range().size() / 100)
            addPoints({QCPScatterStyle::ssPlus, pen, Qt::NoBrush, 8})->addData(key, (low + high) / 2);
    }

    [[nodiscard]] QCPLayoutGrid* body() const {
        return qobject_cast<QCPLayoutGrid*>(m_plot.plotLayout()->element(1, 0));
    }

    void addHeatMap() {
        if (m_grid.columns.empty())
            return;
        // The library needs two cells to a side, so a lone row or column gets an empty one out of view.
        const int columns = std::max(2, static_cast<int>(m_grid.columns.size()));
        const int rows = std::max(2, static_cast<int>(m_chart.series.size()));
        auto* map = new QCPColorMap(m_keys, m_values);
        map->setInterpolate(false);
        map->data()->setSize(columns, rows);
        map->data()->setRange({0, columns - 1.0}, {0, rows - 1.0});
        map->data()->fillAlpha(0);
        const Extent extent = valueExtent(m_chart);
        for (int row = 0; row < rows; ++row)
            for (int column = 0; column < columns; ++column)
                map->data()->setCell(column, row, extent.lower);
        for (std::size_t row = 0; row < m_chart.series.size(); ++row)
            for (const Sample& sample : m_chart.series[row].samples)
                if (const auto value = drawable(sample.y, m_chart.logY)) {
                    const int column = static_cast<int>(keyOf(m_chart, m_grid, row, sample));
                    map->data()->setCell(column, static_cast<int>(row), *value);
                    map->data()->setAlpha(column, static_cast<int>(row), 255);
                }
        map->setColorScale(addColourScale(extent));
    }

    QCPColorScale* addColourScale(Extent extent) {
        QCPColorGradient viridis;
        viridis.setColorStops({{0, 0x440154}, {0.25, 0x3b528b}, {0.5, 0x21918c}, {0.75, 0x5ec962}, {1, 0xfde725}});
        auto* scale = new QCPColorScale(&m_plot);
        body()->addElement(0, 1, scale);
        scale->setGradient(viridis);
        scale->setBarWidth(12);
        scale->setRangeDrag(false);
        scale->setRangeZoom(false);
        scale->setDataScaleType(m_chart.logY ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
        scale->setDataRange({extent.lower, extent.upper});
        styleAxis(*scale->axis(), m_look, m_chart.yLabel, m_chart.logY);
        scale->axis()->grid()->setVisible(false);
        QCPMarginGroup* margins = m_plot.axisRect()->marginGroup(QCP::msTop);
        if (!margins) {
            margins = new QCPMarginGroup(&m_plot);
            m_plot.axisRect()->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
        }
        scale->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
        return scale;
    }

    void addLegend(const std::vector<QCPAbstractPlottable*>& drawn) {
        if (drawn.size() < 2)
            return;
        const QFontMetrics metrics(m_look.font);
        const int rows = std::max(2, (m_look.size.height() - 40) / (metrics.height() + 2));
        const int count = static_cast<int>(drawn.size());
        const int columns = count > rows && m_look.size.width() >= 600 ? 2 : 1;
        const int listed = count <= rows * columns ? count : rows * columns - 1;
        auto* holder = new QCPLayoutGrid;
        body()->addElement(0, 1, holder);
        body()->setColumnStretchFactor(1, 0.001);
        auto* legend = new QCPLegend;
        holder->addElement(0, 0, legend);
        holder->addElement(1, 0, new QCPLayoutElement(&m_plot));
        holder->setRowSpacing(0);
        holder->setRowStretchFactor(0, 0.001);
        legend->setLayer(QStringLiteral("legend"));
        legend->setBorderPen(Qt::NoPen);
        legend->setBrush(Qt::NoBrush);
        legend->setFont(m_look.font);
        legend->setTextColor(m_look.theme.ink);
        legend->setIconSize(22, 12);
        legend->setMargins({0, 6, 8, 0});
        legend->setRowSpacing(2);
        legend->setWrap(rows);
        const int room = m_look.size.width() / (columns == 1 ? 3 : 6);
        for (int index = 0; index < listed; ++index) {
            const auto series = static_cast<std::size_t>(index);
            drawn[series]->setName(metrics.elidedText(chartText(m_chart.series[series].name), Qt::ElideMiddle, room));
            drawn[series]->addToLegend(legend);
        }
        if (listed < count) {
            QCPGraph* rest = addPoints({});
            rest->setName(tr("Others: %1").arg(count - listed));
            rest->addToLegend(legend);
        }
    }

    /// A cross stands where a figure is missing for a reason.
    void addGapMarks() {
        const bool heat = m_chart.kind == Chart::Kind::HeatMap;
        const double foot = m_values->range().lower;
        const double top = m_values->range().upper;
        const double level = m_chart.logY ? foot * std::pow(top / foot, 0.04) : foot + (top - foot) * 0.04;
        for (std::size_t series = 0; series < m_chart.series.size(); ++series) {
            QCPGraph* marks = nullptr;
            for (const Sample& sample : m_chart.series[series].samples) {
                if (sample.y || (!heat && (sample.low || sample.high)) || sample.note.empty())
                    continue;
                if (!marks)
                    marks = addPoints({QCPScatterStyle::ssCross,
                                       QPen(heat ? m_look.theme.mutedInk : colour(series), 1.5), Qt::NoBrush, 7});
                marks->addData(keyOf(m_chart, m_grid, series, sample), heat ? static_cast<double>(series) : level);
            }
        }
    }

    void addMarkedPoint() {
        if (!m_chart.marked)
            return;
        const auto [series, index] = *m_chart.marked;
        if (series >= m_chart.series.size() || index >= m_chart.series[series].samples.size())
            return;
        const Sample& sample = m_chart.series[series].samples[index];
        const double value = m_chart.kind == Chart::Kind::HeatMap ? static_cast<double>(series) : height(sample.y);
        for (const QPen& pen : {QPen(m_look.theme.paper, 4), QPen(m_look.theme.ink, 1.8)})
            addPoints({QCPScatterStyle::ssCircle, pen, Qt::NoBrush, 15})
                ->addData(keyOf(m_chart, m_grid, series, sample), value);
    }

    QCustomPlot& m_plot;
    const Chart& m_chart;
    const ChartGrid& m_grid;
    const ChartLook& m_look;
    QCPAxis* m_keys;
    QCPAxis* m_values;
};

} // namespace

void drawSamples(QCustomPlot& plot, const Chart& chart, const ChartGrid& grid, const ChartLook& look) {
    SamplePainter(plot, chart, grid, look).draw();
}

} // namespace tangible::gui
