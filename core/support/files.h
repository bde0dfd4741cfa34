#pragma once

#include "core/support/result.h"

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

namespace tangible {

/// The bytes of a file; refused without reading it all if there are more than `maxBytes`.
[[nodiscard]] Result<std::string> readFile(const std::filesystem::path& file, std::uint64_t maxBytes);

/// Replaces the file in one step, keeping its permissions and following links. A failure leaves the old file whole.
[[nodiscard]] Result<Done> writeFileAtomically(const std::filesystem::path& file, std::string_view bytes);

} // namespace tangible
