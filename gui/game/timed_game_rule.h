#pragma once

#include "gui/game/game_rule.h"

namespace tangible::gui {

/// The game of a net under `gtpn`, `d-timed` or `m-timed`: a move starts a set of firings, or ends some.
[[nodiscard]] std::unique_ptr<GameRule> makeTimedGameRule(const CompiledNet& net);

} // namespace tangible::gui
