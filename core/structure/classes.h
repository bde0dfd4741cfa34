#pragma once

#include "core/structure/skeleton.h"
#include "core/support/job.h"

#include <map>
#include <optional>
#include <string_view>

namespace tangible {

enum class NetClass : std::uint8_t {
    Ordinary,
    Pure,
    Connected,
    StronglyConnected,
    StateMachine,
    MarkedGraph,
    DecisionFree,
    FreeChoice,
    ExtendedFreeChoice,
    AsymmetricChoice,
    Conservative,
    Consistent,
    MonoTSemiflow,
    Frt,
    SequentialProcesses,
    TotallyOpen,
};

/// For each class, whether the net is in it; nothing if that is unknown. Classes describe the places, transitions and
/// arcs: guards, capacities, time and priorities do not enter, so mind those before drawing conclusions.
using NetClasses = std::map<NetClass, std::optional<bool>>;

/// The classes up to `AsymmetricChoice`, which the graph alone decides.
[[nodiscard]] NetClasses graphClasses(const Skeleton& skeleton);
[[nodiscard]] Result<NetClasses> netClasses(const Skeleton& skeleton, const Job& job = {});

struct ClassDescription {
    std::string_view keyword{}; ///< Such as "marked graph". Never translated.
    Message title{};
    Message definition{};
};

[[nodiscard]] ClassDescription describeClass(NetClass netClass);

} // namespace tangible
