#pragma once

#include "core/net/net.h"
#include "core/results/findings.h"
#include "gui/support/background_job.h"

#include <QPointer>
#include <QTimer>

namespace tangible::gui {

class NetDocument;
class Workbench;

/// An experiment's results on one model; both are empty until it has had its turn.
struct ModelRun {
    QPointer<NetDocument> document{};
    QString name{};
    quint64 revision = 0;
    std::shared_ptr<const Findings> findings{};
    Diagnostics errors{};
};

/// Runs an experiment on a document and then on those it is compared with. One that took only a moment is run again
/// after each edit.
class ExperimentRunner final : public QObject {
    Q_OBJECT
public:
    ExperimentRunner(Workbench& workbench, NetDocument& document, QObject* parent);

    void run(const Experiment& experiment);
    /// Adds or drops another model. Results that still hold are not computed again.
    void setCompared(NetDocument& other, bool compared);
    [[nodiscard]] bool isCompared(const NetDocument& other) const;
    /// Edits are followed only while someone is looking.
    void setFollowing(bool following);

    /// What is run again after an edit.
    [[nodiscard]] std::optional<Experiment>& experiment() { return m_experiment; }
    /// The document's own run first.
    [[nodiscard]] const std::vector<ModelRun>& runs() const { return m_runs; }
    [[nodiscard]] bool isOutOfDate() const;
    /// The run that the user asked for.
    [[nodiscard]] BackgroundJob& job() { return m_job; }

signals:
    void changed();

private:
    void runNext();
    void followEdit();
    void refresh();
    [[nodiscard]] ModelRun* runOf(const NetDocument* document);
    [[nodiscard]] ModelRun* firstStaleRun();

    Workbench& m_workbench;
    std::optional<Experiment> m_experiment;
    std::vector<ModelRun> m_runs;
    BackgroundJob m_job;
    BackgroundJob m_refreshJob{BackgroundJob::Kind::Unasked};
    QTimer m_refreshTimer;
    bool m_quick = false;
    bool m_following = false;
};

} // namespace tangible::gui
