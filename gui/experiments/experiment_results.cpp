#include "gui/experiments/experiment_results.h"

#include "core/analysis/sweep/experiment.h"
#include "core/output/csv.h"
#include "gui/charts/chart_readout.h"
#include "gui/charts/chart_view.h"
#include "gui/document/net_document.h"
#include "gui/experiments/experiment_runner.h"
#include "gui/findings/findings_pages.h"
#include "gui/findings/findings_view.h"
#include "gui/findings/guarantee_button.h"
#include "gui/support/progress_strip.h"
#include "gui/support/strings.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QToolButton>

#include <algorithm>

namespace tangible::gui {
namespace {

/// No quantity is spelt like this.
constexpr const char* allChartsId = "*";

bool allMerge(const std::vector<Chart>& charts) {
    return charts.size() > 1 && std::all_of(charts.begin(), charts.end(),
                                            [&charts](const Chart& each) { return canMerge(charts.front(), each); });
}

QString modelName(const ModelRun& run) {
    return run.name.endsWith(u".tnet") ? run.name.chopped(5) : run.name;
}

/// Each model's summary, and then the warnings of all.
QStringList summaries(const std::vector<ModelRun>& runs) {
    QStringList lines;
    QStringList warnings;
    for (const ModelRun& run : runs) {
        if (!run.findings)
            continue;
        const QString source = runs.size() > 1 ? modelName(run) + QStringLiteral(" · ") : QString();
        lines << source + translated(run.findings->summary);
        for (const Diagnostic& each : run.findings->warnings)
            warnings << source + translated(each.message);
    }
    return lines + warnings;
}

} // namespace

ExperimentResults::ExperimentResults(Workbench& workbench, NetDocument& document, ExperimentRunner& runner,
                                     std::shared_ptr<PinBoard> board)
    : m_document(document), m_runner(runner), m_settings(new ChartSettingsMenu(this)),
      m_comparison(new ComparisonMenu(workbench, document, runner, std::move(board), this)), m_chooser(new QComboBox),
      m_remarks(new ElidedLabel), m_showTables(makeAction(this, "experiment.tables", tr("Table"), "results-table")),
      m_stack(new QStackedWidget), m_invitation(new MessagePage), m_message(new MessagePage), m_chart(new ChartView),
      m_tables(new FindingsView(workbench)) {
    m_chart->setObjectName(QStringLiteral("experimentChart"));
    for (QWidget* page : std::initializer_list<QWidget*>{m_invitation, m_message, m_chart, m_tables})
        m_stack->addWidget(page);
    auto* progress = new ProgressStrip;
    progress->watch(&runner.job());
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_bar = makeBar());
    column->addWidget(m_stack, 1);
    column->addWidget(progress);

    connect(&runner, &ExperimentRunner::changed, this, &ExperimentResults::refresh);
    connect(m_settings, &ChartSettingsMenu::settingsChanged, this, &ExperimentResults::refresh);
    connect(m_comparison, &ComparisonMenu::choiceChanged, this, &ExperimentResults::refresh);
    connect(m_chooser, &QComboBox::activated, this, &ExperimentResults::refresh);
    connect(m_showTables, &QAction::toggled, this, &ExperimentResults::refresh);
    connect(m_chart, &ChartView::elementClicked, this, [this](ElementRef element) { m_document.reveal({element}); });
    connect(m_chart, &ChartView::scalesChosen, this, [this](bool logX, bool logY) {
        m_chart->forgetScales();
        m_settings->set("log-x", logX ? "true" : "false");
        m_settings->set("log-y", logY ? "true" : "false");
    });
    refresh();
}

