#include "gui/document/recovery.h"

#include "core/support/files.h"
#include "gui/document/typing.h"
#include "gui/support/background_job.h"
#include "gui/support/strings.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLockFile>
#include <QSysInfo>
#include <QUuid>

namespace tangible::gui {
namespace {

constexpr int recoveryDelayMs = 300;

QString factsFileOf(const QString& copy) {
    return copy + ".json";
}

void removeCopy(const QString& copy) {
    QFile::remove(copy);
    QFile::remove(factsFileOf(copy));
}

RecoveryCopy describeCopy(const QFileInfo& copy) {
    const auto bytes = readFile(toPath(factsFileOf(copy.filePath())), 1 << 20);
    const QJsonObject facts = QJsonDocument::fromJson(QByteArray::fromStdString(bytes ? *bytes : "")).object();
    return {copy.filePath(),
            facts["name"].toString(copy.fileName()),
            copy.lastModified(),
            facts["path"].toString(),
            {.format = facts["format"].toString().toStdString(), .stamp = facts["stamp"].toString()},
            facts["machine"].toString()};
}

std::unique_ptr<QLockFile> lockFolder(const QString& folder) {
    auto lock = std::make_unique<QLockFile>(folder + ".lock");
    lock->setStaleLockTime(0); // A lock is stale only when its process is gone, however old it is.
    // Qt can tell that only of this machine's processes. But a living owner anywhere also holds the file system's lock
    // on the file, and then the removal fails.
    const bool taken = lock->tryLock(0) || (lock->removeStaleLockFile() && lock->tryLock(0));
    return taken ? std::move(lock) : nullptr;
}

} // namespace

RecoveryStore::RecoveryStore(QString root, QObject* parent)
    : QObject(parent), m_root(std::move(root)), m_folder(m_root + u'/' + QUuid::createUuid().toString(QUuid::Id128)) {
    m_writer.setMaxThreadCount(1);
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        if (m_writer.activeThreadCount() > 0)
            m_timer.start(recoveryDelayMs); // Copies must not queue up behind a slow disk.
        else
            writeDue();
    });
}

void RecoveryStore::writeDue() {
    for (const auto& [document, entry] : m_entries)
        if (entry.due)
            write(*document);
}

void RecoveryStore::flush() {
    writeDue();
    m_writer.waitForDone();
}

RecoveryStore::~RecoveryStore() {
    m_writer.waitForDone();
    for (const auto& [folder, lock] : m_locks)
        if (QDir(folder).entryList({"*.tnet"}).isEmpty())
            QDir(folder).removeRecursively();
}

void RecoveryStore::watch(NetDocument& document) {
    m_entries[&document] = {QStringLiteral("%1/%2.tnet").arg(m_folder, QString::number(++m_lastNumber))};
    const auto changed = [this, &document] { update(document); };
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, changed);
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, changed);
    connect(&Typing::of(document), &Typing::changed, this, changed);
    connect(&document, &QObject::destroyed, this,
            [this, key = &document] { erase(m_entries.extract(key).mapped().file); });
    update(document);
}

void RecoveryStore::update(NetDocument& document) {
    Entry& entry = m_entries.at(&document);
    entry.due = hasUnsavedWork(document);
    if (!entry.due)
        erase(entry.file);
    else if (!m_timer.isActive())
        m_timer.start(recoveryDelayMs);
}

void RecoveryStore::write(NetDocument& document, const QString& superseded) {
    Entry& entry = m_entries.at(&document);
    entry.due = false;
    // The lock comes before the folder, so that no other program can take the folder for an orphan.
    if (!m_locks[m_folder] && QDir().mkpath(m_root))
        m_locks[m_folder] = lockFolder(m_folder);
    const FileOrigin& origin = originOf(document);
    const QJsonObject facts{{"name", document.displayName()},
                            {"path", document.filePath()},
                            {"format", qs(origin.format)},
                            {"stamp", origin.stamp},
                            {"machine", QSysInfo::machineHostName()}};
    m_writer.start([this, facts, superseded, file = entry.file, net = Typing::of(document).net()] {
        QDir().mkpath(m_folder);
        Result<Done> written =
            writeFileAtomically(toPath(factsFileOf(file)), QJsonDocument(facts).toJson().toStdString());
        try {
            if (written)
                written = writeFileAtomically(toPath(file), toTnet(*net));
        } catch (...) {
            written = describeException(std::current_exception());
        }
        if (written && !superseded.isEmpty())
            removeCopy(superseded);
        QMetaObject::invokeMethod(
            this, [this, written] { emit writeFinished(written ? QString() : translated(written.error().message)); });
    });
}

void RecoveryStore::erase(const QString& file) {
    m_writer.start([file] { removeCopy(file); });
}

QList<RecoveryCopy> RecoveryStore::claimOrphans() {
    QList<RecoveryCopy> copies;
    for (const QFileInfo& folder : QDir(m_root).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Time)) {
        if (folder.filePath() == m_folder || m_locks.contains(folder.filePath()))
            continue;
        auto lock = lockFolder(folder.filePath());
        if (!lock)
            continue;
        m_locks[folder.filePath()] = std::move(lock);
        for (const QFileInfo& copy : QDir(folder.filePath()).entryInfoList({"*.tnet"}))
            copies << describeCopy(copy);
    }
    return copies;
}

void RecoveryStore::release(const RecoveryCopy& copy, NetDocument* successor) {
    if (successor)
        write(*successor, copy.file);
    else
        erase(copy.file);
}

} // namespace tangible::gui

#include "moc_recovery.cpp"
