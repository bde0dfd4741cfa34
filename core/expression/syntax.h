#pragma once

#include "core/support/message.h"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tangible {

inline constexpr std::size_t maxExpressionBytes = 1'000'000;
inline constexpr int maxExpressionDepth = 200; ///< Nesting. A flat sum or product of any length counts as one level.

enum class Operator : std::uint8_t {
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
    Power,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    And,
    Or,
    Negate,
    Not,
    Min,
    Max,
    Abs,
    Floor,
    Ceil,
    Sqrt,
    Exp,
    Log,
};

/// What a name, a token count or a measure term stands for.
struct LeafBinding {
    enum class Kind : std::uint8_t { Constant, Place, Slot };
    Kind kind = Kind::Constant;
    double constant = 0;
    std::uint32_t index = 0;
};

/// A parsed expression.
struct Syntax {
    enum class Kind : std::uint8_t {
        Number,      ///< `number`; `text` is its spelling. `true` and `false` arrive as 1 and 0.
        Name,        ///< A parameter or measure called `text`.
        Tokens,      ///< `#text`
        Unary,       ///< `operators[0]` applied to the one operand.
        Chain,       ///< Operands combined from the left, with one operator between each pair.
        Conditional, ///< `operands[0] ? operands[1] : operands[2]`
        Probability, ///< `P{operands[0]}`
        Expectation, ///< `E{operands[0]}`
        Throughput,  ///< `X{text}`
        InProgress,  ///< `U{text}`
        Resource,    ///< `R{text}`
    };
    Kind kind = Kind::Number;
    double number = 0;
    std::string text{};
    std::vector<Operator> operators{};
    std::vector<Syntax> operands{};
    std::size_t offset = 0; ///< Of the name, number or first operator, in bytes.
    std::size_t length = 0;
    LeafBinding binding{}; ///< Of a leaf in the tree of a `CompiledExpression`; a number is bound to itself.
};

/// A fault in an expression and the bytes it concerns.
struct ExpressionError {
    Message message{};
    std::size_t offset = 0;
    std::size_t length = 0;
};

struct ParsedExpression {
    Syntax syntax{};
    std::optional<ExpressionError> error{};
};

[[nodiscard]] ParsedExpression parseExpression(std::string_view text);

/// `name` as an expression spells it: unchanged if it is an identifier, else in backquotes (doubled inside).
[[nodiscard]] std::string quoteName(std::string_view name);

enum class NameKind : std::uint8_t { Value, Place, Transition, Resource };

struct NameUse {
    NameKind kind = NameKind::Value;
    std::string name{};
    std::size_t offset = 0; ///< Of the name with its backquotes, without `#`.
    std::size_t length = 0;
};

/// The names in `text`, in order. Works on faulty expressions too.
[[nodiscard]] std::vector<NameUse> namesIn(std::string_view text);
/// `text` with each use of one name replaced and all else as it was.
[[nodiscard]] std::string renameIn(std::string_view text, NameKind kind, std::string_view from, std::string_view to);

} // namespace tangible