QWidget* ExperimentResults::makeBar() {
    m_chooser->setObjectName(QStringLiteral("experiment.chooser"));
    m_chooser->setAccessibleName(tr("Chart shown"));
    m_chooser->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_chooser->setMinimumContentsLength(18);
    m_remarks->setObjectName(QStringLiteral("experimentRemarks"));
    m_remarks->setContentsMargins(6, 0, 6, 0);
    m_showTables->setCheckable(true);
    QAction* compare = makeAction(this, "experiment.compare", tr("Compare"), "results-compare");
    compare->setToolTip(tr("Add the curves of other open models and of pinned results"));
    compare->setMenu(m_comparison);
    QAction* pin = makeAction(this, "experiment.pin", tr("Pin"), "results-pin");
    pin->setToolTip(tr("Keep these curves, to compare later results with them"));
    connect(pin, &QAction::triggered, this, [this] {
        const ModelRun& own = m_runner.runs().front();
        if (const auto chart = own.findings ? chosenChart(*own.findings) : std::nullopt)
            m_comparison->pin(modelName(own), *chart);
    });
    QAction* style = makeAction(this, "experiment.style", tr("Chart"), "results-experiment");
    style->setToolTip(tr("Heat map, best point, title and labels"));
    style->setMenu(m_settings);
    m_curveActions = {compare, pin};

    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(4, 2, 2, 2);
    row->setSpacing(2);
    row->addWidget(m_chooser);
    row->addWidget(m_guarantee = new GuaranteeButton);
    row->addWidget(m_remarks, 1);
    for (QAction* action : {compare, pin, style, m_showTables})
        row->addWidget(flatButton(action, Qt::ToolButtonTextBesideIcon));
    return bar;
}

void ExperimentResults::refresh() {
    const ModelRun& own = m_runner.runs().front();
    m_bar->setVisible(own.findings != nullptr);
    if (own.findings) {
        showFindings(own.findings);
    } else if (m_runner.job().isRunning()) {
        m_message->setMessage(tr("The points will appear here as they are computed."));
        m_stack->setCurrentWidget(m_message);
    } else if (!own.errors.empty() && own.errors.front().status != Status::Cancelled) {
        m_message->setFailure(failureText(own.errors));
        m_stack->setCurrentWidget(m_message);
    } else {
        m_stack->setCurrentWidget(m_invitation);
    }
}

void ExperimentResults::listCharts(const Findings& findings) {
    QList<std::pair<QString, QString>> entries;
    for (const Chart& chart : findings.charts)
        entries.append({translated(chart.title), qs(chart.id)});
    if (allMerge(findings.charts))
        entries.append({tr("All in one chart"), allChartsId});
    QList<std::pair<QString, QString>> listed;
    for (int index = 0; index < m_chooser->count(); ++index)
        listed.append({m_chooser->itemText(index), m_chooser->itemData(index).toString()});
    m_chooser->setVisible(entries.size() > 1);
    if (listed == entries)
        return;
    const bool sameFront = !listed.isEmpty() && !entries.isEmpty() && listed.front().second == entries.front().second;
    const QVariant chosen = sameFront ? m_chooser->currentData() : QVariant();
    m_chooser->clear();
    for (const auto& [title, id] : entries)
        m_chooser->addItem(title, id);
    m_chooser->setCurrentIndex(std::max(0, m_chooser->findData(chosen)));
}

std::optional<Chart> ExperimentResults::chosenChart(const Findings& findings) const {
    const std::string id = m_chooser->currentData().toString().toStdString();
    if (id == allChartsId && !findings.charts.empty()) {
        std::vector<NamedChart> all;
        for (const Chart& chart : findings.charts)
            all.push_back({.chart = chart});
        Chart merged = mergeCharts(all);
        merged.id = id;
        return merged;
    }
    const auto found = std::find_if(findings.charts.begin(), findings.charts.end(),
                                    [&id](const Chart& chart) { return chart.id == id; });
    return found == findings.charts.end() ? std::nullopt : std::optional(*found);
}

