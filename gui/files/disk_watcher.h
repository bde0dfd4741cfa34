#pragma once

#include "gui/workbench/workbench.h"

#include <QCoreApplication>
#include <QFileSystemWatcher>
#include <QTimer>

namespace tangible::gui {

class FileOpener;

/// Tells the user when another program changes or removes the file of an open document.
class DiskWatcher final : public QObject {
    Q_DECLARE_TR_FUNCTIONS(DiskWatcher)
public:
    DiskWatcher(Workbench& workbench, FileOpener& opener);

private:
    void checkAll();
    void check(NetDocument& document);

    Workbench& m_workbench;
    FileOpener& m_opener;
    QFileSystemWatcher m_files;
    QTimer m_settle;
};

} // namespace tangible::gui
