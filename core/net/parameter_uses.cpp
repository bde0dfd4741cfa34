#include "core/net/parameter_uses.h"

namespace tangible {
namespace {

void addNamesOfTree(const Syntax& syntax, std::set<std::string>& names) {
    if (syntax.kind == Syntax::Kind::Name)
        names.insert(syntax.text);
    for (const Syntax& operand : syntax.operands)
        addNamesOfTree(operand, names);
}

} // namespace

void addParametersIn(const CompiledExpression& expression, std::set<std::string>& names) {
    addNamesOfTree(*expression.tree(), names);
}

std::set<std::string> withParametersBehind(const CompiledNet& net, std::set<std::string> names) {
    // Each is defined after those that it uses, so one pass backwards finds them all.
    for (auto parameter = net.parameterDefinitions.rbegin(); parameter != net.parameterDefinitions.rend(); ++parameter)
        if (names.contains(parameter->first))
            addParametersIn(parameter->second, names);
    return names;
}

} // namespace tangible
