#include "gui/results/analysis_status.h"

#include "core/results/caveat.h"
#include "core/results/measured_text.h"
#include "gui/document/net_document.h"
#include "gui/results/live_analysis.h"
#include "gui/support/strings.h"
#include "gui/workbench/workbench.h"

namespace tangible::gui {
namespace {

QString failureInBrief(Status status) {
    switch (status) {
    case Status::Unbounded:
        return AnalysisStatus::tr("The net is unbounded");
    case Status::LimitReached:
        return AnalysisStatus::tr("A limit was reached");
    case Status::NotApplicable:
        return AnalysisStatus::tr("Solve does not apply to this net");
    case Status::NotConverged:
        return AnalysisStatus::tr("The solution did not converge");
    default:
        return AnalysisStatus::tr("An error prevents solving");
    }
}

} // namespace

AnalysisStatus::AnalysisStatus(Workbench& workbench) {
    setObjectName(QStringLiteral("analysisStatus"));
    setTextFormat(Qt::PlainText);
    connect(&workbench, &Workbench::currentDocumentChanged, this, &AnalysisStatus::follow);
    connect(&workbench, &Workbench::documentClosing, this, [this](NetDocument* document) {
        if (document == m_document)
            follow(nullptr);
    });
}

void AnalysisStatus::follow(NetDocument* document) {
    for (const QMetaObject::Connection& connection : std::exchange(m_connections, {}))
        disconnect(connection);
    m_document = document;
    if (document)
        m_connections = {
            connect(&AnalysisSession::of(*document), &AnalysisSession::changed, this, &AnalysisStatus::refresh),
            connect(&LiveAnalysis::of(*document), &LiveAnalysis::stateChanged, this, &AnalysisStatus::refresh)};
    refresh();
}

void AnalysisStatus::refresh() {
    const QString text = m_document ? describe() : QString();
    const Outcome* solved = m_document ? solution() : nullptr;
    QString shown = fontMetrics().elidedText(text.simplified(), Qt::ElideRight, 480);
    QStringList details{text};
    if (const auto guarantee = solved && solved->findings ? solved->findings->guarantee : std::nullopt) {
        if (needsCaveat(*guarantee))
            shown += u' ' + tr("Figures: %1.").arg(translated(guaranteeWord(*guarantee)));
        details << translated(guaranteeMeaning(*guarantee));
    }
    setText(shown);
    setToolTip(details == QStringList{shown} ? QString() : plainToolTip(details.join(u'\n')));
}

const Outcome* AnalysisStatus::solution() const {
    AnalysisSession& session = AnalysisSession::of(*m_document);
    const Outcome* solved = session.outcome(AnalysisSession::solve);
    const bool holds = solved && !session.job().isRunning() && (session.isCurrent(*solved) || session.isRefreshing());
    return holds ? solved : nullptr;
}

QString AnalysisStatus::describe() const {
    if (AnalysisSession::of(*m_document).job().isRunning())
        return tr("Analysing…");
    if (const Outcome* solved = solution())
        return solved->findings ? translated(solved->findings->summary) : failureInBrief(solved->errors.front().status);
    switch (LiveAnalysis::of(*m_document).state()) {
    case LiveAnalysis::State::Empty:
        return {};
    case LiveAnalysis::State::Working:
        return tr("Checking…");
    case LiveAnalysis::State::Faulty:
        return tr("The net has errors");
    case LiveAnalysis::State::TooLarge:
        return tr("Large net: press F5 to solve");
    default:
        return tr("Press F5 to solve");
    }
}

} // namespace tangible::gui
