#pragma once

#include "core/formats/formats.h"
#include "gui/support/background_job.h"
#include "gui/workbench/workbench.h"

#include <QCoreApplication>

namespace tangible::gui {

/// Saves and exports, off the GUI thread. `save` and `saveAs` say whether the writing has begun.
class FileSaver {
    Q_DECLARE_TR_FUNCTIONS(FileSaver)
public:
    explicit FileSaver(Workbench& workbench) : m_workbench(workbench) {}

    /// Asks for a name if the document has no .tnet file yet, so that an imported file stays as it is.
    bool save(NetDocument& document);
    bool saveAs(NetDocument& document);
    /// Offers to save unsaved work. True also if the user gives it up.
    [[nodiscard]] bool mayClose(NetDocument& document);
    void exportAs(NetDocument& document, const FormatInfo& format);
    [[nodiscard]] bool isWriting() const { return m_job.isRunning(); }
    /// The window goes on painting meanwhile, and input waits.
    void waitUntilWritten();

private:
    [[nodiscard]] QString askPath(const NetDocument& document, const FormatInfo& format, const QString& title) const;
    bool write(NetDocument& document, const QString& path);
    void finishSaving(NetDocument& document, const QString& path, const Net* written, const Result<SavedNet>& saved);
    void writeExport(NetDocument& document, const QString& path, const FormatInfo& format, BehaviourChange change);
    /// Writes after any earlier write has ended. `done` is called if the document is still open by then.
    void startWriting(NetDocument& document, const QString& path, const WriteOptions& options,
                      std::function<void(const Net* written, const Result<SavedNet>&)> done);
    void reportExport(NetDocument& document, const QString& name, const Result<SavedNet>& saved);

    Workbench& m_workbench;
    BackgroundJob m_job{BackgroundJob::Kind::Unstoppable};
};

} // namespace tangible::gui
