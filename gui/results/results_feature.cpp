#include "gui/results/results_feature.h"

#include "gui/analysis/offered_analyses.h"
#include "gui/analysis/options_dialog.h"
#include "gui/document/net_document.h"
#include "gui/results/analysis_status.h"
#include "gui/results/outcome_page.h"
#include "gui/results/result_pages.h"
#include "gui/support/strings.h"
#include "gui/support/theme.h"
#include "gui/workbench/document_pages.h"
#include "gui/workbench/workbench.h"

#include <QAction>
#include <QMenu>
#include <QSettings>

namespace tangible::gui {
namespace {

/// A figure that states no interval takes that of its node among the findings' values.
std::map<ElementRef, MeasuredValue> figuresOnNodes(const Findings& findings) {
    std::map<ElementRef, MeasuredValue> figures;
    for (const NodeFigure& figure : findings.figures)
        figures[figure.node] = figure.measured.value_or(
            MeasuredValue{.value = figure.value, .guarantee = findings.guarantee.value_or(Guarantee::Proved)});
    for (const MeasuredQuantity& quantity : findings.values)
        if (const auto found = figures.find(quantity.element);
            found != figures.end() && !found->second.low && found->second.value == quantity.measured.value)
            found->second = quantity.measured;
    return figures;
}

class ResultsFeature final : public QObject {
    Q_DECLARE_TR_FUNCTIONS(ResultsFeature)
public:
    explicit ResultsFeature(Workbench& workbench)
        : QObject(&workbench), m_workbench(workbench), m_menu(new QMenu(workbench.window())) {
        addSolve();
        addOtherAnalyses();
        addSwitches();
        addPanels();
        workbench.addStatusWidget(10, new AnalysisStatus(workbench));
        connect(&workbench, &Workbench::documentOpened, this, &ResultsFeature::adopt);
        connect(&workbench, &Workbench::currentDocumentChanged, this, &ResultsFeature::enableActions);
        connect(&workbench, &Workbench::analysisRequested, this, &ResultsFeature::run);
        enableActions();
    }

private:
    QAction* addCommand(const QString& name, const QString& text, int group,
                        const std::function<void(NetDocument&)>& act) {
        QAction* action = makeAction(this, name, text);
        connect(action, &QAction::triggered, this, [this, act] {
            if (NetDocument* document = m_workbench.document())
                act(*document);
        });
        m_workbench.addAction(Menu::Analyse, group, action);
        m_menu->addAction(action);
        m_needDocument.append(action);
        return action;
    }

    void addSolve() {
        QAction* solve = addCommand("analyse.solve", tr("&Solve"), 10, [this](NetDocument& document) {
            emit m_workbench.analysisRequested(&document, AnalysisSession::solve,
                                               AnalysisSession::of(document).options(AnalysisSession::solve));
        });
        solve->setIcon(icon("results-solve"));
        solve->setShortcut(Qt::Key_F5);
        addCommand("analyse.distributions", tr("Solve with Token &Distributions"), 10, [this](NetDocument& document) {
            Options options = AnalysisSession::of(document).options(AnalysisSession::solve);
            options["distributions"] = {};
            emit m_workbench.analysisRequested(&document, AnalysisSession::solve, options);
        });
        addForm("analyse.options", tr("Solve with &Options…"), 10, AnalysisSession::solve);
        addCancel();

        QAction* button = makeAction(this, "analyse.button", tr("Solve"), "results-solve");
        button->setToolTip(tr("Solve for the steady state (F5)"));
        m_menu->setObjectName(QStringLiteral("solveMenu"));
        button->setMenu(m_menu);
        connect(button, &QAction::triggered, solve, &QAction::trigger);
        m_workbench.addToToolBar(ToolBarSection::Solve, button);
        m_needDocument.append(button);
    }

    /// It stops whatever the user has asked of the net in front, from any window of the program.
    void addCancel() {
        QAction* cancel = makeAction(this, "analyse.cancel", tr("&Cancel the Running Work"));
        cancel->setShortcut(Qt::SHIFT | Qt::Key_F5);
        cancel->setShortcutContext(Qt::ApplicationShortcut);
        cancel->setEnabled(false);
        const auto running = [this] { return AskedJobs::instance().about(m_workbench.document()); };
        connect(cancel, &QAction::triggered, this, [running] {
            for (BackgroundJob* job : running())
                job->cancel();
        });
        const auto enable = [cancel, running] { cancel->setEnabled(!running().isEmpty()); };
        connect(&AskedJobs::instance(), &AskedJobs::changed, cancel, enable);
        connect(&m_workbench, &Workbench::currentDocumentChanged, cancel, enable);
        m_workbench.addAction(Menu::Analyse, 10, cancel);
        m_menu->addAction(cancel);
    }

    void addForm(const QString& name, const QString& text, int group, const std::string& analysis) {
        addCommand(name, text, group, [this, analysis](NetDocument& document) {
            const Analysis* entry = availableAnalysis(analysis);
            if (entry && !entry->options.empty())
                requestWithOptions(m_workbench, document, *entry);
            else
                emit m_workbench.analysisRequested(&document, qs(analysis), {});
        });
    }

    void addBounds() {
        addCommand("analyse.bounds", tr("&Bounds and Bottleneck"), 15, [this](NetDocument& document) {
            emit m_workbench.analysisRequested(&document, AnalysisSession::bounds,
                                               AnalysisSession::of(document).options(AnalysisSession::bounds));
        })->setShortcut(Qt::CTRL | Qt::Key_B);
        addForm("analyse.boundsOptions", tr("Bounds with Options…"), 15, AnalysisSession::bounds);
    }

