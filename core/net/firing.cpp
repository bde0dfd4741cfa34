#include "core/net/firing.h"

#include "core/net/token_count.h"

#include <cmath>
#include <map>

namespace tangible {
namespace {

using Outcome = Concession::Outcome;

/// Tests one place, given all that the transition takes from and gives to it, and lowers the degree to suit.
inline bool admits(const CompiledNet& net, PlaceIndex place, TokenCount tokens, std::int64_t take, std::int64_t give,
                   TokenCount inhibitAt, Concession& result) {
    const auto deny = [&](Outcome outcome, std::int64_t value) {
        result = {outcome, place, 0, static_cast<double>(value)};
        return false;
    };
    if (tokens < take)
        return deny(Outcome::TooFewTokens, take);
    if (tokens >= inhibitAt)
        return deny(Outcome::Inhibited, inhibitAt);
    if (take > 0)
        result.degree = std::min(result.degree, take == 1 ? tokens : static_cast<TokenCount>(tokens / take));
    if (give > take) {
        const std::int64_t after = tokens - take + give;
        const TokenCount capacity = net.places[place].capacity;
        if (capacity != unlimited && after > capacity)
            return deny(Outcome::OverCapacity, capacity);
        if (after > maxTokens) // A fault only if nothing else denies concession.
            result = {Outcome::TooManyTokens, place, result.degree, static_cast<double>(after)};
    }
    return true;
}

bool admitsVariableArcs(const CompiledNet& net, const CompiledTransition& transition, const TokenCount* marking,
                        Concession& result) {
    for (const Link& link : transition.links) {
        std::int64_t take = link.take;
        std::int64_t give = link.give;
        TokenCount inhibitAt = link.inhibitAt;
        for (const VariableArc& arc : transition.variableArcs) {
            if (arc.place != link.place)
                continue;
            const double value = arc.multiplicity(marking);
            const auto multiplicity = wholeMultiplicity(value);
            if (!multiplicity) {
                result = {Outcome::BadMultiplicity, link.place, 0, value};
                return false;
            }
            if (arc.role == ArcRole::Inhibitor)
                inhibitAt = std::min(inhibitAt, *multiplicity);
            else if (arc.role == ArcRole::Input)
                take += *multiplicity;
            else // What is too many must stay so, whatever the transition takes from the same place.
                give += *multiplicity > maxTokens ? std::int64_t{2} * unlimited : *multiplicity;
        }
        if (!admits(net, link.place, marking[link.place], take, give, inhibitAt, result))
            return false;
    }
    return true;
}

} // namespace

Concession concession(const CompiledNet& net, TransitionIndex index, const TokenCount* marking) {
    const CompiledTransition& transition = net.transitions[index];
    const bool hasVariableArcs = !transition.variableArcs.empty();
    Concession result{.degree = unlimited};
    for (const Link& link : transition.links)
        if (!admits(net, link.place, marking[link.place], link.take, hasVariableArcs ? 0 : link.give, link.inhibitAt,
                    result))
            return result;
    const double guard = transition.guard(marking);
    if (std::isnan(guard) || guard == 0)
        return {guard == 0 ? Outcome::GuardFalse : Outcome::BadGuard, 0, 0, guard};
    if (hasVariableArcs && !admitsVariableArcs(net, transition, marking, result))
        return result;
    if (result.degree == unlimited)
        result.degree = 1;
    if (transition.kind != TransitionKind::Exponential && transition.kind != TransitionKind::Immediate)
        return result;
    const double speed = transition.isImmediate()
                             ? transition.weight(marking)
                             : transition.rate(marking) * std::min(result.degree, transition.servers);
    if (speed == 0)
        return {Outcome::ZeroSpeed};
    if (speed < 0 || !std::isfinite(speed))
        return {Outcome::BadSpeed, 0, 0, transition.isImmediate() ? speed : transition.rate(marking)};
    if (result.granted())
        result.value = speed;
    return result;
}

void fire(const CompiledNet& net, TransitionIndex index, const TokenCount* before, TokenCount* after) {
    const CompiledTransition& transition = net.transitions[index];
    // Inputs go first, so that no count passes its final value on the way.
    for (const VariableArc& arc : transition.variableArcs)
        if (arc.role == ArcRole::Input)
            after[arc.place] -= wholeTokens(arc.multiplicity(before)).value_or(0);
    for (const Link& link : transition.links)
        after[link.place] += link.give - link.take;
    for (const VariableArc& arc : transition.variableArcs)
        if (arc.role == ArcRole::Output)
            after[arc.place] += wholeTokens(arc.multiplicity(before)).value_or(0);
}

Marking fired(const CompiledNet& net, TransitionIndex transition, const Marking& before) {
    Marking after = before;
    fire(net, transition, before.data(), after.data());
    return after;
}

Enabler::Enabler(const CompiledNet& net) : m_net(&net) {
    std::map<std::int32_t, std::vector<TransitionIndex>, std::greater<>> levels;
    for (TransitionIndex t = 0; t < net.transitions.size(); ++t)
        levels[net.transitions[t].priority].push_back(t);
    for (auto& level : levels)
        m_levels.push_back(std::move(level.second));
}

std::optional<Diagnostic> Enabler::examine(const TokenCount* marking) {
    m_enabled.clear();
    for (const auto& level : m_levels) {
        for (const TransitionIndex t : level) {
            const Concession found = concession(*m_net, t, marking);
            if (found.granted())
                m_enabled.push_back({t, found.degree, found.value});
            else if (found.isFault())
                return describeFault(*m_net, t, found, marking);
        }
        if (!m_enabled.empty())
            break;
    }
    if (m_net->relativePriorities && isVanishing())
        applyRelativePriorities(*m_net->relativePriorities, m_enabled);
    return std::nullopt;
}

bool Enabler::isVanishing() const {
    return !m_enabled.empty() && m_net->transitions[m_enabled.front().transition].isImmediate();
}

} // namespace tangible
