#include "core/semantics/packed_net.h"

#include "core/net/read_sets.h"

#include <bit>
#include <map>

namespace tangible {
namespace {

/// For each place, whether a rise or a fall of its tokens can give concession to an immediate transition.
struct ImmediateInterest {
    std::vector<bool> inRise;
    std::vector<bool> inFall;

    explicit ImmediateInterest(const CompiledNet& net) : inRise(net.places.size()), inFall(net.places.size()) {
        const auto inBoth = [this](PlaceIndex place) { inRise[place] = inFall[place] = true; };
        for (const CompiledTransition& transition : net.transitions) {
            if (!transition.isImmediate())
                continue;
            for (const Link& link : transition.links) {
                if (link.take > 0)
                    inRise[link.place] = true;
                if (link.inhibitAt != unlimited || net.places[link.place].capacity != unlimited)
                    inFall[link.place] = true;
            }
            for (const VariableArc& arc : transition.variableArcs)
                inBoth(arc.place);
            std::ranges::for_each(readSetsOf(transition).all, inBoth);
        }
    }

    [[nodiscard]] bool touchedBy(const CompiledTransition& transition) const {
        const bool unknown = !transition.variableArcs.empty();
        return std::any_of(transition.links.begin(), transition.links.end(), [&](const Link& link) {
            return ((unknown || link.give > link.take) && inRise[link.place]) ||
                   ((unknown || link.give < link.take) && inFall[link.place]);
        });
    }
};

bool isPlain(const CompiledNet& net, const CompiledTransition& transition, const CompiledExpression& speed) {
    const auto plainLink = [&net](const Link& link) {
        const bool inhibitsPlainly = link.inhibitAt == unlimited || (link.inhibitAt == 1 && link.take == 0);
        return link.take <= 1 && inhibitsPlainly &&
               (link.give <= link.take || (link.give == link.take + 1 && net.places[link.place].capacity == unlimited));
    };
    constexpr double safeSpeed = 1e290; // Times any number of servers it is still finite.
    return (transition.isImmediate() || transition.kind == TransitionKind::Exponential) &&
           transition.variableArcs.empty() && transition.guard.isConstant() && transition.guard.constant() != 0 &&
           speed.isConstant() && speed.constant() > 0 && speed.constant() < safeSpeed &&
           std::all_of(transition.links.begin(), transition.links.end(), plainLink);
}

} // namespace

PackedNet::PackedNet(const CompiledNet& net, const StateLayout& layout) : m_belowTop(layout.words()) {
    for (std::size_t i = 0; i < layout.size(); ++i)
        m_belowTop[layout.field(i).word] |= Word{layout.field(i).mask >> 1U} << layout.field(i).shift;

    const ImmediateInterest interest(net);
    std::map<std::int32_t, std::vector<Screen>, std::greater<>> byPriority;
    for (TransitionIndex t = 0; t < net.transitions.size(); ++t) {
        const CompiledTransition& transition = net.transitions[t];
        const std::size_t first = arcs.size();
        for (const Link& link : transition.links) {
            const StateLayout::Field& field = layout.field(link.place);
            if (arcs.size() == first || arcs.back().word != field.word)
                arcs.push_back({.word = field.word});
            const Word flag = Word{1} << (field.shift + field.width - 1);
            arcs.back().tested |= link.take > 0 || link.inhibitAt <= 1 ? flag : 0;
            arcs.back().needed |= link.take > 0 ? flag : 0;
            arcs.back().raised |= link.give > link.take ? flag : 0;
            arcs.back().change += static_cast<Word>(std::int64_t{link.give} - link.take) << field.shift;
        }
        Screen screen{.transition = t};
        for (std::size_t i = first; i < arcs.size(); ++i)
            if (std::popcount(arcs[i].tested) > std::popcount(screen.tested))
                screen = {arcs[i].tested, arcs[i].needed, arcs[i].word, t};
        byPriority[transition.priority].push_back(screen);

        const CompiledExpression& speed = transition.isImmediate() ? transition.weight : transition.rate;
        transitions.push_back({static_cast<std::uint32_t>(first), static_cast<std::uint32_t>(arcs.size()),
                               speed.constant(), isPlain(net, transition, speed),
                               transition.isImmediate() || transition.servers == 1,
                               transition.isImmediate() || interest.touchedBy(transition)});
    }
    for (auto& [priority, screens] : byPriority) {
        immediateLevels += priority > 0 ? 1 : 0;
        levels.push_back(std::move(screens));
    }
}

} // namespace tangible
