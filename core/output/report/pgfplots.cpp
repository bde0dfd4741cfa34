#include "core/output/report/pgfplots.h"

#include "core/output/escape.h"
#include "core/results/caveat.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

namespace tangible {
namespace {

using SamplePart = std::optional<double> Sample::*;

std::string plotNumber(double value) {
    return formatNumber(value, 7);
}

/// Okabe and Ito's colours, which colour-blind readers can tell apart.
std::string seriesColour(std::size_t series) {
    static constexpr std::array colours{"red,0;green,114;blue,178", "red,213;green,94;blue,0",
                                        "red,0;green,158;blue,115", "red,204;green,121;blue,167",
                                        "red,230;green,159;blue,0", "red,86;green,180;blue,233"};
    return std::string("color={rgb,255:") + colours[series % colours.size()] + "}";
}

std::string seriesMark(std::size_t series) {
    static constexpr std::array marks{"*", "square*", "triangle*", "diamond*", "pentagon*"};
    return std::string("mark=") + marks[series % marks.size()];
}

/// TeX's arithmetic overflows on an axis that is very short beside its values, so such an axis is widened.
std::string limitsIfFlat(const std::string& axis, const std::set<double>& values) {
    if (values.empty())
        return {};
    const double size = std::max(std::abs(*values.begin()), std::abs(*values.rbegin()));
    if (*values.rbegin() - *values.begin() > 1e-3 * size)
        return {};
    const double margin = size > 0 ? 0.05 * size : 1;
    return axis + "min=" + plotNumber(*values.begin() - margin) + ", " + axis +
           "max=" + plotNumber(*values.rbegin() + margin);
}

class PlotWriter {
public:
    PlotWriter(const Chart& chart, const Message::Translator& translate) : m_chart(chart), m_translate(translate) {}

    std::string write() {
        if (m_chart.kind == Chart::Kind::HeatMap)
            addHeatMap();
        else if (m_chart.kind == Chart::Kind::Lines)
            addLines();
        else
            addCategories();
        if (const Message caveat = Caveat(m_chart).words(); !caveat.empty())
            m_options.push_back("title=" + label(caveat));
        std::erase(m_options, "");
        return "\\begin{tikzpicture}\n\\begin{axis}[width=12cm, font=\\small, legend pos=outer north east, "
               "legend cell align=left, legend style={draw=none},\n  tick label style={/pgf/number "
               "format/precision=5}, "
               "unbounded coords=jump, grid style={black!12},\n  " +
               join(m_options, ",\n  ") + "]\n" + m_plots + "\\end{axis}\n\\end{tikzpicture}\n";
    }

private:
    [[nodiscard]] std::string label(const Message& message) const {
        return "{" + texEscaped(abbreviated(message.str(m_translate), 60)) + "}";
    }

    [[nodiscard]] bool isDrawable(const std::optional<double>& value) const {
        return value && std::isfinite(*value) && (!m_chart.logY || *value > 0);
    }

    [[nodiscard]] std::set<double> drawableValues() const {
        std::set<double> values;
        for (const Series& series : m_chart.series)
            for (const Sample& sample : series.samples)
                for (const auto& value : {sample.y, sample.low, sample.high})
                    if (isDrawable(value))
                        values.insert(*value);
        return values;
    }

    /// Bars lie on their side, so that long names can be read.
    void addPlot(const std::string& style, const std::vector<Sample>& samples, SamplePart part,
                 const Message& legend = {}) {
        if (std::ranges::none_of(samples, [&](const Sample& sample) { return isDrawable(sample.*part); }))
            return;
        const bool listed = m_chart.series.size() > 1 && m_chart.series.size() <= 16 && !legend.empty();
        m_plots += "\\addplot[" + style + (listed ? "" : ", forget plot") + "] coordinates {\n";
        for (const Sample& sample : samples) {
            if (m_chart.logX && sample.x <= 0)
                continue;
            const std::string value = isDrawable(sample.*part) ? plotNumber(*(sample.*part)) : "nan";
            const std::string position = plotNumber(sample.x);
            m_plots +=
                "  (" + (m_chart.kind == Chart::Kind::Lines ? position + "," + value : value + "," + position) + ")\n";
        }
        m_plots += "};\n" + (listed ? "\\addlegendentry{" + label(legend) + "}\n" : "");
    }

    void addLines() {
        std::set<double> positions;
        for (std::size_t i = 0; i < m_chart.series.size(); ++i) {
            const Series& series = m_chart.series[i];
            const bool centred = std::ranges::any_of(series.samples, [](const Sample& s) { return s.y.has_value(); });
            const std::string mark = series.samples.size() > 40 ? "no markers" : seriesMark(i) + ", mark size=1.6pt";
            addPlot(seriesColour(i) + ", thick, " + mark, series.samples, &Sample::y, series.name);
            addPlot(seriesColour(i) + ", dashed", series.samples, &Sample::low);
            addPlot(seriesColour(i) + ", dashed", series.samples, &Sample::high, centred ? Message() : series.name);
            for (const Sample& sample : series.samples)
                positions.insert(sample.x);
        }
        if (m_chart.marked)
            addPlot("black, only marks, mark=o, mark size=5pt",
                    {m_chart.series[m_chart.marked->first].samples[m_chart.marked->second]}, &Sample::y);
        m_options = {"height=7.5cm, grid=major",         "xlabel=" + label(m_chart.xLabel),
                     "ylabel=" + label(m_chart.yLabel),  m_chart.logX ? "xmode=log" : "",
                     m_chart.logY ? "ymode=log" : "",    limitsIfFlat("x", positions),
                     limitsIfFlat("y", drawableValues())};
    }

