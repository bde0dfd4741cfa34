#pragma once

#include "gui/support/background_job.h"

#include <QTimer>
#include <QWidget>

#include <optional>

namespace tangible::gui {

class NetDocument;
class Workbench;

/// A document's page in a panel that fills itself: when it comes into view, and soon after each change of behaviour
/// while it is in view. Hidden, it starts no work.
class RefreshingPage : public QWidget {
public:
    RefreshingPage(Workbench& workbench, NetDocument& document, int pauseMilliseconds);

protected:
    /// Starts the work for the net as it is now.
    virtual void refresh() = 0;
    /// Called at once when the behaviour changes, after the work in hand was abandoned.
    virtual void outdate() {}

    void refreshNow();
    void showEvent(QShowEvent* event) override;
    [[nodiscard]] Workbench& workbench() const { return m_workbench; }
    [[nodiscard]] NetDocument& document() const { return m_document; }
    [[nodiscard]] BackgroundJob& job() { return m_job; }
    /// Lays out the content above a strip that shows the job's progress.
    void setContent(QWidget* content);

private:
    void refreshIfDue();

    Workbench& m_workbench;
    NetDocument& m_document;
    BackgroundJob m_job;
    QTimer m_pause;
    std::optional<quint64> m_revision;
};

} // namespace tangible::gui
