#include "core/simulation/process.h"

#include "core/simulation/race_process.h"
#include "core/simulation/timed_process.h"

#include <algorithm>

namespace tangible {
namespace {

bool readsSlot(const Syntax& tree, std::size_t slot) {
    return (tree.binding.kind == LeafBinding::Kind::Slot && tree.binding.index == slot) ||
           std::ranges::any_of(tree.operands, [slot](const Syntax& operand) { return readsSlot(operand, slot); });
}

} // namespace

std::size_t columnOfTerm(const CompiledNet& net, std::size_t term) {
    const MeasureTerm& own = net.terms[term];
    if (own.kind == MeasureTerm::Kind::Throughput)
        return own.index;
    return own.kind == MeasureTerm::Kind::InProgress ? Columns(net).inProgress + own.index : Columns(net).terms + term;
}

Result<ProcessMaker> processesFor(const CompiledNet& net) {
    if (net.semantics != Semantics::Race)
        return timedProcesses(net);
    return raceProcesses(net);
}

Diagnostic termWithoutValue(const CompiledNet& net, std::size_t term, const TokenCount* marking) {
    const auto reader = std::ranges::find_if(net.measures, [&](const CompiledMeasure& each) {
        return readsSlot(*each.value.tree(), net.measures.size() + term);
    });
    const CompiledMeasure& measure = reader == net.measures.end() ? net.measures.at(0) : *reader;
    return badInput(msg("The measure '%1' is undefined in the marking (%2). Look for a division by zero.", measure.name,
                        describeMarking(net, marking)),
                    measure.id, "value");
}

} // namespace tangible
