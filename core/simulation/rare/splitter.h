#pragma once

#include "core/simulation/race_run.h"
#include "core/simulation/rare/importance.h"

#include <map>

namespace tangible {

/// A reward with the ranking that leads to it.
struct SplittingPlan {
    RareReward reward;
    std::unique_ptr<Importance> importance{};
    int baseLevel = 0; ///< Ordinary runs are at or below it most of the time.
};

/// Unbiased estimates of the integrals over a stretch of a run. Their ratio is the reward's long-run mean.
struct SplitTotals {
    double reward = 0;
    double size = 0; ///< Of the reward without its sign.
    double time = 0;
    std::uint64_t firings = 0; ///< Of the run and of all its copies.
};

/// Multilevel splitting with a fixed effort at each level, on one ordinary run.
///
/// The run counts only for what happens up to the base level. Each step that could have taken it higher is handed to
/// that level, as a copy whose weight is the step's probability. Level by level, a fixed number of those copies is
/// drawn by weight and run on in the same way, until they are back at the base. As no upward step is left to chance,
/// a failure of probability 1e-9 is as easy as one of 1 / 2. Copies that sink are thinned by Russian roulette.
class Splitter {
public:
    /// The plans must outlive it. `run` must have passed its warm-up.
    Splitter(const RacePlan& net, const SplittingPlan& plan, RaceRun run, const Random& random);

    /// Goes on, with so many copies at each level. Fails on a fault of the model, or beyond `mostFirings` in all.
    [[nodiscard]] std::optional<Diagnostic> advance(std::size_t copies, std::uint64_t mostFirings, const Job& job);
    [[nodiscard]] const SplitTotals& totals() const { return m_totals; }

private:
    struct Copy {
        std::unique_ptr<RaceRun> run{};
        double weight = 0;
        int level = 0;
        std::size_t draws = 0;
    };
    struct Stage {
        int level = 0;
        double inflow = 0; ///< The weight that got this far or further.
    };

    [[nodiscard]] std::unique_ptr<RaceRun> copyOf(const RaceRun& run);
    void listBranches(RaceRun& run, int level);
    void collectReward(const RaceRun& run, double weight);
    void handUp(const RaceRun& run, double weight, int above);
    void draw(std::vector<Copy>& pool, std::size_t count);
    void runStage(const Job& job);
    void follow(Copy copy, double fullWeight, const Job& job);
    [[nodiscard]] bool step(RaceRun& run, int& level, double total, const Job& job);

    const RacePlan& m_net;
    const SplittingPlan& m_plan;
    RaceRun m_run;
    int m_level = 0;
    Random m_random;
    SplitTotals m_totals;
    std::optional<Diagnostic> m_failure;

    // Of the present call of `advance`.
    std::size_t m_copies = 0;
    std::uint64_t m_mostFirings = 0;
    double m_collected = 0; ///< The size of the reward so far.
    std::map<int, std::vector<Copy>> m_pools;
    std::vector<Stage> m_stages;
    std::vector<Copy> m_waiting;

    // Of the state last listed.
    std::vector<Branch> m_branches; ///< `choice` indexes the next two.
    std::vector<int> m_levels;
    std::vector<Marking> m_successors;
    double m_stay = 0;

    std::vector<std::unique_ptr<RaceRun>> m_spare; ///< Copying into these allocates nothing.
};

} // namespace tangible
