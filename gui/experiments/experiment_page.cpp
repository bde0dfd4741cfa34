#include "gui/experiments/experiment_page.h"

#include "core/analysis/sweep/sweep_grid.h"
#include "core/net/editing.h"
#include "gui/document/net_document.h"
#include "gui/experiments/experiment_form.h"
#include "gui/experiments/experiment_results.h"
#include "gui/experiments/experiment_runner.h"
#include "gui/experiments/suggestions.h"
#include "gui/support/strings.h"

#include <QApplication>
#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QToolButton>

#include <algorithm>

namespace tangible::gui {

ExperimentPage::ExperimentPage(Workbench& workbench, NetDocument& document, std::shared_ptr<PinBoard> board)
    : m_document(document), m_net(document.snapshot()), m_runner(new ExperimentRunner(workbench, document, this)),
      m_form(new ExperimentForm(document)),
      m_results(new ExperimentResults(workbench, document, *m_runner, std::move(board))), m_name(new QComboBox),
      m_add(makeAction(this, "experiment.add", tr("New Experiment, Starting from This One"), "add")),
      m_remove(makeAction(this, "experiment.remove", tr("Remove from the Model"), "remove")),
      m_run(new QPushButton(tr("Run"))), m_check(new ElidedLabel) {
    setChildrenCollapsible(false);
    addWidget(makeSide());
    addWidget(m_results);
    setStretchFactor(1, 1);
    setSizes({360, 900});
    connect(m_form, &ExperimentForm::edited, this, &ExperimentPage::store);
    connect(m_form, &ExperimentForm::submitted, m_run, &QPushButton::click);
    connect(&m_results->chartSettings(), &ChartSettingsMenu::settingsChanged, this, &ExperimentPage::store);
    connect(m_name->lineEdit(), &QLineEdit::textEdited, this, &ExperimentPage::store);
    connect(m_name->lineEdit(), &QLineEdit::editingFinished, this, [this] {
        if (!m_name->currentText().isEmpty())
            m_name->setEditText(qs(m_shown.name)); // It differs if another experiment has the typed name.
    });
    connect(m_name, &QComboBox::activated, this, [this](int index) {
        load(Experiment(m_document.net().experiments[static_cast<std::size_t>(index)]));
        run();
    });
    connect(m_run, &QPushButton::clicked, this, &ExperimentPage::run);
    connect(m_add, &QAction::triggered, this, &ExperimentPage::add);
    connect(m_remove, &QAction::triggered, this, &ExperimentPage::remove);
    connect(&document, &NetDocument::changed, this, &ExperimentPage::followNet);
    connect(qApp, &QApplication::focusChanged, this, [this] { m_gesture = 0; });

    load(suggestion());
}

Experiment ExperimentPage::suggestion() const {
    const Net& net = m_document.net();
    return !net.experiments.empty()  ? net.experiments[0]
           : !net.parameters.empty() ? sweepAgainst(net, net.parameters[0].name)
                                     : Experiment{.analysis = "sweep"};
}

QWidget* ExperimentPage::makeSide() {
    m_name->setObjectName(QStringLiteral("experiment.name"));
    m_name->setAccessibleName(tr("Name of the experiment"));
    m_name->setToolTip(tr("Name this experiment, or choose another of the model"));
    m_name->setEditable(true);
    m_name->setCompleter(nullptr);
    m_name->setInsertPolicy(QComboBox::NoInsert);
    m_name->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_run->setObjectName(QStringLiteral("experiment.run"));
    m_add->setIconText(tr("New"));
    m_check->setObjectName(QStringLiteral("experimentCheck"));
    auto* top = new QHBoxLayout;
    top->setContentsMargins(8, 2, 6, 1);
    top->setSpacing(2);
    top->addWidget(m_name, 1);
    top->addWidget(flatButton(m_add, Qt::ToolButtonTextBesideIcon));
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
    return {.id = m_shown.id,
            .name = m_name->currentText().trimmed().toStdString(),
            .analysis = m_form->analysis(),
            .options = m_form->options(),
            .chart = m_results->chartSettings().settings(),
            .unknown = m_shown.unknown};
}

void ExperimentPage::load(const Experiment& experiment) {
    const QScopedValueRollback loading(m_loading, true);
    m_shown = experiment;
    m_gesture = 0;
    m_results->chartSettings().setSettings(m_shown.chart);
    m_form->setRequest(m_shown.analysis, m_shown.options);
    m_name->setEditText(qs(m_shown.name));
    listSaved();
}

void ExperimentPage::start(const Experiment& experiment) {
    const auto& saved = m_document.net().experiments;
    const auto same = std::ranges::find_if(saved, [&experiment](const Experiment& each) {
        return each.analysis == experiment.analysis && each.options == experiment.options;
    });
    load(same == saved.end() ? experiment : *same);
    run();
}

void ExperimentPage::run() {
    if (!m_shown.id)
        store();
    m_gesture = 0;
    m_runner->run(draft());
}

void ExperimentPage::store() {
    if (m_loading)
        return;
    if (m_gesture == 0)
        m_gesture = m_document.newGesture();
    const auto change = [this](Net& net) {
        m_shown = draft();
        m_shown.name = unusedName(net, m_shown);
        if (m_shown.id)
            net.experiments.put(m_shown);
        else
            m_shown.id = net.add(m_shown);
    };
    m_document.edit(m_shown.id ? tr("Edit Experiment") : tr("Add Experiment"), change, m_gesture);
    checkDraft();
}

void ExperimentPage::add() {
    const Experiment model = draft();
    load({.analysis = model.analysis, .options = model.options, .chart = model.chart});
    store();
    m_name->setFocus();
}

void ExperimentPage::remove() {
    m_document.edit(tr("Remove Experiment"), [id = m_shown.id](Net& net) { removeElements(net, {id}); });
}

void ExperimentPage::followNet(const NetChange& change) {
    const std::shared_ptr<const Net> before = std::exchange(m_net, m_document.snapshot());
    followRenaming(*before, change);
    if (before->experiments != m_net->experiments) {
        const Experiment* now = m_net->experiments.find(m_shown.id);
        // Undo and Redo bring the experiment that they change into view.
        for (const auto* touched : {&change.added, &change.modified})
            if (touched->size() == 1 && touched->front().kind == ElementKind::Experiment)
                now = m_net->experiments.find(touched->front().as<ElementKind::Experiment>());
        if (now ? *now != m_shown : static_cast<bool>(m_shown.id))
            load(now ? *now : suggestion());
        else
            listSaved();
    }
    if (change.behaviour && isVisible())
        invite();
}

/// A suggestion and the experiment last run follow a new name just as the model's experiments do.
void ExperimentPage::followRenaming(const Net& before, const NetChange& change) {
    std::vector<ElementRef> renamed = change.modified;
    std::erase_if(renamed, [&](ElementRef element) {
        return element.kind == ElementKind::Experiment || before.nameOf(element) == m_net->nameOf(element);
    });
    if (renamed.empty())
        return;
    Net scratch = before;
    const ExperimentId suggested = scratch.add(m_shown);
    std::optional<Experiment>& lastRun = m_runner->experiment();
    const ExperimentId ran = scratch.add(lastRun.value_or(Experiment()));
    for (const ElementRef element : renamed)
        renameElement(scratch, element, m_net->nameOf(element));
    if (!m_shown.id)
        load({.analysis = m_shown.analysis, .options = scratch.experiments.find(suggested)->options});
    if (lastRun)
        lastRun = *scratch.experiments.find(ran);
}

void ExperimentPage::listSaved() {
    // The list changes at each letter of a name, and the field must stay as the user has it.
    const QString typed = m_name->currentText();
    const int cursor = m_name->lineEdit()->cursorPosition();
    const auto& saved = m_document.net().experiments;
    m_name->clear();
    for (const Experiment& experiment : saved)
        m_name->addItem(qs(experiment.name));
    m_name->setCurrentIndex(saved.find(m_shown.id) ? static_cast<int>(saved.indexOf(m_shown.id)) : -1);
    m_name->setEditText(typed);
    m_name->lineEdit()->setCursorPosition(cursor);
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
    m_name->lineEdit()->setPlaceholderText(m_shown.id ? qs(m_shown.name) : suggestName(experiment));
    m_remove->setEnabled(static_cast<bool>(m_shown.id));
    bool sound = true;
    m_check->clear();
    if (m_form->variesParameters()) {
        const std::vector<std::string>& axes = experiment.options["vary"];
        const auto grid = parseSweepGrid(axes);
        const bool unchosen = axes.empty() || axes.back().starts_with('=');
        sound = grid && !unchosen;
        m_check->setText(unchosen ? tr("Choose what to vary.")
                         : grid   ? tr("Points: %L1").arg(grid->size())
                                  : translated(grid.error().message));
    }
    m_check->setForegroundRole(sound ? QPalette::PlaceholderText : QPalette::WindowText);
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
