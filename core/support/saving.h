#pragma once

#include "core/support/result.h"
#include "core/support/text_sink.h"

#include <filesystem>

namespace tangible {

/// `writeFileAtomically` for a text that is made as it is written. If `text` throws, the file stays as it was.
[[nodiscard]] Result<Done> saveText(const std::filesystem::path& file, const TextSource& text);

/// The error that writing would meet, as far as it can be told beforehand. It changes nothing.
[[nodiscard]] Result<Done> checkWritable(const std::filesystem::path& file);

/// Whether writing one of the two would change the other, by whatever links. Neither need exist.
[[nodiscard]] bool isSameFile(const std::filesystem::path& first, const std::filesystem::path& second);

/// For a process that is about to end at once: waits until no file is half overwritten, and removes the temporary
/// files. Every later attempt to save waits for ever.
void abandonSaving();

} // namespace tangible
