#pragma once

#include "core/support/message.h"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

// Pieces of formula text that know how tightly they bind, so that they combine with no more parentheses than needed.
namespace tangible {

enum class Binding : std::uint8_t { Choice, Or, And, Not, Comparison, Sum, Product, Sign, Atom };

struct FormulaText {
    std::string text{};
    Binding binding = Binding::Atom;
};

/// Thrown for a formula that the other language cannot state.
struct Untranslatable {
    Message reason{};
};

/// The text, in parentheses if it binds less tightly than `least`.
[[nodiscard]] std::string operand(FormulaText piece, Binding least);
/// `left symbol right`, grouping from the left. Throws `Untranslatable` if the text grows past the limit.
[[nodiscard]] FormulaText infix(FormulaText left, std::string_view symbol, FormulaText right, Binding binding);
/// `name(a, b)`; `brackets` holds the opening and the closing one. Throws as `infix` does.
[[nodiscard]] FormulaText applied(std::string_view name, const std::vector<FormulaText>& arguments,
                                  std::string_view brackets = "()");

} // namespace tangible
