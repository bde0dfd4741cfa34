#include "core/simulation/simulation_context.h"

#include <cmath>

namespace tangible {

std::optional<Diagnostic>
SimulationContext::forEach(std::size_t count, const std::function<std::optional<Diagnostic>(std::size_t)>& task) {
    std::vector<std::optional<Diagnostic>> faults(count);
    std::atomic<std::size_t> next = 0;
    std::atomic<bool> failed = false;
    // Tasks are taken in order and always finished, so all before a failing one are done.
    m_team.run(std::min(m_team.size(), static_cast<unsigned>(count)), [&](unsigned) {
        for (std::size_t index = 0; !failed && (index = next++) < count;)
            if ((faults[index] = task(index)))
                failed = true;
    });
    for (auto& fault : faults)
        if (fault)
            return std::move(fault);
    return job.interruption();
}

std::optional<Diagnostic> SimulationContext::advance(Process& process, Stretch stretch, Totals& totals) const {
    const std::uint64_t piece = std::max<std::uint64_t>(1U << 16U, 4 * columns.size);
    while (true) {
        const std::uint64_t firingsBefore = totals.firings;
        const double timeBefore = totals.time;
        if (auto fault = process.advance({std::min(piece, stretch.firings), stretch.time, stretch.until}, totals, job))
            return fault;
        const std::uint64_t made = totals.firings - firingsBefore;
        if (made < piece || made >= stretch.firings)
            return std::nullopt;
        if (auto interruption = job.interruption())
            return interruption;
        stretch = {stretch.firings - made, std::max(0.0, stretch.time - (totals.time - timeBefore)), stretch.until};
    }
}

bool SimulationContext::isPrecise(const Attainment& attained, std::uint64_t effort) const {
    const bool insists = options.maxFirings && !net.measures.empty();
    return attained.width <= options.precision && (!attained.unseen || (effort >= patience && !insists));
}

void SimulationContext::publish(const Simulation& soFar) const {
    Progress progress{.stage = soFar.settled ? msg("Simulating") : msg("Simulating the warm-up"),
                      .count = soFar.firings};
    // An interval narrows with the square root of the effort.
    if (soFar.settled && soFar.attained.width > options.precision)
        progress.fraction = std::max(std::pow(options.precision / soFar.attained.width, 2),
                                     static_cast<double>(soFar.firings) / static_cast<double>(options.firingLimit()));
    job.report(progress);
    if (options.onRound && !soFar.estimates.empty())
        options.onRound(soFar);
}

void addTo(Totals& sum, const Totals& part) {
    sum.time += part.time;
    sum.firings += part.firings;
    std::transform(sum.sums.begin(), sum.sums.end(), part.sums.begin(), sum.sums.begin(), std::plus<>());
}

Message describeColumn(const CompiledNet& net, std::size_t column) {
    const Columns columns(net);
    if (column < columns.tokens)
        return msg("the throughput of '%1'", net.transitions[column].name);
    if (column < columns.terms)
        return msg("the mean tokens in '%1'", net.places[column - columns.tokens].name);
    if (column < columns.inProgress)
        return msg("a term of a measure");
    return msg("the firings of '%1' in progress", net.transitions[column - columns.inProgress].name);
}

} // namespace tangible
