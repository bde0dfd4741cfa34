#include "gui/document/file_origin.h"

#include "gui/document/net_document.h"

#include <QDateTime>
#include <QFileInfo>

namespace tangible::gui {

FileOrigin& originOf(NetDocument& document) {
    return document.services().obtain<FileOrigin>();
}

QString fileStamp(const QString& path) {
    const QFileInfo file(path);
    return file.exists() ? QStringLiteral("%1/%2").arg(file.lastModified().toMSecsSinceEpoch()).arg(file.size())
                         : QString();
}

bool isSameFile(const QString& first, const QString& second) {
    std::error_code missing;
    return std::filesystem::equivalent(toPath(first), toPath(second), missing);
}

std::filesystem::path toPath(const QString& path) {
    return QFileInfo(path).filesystemFilePath();
}

} // namespace tangible::gui
