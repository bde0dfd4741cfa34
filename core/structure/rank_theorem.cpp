#include "core/structure/rank_theorem.h"

#include "core/structure/invariants.h"
#include "core/structure/linear_program.h"
#include "core/structure/relations.h"

#include <algorithm>
#include <map>
#include <set>

namespace tangible {
namespace {

/// A variable for each row and a constraint for each column.
LinearProgram weightingProgram(const IntegerMatrix& matrix, double least, Balance balance) {
    LinearProgram program;
    program.variables.resize(matrix.rows.size(), {.range = {.low = least}});
    program.constraints.resize(matrix.columns,
                               {.range = {balance == Balance::Exact ? 0 : -LinearProgram::infinity, 0}});
    for (std::uint32_t r = 0; r < matrix.rows.size(); ++r)
        for (const IntegerMatrix::Entry& entry : matrix.rows[r])
            program.constraints[entry.index].terms.push_back({r, static_cast<double>(entry.value)});
    return program;
}

/// The places of a P-semiflow that holds no token, or none.
Result<PlaceSet> emptySemiflow(const Skeleton& skeleton, const IntegerMatrix& incidence, const Job& job) {
    LinearProgram program = weightingProgram(incidence, 0, Balance::Exact);
    LinearProgram::Constraint scale{.range = {1, 1}};
    for (PlaceIndex p = 0; p < skeleton.placeCount(); ++p) {
        scale.terms.push_back({p, 1});
        if (skeleton.initialMarking()[p] > 0)
            program.variables[p].range.high = 0;
    }
    program.constraints.push_back(std::move(scale));
    const auto solution = maximise(program, job);
    if (!solution)
        return solution.errors();
    std::set<PlaceIndex> places;
    for (PlaceIndex p = 0; p < solution->values.size(); ++p)
        if (solution->values[p] > 0)
            places.insert(skeleton.ownPlace(p));
    return PlaceSet(places.begin(), places.end());
}

template <typename Alike>
TransitionPartition partitionBy(const Skeleton& skeleton, Alike alike) {
    std::map<std::vector<std::pair<PlaceIndex, TokenCount>>, std::vector<TransitionIndex>> leadersByInputs;
    TransitionPartition partition;
    for (TransitionIndex t = 0; t < skeleton.transitionCount(); ++t) {
        std::vector<std::pair<PlaceIndex, TokenCount>> inputs;
        for (const Contact& contact : skeleton.ofTransition(t))
            if (contact.take > 0)
                inputs.emplace_back(contact.place, contact.take);
        std::vector<TransitionIndex>& leaders = leadersByInputs[inputs];
        const auto leader = std::ranges::find_if(
            leaders, [&](TransitionIndex other) { return sameConditions(skeleton, t, other) && alike(t, other); });
        partition.push_back(leader == leaders.end() ? t : *leader);
        if (partition.back() == t)
            leaders.push_back(t);
    }
    return partition;
}

Message whyTheoremIsSilent(const Skeleton& skeleton, const TransitionPartition& groups) {
    if (hasExtraConditions(skeleton))
        return msg("The theorem does not cover guards, inhibitor arcs or anything that depends on the marking.");
    if (skeleton.transitionCount() == 0 || !isConnected(skeleton))
        return msg("The theorem covers only connected nets.");
    std::vector<std::optional<TransitionIndex>> groupOf(skeleton.placeCount());
    for (TransitionIndex t = 0; t < skeleton.transitionCount(); ++t) {
        if (std::ranges::none_of(skeleton.ofTransition(t), &Contact::mayTake))
            return msg("The theorem does not apply, since '%1' has no input place.",
                       skeleton.net().transitions[t].name);
        for (const Contact& contact : skeleton.ofTransition(t)) {
            if (contact.take > 1 || contact.give > 1)
                return msg("The theorem covers only nets whose multiplicities are all 1.");
            if (contact.take > 0 && std::exchange(groupOf[contact.place], groups[t]).value_or(groups[t]) != groups[t])
                return msg("The theorem does not apply, since the choice at '%1' is not free.",
                           skeleton.net().places[skeleton.ownPlace(contact.place)].name);
        }
    }
    return {};
}

} // namespace

Result<bool> hasPositiveWeighting(const IntegerMatrix& matrix, Balance balance, const Job& job) {
    // On most nets the semiflows give the answer far sooner than the simplex method.
    if (const Listing<Semiflow> semiflows = minimalSemiflows(matrix, Effort::quick(), job); semiflows.complete()) {
        const bool covered = uncovered(semiflows.items, matrix.rows.size()).empty();
        if (covered || balance == Balance::Exact)
            return covered;
    }
    const auto solution = maximise(weightingProgram(matrix, 1, balance), job);
    if (!solution)
        return solution.errors();
    return solution->outcome == LinearSolution::Outcome::Optimal;
}

Result<std::size_t> rankOf(const IntegerMatrix& matrix, const Job& job) {
    const auto basis = flowBasis(matrix, job);
    if (!basis)
        return basis.errors();
    return matrix.rows.size() - basis->size();
}

TransitionPartition equalConflictSets(const Skeleton& skeleton) {
    return partitionBy(skeleton, [](TransitionIndex, TransitionIndex) { return true; });
}

TransitionPartition routingGroups(const Skeleton& skeleton) {
    const CompiledNet& net = skeleton.net();
    std::set<std::pair<TransitionIndex, TransitionIndex>> declaredEqual;
    if (net.relativePriorities)
        for (const RelativePriorities::Pair& pair : net.relativePriorities->listed)
            if (pair.relation == PriorityRelation::Equal)
                declaredEqual.insert(std::minmax(pair.first, pair.second));
    return partitionBy(skeleton, [&](TransitionIndex a, TransitionIndex b) {
        const CompiledTransition& one = net.transitions[a];
        const CompiledTransition& other = net.transitions[b];
        if (one.kind != other.kind || net.semantics != Semantics::Race)
            return false;
        if (one.kind == TransitionKind::Exponential)
            return one.rate.isConstant() && other.rate.isConstant() && one.servers == other.servers;
        return one.isImmediate() && one.weight.isConstant() && other.weight.isConstant() &&
               (net.relativePriorities ? declaredEqual.contains(std::minmax(a, b)) : one.priority == other.priority);
    });
}

std::size_t partCount(const TransitionPartition& partition) {
    return std::set(partition.begin(), partition.end()).size();
}

bool hasExtraConditions(const Skeleton& skeleton) {
    const CompiledNet& net = skeleton.net();
    if (net.semantics != Semantics::Race &&
        std::ranges::any_of(net.places, [](const CompiledPlace& place) { return place.capacity != unlimited; }))
        return true;
    for (TransitionIndex t = 0; t < skeleton.transitionCount(); ++t)
        if (isSwitchedOff(net.transitions[t]) || !net.transitions[t].variableArcs.empty() ||
            std::ranges::any_of(skeleton.ofTransition(t), &Contact::inhibits))
            return true;
    return false;
}

bool isConnected(const Skeleton& skeleton) {
    if (skeleton.transitionCount() == 0)
        return skeleton.ownPlaceCount() == 1;
    std::vector<bool> placeSeen(skeleton.placeCount());
    std::vector<bool> transitionSeen(skeleton.transitionCount());
    std::vector<TransitionIndex> open{0};
    transitionSeen[0] = true;
    while (!open.empty()) {
        const TransitionIndex t = open.back();
        open.pop_back();
        for (const Contact& own : skeleton.ofTransition(t)) {
            if (placeSeen[own.place])
                continue;
            placeSeen[own.place] = true;
            for (const Contact& other : skeleton.ofPlace(own.place)) {
                if (!transitionSeen[other.transition])
                    open.push_back(other.transition);
                transitionSeen[other.transition] = true;
            }
        }
    }
    const auto seen = [](bool flag) { return flag; };
    return std::ranges::all_of(placeSeen, seen) && std::ranges::all_of(transitionSeen, seen);
}

Result<Judgement> rankTheorem(const Skeleton& skeleton, const TransitionPartition& groups, const Job& job) {
    if (Message silent = whyTheoremIsSilent(skeleton, groups); !silent.empty())
        return Judgement{.reason = std::move(silent)};
    const IntegerMatrix incidence = placeIncidence(skeleton, Complements::With);
    const auto conservative = hasPositiveWeighting(incidence, Balance::Exact, job);
    if (!conservative)
        return conservative.errors();
    if (!*conservative)
        return Judgement{false, msg("P-semiflows do not cover the places.")};
    const auto consistent = hasPositiveWeighting(transitionIncidence(skeleton), Balance::Exact, job);
    if (!consistent)
        return consistent.errors();
    if (!*consistent)
        return Judgement{false, msg("T-semiflows do not cover the transitions.")};
    const auto rank = rankOf(incidence, job);
    if (!rank)
        return rank.errors();
    if (*rank + 1 != partCount(groups))
        return Judgement{false, msg("The rank of the incidence matrix is %1, and would have to be %2.", *rank,
                                    partCount(groups) - 1)};
    const auto empty = emptySemiflow(skeleton, incidence, job);
    if (!empty)
        return empty.errors();
    if (!empty->empty())
        return Judgement{false, msg("A P-semiflow holds no token."), *empty};
    return Judgement{true, msg("The net is conservative and consistent, its rank, %1, is one less than its number of "
                               "conflict sets, and every P-semiflow is marked.",
                               *rank)};
}

} // namespace tangible