    void addOtherAnalyses() {
        m_menu->addSeparator();
        for (const Analysis& analysis : catalogue())
            if (analysis.name == AnalysisSession::bounds) {
                addBounds();
            } else if (isShownAsResults(analysis) && analysis.name != AnalysisSession::solve) {
                const QString title = translated(analysis.title);
                addForm("analyse." + qs(analysis.name), analysis.options.empty() ? title : tr("%1…").arg(title), 15,
                        analysis.name);
            }
    }

    QAction* addSwitch(const QString& name, const QString& text, Menu menu, bool atFirst) {
        QAction* action = makeAction(this, name, text);
        const QString key = QString(name).replace(QLatin1Char('.'), QLatin1Char('/'));
        action->setCheckable(true);
        action->setChecked(QSettings().value(key, atFirst).toBool());
        connect(action, &QAction::toggled, this, [this, key](bool on) {
            QSettings().setValue(key, on);
            for (NetDocument* document : m_workbench.documents()) {
                LiveAnalysis::of(*document).setSolving(m_live->isChecked());
                layFigures(*document);
            }
        });
        m_workbench.addAction(menu, 70, action);
        m_menu->addAction(action);
        return action;
    }

    void addSwitches() {
        m_menu->addSeparator();
        m_live = addSwitch("analyse.live", tr("Solve Small Nets after Each &Edit"), Menu::Analyse, true);
        m_numbers = addSwitch("overlay.numbers", tr("Results on the Net as &Numbers"), Menu::View, false);
        m_numbers->setIcon(icon("results-numbers"));
        m_numbers->setIconText(tr("Numbers"));
        m_numbers->setToolTip(tr("Write mean tokens and throughputs on the net"));
        m_heat = addSwitch("overlay.heat", tr("Results on the Net as &Heat"), Menu::View, false);
        m_heat->setIcon(icon("results-heat"));
        m_heat->setIconText(tr("Heat"));
        m_heat->setToolTip(tr("Colour the nodes by mean tokens and throughput"));
    }

    void addPanels() {
        const QString empty = tr("Open or draw a net to see its results here.");
        auto* results = new DocumentPages(m_workbench, empty, [this](NetDocument& document) {
            return makeResultsPage(m_workbench, document, {m_numbers, m_heat});
        });
        m_charts = new DocumentPages(m_workbench, empty,
                                     [this](NetDocument& document) { return makeChartsPage(m_workbench, document); });
        m_workbench.addPanel({.id = "results", .title = tr("Results"), .order = 10, .widget = results});
        m_workbench.addPanel({.id = "charts", .title = tr("Charts"), .order = 20, .widget = m_charts});
    }

    void adopt(NetDocument* document) {
        AnalysisSession& session = AnalysisSession::of(*document);
        LiveAnalysis::of(*document).setSolving(m_live->isChecked());
        connect(&session, &AnalysisSession::changed, this, [this, document] { layFigures(*document); });
        connect(document, &NetDocument::modeChanged, this, [this, document] { layFigures(*document); });
        connect(&session, &AnalysisSession::overtaken, this, [this, document] {
            m_workbench.showNotice(document,
                                   {.id = "cancelled",
                                    .text = tr("The analysis of the net as it was before your edit has ended. Its "
                                               "figures are not shown, since there are newer ones.")});
        });
        connect(&session, &AnalysisSession::cancelled, this, [this, document](const std::string& analysis) {
            if (analysis == AnalysisSession::solve)
                offerCheaperAnalyses(*document);
        });
    }

    void offerCheaperAnalyses(NetDocument& document) {
        const auto request = [this, &document](const char* analysis) {
            return [this, &document, analysis] {
                emit m_workbench.analysisRequested(&document, analysis,
                                                   AnalysisSession::of(document).options(analysis));
            };
        };
        m_workbench.showNotice(
            &document, {.id = "cancelled",
                        .text = tr("Solving was cancelled. Bounds and simulation work however many states there are."),
                        .buttons = {{tr("Compute Bounds Instead"), request(AnalysisSession::bounds)},
                                    {tr("Simulate Instead"), request(AnalysisSession::simulate)}}});
    }

    void run(NetDocument* document, const QString& analysis, const Options& options) {
        if (const Analysis* entry = findAnalysis(analysis.toStdString());
            !document || (entry && followsQuantities(*entry)))
            return;
        m_workbench.showNotice(document, {.id = "cancelled"});
        AnalysisSession::of(*document).run(analysis.toStdString(), options, m_workbench.limits());
        if (!m_charts->isVisible())
            m_workbench.showPanel(QStringLiteral("results"));
    }

    void layFigures(NetDocument& document) const {
        const AnalysisSession& session = AnalysisSession::of(document);
        const Outcome* outcome = session.outcome(session.shown());
        Overlay overlay{.numbers = m_numbers->isChecked(), .heat = m_heat->isChecked()};
        if (outcome && outcome->findings && (overlay.numbers || overlay.heat) && document.mode() == Mode::Edit) {
            overlay.figures = figuresOnNodes(*outcome->findings);
            overlay.outOfDate = !session.isCurrent(*outcome) && !session.isRefreshing();
        }
        const Overlay& shown = document.decorations().overlay();
        if (!overlay.figures.empty() || !shown.figures.empty())
            document.decorations().setOverlay(std::move(overlay));
    }

    void enableActions() {
        NetDocument* document = m_workbench.document();
        for (QAction* action : std::as_const(m_needDocument))
            action->setEnabled(document != nullptr);
    }

    Workbench& m_workbench;
    QMenu* m_menu;
    QList<QAction*> m_needDocument;
    QAction* m_live = nullptr;
    QAction* m_numbers = nullptr;
    QAction* m_heat = nullptr;
    QWidget* m_charts = nullptr;
};

} // namespace

void installResults(Workbench& workbench) {
    new ResultsFeature(workbench);
}

} // namespace tangible::gui
