#pragma once

#include "core/support/result.h"

#include <string>
#include <string_view>

// ICU's detector and converters.
namespace tangible {

/// The form of Unicode that the bytes are in, such as "UTF-16LE"; empty if they show none. A few stray bytes do not
/// hide it. Code pages are not told apart: a model has too few words, and a wrong guess would change its names.
[[nodiscard]] std::string unicodeFormOf(std::string_view bytes);

/// Fails for an unknown encoding, and with line and column at the first bytes that are not valid in it.
[[nodiscard]] Result<std::string> convertToUtf8(std::string_view bytes, const std::string& encoding);

} // namespace tangible
