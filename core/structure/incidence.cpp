#include "core/structure/incidence.h"

#include <algorithm>
#include <map>

namespace tangible {
namespace {

using Effect = std::map<PlaceIndex, std::int64_t>;

/// For each distinct multiplicity, how many times it is added to each place.
std::vector<Effect> variableEffects(const CompiledNet& net, const CompiledTransition& transition) {
    std::vector<const CompiledExpression*> programs;
    std::vector<Effect> effects;
    for (const VariableArc& arc : transition.variableArcs) {
        if (arc.role == ArcRole::Inhibitor)
            continue;
        // Where a firing takes time, the tokens between its start and its end are in no place.
        const auto same = std::ranges::find_if(programs, [&](const CompiledExpression* known) {
            return net.semantics == Semantics::Race && *known == arc.multiplicity;
        });
        const auto index = static_cast<std::size_t>(same - programs.begin());
        if (index == programs.size()) {
            programs.push_back(&arc.multiplicity);
            effects.emplace_back();
        }
        effects[index][arc.place] += arc.role == ArcRole::Output ? 1 : -1;
    }
    for (Effect& effect : effects)
        std::erase_if(effect, [](const auto& entry) { return entry.second == 0; });
    std::erase_if(effects, [](const Effect& effect) { return effect.empty(); });
    return effects;
}

} // namespace

IntegerMatrix placeIncidence(const Skeleton& skeleton, Complements complements) {
    const CompiledNet& net = skeleton.net();
    IntegerMatrix matrix;
    matrix.rows.resize(net.places.size());
    for (const CompiledTransition& transition : net.transitions) {
        for (const Link& link : transition.links)
            if (link.give != link.take)
                matrix.rows[link.place].push_back({matrix.columns, link.give - link.take});
        ++matrix.columns;
    }
    for (const CompiledTransition& transition : net.transitions) {
        for (const Effect& effect : variableEffects(net, transition)) {
            for (const auto& [place, times] : effect)
                matrix.rows[place].push_back({matrix.columns, times});
            ++matrix.columns;
        }
    }
    for (PlaceIndex p = skeleton.ownPlaceCount(); complements == Complements::With && p < skeleton.placeCount(); ++p) {
        std::vector<IntegerMatrix::Entry> row = matrix.rows[skeleton.ownPlace(p)];
        for (IntegerMatrix::Entry& entry : row)
            entry.value = -entry.value;
        matrix.rows.push_back(std::move(row));
    }
    return matrix;
}

IntegerMatrix transitionIncidence(const Skeleton& skeleton) {
    IntegerMatrix matrix{.columns = skeleton.ownPlaceCount()};
    for (const CompiledTransition& transition : skeleton.net().transitions) {
        std::vector<IntegerMatrix::Entry>& row = matrix.rows.emplace_back();
        for (const Link& link : transition.links)
            if (link.give != link.take)
                row.push_back({link.place, link.give - link.take});
        if (!variableEffects(skeleton.net(), transition).empty())
            row.push_back({matrix.columns++, 1});
    }
    return matrix;
}

} // namespace tangible
