#pragma once

#include "core/net/compiled_net.h"

#include <string>
#include <string_view>
#include <vector>

// The front end that all logics share: expressions, atoms and connectives. A logic adds its temporal operators.
namespace tangible {

struct TemporalOperator {
    enum class Form : std::uint8_t {
        Prefix, ///< `word a`
        Until,  ///< `word[a U b]`
    };
    std::string_view word{};
    Form form = Form::Prefix;
};

struct Logic {
    std::vector<TemporalOperator> operators{};
    std::string example{}; ///< Offered in place of an empty formula.
    Message synopsis{};    ///< A sentence on how formulas are made, for one that is none.
};

/// A formula over one net, with every name bound.
struct LogicFormula {
    enum class Kind : std::uint8_t {
        Expression, ///< True where `expression` is not 0.
        Deadlock,
        Initial,
        Tangible,
        Enabled, ///< Any of `transitions`.
        Not,
        And, ///< Of any number of operands.
        Or,  ///< Also stands for `->`, with its premises negated.
        Temporal,
    };
    Kind kind = Kind::Expression;
    std::vector<LogicFormula> operands{};
    std::string text{}; ///< As written, cut short if it is long.
    CompiledExpression expression{};
    std::vector<TransitionIndex> transitions{};
    std::size_t temporal = 0; ///< Which of the logic's operators.
};

struct ParsedLogic {
    LogicFormula formula{};
    Diagnostics warnings{}; ///< Where the formula may not be read as it was meant.
};

/// From the loosest: `->`, `||`, `&&`, then `!` and the prefix operators, which take the comparison after them.
/// The words of atoms and operators yield to the net's parameters. Nesting is limited to `maxExpressionDepth`.
[[nodiscard]] Result<ParsedLogic> parseLogic(const CompiledNet& net, std::string_view text, const Logic& logic);

} // namespace tangible
