#include "core/simulation/checks/seldom_firings.h"

#include "core/simulation/checks/episodes.h"
#include "core/simulation/long_runs.h"
#include "core/support/text.h"

namespace tangible {

SeldomFirings::SeldomFirings(const SimulationContext& context)
    : m_net(context.net), m_groups(SimulationContext::groups, context.emptyTotals()),
      m_expected(context.net.transitions.size()) {}

std::optional<Diagnostic> SeldomFirings::warning() const {
    const Totals all = sumOf(m_groups);
    Diagnostic found{Status::Warning};
    std::vector<std::string> names;
    for (TransitionIndex t = 0; t < m_net.transitions.size(); ++t)
        if (all.sums[t] < Episodes::few && (all.sums[t] > 0 || m_expected[t])) {
            names.push_back("'" + m_net.transitions[t].name + "'");
            found.elements.emplace_back(m_net.transitions[t].id);
        }
    if (names.empty())
        return std::nullopt;
    found.message = msg("These transitions can fire, but did so fewer than %1 times in all the runs: %2. If much "
                        "follows from them, the intervals are too narrow.",
                        Episodes::few, abbreviated(join(names, ", "), 400));
    return found;
}

} // namespace tangible
