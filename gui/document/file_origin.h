#pragma once

#include "core/formats/formats.h"

#include <QString>

namespace tangible::gui {

class NetDocument;

/// What is known of the file at a document's `filePath()`.
struct FileOrigin {
    std::string format{nativeFormat};
    ReadOptions options{};
    QString stamp{};           ///< Its `fileStamp` when it was read or written.
    bool beingWritten = false; ///< By this program, so a new stamp is no news.
};

/// Lives as long as the document.
[[nodiscard]] FileOrigin& originOf(NetDocument& document);

/// Differs once the file has been written again. Empty if there is no such file.
[[nodiscard]] QString fileStamp(const QString& path);
[[nodiscard]] bool isSameFile(const QString& first, const QString& second);
[[nodiscard]] std::filesystem::path toPath(const QString& path);

} // namespace tangible::gui
