#pragma once

#include "core/formats/exchange/net_import.h"
#include "core/formats/format.h"
#include "core/formats/text/scanner.h"

#include <string>
#include <string_view>
#include <utility>

// TINA's textual .net files and its drawings, .ndr. Both hold time Petri nets, which we read as untimed.
namespace tangible {

[[nodiscard]] bool isTinaNet(const Source& source);
[[nodiscard]] Result<LoadedNet> readTinaNet(const Source& source);
[[nodiscard]] bool isTinaDrawing(const Source& source);
[[nodiscard]] Result<LoadedNet> readTinaDrawing(const Source& source);

/// Skips blank lines and comment lines, and tells whether anything is left.
bool nextTinaLine(TextScanner& in);
/// A name, bare or in braces. The next two also fail if there is none.
std::string readTinaName(TextScanner& in);
/// A number that may end in K or M.
std::int64_t readTinaCount(TextScanner& in);
/// The kind and weight of an arc: `*2`, `?1`, `?-1` or, in a drawing, a bare number.
std::pair<ForeignArc, std::int64_t> readTinaWeight(TextScanner& in);

[[nodiscard]] Message tinaIntervalLoss();
[[nodiscard]] Message tinaPriorityLoss();
[[nodiscard]] Message tinaLabelLoss();

} // namespace tangible
