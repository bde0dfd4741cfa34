#include "core/bounds/sizing.h"

#include "core/bounds/marking_search.h"
#include "core/structure/linear_program.h"
#include "core/structure/state_equation.h"

#include <algorithm>
#include <cmath>

namespace tangible::bounds {
namespace {

/// Asks that the marking, which is the first variables, can be rearranged so that each place holds its `needs`.
void requireTokens(LinearProgram& program, const PreparedNet& net, const std::vector<double>& needs) {
    const auto first = static_cast<std::uint32_t>(program.variables.size());
    program.variables.resize(first + net.transitionCount(), {.range = {.low = 0}});
    for (PlaceIndex p = 0; p < net.placeCount(); ++p) {
        LinearProgram::Constraint row{{{p, 1}}, {.low = needs[p]}};
        for (const IntegerMatrix::Entry& entry : net.incidence.rows[p])
            row.terms.push_back({first + entry.index, static_cast<double>(entry.value)});
        program.constraints.push_back(std::move(row));
    }
}

LinearProgram sizingProgram(const PreparedNet& net, const std::vector<double>& throughput, LivenessProof proof) {
    LinearProgram program;
    std::vector<double> needs;
    for (PlaceIndex p = 0; p < net.placeCount(); ++p) {
        const bool fixed = net.origins[p].kind == PlaceOrigin::Kind::Internal;
        program.variables.push_back({{fixed ? net.tokens(p) : 0, net.tokens(p)}, -1});
        needs.push_back(net.heldAt(p, throughput) * (1 - 1e-8)); // The present marking must pass, despite rounding.
    }
    requireTokens(program, net, needs);
    // A share of a token for every place keeps each P-semiflow marked.
    if (proof == LivenessProof::ByRankTheorem)
        requireTokens(program, net, std::vector<double>(needs.size(), 1.0 / static_cast<double>(needs.size() + 1)));
    return program;
}

Sizing sizingOf(const PreparedNet& net, const LinearProgram& program) {
    Sizing sizing{.tokens = net.original->initialMarking};
    for (const CompiledPlace& place : net.original->places)
        sizing.capacities.push_back(place.capacity);
    for (PlaceIndex p = 0; p < net.placeCount(); ++p) {
        const auto tokens = static_cast<TokenCount>(program.variables[p].range.high);
        const PlaceOrigin& origin = net.origins[p];
        if (origin.kind == PlaceOrigin::Kind::Tokens)
            sizing.tokens[origin.own] = tokens;
        else if (origin.kind != PlaceOrigin::Kind::Internal)
            sizing.capacities[origin.own] = sizing.tokens[origin.own] + tokens;
    }
    return sizing;
}

} // namespace

Result<std::optional<Sizing>> fewestResources(const PreparedNet& net, const std::vector<double>& throughput,
                                              LivenessProof proof, const Effort& effort, const Job& job) {
    constexpr std::size_t costOfStartingAfresh = 20;
    const auto marked = std::ranges::count_if(net.plain->initialMarking, [](TokenCount tokens) { return tokens > 0; });
    if (!areFewPrograms(net.incidence, costOfStartingAfresh * static_cast<std::size_t>(marked + 1), effort))
        return std::optional<Sizing>();
    LinearProgram program = sizingProgram(net, throughput, proof);
    // First all places may change, and then each in turn.
    for (PlaceIndex turn = 0; turn <= net.placeCount(); ++turn) {
        if (turn > 0) {
            LinearProgram::Range& range = program.variables[turn - 1].range;
            if (range.high == 0 || net.origins[turn - 1].kind == PlaceOrigin::Kind::Internal)
                continue;
            range.low = 0;
        }
        const auto solution = maximise(program, job);
        if (!solution)
            return solution.errors();
        if (solution->outcome != LinearSolution::Outcome::Optimal)
            return std::optional<Sizing>();
        for (PlaceIndex p = 0; p < net.placeCount(); ++p)
            program.variables[p].range = {std::ceil(solution->values[p]), std::ceil(solution->values[p])};
    }
    Sizing sizing = sizingOf(net, program);
    if (proof == LivenessProof::ByRankTheorem) {
        sizing.deadlockFree = true;
        return std::optional(std::move(sizing));
    }
    CompiledNet smaller = *net.original;
    smaller.initialMarking = sizing.tokens;
    for (std::size_t p = 0; p < smaller.places.size(); ++p)
        smaller.places[p].capacity = sizing.capacities[p];
    if (const auto search = searchMarkings(smaller, job); search && search->finished)
        sizing.deadlockFree = !search->deadlocks;
    return std::optional(std::move(sizing));
}

} // namespace tangible::bounds
