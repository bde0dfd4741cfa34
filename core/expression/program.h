#pragma once

#include "core/expression/syntax.h"
#include "core/support/element.h"

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace tangible {

/// A compiled expression. Immutable, so threads may share it.
///
/// An undefined step (division by zero, the root of a negative number, an overflow) makes the whole value NaN,
/// through comparisons too, unless `&&`, `||` or `?:` skips it. Callers must test for that.
class Program {
public:
    /// What a name, a token count or a measure term stands for.
    struct Binding {
        enum class Kind : std::uint8_t { Constant, Place, Slot };
        Kind kind = Kind::Constant;
        double constant = 0;
        std::uint32_t index = 0;
    };
    /// Binds one such node, or sets the error and returns nothing.
    using Binder = std::function<std::optional<Binding>(const Syntax&, ExpressionError&)>;

    explicit Program(double constant = 0) : m_constant(constant) {}
    [[nodiscard]] static std::optional<Program> compile(const Syntax& syntax, const Binder& bind,
                                                        ExpressionError& error);

    [[nodiscard]] bool isConstant() const { return m_code.empty(); }
    [[nodiscard]] double constant() const { return m_constant; } ///< Only if `isConstant()`.
    /// Indices of the places read, ascending.
    [[nodiscard]] const std::vector<std::uint32_t>& placesRead() const { return m_places; }

    [[nodiscard]] double operator()(const TokenCount* marking, const double* values = nullptr) const {
        return m_code.empty() ? m_constant : run(marking, values);
    }
    bool operator==(const Program&) const = default;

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
};

} // namespace tangible
