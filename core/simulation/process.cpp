#include "core/simulation/process.h"

#include "core/simulation/race_process.h"
#include "core/simulation/timed_process.h"

#include <cmath>

namespace tangible {

Result<ProcessMaker> processesFor(const CompiledNet& net) {
    if (net.semantics != Semantics::Race)
        return timedProcesses(net);
    return raceProcesses(net);
}

Diagnostic termWithoutValue(const CompiledNet& net, std::size_t term, const TokenCount* marking) {
    std::vector<double> values(net.terms.size());
    Random random;
    std::generate(values.begin(), values.end(), [&random] { return random.uniform(); });
    const auto before = evaluateMeasures(net, values);
    values[term] = std::nan("");
    const auto after = evaluateMeasures(net, values);
    const auto differing = std::mismatch(before.begin(), before.end(), after.begin()).first;
    const CompiledMeasure& measure = net.measures.at(differing == before.end() ? 0 : differing - before.begin());
    return badInput(msg("The measure '%1' is undefined in the marking (%2). Look for a division by zero.", measure.name,
                        describeMarking(net, marking)),
                    measure.id, "value");
}

} // namespace tangible
