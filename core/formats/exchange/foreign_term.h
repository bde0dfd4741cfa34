#pragma once

#include "core/formats/exchange/formula_piece.h"

#include <string_view>
#include <vector>

// The operators and functions of other tools' formulas, stated in our language. All throw `Untranslatable`.
namespace tangible {

/// A translated part of a formula. GreatSPN divides differently where it needs an integer, so there are two texts.
struct ForeignTerm {
    enum class Type : std::uint8_t { Integer, Real, Condition };
    FormulaText real{};
    FormulaText whole{}; ///< With each division of integers truncated.
    Type type = Type::Real;
    bool mayBeNegative = false;
};

[[nodiscard]] ForeignTerm atomTerm(const std::string& text, ForeignTerm::Type type, bool mayBeNegative = false);
/// `symbol` is one of our binary operators.
[[nodiscard]] ForeignTerm binaryTerm(ForeignTerm left, std::string_view symbol, ForeignTerm right);
[[nodiscard]] ForeignTerm negativeTerm(ForeignTerm term);
[[nodiscard]] ForeignTerm notTerm(ForeignTerm term);
[[nodiscard]] ForeignTerm choiceTerm(const ForeignTerm& condition, const ForeignTerm& then,
                                     const ForeignTerm& otherwise);
/// `name` is matched in any letter case.
[[nodiscard]] ForeignTerm functionTerm(std::string_view name, const std::vector<ForeignTerm>& arguments);

} // namespace tangible
