#pragma once

#include "gui/document/file_origin.h"
#include "gui/document/net_document.h"

#include <QDateTime>
#include <QThreadPool>
#include <QTimer>

#include <map>
#include <memory>

class QLockFile;

namespace tangible::gui {

/// Unsaved work that a program which is no longer running left behind.
struct RecoveryCopy {
    QString file{}; ///< A .tnet file.
    QString name{};
    QDateTime written{};
    QString originalPath{};
    FileOrigin origin{};
    QString machine{}; ///< The name of the one that it was written on.
};

/// Keeps a copy of each document that has unsaved changes, written off the GUI thread. Each running program has a
/// folder of its own, guarded by a lock that lapses with the process, on whichever machine that ran.
class RecoveryStore final : public QObject {
    Q_OBJECT
public:
    explicit RecoveryStore(QString root, QObject* parent = nullptr);
    ~RecoveryStore() override;

    /// The copy goes when the document is saved or destroyed.
    void watch(NetDocument& document);
    /// Writes the copies that are due, and waits for them.
    void flush();
    /// The copies of programs that died. No other program is offered them while this store exists.
    [[nodiscard]] QList<RecoveryCopy> claimOrphans();
    /// Deletes a claimed copy, once `successor`, if there is one, has a copy of its own.
    void release(const RecoveryCopy& copy, NetDocument* successor = nullptr);

signals:
    /// Plain text; empty after a copy was written.
    void writeFinished(const QString& failure);

private:
    struct Entry {
        QString file{};
        bool due = false;
    };
    void writeDue();
    void update(NetDocument& document);
    void write(NetDocument& document, const QString& superseded = {});
    void erase(const QString& file);

    QString m_root;
    QString m_folder;
    std::map<QString, std::unique_ptr<QLockFile>> m_locks; ///< By folder.
    std::map<NetDocument*, Entry> m_entries;
    int m_lastNumber = 0;
    QTimer m_timer;
    QThreadPool m_writer; ///< One thread, so that writes and deletions keep their order.
};

} // namespace tangible::gui
