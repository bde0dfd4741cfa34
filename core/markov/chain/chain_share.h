#pragma once

#include "core/markov/chain/chain.h"
#include "core/markov/chain/process_group.h"
#include "core/support/thread_team.h"

namespace tangible {

/// One process's share of a chain, which may be all of it. A list "by slot" has an entry for each own state, and then
/// one for each foreign state with an edge into the share. All processes must make the same calls in the same order.
class ChainShare {
public:
    virtual ~ChainShare() = default;

    /// The edges into this process's states.
    [[nodiscard]] virtual const Chain& chain() const = 0;
    [[nodiscard]] virtual ProcessGroup& peers() = 0;
    [[nodiscard]] virtual ThreadTeam& team() = 0;

    [[nodiscard]] virtual std::size_t slotCount() const { return chain().size(); }
    /// Fills in the foreign slots from their owners.
    virtual void spread(double* /*bySlot*/) const {}
    /// Adds the value in each foreign slot to that of its owner.
    virtual void addToOwners(double* /*bySlot*/) const {}
};

} // namespace tangible
