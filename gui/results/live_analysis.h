#pragma once

#include "gui/analysis/analysis_session.h"

#include <QObject>
#include <QTimer>

namespace tangible::gui {

/// Checks a document a moment after each change of behaviour, and solves it if it is small. While edits keep coming,
/// each run is finished and the next starts on the newest net, so figures follow a slider.
class LiveAnalysis final : public QObject {
    Q_OBJECT
public:
    /// What is known of the net as it is now, where the session has no current solution.
    enum class State : std::uint8_t { Empty, Working, Faulty, Checked, TooLarge };

    /// The document's live analysis, started on first use.
    [[nodiscard]] static LiveAnalysis& of(NetDocument& document);
    explicit LiveAnalysis(NetDocument& document);

    [[nodiscard]] State state() const { return m_state; }
    [[nodiscard]] bool isIdle() const { return !m_timer.isActive() && !m_job.isRunning(); }
    /// Without solving, the net is only checked.
    void setSolving(bool solving);

signals:
    void stateChanged();

private:
    void schedule();
    void start();
    [[nodiscard]] std::vector<Outcome> wanted() const;
    void showCheck(quint64 revision, const Diagnostics& problems);
    void adopt(Outcome outcome);
    void setState(State state);

    NetDocument& m_document;
    AnalysisSession& m_session;
    QTimer m_timer;
    BackgroundJob m_job{BackgroundJob::Kind::Unasked};
    State m_state = State::Empty;
    bool m_solving = true;
    bool m_empty = false;   ///< The last check found no places or no transitions.
    bool m_checked = false; ///< The run in hand is past its check.
};

} // namespace tangible::gui
