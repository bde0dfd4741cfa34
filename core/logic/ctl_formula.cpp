#include "core/logic/ctl_formula.h"

#include "core/logic/logic_formula.h"

#include <algorithm>
#include <array>

namespace tangible {
namespace {

struct CtlOperator {
    TemporalOperator syntax;
    CtlFormula::Kind kind;
};

constexpr std::array<CtlOperator, 8> ctlOperators{{{{"EX"}, CtlFormula::Kind::EX},
                                                   {{"AX"}, CtlFormula::Kind::AX},
                                                   {{"EF"}, CtlFormula::Kind::EF},
                                                   {{"AF"}, CtlFormula::Kind::AF},
                                                   {{"EG"}, CtlFormula::Kind::EG},
                                                   {{"AG"}, CtlFormula::Kind::AG},
                                                   {{"E", TemporalOperator::Form::Until}, CtlFormula::Kind::EU},
                                                   {{"A", TemporalOperator::Form::Until}, CtlFormula::Kind::AU}}};

CtlFormula::Kind ctlKindOf(const LogicFormula& formula) {
    using enum LogicFormula::Kind;
    switch (formula.kind) {
    case Expression:
        return CtlFormula::Kind::Condition;
    case Deadlock:
        return CtlFormula::Kind::Deadlock;
    case Initial:
        return CtlFormula::Kind::Initial;
    case Tangible:
        return CtlFormula::Kind::Tangible;
    case Enabled:
        return CtlFormula::Kind::Enabled;
    case Not:
        return CtlFormula::Kind::Not;
    case And:
        return CtlFormula::Kind::And;
    case Or:
        return CtlFormula::Kind::Or;
    case Temporal:
        break;
    }
    return ctlOperators.at(formula.temporal).kind;
}

CtlFormula asCtl(const LogicFormula& formula) {
    CtlFormula ctl{ctlKindOf(formula), {}, formula.text, formula.expression, formula.transitions};
    for (const LogicFormula& operand : formula.operands)
        ctl.operands.push_back(asCtl(operand));
    return ctl;
}

} // namespace

bool CtlFormula::isTemporal() const {
    return kind >= Kind::EX || std::ranges::any_of(operands, &CtlFormula::isTemporal);
}

Result<ParsedCtl> parseCtl(const CompiledNet& net, std::string_view text) {
    Logic ctl{.example = "AG !deadlock",
              .synopsis = msg("Join conditions, deadlock and enabled(t) with !, &&, ||, ->, EX, AX, EF, AF, EG, AG, "
                              "E[a U b] and A[a U b].")};
    for (const CtlOperator& op : ctlOperators)
        ctl.operators.push_back(op.syntax);
    const auto parsed = parseLogic(net, text, ctl);
    if (!parsed)
        return parsed.errors();
    return ParsedCtl{asCtl(parsed->formula), parsed->warnings};
}

} // namespace tangible
