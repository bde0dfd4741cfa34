#include "core/transform/reduction/reduction.h"

#include "core/net/compile.h"
#include "core/net/distributions/distribution.h"
#include "core/transform/reduction/spn_writer.h"

namespace tangible {
namespace {

using namespace reduction;

constexpr std::uint64_t reductionSteps = 500'000'000;

Diagnostic tooManyCases(const CompiledTransition* timed) {
    if (!timed)
        return {Status::NotApplicable, msg("The immediate transitions that fire at the start have too many cases to "
                                           "follow. Play to a tangible marking and make it the initial one.")};
    return {Status::NotApplicable,
            msg("The immediate transitions that follow '%1' have too many cases to write out; the limit is %2 "
                "transitions. Solve the net as it is.",
                timed->name, mostCopies),
            {timed->id}};
}

void describeReduction(DerivedNet& derived, const CompiledNet& original) {
    NetProperties& properties = derived.net.properties;
    const std::string name = properties.name.empty() ? "Net" : properties.name;
    properties.name = name + ", reduced";
    properties.description = "An SPN with the same tangible markings and rates as '" + name +
                             "'. It is right only for that net's initial marking. " + properties.description;
    const auto immediates = std::ranges::count_if(original.transitions, &CompiledTransition::isImmediate);
    derived.summary = msg("Immediate transitions removed: %1. Timed transitions: %2, from %3. Places: %4, from %5.",
                          immediates, derived.net.transitions.size(), std::ssize(original.transitions) - immediates,
                          derived.net.places.size(), original.places.size());
}

Result<DerivedNet> reduceWith(const CompiledNet& given, const std::vector<Marking>* markings, Patience patience,
                              const Job& job) {
    if (auto obstacle = obstacleToReduction(given))
        return *obstacle;
    const CompiledNet net = withPriorityLevels(given).value();
    const bool patient = patience == Patience::ToTheLimits;
    const std::uint64_t arcs = net.source->arcs.size();
    const std::uint64_t stepsEach =
        patient ? reductionSteps : 2'000'000 + 5000 * arcs * std::min<std::uint64_t>(arcs, 1000);
    const std::size_t mostAdded = patient ? mostCopies : std::min(mostCopies, 20 * net.transitions.size());
    const CompiledTransition* inHand = nullptr;
    try {
        Validity validity(given);
        Meter meter(reductionSteps, job);
        SymbolicNet symbolic(net, validity);
        meter.allow(reductionSteps / 10);
        const State start = tangibleStart(symbolic, meter);
        meter.allow(reductionSteps);
        const auto knowledge =
            markings ? knowledgeOfMarkings(symbolic, *markings, meter) : knowledgeOfStructure(symbolic, meter, job);
        for (PlaceIndex p = 0; p < net.places.size(); ++p)
            if (!symbolic.readersOf(p).empty() && !knowledge->allows({Sum::of(p) - Sum::number(1)}))
                symbolic.setVanishing(p);
        std::vector<std::vector<Outcome>> outcomes(net.transitions.size());
        std::size_t added = 0;
        for (TransitionIndex t = 0; t < outcomes.size(); ++t) {
            if (net.transitions[t].isImmediate())
                continue;
            inHand = &net.transitions[t];
            job.report({.stage = msg("Reducing"), .fraction = static_cast<double>(t) / outcomes.size()});
            meter.allow(stepsEach);
            outcomes[t] = outcomesOf(symbolic, t, *knowledge, meter);
            added += std::max<std::size_t>(outcomes[t].size(), 1) - 1;
            if (added > mostAdded)
                return tooManyCases(inHand);
        }
        meter.allow(reductionSteps);
        DerivedNet derived = writeSpn(symbolic, start, outcomes, *knowledge);
        describeReduction(derived, net);
        if (const auto check = compileNet(derived.net); !check)
            return Diagnostic{Status::NotApplicable, msg("The SPN cannot be written down. %1", check.error().message)};
        return derived;
    } catch (const Refusal& refusal) {
        return refusal.reason.isError() ? refusal.reason : tooManyCases(inHand);
    }
}

} // namespace

std::optional<Diagnostic> obstacleToReduction(const CompiledNet& net) {
    if (const auto levelled = withPriorityLevels(net); !levelled)
        return levelled.error();
    for (TransitionIndex t = 0; t < net.transitions.size(); ++t) {
        const CompiledTransition& transition = net.transitions[t];
        if (transition.isImmediate() || transition.kind == TransitionKind::Exponential)
            continue;
        const auto delay = delayOf(net, t, net.initialMarking.data());
        const bool hasPhases = delay && (*delay)->phaseType();
        return Diagnostic{
            Status::NotApplicable,
            hasPhases
                ? msg("An SPN has only exponential delays, and '%1' has phases. Expand them first.", transition.name)
                : msg("An SPN has only exponential delays, and that of '%1' is not. Give it a phase-type delay "
                      "such as 'erlang' and expand that first.",
                      transition.name),
            {transition.id}};
    }
    return std::nullopt;
}

Result<DerivedNet> reduceByStructure(const CompiledNet& net, Patience patience, const Job& job) {
    return reduceWith(net, nullptr, patience, job);
}

Result<DerivedNet> reduceByMarkings(const CompiledNet& net, const std::vector<Marking>& markings, const Job& job) {
    return reduceWith(net, &markings, Patience::ToTheLimits, job);
}

} // namespace tangible
