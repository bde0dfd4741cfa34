#pragma once

#include "core/net/compiled_net.h"

#include <string>
#include <string_view>
#include <vector>

namespace tangible {

/// A formula of computation tree logic over one net.
struct CtlFormula {
    enum class Kind : std::uint8_t {
        Condition,
        Deadlock,
        Initial,
        Tangible,
        Enabled, ///< Any of `transitions`.
        Not,
        And, ///< Of any number of operands.
        Or,
        EX,
        AX,
        EF,
        AF,
        EG,
        AG,
        EU,
        AU,
    };
    Kind kind = Kind::Condition;
    std::vector<CtlFormula> operands{};
    std::string text{}; ///< As written.
    CompiledExpression condition{};
    std::vector<TransitionIndex> transitions{};

    [[nodiscard]] bool isTemporal() const; ///< Whether a path operator stands anywhere in it.
};

struct ParsedCtl {
    CtlFormula formula{};
    Diagnostics warnings{}; ///< Where the formula may not be read as it was meant.
};

/// From the loosest: `->`, `||`, `&&`, then `!` and the path operators, which take the comparison after them.
/// Nesting is limited to `maxExpressionDepth`.
[[nodiscard]] Result<ParsedCtl> parseCtl(const CompiledNet& net, std::string_view text);

} // namespace tangible
