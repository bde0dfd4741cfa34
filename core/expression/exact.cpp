#include "core/expression/exact.h"

#include "core/support/text.h"

#include <algorithm>
#include <cmath>

namespace tangible {
namespace {

using MaybeExact = std::optional<ExactValue>;

/// Repeated squaring would otherwise fill the memory.
constexpr std::size_t mostExactBits = 20'000;
constexpr int settledDigits = 12;

std::size_t bitsOf(const mpq_class& value) {
    return mpz_sizeinbase(value.get_num_mpz_t(), 2) + mpz_sizeinbase(value.get_den_mpz_t(), 2);
}

mpq_class wholePower(const mpq_class& base, long exponent) {
    mpq_class power;
    const auto magnitude = static_cast<unsigned long>(std::abs(exponent));
    mpz_pow_ui(power.get_num_mpz_t(), base.get_num_mpz_t(), magnitude);
    mpz_pow_ui(power.get_den_mpz_t(), base.get_den_mpz_t(), magnitude);
    return exponent < 0 ? mpq_class(1 / power) : power;
}

/// `text` is a number that a double can hold, such as "-12.5e-3".
mpq_class spelledFraction(std::string_view text) {
    text.remove_prefix(text.starts_with('+') ? 1 : 0);
    const std::size_t mark = std::min(text.find_first_of("eE"), text.size());
    std::string digits(text.substr(0, mark));
    long exponent = 0;
    if (const std::size_t point = digits.find('.'); point != std::string::npos) {
        digits.erase(point, 1);
        exponent = -static_cast<long>(digits.size() - point);
    }
    const mpz_class whole(digits, 10);
    if (whole == 0)
        return 0;
    if (mark < text.size())
        exponent += std::stol(std::string(text.substr(mark + 1)));
    return whole * wholePower(10, exponent);
}

MaybeExact approximately(double value) {
    return std::isfinite(value) ? MaybeExact({mpq_class(value), true}) : std::nullopt;
}

ExactValue exactTruth(bool condition) {
    return {condition ? 1 : 0};
}

mpq_class floorOf(const mpq_class& value) {
    mpz_class whole;
    mpz_fdiv_q(whole.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
    return {whole};
}

MaybeExact exactPower(const ExactValue& base, const ExactValue& exponent) {
    const bool small = abs(exponent.value) * bitsOf(base.value) <= mostExactBits;
    if (exponent.value.get_den() != 1 || !small)
        return approximately(std::pow(base.value.get_d(), exponent.value.get_d()));
    if (base.value == 0 && exponent.value < 0)
        return std::nullopt;
    return ExactValue{wholePower(base.value, exponent.value.get_num().get_si()),
                      base.approximate || exponent.approximate};
}

/// A unary operator uses `right` alone.
MaybeExact applyExactly(Operator op, const ExactValue& left, const ExactValue& right) {
    const mpq_class& a = left.value;
    const mpq_class& b = right.value;
    const auto derived = [&](const mpq_class& value) {
        return bitsOf(value) > mostExactBits ? approximately(value.get_d())
                                             : MaybeExact({value, left.approximate || right.approximate});
    };
    switch (op) {
    case Operator::Add:
        return derived(a + b);
    case Operator::Subtract:
        return derived(a - b);
    case Operator::Multiply:
        return derived(a * b);
    case Operator::Divide:
        return b == 0 ? std::nullopt : derived(a / b);
    case Operator::Modulo:
        return b == 0 ? std::nullopt : derived(a - b * floorOf(a / b));
    case Operator::Power:
        return exactPower(left, right);
    case Operator::Equal:
        return exactTruth(a == b);
    case Operator::NotEqual:
        return exactTruth(a != b);
    case Operator::Less:
        return exactTruth(a < b);
    case Operator::LessOrEqual:
        return exactTruth(a <= b);
    case Operator::Greater:
        return exactTruth(a > b);
    case Operator::GreaterOrEqual:
        return exactTruth(a >= b);
    case Operator::And:
    case Operator::Or:
        return exactTruth(b != 0); // Reached only when the left side did not decide.
    case Operator::Negate:
        return derived(-b);
    case Operator::Not:
        return exactTruth(b == 0);
    case Operator::Min:
        return b < a ? right : left;
    case Operator::Max:
        return b > a ? right : left;
    case Operator::Abs:
        return derived(abs(b));
    case Operator::Floor:
        return ExactValue{floorOf(b)};
    case Operator::Ceil:
        return ExactValue{-floorOf(-b)};
    case Operator::Sqrt:
        return approximately(std::sqrt(b.get_d()));
    case Operator::Exp:
        return approximately(std::exp(b.get_d()));
    case Operator::Log:
        return approximately(std::log(b.get_d()));
    }
    return std::nullopt;
}

MaybeExact evaluateChain(const Syntax& syntax, const ExactBinder& bind) {
    MaybeExact left = evaluateExactly(syntax.operands[0], bind);
    for (std::size_t i = 1; left && i < syntax.operands.size(); ++i) {
        const Operator op = syntax.operators[i - 1];
        if ((op == Operator::And || op == Operator::Or) && (left->value != 0) == (op == Operator::Or)) {
            left = exactTruth(op == Operator::Or);
            continue;
        }
        const MaybeExact right = evaluateExactly(syntax.operands[i], bind);
        left = right ? applyExactly(op, *left, *right) : std::nullopt;
    }
    return left;
}

} // namespace

mpq_class ExactValue::settled() const {
    const double nearest = value.get_d();
    return approximate && std::isfinite(nearest) ? spelledFraction(formatNumber(nearest, settledDigits)) : value;
}

std::optional<ExactValue> evaluateExactly(const Syntax& syntax, const ExactBinder& bind) {
    switch (syntax.kind) {
    case Syntax::Kind::Number:
        return ExactValue{spelledFraction(syntax.text)};
    case Syntax::Kind::Unary: {
        const MaybeExact operand = evaluateExactly(syntax.operands[0], bind);
        return operand ? applyExactly(syntax.operators[0], {}, *operand) : std::nullopt;
    }
    case Syntax::Kind::Chain:
        return evaluateChain(syntax, bind);
    case Syntax::Kind::Conditional: {
        const MaybeExact condition = evaluateExactly(syntax.operands[0], bind);
        return condition ? evaluateExactly(syntax.operands[condition->value != 0 ? 1 : 2], bind) : std::nullopt;
    }
    default:
        return bind(syntax);
    }
}

} // namespace tangible
