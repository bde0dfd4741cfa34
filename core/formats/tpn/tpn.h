#pragma once

#include "core/formats/format.h"

// The net descriptions of Zuberek's TPN-tools, which have the d-timed or the m-timed semantics.
namespace tangible {

[[nodiscard]] bool isTpn(const Source& source);
[[nodiscard]] Result<LoadedNet> readTpn(const Source& source);

} // namespace tangible
