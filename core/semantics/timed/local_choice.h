#pragma once

#include "core/semantics/timed/conflict_groups.h"
#include "core/semantics/timed/start_reader.h"
#include "core/support/job.h"

#include <functional>
#include <span>
#include <vector>

// The choice among transitions that affect one another, by each of the rules. All of it throws `TimedFault`.
namespace tangible {

/// Draws from [0, 1).
using UniformDraw = std::function<double()>;

/// The index of one of `count` items, drawn in proportion to `weightOf(index)`. The weights add up to `total`.
template <typename WeightOf>
[[nodiscard]] std::size_t drawIndex(const UniformDraw& uniform, std::size_t count, double total, WeightOf weightOf) {
    double rest = count > 1 ? uniform() * total : 0;
    for (std::size_t i = 0; i + 1 < count; ++i) {
        rest -= weightOf(i);
        if (rest < 0)
            return i;
    }
    return count - 1;
}

/// How far the search for one choice's start sets may go.
struct ChoiceLimits {
    Job job{};
    std::size_t mostSets = 2'000'000;
};

/// One such choice in one marking.
struct LocalChoice {
    StartReader& reader;
    std::span<const Contender> contenders;
    const Marking& marking;
    const ChoiceLimits& limits;

    /// Call for each step of a search that holds `sets` sets. Throws at a limit, or when the job is stopped.
    void step(std::size_t sets);
    std::size_t steps = 0;
};

/// The maximal sets of Holliday and Vernon, with their probabilities. Every contender must be enabled.
[[nodiscard]] std::vector<StartSet> maximalSets(LocalChoice choice);

/// The outcomes of Zuberek's selection graph, with their probabilities. `classes` is scratch space for the places.
[[nodiscard]] std::vector<StartSet> selections(LocalChoice choice, ConflictGroups& classes);
/// Adds one of them to `set`, drawn start by start. `marking` loses the tokens taken.
void drawSelection(StartReader& reader, std::span<const Contender> contenders, Marking& marking,
                   ConflictGroups& classes, const UniformDraw& uniform, StartSet& set);

/// If the choice amounts to some number of tokens that each pick a contender independently, that number; else 0.
[[nodiscard]] TokenCount independentPicks(const LocalChoice& choice);
/// The multinomial outcomes of such a choice.
[[nodiscard]] std::vector<StartSet> pickOutcomes(LocalChoice choice, TokenCount picks);
/// Adds one of them to `set`.
void drawPicks(const LocalChoice& choice, TokenCount picks, const UniformDraw& uniform, StartSet& set);

/// The natural logarithm of the binomial coefficient.
[[nodiscard]] long double logChoose(std::int64_t n, std::int64_t k);

} // namespace tangible
