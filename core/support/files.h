#pragma once

#include "core/support/result.h"

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

namespace tangible {

/// The bytes of a file; refused without reading it all if there are more than `maxBytes`.
[[nodiscard]] Result<std::string> readFile(const std::filesystem::path& file, std::uint64_t maxBytes);

/// Replaces the file in one step, following links and keeping its owner, group and permissions. Where a new file could
/// not stand in for it (it has hard links or another owner, or its folder is read-only), it is overwritten in place.
/// A failure leaves the old file whole, or says that it did not. A name such as /dev/stdout is written to as it stands.
[[nodiscard]] Result<Done> writeFileAtomically(const std::filesystem::path& file, std::string_view bytes);

} // namespace tangible
