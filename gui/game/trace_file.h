#pragma once

#include "gui/game/token_game.h"

#include <string>
#include <string_view>

// A trace as text: transition names, parted by line ends or commas, each perhaps followed by `@` and its time. A name
// that is no identifier stands in backquotes. A line that starts with `#` is a comment.
namespace tangible::gui {

inline constexpr std::uint64_t maxTraceBytes = 100'000'000;

[[nodiscard]] std::string writeTrace(const Net& net, const std::vector<TracedFiring>& trace);
[[nodiscard]] Result<std::vector<TracedFiring>> readTrace(const CompiledNet& net, std::string_view text);

} // namespace tangible::gui
