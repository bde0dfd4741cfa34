#include "gui/files/disk_watcher.h"

#include "gui/files/file_opener.h"

#include <QFileInfo>
#include <QGuiApplication>

namespace tangible::gui {
namespace {

/// What the watcher last saw of a document's file, so that it tells of each change once.
struct LastLook {
    std::optional<QString> stamp{};
};

} // namespace

DiskWatcher::DiskWatcher(Workbench& workbench, FileOpener& opener) : m_workbench(workbench), m_opener(opener) {
    // Programs often save in several steps, so the look comes a moment later.
    m_settle.setSingleShot(true);
    m_settle.setInterval(200);
    const auto checkSoon = [this] {
        if (!m_settle.isActive())
            m_settle.start();
    };
    connect(&m_settle, &QTimer::timeout, this, &DiskWatcher::checkAll);
    connect(&m_files, &QFileSystemWatcher::fileChanged, this, checkSoon);
    connect(&m_files, &QFileSystemWatcher::directoryChanged, this, checkSoon);
    connect(qGuiApp, &QGuiApplication::applicationStateChanged, this, checkSoon); // Network drives announce nothing.
    connect(&workbench, &Workbench::documentClosing, this, checkSoon);
    connect(&workbench, &Workbench::documentOpened, this, [this, checkSoon](NetDocument* document) {
        connect(document, &NetDocument::filePathChanged, this, checkSoon);
        checkSoon();
    });
}

void DiskWatcher::checkAll() {
    // A file that was replaced drops out of the watch, so the watch is made afresh.
    if (const QStringList watched = m_files.files() + m_files.directories(); !watched.isEmpty())
        m_files.removePaths(watched);
    for (NetDocument* document : m_workbench.documents()) {
        if (document->filePath().isEmpty())
            continue;
        const QFileInfo file(document->filePath());
        m_files.addPath(file.exists() ? file.filePath() : file.path());
        check(*document);
    }
}

void DiskWatcher::check(NetDocument& document) {
    if (originOf(document).beingWritten) {
        m_settle.start();
        return;
    }
    const QString stamp = fileStamp(document.filePath());
    const std::optional<QString> seen = std::exchange(document.services().obtain<LastLook>().stamp, stamp);
    if (stamp == originOf(document).stamp || seen == stamp)
        return;
    if (stamp.isEmpty()) {
        document.undoStack().resetClean();
        m_workbench.showNotice(&document,
                               {"disk", Notice::Tone::Warning,
                                tr("%1 is no longer on disk. Save the net to keep it.").arg(document.displayName())});
        return;
    }
    m_workbench.showNotice(
        &document, {"disk",
                    Notice::Tone::Warning,
                    tr("%1 was changed by another program.").arg(document.displayName()),
                    {{tr("Reload"), [this, &document] { m_opener.reload(document, originOf(document).options); }},
                     {tr("Keep This Version"), [&document] { document.undoStack().resetClean(); }}}});
}

} // namespace tangible::gui
