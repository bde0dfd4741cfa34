#pragma once

#include "core/formats/format.h"

// The dialect of PNML that PIPE 4, PIPE 5 and Storm use for GSPNs.
namespace tangible {

inline constexpr double pipeScale = 16.0 / 15; ///< Its grid has steps of 15.
inline constexpr Point pipeNodeCentre{12, 12}; ///< From the position that the file gives.
/// From the offset that the file gives for a name to the middle of the name's right end.
inline constexpr Point pipeLabelAnchor{-12, -16};

[[nodiscard]] bool isPipe(const Source& source);
[[nodiscard]] Result<LoadedNet> readPipe(const Source& source);
[[nodiscard]] Written writePipe(const Net& net);

} // namespace tangible
