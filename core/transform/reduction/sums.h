#pragma once

#include "core/expression/syntax.h"
#include "core/net/compiled_net.h"
#include "core/net/scope.h"

#include <compare>
#include <deque>
#include <map>
#include <vector>

// Token counts and conditions as linear forms in the unknowns of a marking.
namespace tangible::reduction {

/// The tokens of a place before a timed firing (numbered as the place), or any other expression taken as a whole.
using Atom = std::uint32_t;

/// `constant + Σ times * atom`. As a condition, it says that this is 0 or more.
struct Sum {
    struct Term {
        Atom atom = 0;
        double times = 0;
        auto operator<=>(const Term&) const = default;
    };
    std::vector<Term> terms{}; ///< By ascending atom; none is 0.
    double constant = 0;

    [[nodiscard]] static Sum of(Atom atom) { return {{{atom, 1}}, 0}; }
    [[nodiscard]] static Sum number(double value) { return {{}, value}; }
    [[nodiscard]] bool isNumber() const { return terms.empty(); }
    [[nodiscard]] bool isZero() const { return terms.empty() && constant == 0; }
    auto operator<=>(const Sum&) const = default;
};

[[nodiscard]] Sum operator+(const Sum& a, const Sum& b);
[[nodiscard]] Sum operator-(const Sum& a, const Sum& b);
[[nodiscard]] Sum operator*(double factor, Sum sum);
/// The condition that holds just where this one, of whole numbers, does not.
[[nodiscard]] Sum negation(const Sum& condition);

/// Conditions that must all hold. Each need be defined only where those before it hold.
using Conditions = std::vector<Sum>;

/// The atoms of one reduction, and their spelling.
class Atoms {
public:
    enum class Kind : std::uint8_t {
        Count, ///< A whole number, not negative.
        Truth, ///< 1 where the expression is not 0.
        Real,  ///< Part of a weight; never in a condition.
    };
    struct Entry {
        Formula text{};
        Kind kind = Kind::Count;
        Syntax syntax{};
        CompiledExpression program{};
        bool readsMarking = false;
    };

    explicit Atoms(const CompiledNet& net);

    /// A number if the expression names nothing. Throws `Refusal` for one that has grown too long.
    Sum intern(const Formula& text, Kind kind);
    [[nodiscard]] const Entry& operator[](Atom atom) const { return m_entries[atom]; }
    [[nodiscard]] std::size_t size() const { return m_entries.size(); }
    [[nodiscard]] bool isPlace(Atom atom) const { return atom < m_places; }

    /// For the present parameters.
    [[nodiscard]] double value(const Sum& sum, const TokenCount* marking) const;
    [[nodiscard]] Formula text(const Sum& sum) const;
    [[nodiscard]] Formula conditionText(const Sum& condition) const;

private:
    Diagnostics m_ignored;
    Scope m_scope;
    std::size_t m_places;
    std::deque<Entry> m_entries;
    std::map<std::pair<Formula, Kind>, Atom> m_known;
};

/// Ends an attempt at reduction; it never leaves the folder. A reason that is only a warning means too many cases.
struct Refusal {
    Diagnostic reason{};
};

} // namespace tangible::reduction