    void addCategories() {
        const std::size_t count = m_chart.series.size();
        for (std::size_t i = 0; i < count; ++i) {
            std::vector<Sample> samples = m_chart.series[i].samples;
            for (Sample& sample : samples)
                sample.x += 0.7 * ((static_cast<double>(i) + 0.5) / static_cast<double>(count) - 0.5);
            const std::string shape = m_chart.kind == Chart::Kind::Bars
                                          ? "xbar, bar width=8pt, area legend, fill"
                                          : "only marks, mark size=1.6pt, " + seriesMark(i);
            addPlot(seriesColour(i) + ", " + shape, samples, &Sample::y, m_chart.series[i].name);
            for (const SamplePart end : {&Sample::low, &Sample::high})
                addPlot("black, only marks, mark=|, mark size=3pt", samples, end);
        }
        std::vector<std::string> names;
        for (const Message& category : m_chart.categories)
            names.push_back(label(category));
        const std::string last = std::to_string(std::max<std::size_t>(names.size(), 1) - 1);
        const std::set<double> values = drawableValues();
        const bool fromZero = !m_chart.logY && (values.empty() || *values.begin() >= 0);
        m_options = {"scale only axis, width=10cm, y=" + std::to_string(5 + 9 * count) +
                         "pt, y dir=reverse, xmajorgrids",
                     "ymin=-0.7, ymax=" + last + ".7, ytick={0,...," + last + "}, ytick style={draw=none}",
                     "yticklabels={" + join(names, ",") + "}",
                     "xlabel=" + label(m_chart.yLabel),
                     m_chart.logY ? "xmode=log, log origin=infty" : "",
                     limitsIfFlat("x", values),
                     fromZero ? "xmin=0" : ""};
    }

    /// Cells are of equal size whatever their values, so the axes count cells and only the labels give the values.
    void addHeatAxis(const std::string& axis, const std::set<double>& values, const Message& title) {
        std::vector<std::string> ticks;
        std::vector<std::string> labels;
        std::size_t index = 0;
        for (const double value : values) {
            if (index % (1 + values.size() / 10) == 0) {
                ticks.push_back(std::to_string(index));
                labels.push_back(formatNumber(value, 4));
            }
            ++index;
        }
        m_options.push_back(axis + "label=" + label(title) + ", " + axis + "tick={" + join(ticks, ",") + "}, " + axis +
                            "ticklabels={" + join(labels, ",") + "}, " + axis + "min=-0.5, " + axis +
                            "max=" + plotNumber(static_cast<double>(index) - 0.5));
    }

    void addHeatMap() {
        std::set<double> columns;
        std::set<double> levels;
        for (const Series& series : m_chart.series) {
            levels.insert(series.level.value_or(0));
            for (const Sample& sample : series.samples)
                columns.insert(sample.x);
        }
        const auto rank = [](const std::set<double>& all, double value) {
            return static_cast<double>(std::distance(all.begin(), all.find(value)));
        };
        m_plots = "\\addplot[patch, patch type=rectangle, shader=flat, point meta=explicit] coordinates {\n";
        for (const Series& series : m_chart.series) {
            for (const Sample& sample : series.samples) {
                if (!isDrawable(sample.y))
                    continue;
                const double x = rank(columns, sample.x);
                const double y = rank(levels, series.level.value_or(0));
                for (const auto& [dx, dy] : {std::pair(-0.5, -0.5), {0.5, -0.5}, {0.5, 0.5}, {-0.5, 0.5}})
                    m_plots += " (" + plotNumber(x + dx) + "," + plotNumber(y + dy) + ") [" +
                               plotNumber(m_chart.logY ? std::log10(*sample.y) : *sample.y) + "]";
                m_plots += "\n";
            }
        }
        m_plots += "};\n";
        const Message scale = m_chart.logY ? Message::join({"log10", m_chart.yLabel}, " ") : m_chart.yLabel;
        m_options = {"height=8cm, colormap/viridis, colorbar, colorbar style={ylabel=" + label(scale) + "}",
                     m_chart.logY ? "" : limitsIfFlat("point meta ", drawableValues())};
        addHeatAxis("x", columns, m_chart.xLabel);
        addHeatAxis("y", levels, m_chart.levelLabel);
    }

    const Chart& m_chart;
    const Message::Translator& m_translate;
    std::vector<std::string> m_options;
    std::string m_plots;
};

} // namespace

std::string toPgfplots(const Chart& chart, const Message::Translator& translate) {
    return PlotWriter(chart, translate).write();
}

} // namespace tangible
