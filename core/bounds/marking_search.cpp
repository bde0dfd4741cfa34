#include "core/bounds/marking_search.h"

#include "core/explore/behaviour.h"

#include <algorithm>

namespace tangible::bounds {

Job jobWithin(const Job& parent, std::uint64_t states) {
    Limits limits = parent.limits();
    limits.maxStates = limits.maxStates == 0 ? states : std::min(limits.maxStates, states);
    std::stop_source stop;
    return Job(limits, stop.get_token(), [&parent, stop](const Progress& progress) mutable {
        parent.report(progress);
        if (parent.interruption())
            stop.request_stop();
    });
}

Result<MarkingSearch> searchMarkings(const CompiledNet& net, const Job& job) {
    // The markings of a very large net are long and have many successors each.
    const std::uint64_t states = std::min<std::uint64_t>(mostSearchedStates, 200'000'000 / (net.places.size() + 1));
    const auto space = StateSpace::build(net, jobWithin(job, states));
    if (auto interruption = job.interruption())
        return *interruption;
    if (!space && space.error().status == Status::BadInput)
        return space.errors();
    if (!space)
        return MarkingSearch{.unbounded = space.error().status == Status::Unbounded};
    for (StateIndex state = 0; state < (*space)->graph().size(); ++state)
        if ((*space)->isDead(state))
            return MarkingSearch{.finished = true, .deadlocks = true, .trace = (*space)->traceTo(state)};
    return MarkingSearch{.finished = true};
}

} // namespace tangible::bounds
