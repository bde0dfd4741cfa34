#include "gui/game/game_display.h"

#include "core/support/text.h"
#include "gui/game/timed_display.h"
#include "gui/support/strings.h"

#include <QCoreApplication>

namespace tangible::gui {
namespace {

QString enabledToolTip(const Move& move, const Choices& choices) {
    if (move.outOfTurn)
        return QCoreApplication::translate("Game",
                                           "Enabled, but another clock runs out first. Click to fire it out of turn.");
    if (!move.probability)
        return QCoreApplication::translate("Game", "Enabled. Click to fire.");
    const QString sentence =
        choices.subclasses > 1
            ? QCoreApplication::translate("Game", "Enabled, with probability %1 within its subclass. Click to fire.")
            : QCoreApplication::translate("Game", "Enabled, and next with probability %1. Click to fire.");
    return sentence.arg(qs(formatNumber(*move.probability, 4)));
}

/// Tags each transition with its soonest clock.
void addClockTags(const TokenGame& game, ShownMarking& shown) {
    for (const ClockedPlay::Clock& clock : game.state().clocked->clocks) {
        QString& tag = shown.transitions[game.net().transitions[clock.transition].id].tag;
        if (tag.isEmpty())
            tag = (clock.paused ? QCoreApplication::translate("Game", "%1 left, paused")
                                : QCoreApplication::translate("Game", "%1 left"))
                      .arg(qs(formatNumber(clock.left, 4)));
    }
}

void addRefusals(const TokenGame& game, ShownMarking& shown) {
    const CompiledNet& net = game.net();
    for (TransitionIndex index = 0; index < net.transitions.size(); ++index)
        if (!shown.transitions.contains(net.transitions[index].id)) {
            const Refusal refusal = game.rule().refusal(game.state(), index);
            shown.transitions[net.transitions[index].id] = {refusal.byPriority ? TransitionState::BlockedByPriority
                                                                               : TransitionState::Idle,
                                                            translated(refusal.reason)};
        }
}

} // namespace

ShownMarking shownMarking(const TokenGame& game, ToolTips toolTips) {
    const CompiledNet& net = game.net();
    ShownMarking shown;
    for (std::size_t place = 0; place < net.places.size(); ++place)
        shown.tokens[net.places[place].id] = game.state().marking[place];
    if (game.firingsLast())
        TimedDisplay::addMoves(game, shown);
    else
        for (const Move& move : game.choices().moves)
            shown.transitions[net.transitions[move.transition].id] = {TransitionState::Enabled,
                                                                      enabledToolTip(move, game.choices())};
    if (toolTips == ToolTips::With && !game.fault())
        addRefusals(game, shown);
    if (game.firingsLast())
        TimedDisplay::addFiringsInProgress(game, shown);
    if (game.state().clocked)
        addClockTags(game, shown);
    return shown;
}

FiringAnimation lastFiring(const TokenGame& game, int milliseconds) {
    const Marking& before = game.steps()[game.position() - 1].state.marking;
    const Marking& after = game.state().marking;
    const CompiledTransition& transition = game.net().transitions[game.steps()[game.position()].transition];
    FiringAnimation animation{.transition = transition.id, .milliseconds = milliseconds};
    for (const Link& link : transition.links) {
        TokenCount taken = link.take;
        for (const VariableArc& arc : transition.variableArcs)
            if (arc.place == link.place && arc.role == ArcRole::Input)
                taken += static_cast<TokenCount>(arc.multiplicity(before.data()));
        const PlaceId place = game.net().places[link.place].id;
        if (taken > 0)
            animation.leaving[place] = taken;
        if (const TokenCount given = after[link.place] - (before[link.place] - taken); given > 0)
            animation.arriving[place] = given;
    }
    return animation;
}

} // namespace tangible::gui
