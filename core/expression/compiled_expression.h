#pragma once

#include "core/expression/syntax.h"
#include "core/support/element.h"

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

namespace tangible {

/// A compiled expression. Immutable, so threads may share it.
///
/// An undefined step (division by zero, the root of a negative number, an overflow) makes the whole value NaN,
/// through comparisons too, unless `&&`, `||` or `?:` skips it. Callers must test for that.
class CompiledExpression {
public:
    using Binding = LeafBinding;
    /// Binds one such node, or sets the error and returns nothing.
    using Binder = std::function<std::optional<Binding>(const Syntax&, ExpressionError&)>;

    explicit CompiledExpression(double constant = 0);
    CompiledExpression(const CompiledExpression& other);
    CompiledExpression(CompiledExpression&& other) noexcept;
    CompiledExpression& operator=(const CompiledExpression& other);
    CompiledExpression& operator=(CompiledExpression&& other) noexcept;
    ~CompiledExpression();
    /// A number with its spelling, which exact arithmetic reads.
    [[nodiscard]] static CompiledExpression literal(double number, std::string_view spelling);
    [[nodiscard]] static std::optional<CompiledExpression> compile(const Syntax& syntax, const Binder& bind,
                                                                   ExpressionError& error);

    [[nodiscard]] bool isConstant() const { return m_code.empty(); }
    [[nodiscard]] double constant() const { return m_constant; } ///< Only if `isConstant()`.
    /// Indices of the places read, ascending.
    [[nodiscard]] const std::vector<std::uint32_t>& placesRead() const { return m_places; }

    [[nodiscard]] double operator()(const TokenCount* marking, const double* values = nullptr) const {
        return m_code.empty() ? m_constant : run(marking, values);
    }
    /// The tree as it was written, with nothing folded and each leaf bound. The operand of `P{}` or `E{}` is not
    /// bound here, but in the expression of that term. Ranges, intervals and derivatives all come from it.
    [[nodiscard]] std::shared_ptr<const Syntax> tree() const;

    /// Whether the two compute the same in the same way, however they were spelt.
    bool operator==(const CompiledExpression& other) const;

private:
    enum class Step : std::uint8_t { Constant, Place, Slot, Unary, Binary, Shortcut, Branch, Jump };
    struct Instruction {
        Step step = Step::Constant;
        Operator op = Operator::Add;
        std::uint32_t index = 0;
        double constant = 0;
        bool operator==(const Instruction&) const = default;
    };
    class Compiler;

    [[nodiscard]] double run(const TokenCount* marking, const double* values) const;

    double m_constant = 0;
    std::vector<Instruction> m_code;
    std::vector<std::uint32_t> m_places;
    std::shared_ptr<const Syntax> m_tree; ///< Null for a number that was never written.
};

using Program = CompiledExpression; ///< Its name in release 1.0.

} // namespace tangible
