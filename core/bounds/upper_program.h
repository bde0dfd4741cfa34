#pragma once

#include "core/bounds/visit_ratios.h"
#include "core/structure/linear_program.h"
#include "core/structure/siphons.h"

// The upper bound that holds for every net: Little's law at each place, joined with the state equation.
namespace tangible::bounds {

/// A place, real or implicit, as the program sees it. Terms are by transition.
struct Store {
    double tokens = 0;
    std::vector<LinearProgram::Term> effect{};
    std::vector<LinearProgram::Term> held{}; ///< Mean tokens for each unit of throughput. Racers share them.
};

/// One for each place.
[[nodiscard]] std::vector<Store> placeStores(const PreparedNet& net);

/// For minimal traps that are marked at the start, an implicit place that holds all their tokens but the last.
[[nodiscard]] std::vector<Store> trapStores(const PreparedNet& net, const Effort& effort, const Job& job);

/// The fastest that a net with visit ratios can run, as a multiple of them, whatever its servers.
struct Pace {
    double pace = noBound;
    PlaceSet stores{}; ///< Those with a dual price: the slowest P-semiflow.
};

[[nodiscard]] Result<Pace> fastestPace(const std::vector<Store>& stores, const std::vector<double>& ratios,
                                       const Job& job);

enum class Boundedness : std::uint8_t { Unknown, Bounded };

/// The greatest throughput of each transition where the visit ratios are not known: a program for each leader.
[[nodiscard]] Result<std::vector<double>> greatestThroughputs(const PreparedNet& net, const std::vector<Store>& stores,
                                                              const std::vector<double>& servers,
                                                              const Proportions& proportions, Boundedness boundedness,
                                                              const Job& job);

} // namespace tangible::bounds
