#pragma once

#include "core/structure/confusion.h"
#include "gui/support/background_job.h"

#include <QObject>
#include <QTimer>

#include <memory>

namespace tangible::gui {

class NetDocument;
class Workbench;

/// Looks for confusion and unfinished priorities a moment after each change of behaviour. It puts badges on the net
/// and offers the cure.
class ConfusionWatch final : public QObject {
    Q_OBJECT
public:
    /// The document's watch, started on first use.
    [[nodiscard]] static ConfusionWatch& of(Workbench& workbench, NetDocument& document);
    ConfusionWatch(Workbench& workbench, NetDocument& document);

    /// Whether the net as it is now is known to be confused.
    [[nodiscard]] bool canCure() const;
    /// Cures the confusion that this transition starts, else the first one, as one undo step.
    void cure(TransitionId feeder = {});

signals:
    void changed();

private:
    struct Sighting {
        CompiledNet net{};
        ConflictStructure structure{};
        Diagnostics warnings{};
    };
    static Result<Sighting> look(const std::shared_ptr<const Net>& snapshot, const Job& job);
    void adopt(Result<Sighting> sighting);

    Workbench& m_workbench;
    NetDocument& m_document;
    BackgroundJob m_job{BackgroundJob::Kind::Unasked};
    QTimer m_pause;
    std::unique_ptr<Sighting> m_sighting;
    QString m_notice;
};

} // namespace tangible::gui
