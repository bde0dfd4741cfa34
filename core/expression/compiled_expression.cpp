#include "core/expression/compiled_expression.h"

#include "core/expression/operators.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <utility>

namespace tangible {
namespace {

constexpr double undefinedValue = std::numeric_limits<double>::quiet_NaN();

/// Each level of nesting leaves at most one operand waiting for each of the eight levels of precedence.
constexpr std::size_t stackSize = 8 * (std::size_t{maxExpressionDepth} + 2);

std::shared_ptr<const Syntax> numberTree(double number, std::string spelling) {
    return std::make_shared<const Syntax>(
        Syntax{.number = number, .text = std::move(spelling), .binding = {.constant = number}});
}

} // namespace

class CompiledExpression::Compiler {
public:
    Compiler(const Binder& bind, ExpressionError& error) : m_bind(bind), m_error(error) {}

    /// Constant parts are folded as they are compiled.
    std::optional<CompiledExpression> compile(Syntax& syntax) {
        CompiledExpression compiled;
        const bool sound = syntax.kind == Syntax::Kind::Unary || syntax.kind == Syntax::Kind::Chain
                               ? operation(syntax, compiled)
                           : syntax.kind == Syntax::Kind::Conditional ? conditional(syntax, compiled)
                                                                      : leaf(syntax, compiled);
        if (!sound)
            return std::nullopt;
        const bool varies = std::any_of(compiled.m_code.begin(), compiled.m_code.end(), [](const Instruction& i) {
            return i.step == Step::Place || i.step == Step::Slot;
        });
        return varies ? std::move(compiled) : CompiledExpression(compiled(nullptr));
    }

private:
    bool append(Syntax& operand, CompiledExpression& compiled) {
        const auto part = compile(operand);
        if (part && part->isConstant())
            compiled.m_code.push_back({.step = Step::Constant, .constant = part->m_constant});
        else if (part)
            compiled.m_code.insert(compiled.m_code.end(), part->m_code.begin(), part->m_code.end());
        return part.has_value();
    }

    /// Makes the jump at `from` land after the last instruction. Jumps are relative, so code can be copied.
    static void land(CompiledExpression& compiled, std::size_t from) {
        compiled.m_code[from].index = static_cast<std::uint32_t>(compiled.m_code.size() - from - 1);
    }

    bool operation(Syntax& syntax, CompiledExpression& compiled) {
        if (!append(syntax.operands[0], compiled))
            return false;
        if (syntax.kind == Syntax::Kind::Unary)
            compiled.m_code.push_back({.step = Step::Unary, .op = syntax.operators[0]});
        for (std::size_t i = 1; i < syntax.operands.size(); ++i) {
            const Operator op = syntax.operators[i - 1];
            const bool logical = op == Operator::And || op == Operator::Or;
            const std::size_t shortcut = compiled.m_code.size();
            if (logical)
                compiled.m_code.push_back({.step = Step::Shortcut, .op = op});
            if (!append(syntax.operands[i], compiled))
                return false;
            compiled.m_code.push_back({.step = Step::Binary, .op = op});
            if (logical)
                land(compiled, shortcut);
        }
        return true;
    }

    bool conditional(Syntax& syntax, CompiledExpression& compiled) {
        if (!append(syntax.operands[0], compiled))
            return false;
        const std::size_t branch = compiled.m_code.size();
        compiled.m_code.push_back({.step = Step::Branch});
        if (!append(syntax.operands[1], compiled))
            return false;
        const std::size_t jump = compiled.m_code.size();
        compiled.m_code.push_back({.step = Step::Jump});
        land(compiled, branch);
        if (!append(syntax.operands[2], compiled))
            return false;
        land(compiled, jump);
        return true;
    }

    bool leaf(Syntax& syntax, CompiledExpression& compiled) {
        const auto binding =
            syntax.kind == Syntax::Kind::Number ? Binding{.constant = syntax.number} : m_bind(syntax, m_error);
        if (!binding) {
            if (m_error.length == 0) {
                m_error.offset = syntax.offset;
                m_error.length = syntax.length;
            }
            return false;
        }
        syntax.binding = *binding;
        compiled.m_constant = binding->constant;
        if (binding->kind != Binding::Kind::Constant)
            compiled.m_code.push_back(
                {.step = binding->kind == Binding::Kind::Place ? Step::Place : Step::Slot, .index = binding->index});
        return true;
    }

    const Binder& m_bind;
    ExpressionError& m_error;
};

CompiledExpression::CompiledExpression(double constant) : m_constant(constant) {}
CompiledExpression::CompiledExpression(const CompiledExpression& other) = default;
CompiledExpression::CompiledExpression(CompiledExpression&& other) noexcept = default;
CompiledExpression& CompiledExpression::operator=(const CompiledExpression& other) = default;
CompiledExpression& CompiledExpression::operator=(CompiledExpression&& other) noexcept = default;
CompiledExpression::~CompiledExpression() = default;

CompiledExpression CompiledExpression::literal(double number, std::string_view spelling) {
    CompiledExpression compiled(number);
    compiled.m_tree = numberTree(number, std::string(trimmed(spelling)));
    return compiled;
}

std::shared_ptr<const Syntax> CompiledExpression::tree() const {
    return m_tree ? m_tree : numberTree(m_constant, formatNumber(m_constant));
}

bool CompiledExpression::operator==(const CompiledExpression& other) const {
    return m_code == other.m_code && (!isConstant() || m_constant == other.m_constant);
}

std::optional<CompiledExpression> CompiledExpression::compile(const Syntax& syntax, const Binder& bind,
                                                              ExpressionError& error) {
    auto tree = std::make_shared<Syntax>(syntax);
    std::optional<CompiledExpression> compiled = Compiler(bind, error).compile(*tree);
    if (!compiled)
        return std::nullopt;
    compiled->m_tree = std::move(tree);
    std::vector<std::uint32_t>& places = compiled->m_places;
    for (const Instruction& instruction : compiled->m_code)
        if (instruction.step == Step::Place)
            places.push_back(instruction.index);
    std::sort(places.begin(), places.end());
    places.erase(std::unique(places.begin(), places.end()), places.end());
    return compiled;
}

double CompiledExpression::run(const TokenCount* marking, const double* values) const {
    std::array<double, stackSize> waiting; // Each entry is written before it is read.
    std::size_t depth = 0;
    double top = 0;
    const Instruction* end = m_code.data() + m_code.size();
    for (const Instruction* at = m_code.data(); at != end; ++at) {
        switch (at->step) {
        case Step::Constant:
            waiting[depth++] = std::exchange(top, at->constant);
            break;
        case Step::Place:
            waiting[depth++] = std::exchange(top, marking[at->index]);
            continue;
        case Step::Slot:
            waiting[depth++] = std::exchange(top, values[at->index]);
            break;
        case Step::Unary:
            top = applyOperator(at->op, 0, top);
            break;
        case Step::Binary:
            top = applyOperator(at->op, waiting[--depth], top);
            break;
        case Step::Shortcut:
            if ((top != 0) == (at->op == Operator::Or)) {
                top = truthValue(top != 0);
                at += at->index;
            }
            continue;
        case Step::Branch:
            if (std::exchange(top, waiting[--depth]) == 0)
                at += at->index;
            continue;
        case Step::Jump:
            at += at->index;
            continue;
        }
        if (!std::isfinite(top))
            return undefinedValue;
    }
    return top;
}

} // namespace tangible
