#pragma once

#include "core/expression/syntax.h"
#include "core/formats/exchange/name_pool.h"
#include "core/formats/program/syntax_tree.h"
#include "core/support/result.h"

#include <map>
#include <set>

namespace tangible::program {

/// What a name of the program stands for.
struct Meaning {
    Formula value{};    ///< As an expression of the net. Empty for a channel.
    PlaceId variable{}; ///< Its tokens are the value.
    const Channel* channel = nullptr;
};

/// One copy of a process.
struct Frame {
    std::string name{};
    std::map<std::string, Meaning> names{};
};

/// The net of a program as it grows, with the program's names. Faults throw `ReadFailure`.
class NetBuilder {
public:
    /// Declares the parameters, the channels and the shared variables. `tree` must outlive it.
    explicit NetBuilder(const SyntaxTree& tree);

    [[nodiscard]] Net& net() { return m_net; }
    [[nodiscard]] const Frame& globals() const { return m_globals; }
    [[noreturn]] void fail(std::size_t offset, Message what) const { reject(m_tree->text, offset, std::move(what)); }
    /// Keeps only the first of the warnings about one spot.
    void warn(std::size_t offset, Message what, ElementRef element = {});

    void declare(Frame& frame, const Piece& name, Meaning meaning) const;
    void declareVariable(Frame& frame, const Definition& variable);
    [[nodiscard]] const Meaning* find(const Frame& frame, const std::string& name) const;
    [[nodiscard]] const Channel& channel(const Frame& frame, const Piece& name) const;
    [[nodiscard]] PlaceId variable(const Frame& frame, const Piece& name) const;
    /// The variable that an input sets; none if it receives data that the net does not follow.
    [[nodiscard]] PlaceId receiver(const Frame& frame, const Piece& target);
    /// The expression in terms of the net; empty for an empty one.
    [[nodiscard]] Formula formula(const Frame& frame, const Piece& expression);
    /// A transition, still without a name, that takes so long.
    [[nodiscard]] Transition lasting(const Frame& frame, const Duration& duration);

    PlaceId addPlace(const std::string& name, const Formula& tokens = {});
    /// Names a place that has no name yet.
    void nameOnce(PlaceId place, const std::string& name);
    /// `offset` is where the program is at fault if the transition has an error.
    TransitionId addTransition(Transition transition, std::size_t offset, const std::vector<PlaceId>& from,
                               const std::vector<PlaceId>& to);
    void addArc(ElementRef from, ElementRef to, const Formula& multiplicity = {}, ArcKind kind = ArcKind::Normal);
    /// Makes a firing set a variable.
    void assign(TransitionId transition, PlaceId variable, const Formula& value);

    /// Adds a node to what `#name` or `X{name}` counts in a measure.
    void count(const std::string& name, ElementRef node);
    /// Makes a name known to measures though it may count nothing.
    void mention(const std::string& name) { m_counted[name]; }

    /// Drops the places that nothing uses, adds measures and experiments, and gives the warnings.
    [[nodiscard]] Diagnostics finish();

private:
    [[noreturn]] void failUnknown(const Frame& frame, const Piece& name, const Message& remedy) const;
    [[nodiscard]] std::optional<std::string> counted(const NameUse& use) const;
    /// Checks the size of the net, whose formulas are about to grow by so much.
    void spend(std::size_t formulaBytes, std::size_t offset);
    void addMeasures();
    void pointErrorsAtSource();

    const SyntaxTree* m_tree;
    Net m_net;
    NamePool m_names;
    Frame m_globals;
    std::map<std::string, std::set<ElementRef>> m_counted;
    std::map<ElementRef, std::size_t> m_origins;
    std::map<std::size_t, Diagnostic> m_warnings;
    std::size_t m_formulaBytes = 0;
};

} // namespace tangible::program
