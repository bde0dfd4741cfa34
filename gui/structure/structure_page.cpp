#include "gui/structure/structure_page.h"

#include "core/analysis/analysis.h"
#include "gui/document/net_document.h"
#include "gui/findings/findings_view.h"
#include "gui/structure/confusion_watch.h"
#include "gui/support/panel_parts.h"
#include "gui/workbench/workbench.h"

#include <QAction>
#include <QToolButton>

#include <algorithm>

namespace tangible::gui {
namespace {

/// The same table, reading the rows of a long one where they are.
Table sharedTable(const std::shared_ptr<const Findings>& owner, const Table& table) {
    if (table.rows.size() < 500)
        return table;
    return {.id = table.id,
            .title = table.title,
            .columns = table.columns,
            .note = table.note,
            .lazyRow = [owner, rows = &table.rows](std::size_t index) { return (*rows)[index]; },
            .lazyRowCount = table.rows.size()};
}

/// How the search for one part ended.
struct Attempt {
    Result<Findings> result;
    Findings partial{};
    bool cancelled = false;
};

bool listsAreComplete(const Findings& findings) {
    const MeasuredValue* cutShort = findings.values.find(QuantityKind::Count, "incomplete");
    return cutShort && cutShort->value == 0.0;
}

} // namespace

StructurePage::StructurePage(Workbench& workbench, NetDocument& document)
    : RefreshingPage(workbench, document, 150),
      m_view(new FindingsView(workbench)), m_parts{{"verdicts,classes"}, {"p_semiflows,place_bounds"},
                                                   {"t_semiflows"},      {"p_flows,t_flows"},
                                                   {"siphons"},          {"traps"},
                                                   {"ecs,confusion"},    {"relations"},
                                                   {"incidence"}} {
    m_view->setObjectName(QStringLiteral("structureFindings"));
    setContent(m_view);
    addControls();
}

void StructurePage::addControls() {
    QAction* cure = makeAction(this, "structure.cure", tr("Cure the Confusion"), "structure-cure");
    cure->setToolTip(tr("Raise the priority of the transition whose order matters"));
    QToolButton* cureButton = flatButton(cure, Qt::ToolButtonTextBesideIcon);
    m_view->addControl(cureButton);
    ConfusionWatch* watch = &ConfusionWatch::of(workbench(), document());
    cureButton->setVisible(watch->canCure());
    connect(watch, &ConfusionWatch::changed, this, [watch, cureButton] { cureButton->setVisible(watch->canCure()); });
    connect(cure, &QAction::triggered, this, [this, watch] { watch->cure(m_chosenFeeder); });
    connect(m_view, &FindingsView::pointed, this, [this](const Pointer& pointer) {
        m_chosenFeeder = pointer.elements.empty() ? TransitionId() : pointer.elements.front().transition();
    });

    m_findAll = makeAction(this, "structure.findAll", tr("Find the Rest"), "structure-more");
    m_findAll->setToolTip(tr("Search the incomplete parts again, without limits"));
    m_findAllButton = flatButton(m_findAll, Qt::ToolButtonTextBesideIcon);
    m_view->addControl(m_findAllButton);
    m_findAllButton->hide();
    connect(m_findAll, &QAction::triggered, this, [this] { findFrom(0, true); });
}

void StructurePage::outdate() {
    m_view->setRefreshing(isVisible());
    m_sinceChange.start();
    m_findAllButton->hide();
    for (Part& part : m_parts)
        part.complete = false;
}

void StructurePage::refresh() {
    const Net& net = document().net();
    if (!net.composition && (net.places.empty() || net.transitions.empty()))
        m_view->setMessage(tr("Draw places and transitions to see the net's invariants, siphons and conflicts here."));
    else
        findFrom(0, false);
}

void StructurePage::findFrom(std::size_t index, bool exhaustive) {
    while (index < m_parts.size() && m_parts[index].complete)
        ++index;
    m_findAllButton->setVisible(index == m_parts.size() && !std::ranges::all_of(m_parts, &Part::complete));
    if (index == m_parts.size()) {
        m_view->setRefreshing(false);
        return;
    }
    Request request{.net = document().snapshot(), .options = {{"only", {m_parts[index].keys}}}};
    request.options.insert(exhaustive ? Options::value_type("exhaustive", {})
                                      : Options::value_type("max-results", {"10000"}));
    const auto partial = std::make_shared<Findings>();
    request.partial = [partial](Findings findings) { *partial = std::move(findings); };
    const auto work = [request, partial](const Job& job) -> Result<Attempt> {
        Result<Findings> result = runAnalysis("structure", request, job);
        const std::optional<Diagnostic> interruption = job.interruption();
        return Attempt{std::move(result), std::move(*partial),
                       interruption && interruption->status == Status::Cancelled};
    };
    job().start(workbench().limits(), work, [this, index, exhaustive](Result<Attempt> attempt) {
        auto [result, found, cancelled] =
            attempt ? std::move(*attempt) : Attempt{attempt.errors(), {}, attempt.error().status == Status::Cancelled};
        if (!result && result.error().status == Status::BadInput) {
            m_view->setFailure(result.errors());
            return;
        }
        if (!result && found.tables.empty())
            found.warnings.push_back(warning(msg("A part is missing. %1", result.error().message)));
        const bool complete = result && listsAreComplete(*result);
        adopt(m_parts[index], std::move(result ? *result : found), complete);
        findFrom(cancelled ? m_parts.size() : index + 1, exhaustive);
    });
}

void StructurePage::adopt(Part& part, Findings findings, bool complete) {
    findings.data = {};
    part.findings = std::make_shared<const Findings>(std::move(findings));
    part.revision = document().behaviourRevision();
    part.complete = complete;
    publish();
}

void StructurePage::publish() {
    const auto merged = std::make_shared<Findings>();
    quint64 oldest = document().behaviourRevision();
    for (const Part& part : m_parts) {
        if (!part.findings)
            continue;
        oldest = std::min(oldest, part.revision);
        merged->verdicts.insert(merged->verdicts.end(), part.findings->verdicts.begin(), part.findings->verdicts.end());
        for (const Table& table : part.findings->tables)
            merged->tables.push_back(sharedTable(part.findings, table));
        for (const Diagnostic& each : part.findings->warnings)
            if (std::ranges::find(merged->warnings, each.message, &Diagnostic::message) == merged->warnings.end())
                merged->warnings.push_back(each);
    }
    // Parts of an earlier net stand in while the rest is found, but not for long.
    m_view->setRefreshing(oldest == document().behaviourRevision() || m_sinceChange.elapsed() < 1000);
    m_view->setFindings(&document(), merged, oldest);
}

} // namespace tangible::gui
