#include "gui/game/timed_display.h"

#include "core/support/text.h"
#include "gui/support/strings.h"

#include <algorithm>

namespace tangible::gui {
namespace {

constexpr qsizetype mostClocksInTag = 3;

void addTokens(std::map<PlaceId, TokenCount>& counts, PlaceId place, double tokens) {
    if (tokens > 0)
        counts[place] = static_cast<TokenCount>(std::min<double>(counts[place] + tokens, maxTokens));
}

void addLeaving(const CompiledNet& net, const Firings& firings, const Marking& before, const Marking& after,
                FiringAnimation& animation) {
    const CompiledTransition& transition = net.transitions[firings.transition];
    for (const Link& link : transition.links)
        addTokens(animation.leaving, net.places[link.place].id, static_cast<double>(link.take) * firings.count);
    for (const VariableArc& arc : transition.variableArcs)
        if (arc.role == ArcRole::Input)
            addTokens(animation.leaving, net.places[arc.place].id, before[arc.place] - after[arc.place]);
}

void addArriving(const CompiledNet& net, const Firings& firings, FiringAnimation& animation) {
    const CompiledTransition& transition = net.transitions[firings.transition];
    std::size_t output = 0;
    for (const Link& link : transition.links) {
        const bool varies = std::ranges::any_of(transition.variableArcs, [&link](const VariableArc& arc) {
            return arc.role == ArcRole::Output && arc.place == link.place;
        });
        const double each = static_cast<double>(link.give) + (varies ? firings.outputs[output++] : 0);
        addTokens(animation.arriving, net.places[link.place].id, each * firings.count);
    }
}

} // namespace

QString TimedDisplay::situation(const TokenGame& game) {
    const Choices& choices = game.choices();
    if (choices.phase == TimedPhase::Round)
        return tr("Immediate transitions fire first.");
    if (choices.phase == TimedPhase::Start)
        return choices.moves.size() == 1 ? tr("Whatever can start does so at once.")
                                         : tr("One of these sets of firings starts.");
    if (game.net().semantics == Semantics::MTimed)
        return tr("Time passes until one of the firings ends.");
    return choices.vanishing ? tr("Firings of no duration end.")
                             : tr("The next end comes after %1.").arg(choices.moves.front().timed->stay);
}

QString TimedDisplay::movesHeading(const TokenGame& game) {
    const TimedPhase phase = game.choices().phase;
    return phase == TimedPhase::End     ? tr("Ends next")
           : phase == TimedPhase::Round ? tr("Fire together")
                                        : tr("Start together");
}

QString TimedDisplay::moveText(const CompiledNet& net, const Move& move) {
    return move.timed ? translated(describeFirings(net, move.timed->firings()))
                      : tr("(too many to list: draw one at random)");
}

QString TimedDisplay::historyText(const CompiledNet& net, const TimedStep& step) {
    if (step.phase == TimedPhase::Dead)
        return tr("(fault)");
    const QString pattern = step.phase == TimedPhase::End     ? tr("End: %1")
                            : step.phase == TimedPhase::Start ? tr("Start: %1")
                                                              : tr("Fire: %1");
    return pattern.arg(translated(describeFirings(net, step.firings())));
}

void TimedDisplay::addMoves(const TokenGame& game, ShownMarking& shown) {
    const Choices& choices = game.choices();
    const QString toolTip = choices.phase == TimedPhase::End ? tr("Click to let time pass until it ends.")
                            : choices.moves.size() == 1
                                ? tr("Enabled. Click to start it with all else that can start.")
                                : tr("Enabled. Click to start the likeliest set that holds it.");
    for (const Move& move : choices.moves)
        for (const TransitionIndex t : move.transitions())
            shown.transitions[game.net().transitions[t].id] = {TransitionState::Enabled, toolTip};
}

void TimedDisplay::addFiringsInProgress(const TokenGame& game, ShownMarking& shown) {
    const TimedPlay& play = *game.state().timed;
    const bool rates = game.net().semantics == Semantics::MTimed;
    for (std::size_t i = 0; i < play.firings.size();) {
        const TransitionIndex t = play.firings[i].transition;
        QStringList clocks;
        for (; i < play.firings.size() && play.firings[i].transition == t; ++i) {
            const QString left = qs(formatNumber(play.figures[i], 4));
            if (clocks.size() < mostClocksInTag)
                clocks << (play.firings[i].count == 1 ? left : QString::number(play.firings[i].count) + " × " + left);
            else if (clocks.size() == mostClocksInTag)
                clocks << QStringLiteral("…");
        }
        const TokenCount count = countFirings(play.firings, t);
        TransitionLook& look = shown.transitions[game.net().transitions[t].id];
        look.tag = rates ? tr("%1 firing").arg(count) : tr("%1 left").arg(clocks.join(", "));
        look.toolTip = (tr("Firings in progress: %1.").arg(count) + u'\n' + look.toolTip).trimmed();
    }
}

std::vector<FiringAnimation> TimedDisplay::lastFirings(const TokenGame& game, int milliseconds) {
    const CompiledNet& net = game.net();
    const TimedStep& step = game.state().timed->cause;
    const Marking& before = game.steps()[game.position() - 1].state.marking;
    std::vector<FiringAnimation> animations;
    for (const Firings& firings : step.firings()) {
        const TransitionId id = net.transitions[firings.transition].id;
        if (animations.empty() || animations.back().transition != id)
            animations.push_back({.transition = id, .milliseconds = milliseconds});
        if (step.phase != TimedPhase::End)
            addLeaving(net, firings, before, game.state().marking, animations.back());
        if (step.phase != TimedPhase::Start)
            addArriving(net, firings, animations.back());
    }
    return animations;
}

} // namespace tangible::gui
