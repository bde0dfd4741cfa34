#include "gui/structure/graph_window.h"

#include "core/net/compile.h"
#include "core/output/graph_export.h"
#include "gui/document/net_document.h"
#include "gui/findings/findings_pages.h"
#include "gui/structure/graph_view.h"
#include "gui/support/panel_parts.h"
#include "gui/support/progress_strip.h"
#include "gui/support/strings.h"
#include "gui/workbench/workbench.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QMenu>
#include <QStackedWidget>
#include <QToolButton>

#include <algorithm>

namespace tangible::gui {
namespace {

struct RootedDiagram {
    StateDiagram diagram{};
    std::vector<StateIndex> roots{};
};

Result<RootedDiagram> rootedDiagram(const std::shared_ptr<const Net>& snapshot, GraphKind kind,
                                    const std::optional<Marking>& start, const Job& job) {
    const auto net = compileNet(snapshot);
    if (!net)
        return net.errors();
    if (kind == GraphKind::Reachability && net->semantics == Semantics::Race)
        return RootedDiagram{growingDiagram(*net, start.value_or(net->initialMarking)), {0}};
    auto diagram = buildDiagram(*net, kind, job);
    if (!diagram)
        return diagram.errors();
    if (diagram->size == 0)
        return Diagnostic{Status::NotApplicable, msg("The net has no tangible marking.")};
    RootedDiagram rooted{std::move(*diagram)};
    for (StateIndex state = 0; start && state < rooted.diagram.size && rooted.roots.empty(); ++state)
        if (rooted.diagram.marking(state) == *start)
            rooted.roots.push_back(state);
    if (rooted.roots.empty())
        for (const InitialState& initial : rooted.diagram.initial)
            rooted.roots.push_back(initial.state);
    return rooted;
}

} // namespace

GraphWindow::GraphWindow(Workbench& workbench, NetDocument& document, QWidget* owner)
    : RefreshingPage(workbench, document, 300), m_stack(new QStackedWidget), m_view(new GraphView),
      m_message(new MessagePage), m_pointing(workbench, [this] { m_view->choose(std::nullopt); }) {
    setParent(owner, Qt::Window);
    setObjectName(QStringLiteral("graphWindow"));
    m_stack->addWidget(m_view);
    m_stack->addWidget(m_message);
    auto* legend = new ElidedLabel;
    legend->setText(tr("Double outline: initial. Dashed: vanishing. Square: dead. Click a plus sign to go further."));
    legend->setForegroundRole(QPalette::PlaceholderText);
    legend->setContentsMargins(8, 4, 8, 4);
    auto* exporting = new ProgressStrip;
    exporting->watch(&m_export);
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(makeHeader());
    column->addWidget(m_stack, 1);
    column->addWidget(legend);
    column->addWidget(exporting);
    setContent(content);
    resize(820, 620);

    connect(m_view, &GraphView::chosenChanged, this, &GraphWindow::showChosen);
    connect(m_view, &GraphView::openRequested, this, [this](StateIndex state) {
        std::vector<StateIndex> opened = m_view->picture().opened;
        std::erase(opened, state);
        opened.push_back(state);
        draw(opened, false);
    });
}

QWidget* GraphWindow::makeHeader() {
    m_kind = new QComboBox;
    m_kind->setObjectName(QStringLiteral("graphKind"));
    m_kind->setAccessibleName(tr("Kind of graph"));
    m_kind->addItems({tr("Reachability graph"), tr("Tangible graph"), tr("Markov chain"), tr("Coverability graph")});
    connect(m_kind, &QComboBox::currentIndexChanged, this, &GraphWindow::refresh);
    m_status = new ElidedLabel;

    QAction* fit = makeAction(this, "graph.fit", tr("Fit"), "results-fit");
    fit->setShortcut(Qt::Key_F);
    connect(fit, &QAction::triggered, m_view, &GraphView::fitPicture);
    QAction* save = makeAction(this, "graph.export", tr("Export"), "results-export");
    save->setToolTip(tr("Save the whole graph, not only the part shown"));
    auto* formats = new QMenu(this);
    const auto addFormat = [&](const QString& suffix, const QString& name) {
        formats
            ->addAction(tr("%1…").arg(name), this,
                        [this, suffix, name] {
                            askWhereToSave(this, document().displayName().section(u'.', 0, 0), suffix, name,
                                           [this](const QString& path) { exportAs(path); });
                        })
            ->setObjectName(u"graph.export."_qs + suffix);
    };
    addFormat(u"dot"_qs, tr("Graphviz DOT"));
    addFormat(u"mtx"_qs, tr("Matrix Market"));
    addFormat(u"tra"_qs, tr("PRISM Explicit Files"));
    save->setMenu(formats);
    QAction* close = makeAction(this, "graph.close", tr("Close"));
    close->setShortcuts({QKeySequence(Qt::Key_Escape), QKeySequence(Qt::CTRL | Qt::Key_W)});
    connect(close, &QAction::triggered, this, &QWidget::close);
    addAction(close);

    auto* header = new QWidget;
    auto* row = new QHBoxLayout(header);
    row->setContentsMargins(6, 4, 4, 4);
    row->addWidget(m_kind);
    row->addWidget(m_status, 1);
    row->addWidget(flatButton(fit, Qt::ToolButtonTextBesideIcon));
    row->addWidget(flatButton(save, Qt::ToolButtonTextBesideIcon));
    return header;
}

GraphKind GraphWindow::kind() const {
    return static_cast<GraphKind>(m_kind->currentIndex());
}

void GraphWindow::openAt(std::optional<Marking> start) {
    m_start = std::move(start);
    setWindowTitle(tr("Graph of %1").arg(document().displayName()));
    show();
    raise();
    activateWindow();
    m_view->setFocus();
    refreshNow();
}

void GraphWindow::hideEvent(QHideEvent* event) {
    m_view->choose(std::nullopt);
    if (!event->spontaneous())
        job().abandon();
    RefreshingPage::hideEvent(event);
}

void GraphWindow::outdate() {
    m_start.reset();
    m_diagram.reset();
    m_view->choose(std::nullopt);
}

void GraphWindow::refresh() {
    m_diagram.reset();
    m_view->choose(std::nullopt);
    m_view->setPicture({});
    m_status->clear();
    const auto work = [snapshot = document().snapshot(), wanted = kind(), start = m_start](const Job& job) {
        return rootedDiagram(snapshot, wanted, start, job);
    };
    job().start(workbench().limits(), work, [this](Result<RootedDiagram> rooted) {
        if (!rooted) {
            showFailure(rooted.errors());
            return;
        }
        m_diagram = std::make_shared<const StateDiagram>(std::move(rooted->diagram));
        draw(rooted->roots, true);
    });
}

void GraphWindow::draw(std::vector<StateIndex> opened, bool spread) {
    if (!m_diagram)
        return;
    const auto work = [diagram = m_diagram, opened = std::move(opened), spread, font = m_view->font()](const Job& job) {
        return pictureOf(*diagram, opened, spread, font, job);
    };
    job().start({}, work, [this](Result<GraphPicture> picture) {
        if (!picture) {
            showFailure(picture.errors());
            return;
        }
        const std::size_t shown = picture->nodes.size();
        const bool whole = std::ranges::none_of(picture->nodes, &GraphPicture::Node::closed);
        m_status->setText(shown < m_diagram->size ? tr("States shown: %L1 of %L2.").arg(shown).arg(m_diagram->size)
                          : whole                 ? tr("States: %L1. Arcs: %L2.").arg(shown).arg(picture->arcs.size())
                                                  : tr("States shown so far: %L1.").arg(shown));
        m_stack->setCurrentWidget(m_view);
        m_view->setPicture(std::move(*picture));
    });
}

void GraphWindow::showChosen() {
    const std::optional<StateIndex> state = m_view->chosenState();
    const Marking marking = state && m_diagram ? m_diagram->marking(*state) : Marking();
    if (marking.empty() || std::ranges::count(marking, omega) > 0 || workbench().document() != &document())
        m_pointing.clear();
    else
        m_pointing.show(document(), {.marking = marking});
}

void GraphWindow::showFailure(const Diagnostics& errors) {
    m_message->setFailure(failureText(errors));
    m_stack->setCurrentWidget(m_message);
}

void GraphWindow::exportAs(const QString& path) {
    using Files = std::vector<std::filesystem::path>;
    const auto work = [snapshot = document().snapshot(), file = std::filesystem::path(path.toStdU16String()),
                       wanted = kind()](const Job& job) -> Result<Files> {
        const auto net = compileNet(snapshot);
        return net ? saveGraph(*net, file, wanted, job) : net.errors();
    };
    m_export.start(workbench().limits(), work, [this](const Result<Files>& files) {
        if (!files) {
            if (files.error().status != Status::Cancelled)
                tellOfFailure(this, failureText(files.errors()));
            return;
        }
        QStringList names;
        for (const std::filesystem::path& file : *files)
            names << qs(file.filename().string());
        m_status->setText(tr("Saved: %1.").arg(names.join(u", "_qs)));
    });
}

} // namespace tangible::gui
