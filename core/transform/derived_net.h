#pragma once

#include "core/expression/rewriting.h"
#include "core/net/compiled_net.h"
#include "core/support/result.h"

#include <map>
#include <set>
#include <string>
#include <vector>

// What the transformations that make one net out of another have in common.
namespace tangible {

/// A net with the same figures as the one it was made from.
struct DerivedNet {
    Net net{}; ///< Its nodes have no positions.
    Message summary{};
    Diagnostics notes{}; ///< Warnings on what was not carried over, and on the parameter values that it holds for.
    /// For each transition of the original that has no like in `net`, its throughput as a measure of `net`.
    std::map<std::string, Formula> throughputs{};
    /// The flat net that it was made from. If that had modules, `flatteningOf` leads on to the drawn elements.
    std::shared_ptr<const Net> original{};
    /// For each node, arc, parameter and measure of `net`, what it stands for in `original`. That is the element itself
    /// if it was kept, the transition whose delay it draws, or the timed transition and then the immediate ones that
    /// it fires at once. A parameter that was added has no entry.
    std::map<ElementRef, std::vector<ElementRef>> origins{};
};

/// A plain copy of the net, to be rewritten.
[[nodiscard]] DerivedNet derivedFrom(const CompiledNet& original);
/// Given the origins of the new nodes, fills in those of the elements that were kept and of the new arcs.
void completeOrigins(DerivedNet& derived);

/// The net with levels in place of relative priorities, or a refusal if it has no `race` semantics or if its list of
/// priorities is unfinished.
[[nodiscard]] Result<CompiledNet> withPriorityLevels(const CompiledNet& net);

/// Hands out names that a net does not use yet.
class UnusedNames {
public:
    explicit UnusedNames(const Net& net);
    /// Takes `stem`, or else the first free one of `stem_2`, `stem_3` and so on.
    std::string take(const std::string& stem);

private:
    std::map<std::string, std::size_t> m_lastSuffix;
};

/// The parameter values for which a derived net is right.
class Validity {
public:
    /// `original` must outlive it. The parameters that chose the copies of its modules are fixed from the start.
    explicit Validity(const CompiledNet& original);

    [[nodiscard]] const CompiledNet& original() const { return *m_original; }
    void require(const Formula& condition);
    /// Requires each parameter of the formula to keep its present value.
    void fixParametersOf(const Formula& formula);
    /// The parameters that may not change, with those from which they are computed.
    [[nodiscard]] std::set<std::string> fixedParameters() const;
    /// Gives the net a parameter that is undefined unless all that was required holds, so that it cannot be analysed
    /// for other values, and a note that says so.
    void enforce(DerivedNet& derived) const;

private:
    const CompiledNet* m_original;
    std::vector<Formula> m_conditions;
    std::set<std::string> m_fixed;
};

/// What became of the original's places.
struct PlaceFates {
    std::set<std::string> removed{};  ///< Empty in every tangible marking.
    std::set<std::string> fleeting{}; ///< Changed by immediate firings that are no longer seen.
};

/// Restates measures and experiments by `derived.throughputs`, with 0 for the tokens of removed places. Drops, with a
/// note, the experiments that would mean something else or that change a fixed parameter.
void carryOverMeasures(DerivedNet& derived, const PlaceFates& places, const Validity& validity);

/// Takes away positions, bends and notes, which no longer suit the arcs.
void clearDrawing(Net& net);

/// An arc, with no multiplicity written if it is 1; none at all for a normal one of multiplicity 0.
void addArc(Net& net, ElementRef from, ElementRef to, const Formula& multiplicity = {}, ArcKind kind = ArcKind::Normal);

/// The formula, or `fallback` if it is blank.
[[nodiscard]] Formula formulaOr(const Formula& formula, const char* fallback);
/// Whether the transition has one server whatever the parameters are.
[[nodiscard]] bool hasOneServer(const Transition& transition);
/// The number of servers at work, given the enabling degree by each input place.
[[nodiscard]] Formula busyServers(const Transition& transition, std::vector<Formula> degrees);

} // namespace tangible
