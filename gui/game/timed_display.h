#pragma once

#include "gui/document/decorations.h"
#include "gui/game/token_game.h"

#include <QCoreApplication>

namespace tangible::gui {

/// The words and decorations of a game in which firings take time.
class TimedDisplay {
    Q_DECLARE_TR_FUNCTIONS(TimedDisplay)
public:
    /// A sentence on what happens next.
    [[nodiscard]] static QString situation(const TokenGame& game);
    [[nodiscard]] static QString movesHeading(const TokenGame& game);
    [[nodiscard]] static QString moveText(const CompiledNet& net, const Move& move);
    [[nodiscard]] static QString historyText(const CompiledNet& net, const TimedStep& step);

    /// Lights the transitions that take part in a move.
    static void addMoves(const TokenGame& game, ShownMarking& shown);
    /// Tags the transitions that have firings in progress.
    static void addFiringsInProgress(const TokenGame& game, ShownMarking& shown);
    /// The tokens that moved in the step shown, for each transition that took part.
    [[nodiscard]] static std::vector<FiringAnimation> lastFirings(const TokenGame& game, int milliseconds);
};

} // namespace tangible::gui
