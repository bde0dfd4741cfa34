#pragma once

#include "gui/document/decorations.h"
#include "gui/game/token_game.h"

// The state of a game as the canvas takes it.
namespace tangible::gui {

/// Tooltips cost a sentence for each transition, which a fast run cannot afford.
enum class ToolTips : std::uint8_t { With, Without };

[[nodiscard]] ShownMarking shownMarking(const TokenGame& game, ToolTips toolTips);
/// The tokens moved by the firing that led to the step shown, which must not be step 0.
[[nodiscard]] FiringAnimation lastFiring(const TokenGame& game, int milliseconds);

} // namespace tangible::gui
