#include "gui/game/game_rule.h"

namespace tangible::gui {

std::vector<TransitionIndex> Move::transitions() const {
    if (!timed)
        return {transition};
    std::vector<TransitionIndex> all;
    for (const Firings& firings : timed->firings())
        all.push_back(firings.transition);
    return all;
}

} // namespace tangible::gui
