#pragma once

#include "core/formats/program/net_builder.h"

namespace tangible::program {

/// Which branch a statement is in, of each `par` around it from the outermost. The start is `par` number 0.
using Thread = std::vector<std::pair<std::size_t, std::size_t>>;

/// An input or output in one copy of a process, waiting to be paired.
struct Offer {
    const Statement* statement = nullptr;
    const Frame* frame = nullptr;
    const Channel* channel = nullptr;
    std::shared_ptr<const Thread> thread{};
    PlaceId entry{};
    PlaceId exit{};
    PlaceId variable{}; ///< That an input sets.
    Formula guard{};
    Formula weight{};
    bool inChoice = false;
    std::vector<std::string> labels{}; ///< Whose throughput it counts towards.
};

/// Joins each output with each input on its channel that can run at the same time, and warns of those left alone.
/// `choices` are the other transitions that compete in an `alt`.
void addRendezvous(NetBuilder& builder, const std::vector<Offer>& offers, std::set<TransitionId> choices);

/// Such as "Client:12" for a transition and "Client@12" for a place.
[[nodiscard]] std::string stepName(const Frame& frame, std::size_t line, const std::string& what);
[[nodiscard]] std::string spotName(const Frame& frame, std::size_t line, const std::string& what);

} // namespace tangible::program
