#pragma once

#include "core/formats/formats.h"

namespace tangible {

/// The files that `saveNet` would write: one, or the two of a pair. An error if the name settles no format.
[[nodiscard]] Result<std::vector<std::filesystem::path>> filesToSave(const std::filesystem::path& file,
                                                                     const WriteOptions& options);

/// The files that were read for `loaded`.
[[nodiscard]] std::vector<std::filesystem::path> filesLoaded(const LoadedNet& loaded,
                                                             const std::filesystem::path& file);

/// What `file` holds now and would no longer hold if the net that was loaded from it were saved over it.
[[nodiscard]] std::vector<Message> lostBySavingOver(const LoadedNet& loaded, const std::filesystem::path& file,
                                                    const WriteOptions& options);

} // namespace tangible
