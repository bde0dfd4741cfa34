#pragma once

#include "core/formats/formats.h"
#include "gui/workbench/workbench.h"

#include <QCoreApplication>

namespace tangible::gui {

/// Saves and exports. Each function that gives a `bool` says whether the work is safe on disk afterwards.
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

private:
    [[nodiscard]] QString askPath(const NetDocument& document, const FormatInfo& format, const QString& title) const;
    bool write(NetDocument& document, const QString& path);
    void reportExport(NetDocument& document, const QString& name, const Result<SavedNet>& saved);

    Workbench& m_workbench;
};

} // namespace tangible::gui
