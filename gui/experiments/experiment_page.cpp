#include "gui/experiments/experiment_page.h"

#include "core/analysis/sweep/sweep_grid.h"
#include "core/net/editing.h"
#include "gui/analysis/unsaved_experiment.h"
#include "gui/document/net_document.h"
#include "gui/experiments/experiment_form.h"
#include "gui/experiments/experiment_results.h"
#include "gui/experiments/experiment_runner.h"
#include "gui/experiments/suggestions.h"
#include "gui/support/strings.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>

#include <algorithm>

namespace tangible::gui {
namespace {

std::optional<Experiment> shownExperiment(ExperimentRunner& runner, const Net& net) {
    if (!runner.experiment() || runner.runs().empty() || !runner.runs().front().findings)
        return std::nullopt;
    Experiment shown = *runner.experiment();
    shown.name = unusedName(net, shown);
    return shown;
}

} // namespace

ExperimentPage::ExperimentPage(Workbench& workbench, NetDocument& document, std::shared_ptr<PinBoard> board)
    : m_document(document), m_net(document.snapshot()), m_runner(new ExperimentRunner(workbench, document, this)),
      m_form(new ExperimentForm(document)),
      m_results(new ExperimentResults(workbench, document, *m_runner, std::move(board))), m_name(new QComboBox),
      m_save(makeAction(this, "experiment.save", tr("Save in the Model"), "save")),
      m_remove(makeAction(this, "experiment.remove", tr("Remove from the Model"), "remove")),
      m_run(new QPushButton(tr("Run"))), m_check(new ElidedLabel) {
    document.services().obtain<ShownExperiment>().get = [runner = QPointer(m_runner), &document] {
        return runner ? shownExperiment(*runner, document.net()) : std::nullopt;
    };
    setChildrenCollapsible(false);
    addWidget(makeSide());
    addWidget(m_results);
    setStretchFactor(1, 1);
    setSizes({360, 900});
    connect(m_form, &ExperimentForm::edited, this, &ExperimentPage::checkDraft);
    connect(m_form, &ExperimentForm::submitted, m_run, &QPushButton::click);
    connect(&m_results->chartSettings(), &ChartSettingsMenu::settingsChanged, this, &ExperimentPage::checkDraft);
    connect(m_name, &QComboBox::editTextChanged, this, &ExperimentPage::checkDraft);
    connect(m_name, &QComboBox::activated, this, [this] {
        if (const Experiment* saved = savedNamesake())
            start(*saved);
    });
    connect(m_run, &QPushButton::clicked, this, &ExperimentPage::run);
    connect(m_save, &QAction::triggered, this, &ExperimentPage::save);
    connect(m_remove, &QAction::triggered, this, &ExperimentPage::remove);
    connect(&document, &NetDocument::changed, this, &ExperimentPage::followNet);

    const Net& net = document.net();
    load(!net.experiments.empty()  ? net.experiments[0]
         : !net.parameters.empty() ? sweepAgainst(net, net.parameters[0].name)
                                   : Experiment{.analysis = "sweep"});
    listSaved();
}

QWidget* ExperimentPage::makeSide() {
    m_name->setObjectName(QStringLiteral("experiment.name"));
    m_name->setAccessibleName(tr("Name of the experiment"));
    m_name->setToolTip(tr("Name this experiment, or choose one that is saved in the model"));
    m_name->setEditable(true);
    m_name->setCompleter(nullptr);
    m_name->setInsertPolicy(QComboBox::NoInsert);
    m_name->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_run->setObjectName(QStringLiteral("experiment.run"));
    m_save->setIconText(tr("Save"));
    m_check->setObjectName(QStringLiteral("experimentCheck"));
    auto* top = new QHBoxLayout;
    top->setContentsMargins(8, 2, 6, 1);
    top->setSpacing(2);
    top->addWidget(m_name, 1);
    top->addWidget(flatButton(m_save, Qt::ToolButtonTextBesideIcon));
    top->addWidget(flatButton(m_remove));
    auto* scroll = new QScrollArea;
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setWidgetResizable(true);
    scroll->setWidget(m_form);
    auto* bottom = new QHBoxLayout;
    bottom->setContentsMargins(8, 1, 6, 3);
    bottom->setSpacing(8);
    bottom->addWidget(m_check, 1);
    bottom->addWidget(m_run);
    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(top);
    column->addWidget(scroll, 1);
    column->addLayout(bottom);
    return side;
}

Experiment ExperimentPage::draft() const {
    return {.name = m_name->currentText().trimmed().toStdString(),
            .analysis = m_form->analysis(),
            .options = m_form->options(),
            .chart = m_results->chartSettings().settings()};
}

const Experiment* ExperimentPage::savedNamesake() const {
    const auto& saved = m_document.net().experiments;
    const auto found =
        std::find_if(saved.begin(), saved.end(), [name = m_name->currentText().trimmed()](const Experiment& each) {
            return qs(each.name).trimmed() == name;
        });
    return found == saved.end() ? nullptr : &*found;
}

void ExperimentPage::load(const Experiment& experiment) {
    m_results->chartSettings().setSettings(experiment.chart);
    m_form->setRequest(experiment.analysis, experiment.options);
    m_name->setEditText(qs(experiment.name));
}

void ExperimentPage::start(const Experiment& experiment) {
    load(experiment);
    run();
}

void ExperimentPage::run() {
    m_runner->run(draft());
}

void ExperimentPage::save() {
    Experiment experiment = draft();
    if (const Experiment* saved = savedNamesake()) {
        experiment.id = saved->id;
        experiment.unknown = saved->unknown;
    } else {
        experiment.name = unusedName(m_document.net(), experiment);
    }
    m_document.edit(tr("Save Experiment"), [&experiment](Net& net) {
        if (experiment.id)
            net.experiments.put(experiment);
        else
            net.add(experiment);
    });
    m_name->setEditText(qs(experiment.name));
}

void ExperimentPage::remove() {
    if (const Experiment* saved = savedNamesake())
        m_document.edit(tr("Remove Experiment"), [id = saved->id](Net& net) { removeElements(net, {id}); });
}

void ExperimentPage::followNet(const NetChange& change) {
    const std::shared_ptr<const Net> before = std::exchange(m_net, m_document.snapshot());
    std::vector<ElementRef> renamed = change.modified;
    std::erase_if(renamed, [&](ElementRef element) { return before->nameOf(element) == m_net->nameOf(element); });
    if (!renamed.empty()) {
        // The draft and the experiment last run follow a new name just as saved experiments do.
        Net scratch = *before;
        const ExperimentId edited = scratch.add(draft());
        std::optional<Experiment>& lastRun = m_runner->experiment();
        const ExperimentId ran = scratch.add(lastRun.value_or(Experiment()));
        for (const ElementRef element : renamed)
            renameElement(scratch, element, m_net->nameOf(element));
        load(*scratch.experiments.find(edited));
        if (lastRun)
            lastRun = *scratch.experiments.find(ran);
    }
    if (before->experiments != m_net->experiments)
        listSaved();
    if (change.behaviour && isVisible())
        invite();
}

void ExperimentPage::listSaved() {
    const QString name = m_name->currentText();
    m_name->clear();
    for (const Experiment& experiment : m_document.net().experiments)
        m_name->addItem(qs(experiment.name));
    m_name->setCurrentIndex(m_name->findText(name));
    m_name->setEditText(name);
    checkDraft();
    invite();
}

void ExperimentPage::invite() {
    constexpr qsizetype mostButtons = 4;
    const auto caption = [this](const QString& text) {
        return fontMetrics()
            .elidedText(text.simplified(), Qt::ElideMiddle, 150)
            .replace(QLatin1Char('&'), QStringLiteral("&&"));
    };
    MessagePage::Buttons buttons;
    for (const Knob& knob : knobsOf(m_document.net())) {
        if (buttons.size() == mostButtons ||
            (knob.element.kind != ElementKind::Parameter && !m_net->parameters.empty()))
            break;
        buttons.append({caption(knob.title), [this, element = knob.element] {
                            const std::string parameter = parameterFor(m_document, element);
                            start(sweepAgainst(m_document.net(), parameter));
                        }});
    }
    m_results->invitation().setMessage(
        buttons.isEmpty()
            ? tr("Draw a net, then see here how its throughput changes with a rate or a number of tokens.")
            : tr("Fill in the form and press Run, or chart throughput at once against:"),
        buttons);
}

void ExperimentPage::checkDraft() {
    Experiment experiment = draft();
    const Experiment* saved = savedNamesake();
    m_name->lineEdit()->setPlaceholderText(suggestName(experiment));
    m_remove->setEnabled(saved != nullptr);
    const bool unchanged = saved && saved->analysis == experiment.analysis && saved->options == experiment.options &&
                           saved->chart == experiment.chart;
    bool sound = true;
    m_check->clear();
    if (m_form->variesParameters()) {
        const std::vector<std::string>& axes = experiment.options["vary"];
        const auto grid = parseSweepGrid(axes);
        sound = grid && !axes.empty();
        m_check->setText(axes.empty() ? tr("Choose what to vary.")
                         : grid       ? tr("Points: %L1").arg(grid->size())
                                      : translated(grid.error().message));
    }
    m_check->setForegroundRole(sound ? QPalette::PlaceholderText : QPalette::WindowText);
    m_save->setEnabled(sound && m_form->isSound() && !unchanged);
}

void ExperimentPage::showEvent(QShowEvent* event) {
    invite();
    m_runner->setFollowing(true);
    QSplitter::showEvent(event);
}

void ExperimentPage::hideEvent(QHideEvent* event) {
    m_runner->setFollowing(false);
    QSplitter::hideEvent(event);
}

} // namespace tangible::gui
