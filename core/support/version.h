#pragma once

#include <string>

namespace tangible {

/// Such as "1.0.0".
[[nodiscard]] std::string version();

} // namespace tangible
