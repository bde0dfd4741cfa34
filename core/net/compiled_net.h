#pragma once

#include "core/expression/compiled_expression.h"
#include "core/net/net.h"
#include "core/support/result.h"

#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

// The net as analyses see it: checked, flat and immutable. Places and transitions keep the order of the edited net.
namespace tangible {

using PlaceIndex = std::uint32_t;
using TransitionIndex = std::uint32_t;

inline constexpr TokenCount maxTokens = 2'000'000'000;
/// Stands for no capacity and for infinitely many servers.
inline constexpr TokenCount unlimited = std::numeric_limits<TokenCount>::max();

struct CompiledPlace {
    PlaceId id{};
    std::string name{};
    TokenCount capacity = unlimited;
};

/// All arcs between one place and one transition whose multiplicities are constant.
struct Link {
    PlaceIndex place = 0;
    TokenCount take = 0;
    TokenCount give = 0;
    TokenCount inhibitAt = unlimited; ///< This many tokens or more block the transition.
    bool operator==(const Link&) const = default;
};

enum class ArcRole : std::uint8_t { Input, Output, Inhibitor };

/// An arc whose multiplicity depends on the marking. It acts on top of the place's link, which is always there.
struct VariableArc {
    ArcId id{};
    PlaceIndex place = 0;
    ArcRole role = ArcRole::Input;
    CompiledExpression multiplicity{};
};

struct CompiledDistributionArgument {
    std::string name{};
    std::vector<std::vector<CompiledExpression>> rows{};
};

struct CompiledTransition {
    TransitionId id{};
    std::string name{};
    TransitionKind kind = TransitionKind::Exponential;
    std::vector<Link> links{}; ///< By ascending place.
    std::vector<VariableArc> variableArcs{};
    CompiledExpression guard{1};
    CompiledExpression rate{1};
    CompiledExpression delay{0};
    CompiledExpression weight{1};
    std::int32_t priority = 0; ///< 0 if timed. 1 for all immediate transitions under relative priorities.
    TokenCount servers = 1;
    MemoryPolicy memory = MemoryPolicy::Enabling;
    std::string distribution{};
    std::vector<CompiledDistributionArgument> distributionArguments{};
    bool combinations = false;
    std::vector<std::uint32_t> resources{}; ///< Indices into the net's resources.

    [[nodiscard]] bool isImmediate() const { return kind == TransitionKind::Immediate; }
};

struct RelativePriorities {
    struct Pair {
        TransitionIndex first = 0;
        PriorityRelation relation = PriorityRelation::Above;
        TransitionIndex second = 0;
    };
    std::vector<Pair> listed{};
    /// For each transition, ascending, all that are above it, whether listed or deduced.
    std::vector<std::vector<TransitionIndex>> above{};
    /// For each transition, the first member of its class of equals, whether listed or deduced.
    std::vector<TransitionIndex> equalClass{};
};

/// A long-run average or a value at an instant that some measure needs.
struct MeasureTerm {
    enum class Kind : std::uint8_t { Mean, Throughput, InProgress, Resource };
    Kind kind = Kind::Mean;
    CompiledExpression ofMarking{}; ///< For `Mean`, which serves both `E{}` and `P{}`.
    std::uint32_t index = 0;        ///< The transition or the resource.
    bool operator==(const MeasureTerm&) const = default;
};

struct CompiledMeasure {
    MeasureId id{};
    std::string name{};
    CompiledExpression value{}; ///< Evaluated by `evaluateMeasures`.
};

/// Each parameter by name with its expression, after all those that it uses.
using ParameterDefinitions = std::vector<std::pair<std::string, CompiledExpression>>;

struct CompiledNet {
    /// What was compiled, with the overrides applied.
    std::shared_ptr<const Net> source{};
    Semantics semantics = Semantics::Race;
    std::unordered_map<std::string, double> parameters{};
    std::vector<CompiledPlace> places{};
    std::vector<CompiledTransition> transitions{};
    std::vector<std::string> resources{};
    Marking initialMarking{};
    std::optional<RelativePriorities> relativePriorities{};
    std::vector<MeasureTerm> terms{};
    std::vector<CompiledMeasure> measures{};
    std::unordered_map<std::string, PlaceIndex> placeByName{};
    std::unordered_map<std::string, TransitionIndex> transitionByName{};
    Diagnostics warnings{};
    ParameterDefinitions parameterDefinitions{};
};

/// The measures' values, given a value for each of the net's terms. Nothing for one that is undefined, such as 0 / 0.
[[nodiscard]] std::vector<std::optional<double>> evaluateMeasures(const CompiledNet& net,
                                                                  const std::vector<double>& termValues);

/// The marked places, such as "free = 2, queue = 1".
[[nodiscard]] Message describeMarking(const CompiledNet& net, const TokenCount* marking);

} // namespace tangible