/// The document's own chart first. What had to be left out is told in `remarks`.
std::vector<NamedChart> ExperimentResults::comparedCharts(const Chart& own, QStringList& remarks) const {
    const std::vector<ModelRun>& runs = m_runner.runs();
    std::vector<NamedChart> charts{{modelName(runs.front()).toStdString(), own}};
    if (!canMerge(own, own))
        return charts;
    for (auto run = runs.begin() + 1; run != runs.end(); ++run) {
        if (const auto chart = run->findings ? chosenChart(*run->findings) : std::nullopt)
            charts.push_back({modelName(*run).toStdString(), *chart});
        else if (!run->errors.empty())
            remarks << tr("%1 is left out: %2").arg(modelName(*run), translated(run->errors.front().message));
        else if (!run->findings && !m_runner.job().isRunning())
            remarks << tr("%1 is left out until the next run.").arg(modelName(*run));
        else if (run->findings)
            remarks << tr("%1 is left out: it has no such curve.").arg(modelName(*run));
    }
    for (NamedChart& pin : m_comparison->chosenPins()) {
        if (canMerge(own, pin.chart))
            charts.push_back(std::move(pin));
        else
            remarks << tr("%1 is left out: it runs over %2.").arg(translated(pin.name), translated(pin.chart.xLabel));
    }
    return charts;
}

Chart ExperimentResults::composeChart(const Chart& own, QStringList& remarks) const {
    const std::vector<NamedChart> charts = comparedCharts(own, remarks);
    Findings dressed{.charts = {charts.size() == 1           ? own
                                : m_comparison->showsRatio() ? ratioChart(charts)
                                                             : mergeCharts(charts)}};
    const std::vector<Series>& curves = dressed.charts.front().series;
    m_settings->setHeatMapPossible(
        std::all_of(curves.begin(), curves.end(), [](const Series& curve) { return curve.level; }));
    applyChartSettings(dressed, m_settings->settings());
    return std::move(dressed.charts.front());
}

void ExperimentResults::showFindings(const std::shared_ptr<const Findings>& findings) {
    listCharts(*findings);
    const std::optional<Chart> own = chosenChart(*findings);
    for (QAction* action : std::as_const(m_curveActions))
        action->setEnabled(own && canMerge(*own, *own));
    QStringList remarks;
    int digits = findings->significantDigits;
    for (const ModelRun& run : m_runner.runs())
        digits = std::min(digits, run.findings ? run.findings->significantDigits : digits);
    const Chart chart = own ? composeChart(*own, remarks) : Chart();
    if (chart.marked)
        remarks << describeSample(chart, chart.marked->first, chart.marked->second, digits)
                           .replace(QLatin1Char('\n'), QStringLiteral(" · ")) +
                       QLatin1Char('.');
    remarks << summaries(m_runner.runs());
    m_remarks->setText(remarks.join(QLatin1Char(' ')));

    if (own && !m_showTables->isChecked()) {
        m_chart->setChart(chart, digits);
        m_chart->setOutOfDate(m_runner.isOutOfDate());
        m_guarantee->setGuarantee(Caveat(chart), findings->guarantee);
        m_stack->setCurrentWidget(m_chart);
        return;
    }
    auto tables = std::make_shared<Findings>(Findings{.summary = findings->summary,
                                                      .verdicts = findings->verdicts,
                                                      .tables = findings->tables,
                                                      .method = findings->method,
                                                      .significantDigits = digits,
                                                      .warnings = findings->warnings,
                                                      .guarantee = findings->guarantee});
    if (own && canMerge(*own, *own)) {
        tables->tables.push_back(tableOf(chart));
        tables->tables.back().id = "curves";
        tables->tables.back().title = msg("Curves of the chart");
    }
    m_tables->setRefreshing(!m_runner.isOutOfDate());
    m_tables->setFindings(&m_document, tables, m_runner.runs().front().revision);
    m_guarantee->hide(); // The tables have their own.
    m_stack->setCurrentWidget(m_tables);
}

} // namespace tangible::gui
