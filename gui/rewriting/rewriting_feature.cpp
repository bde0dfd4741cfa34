#include "gui/rewriting/rewriting_feature.h"

#include "core/analysis/model/reduce_net.h"
#include "core/net/compile.h"
#include "core/transform/phases/expansion.h"
#include "gui/canvas/layout.h"
#include "gui/document/net_document.h"
#include "gui/document/pages.h"
#include "gui/support/background_job.h"
#include "gui/support/strings.h"
#include "gui/workbench/workbench.h"

#include <QAction>
#include <QCoreApplication>
#include <QTimer>

namespace tangible::gui {
namespace {

using Derive = std::function<Result<DerivedNet>(const CompiledNet&, const Job&)>;

/// One for each document, which it does not outlive.
class Rewriter final : public QObject {
    Q_DECLARE_TR_FUNCTIONS(Rewriter)
public:
    Rewriter(Workbench& workbench, NetDocument& document) : m_workbench(workbench), m_document(document) {
        constexpr int slowMs = 300;
        m_job.setSubject(&document);
        m_slow.setSingleShot(true);
        m_slow.setInterval(slowMs);
        connect(&m_slow, &QTimer::timeout, this, [this] {
            say({.text = tr("Making the new net…"), .buttons = {{tr("Cancel"), [this] { cancel(); }}}});
        });
    }

    void reduce(ReductionBasis basis) {
        start(tr("The net was not reduced. %1"),
              [basis](const CompiledNet& net, const Job& job) { return reduceNet(net, basis, job); });
    }

    /// The selected general transitions, or with none of those selected all that have phases.
    void expand() {
        start(tr("Nothing was expanded. %1"),
              [selected = Pages::of(m_document).front().selection()](const CompiledNet& net, const Job& /*job*/) {
                  std::vector<TransitionIndex> chosen;
                  for (TransitionIndex t = 0; t < net.transitions.size(); ++t)
                      if (net.source->transitions[t].kind == TransitionKind::General &&
                          std::ranges::binary_search(selected, drawnAs(net.source, net.transitions[t].id)))
                          chosen.push_back(t);
                  return expandPhases(net, chosen);
              });
    }

private:
    void say(Notice notice, NetDocument* document = nullptr) {
        notice.id = "rewriting";
        m_workbench.showNotice(document ? document : &m_document, notice);
    }

    void cancel() {
        m_job.abandon();
        m_slow.stop();
        say({});
    }

    void start(const QString& failure, const Derive& derive) {
        say({});
        m_slow.start();
        m_job.start(
            m_workbench.limits(),
            [snapshot = m_document.snapshot(), derive](const Job& job) -> Result<DerivedNet> {
                const auto net = compileNet(snapshot);
                auto derived = net ? derive(*net, job) : net.errors();
                if (!derived)
                    return derived;
                auto placed = withPositions(std::move(derived->net), job);
                if (!placed)
                    return placed.errors();
                derived->net = std::move(*placed);
                return derived;
            },
            [this, failure](Result<DerivedNet> derived) {
                m_slow.stop();
                if (derived)
                    present(std::move(*derived));
                else
                    refuse(failure, derived.error());
            });
    }

    void present(DerivedNet derived) {
        say({});
        NetDocument* opened = m_workbench.openNet(std::move(derived.net));
        opened->undoStack().resetClean();
        QStringList lines{translated(derived.summary)};
        constexpr qsizetype mostLines = 4;
        for (const Diagnostic& note : derived.notes)
            lines << translated(note.message);
        Notice notice{.text = lines.mid(0, mostLines).join(u'\n')};
        if (lines.size() > mostLines) {
            opened->decorations().setProblems("rewriting", derived.notes);
            notice.buttons.append(
                {tr("Show All Notes"), [&workbench = m_workbench] { workbench.showPanel("problems"); }});
        }
        say(notice, opened);
    }

    void refuse(const QString& failure, const Diagnostic& reason) {
        say({.tone = Notice::Tone::Warning, .text = failure.arg(translated(reason.message))});
        if (!reason.elements.empty())
            m_document.reveal(reason.elements);
    }

    Workbench& m_workbench;
    NetDocument& m_document;
    BackgroundJob m_job;
    QTimer m_slow;
};

void addRewriting(Workbench& workbench, const char* name, const QString& text, const QString& tip,
                  const std::function<void(Rewriter&)>& act) {
    constexpr int group = 90;
    auto* action = new QAction(text, &workbench);
    action->setObjectName(name);
    action->setStatusTip(tip);
    action->setEnabled(false);
    QObject::connect(action, &QAction::triggered, action, [&workbench, act] {
        act(workbench.document()->services().obtain<Rewriter>(workbench, *workbench.document()));
    });
    QObject::connect(&workbench, &Workbench::currentDocumentChanged, action,
                     [action](const NetDocument* document) { action->setEnabled(document != nullptr); });
    workbench.addAction(Menu::Net, group, action);
}

} // namespace

void installRewriting(Workbench& workbench) {
    addRewriting(workbench, "net.reduce", Rewriter::tr("Red&uce to an SPN"),
                 Rewriter::tr("Opens an equivalent net without immediate transitions"),
                 [](Rewriter& rewriter) { rewriter.reduce(ReductionBasis::StructureFirst); });
    addRewriting(workbench, "net.reduceReachable", Rewriter::tr("Reduce for the Present Si&zes"),
                 Rewriter::tr("Opens an SPN with only the cases that arise from this initial marking"),
                 [](Rewriter& rewriter) { rewriter.reduce(ReductionBasis::Markings); });
    addRewriting(
        workbench, "net.expandPhases", Rewriter::tr("E&xpand Phase-Type Delays"),
        Rewriter::tr("Opens an equivalent net with the phases of the selected transitions, or of all, drawn out"),
        [](Rewriter& rewriter) { rewriter.expand(); });
}

} // namespace tangible::gui
