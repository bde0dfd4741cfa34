#pragma once

#include "core/net/compiled_net.h"
#include "core/support/random.h"

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

namespace tangible {

/// A delay as the time that a small Markov chain takes to end.
struct PhaseType {
    struct Move {
        std::uint32_t to = 0;
        double rate = 0;
    };
    struct Phase {
        double initial = 0; ///< The probability of starting here.
        double exit = 0;    ///< The rate at which the delay ends from here.
        std::vector<Move> moves{};
    };
    std::vector<Phase> phases{};
};

/// A distribution whose arguments are numbers. Immutable, so threads may share it.
class Delay {
public:
    virtual ~Delay() = default;

    [[nodiscard]] virtual double mean() const = 0;
    /// The coefficient of variation: the standard deviation over the mean.
    [[nodiscard]] virtual double variation() const = 0;
    /// For plotting, at a positive time. NaN where it would take too long to find.
    [[nodiscard]] virtual double density(double time) const = 0;
    [[nodiscard]] virtual double sample(Random& random) const = 0;
    /// Nothing unless it is exactly of phase type.
    [[nodiscard]] virtual std::optional<PhaseType> phaseType() const { return std::nullopt; }
    /// The bounds of the times that it can take.
    [[nodiscard]] virtual double shortest() const { return 0; }
    [[nodiscard]] virtual double longest() const { return std::numeric_limits<double>::infinity(); }

    [[nodiscard]] bool isFixed() const { return shortest() == longest(); }
    [[nodiscard]] bool isBounded() const { return longest() < std::numeric_limits<double>::infinity(); }
    /// It can win and lose a race against any other delay.
    [[nodiscard]] bool takesAnyTime() const { return shortest() == 0 && !isBounded(); }
};

using DelayPointer = std::shared_ptr<const Delay>;

/// One value of the file's "type", with what an editor needs to offer it.
struct DistributionType {
    struct Argument {
        DistributionArgument example{}; ///< Its name and shape, with values that are valid together.
        Message title{};
    };
    std::string name{};
    Message title{};
    std::vector<Argument> arguments{};
};

/// The type that stands for the phase-type distribution fitted to a "mean" and a "cv".
inline constexpr const char* fittedDistribution = "phase-fit";

[[nodiscard]] const std::vector<DistributionType>& distributionTypes();
[[nodiscard]] const DistributionType* findDistributionType(std::string_view name);

/// What is wrong with a general transition's distribution, as sentences that give the remedy. Empty if nothing is.
/// Values are checked only if none depends on the marking.
[[nodiscard]] Message checkDistribution(const Distribution& written, const CompiledTransition& compiled);

/// Whether a deterministic or general transition's delay depends on the marking. If so, each clock reads it once,
/// in the tangible marking in which it starts to run.
[[nodiscard]] bool delayReadsMarking(const CompiledTransition& transition);

/// The delay of a deterministic or general transition in a marking, or an error that names both.
[[nodiscard]] Result<DelayPointer> delayOf(const CompiledNet& net, TransitionIndex transition,
                                           const TokenCount* marking);

/// For editors: a distribution as written, given the value of each formula, or NaN for one that has none.
[[nodiscard]] Result<DelayPointer> delayOf(const Distribution& written,
                                           const std::function<double(const Formula&)>& valueOf);

} // namespace tangible
