#pragma once

#include "gui/files/disk_watcher.h"
#include "gui/files/file_opener.h"
#include "gui/files/file_saver.h"

class QMenu;

namespace tangible::gui {

class ActionMaker;

/// The File menu and what stands behind it: opening, saving, closing, and recovery after a crash.
class FileCommands final : public QObject {
    Q_DECLARE_TR_FUNCTIONS(FileCommands)
public:
    FileCommands(Workbench& workbench, DocumentTabs& tabs, ActionMaker& actions);

    [[nodiscard]] FileOpener& opener() { return m_opener; }
    [[nodiscard]] FileSaver& saver() { return m_saver; }
    /// Offers to save each document with unsaved work. False if the user wants to stay.
    [[nodiscard]] bool mayCloseAll();
    void keepUnsavedWork();

private:
    void addOpenActions(ActionMaker& actions);
    void addSaveActions(ActionMaker& actions);
    void fillRecentMenu(QMenu& menu);
    void close(NetDocument* document);
    void setUpRecovery();

    Workbench& m_workbench;
    DocumentTabs& m_tabs;
    FileOpener m_opener;
    FileSaver m_saver;
    DiskWatcher m_watcher;
    RecoveryStore m_recovery;
};

} // namespace tangible::gui
