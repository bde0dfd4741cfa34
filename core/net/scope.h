#pragma once

#include "core/net/compile.h"

#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

namespace tangible {

/// The names that a net's expressions may use, and what they stand for.
class Scope {
public:
    /// Evaluates the parameters, in any order of definition, adding their faults to `errors`.
    Scope(const Net& net, Diagnostics& errors);

    /// On failure, an error with an empty message means that a parameter it uses has a fault of its own.
    /// A measure may use the first `earlierMeasures` measures; its terms are added to `terms`.
    [[nodiscard]] std::optional<CompiledExpression> compile(std::string_view text, FormulaScope scope,
                                                            ExpressionError& error,
                                                            std::vector<MeasureTerm>* terms = nullptr,
                                                            std::size_t earlierMeasures = 0) const;
    /// The same for an expression that has been parsed.
    [[nodiscard]] std::optional<CompiledExpression> compileTree(const Syntax& syntax, FormulaScope scope,
                                                                ExpressionError& error,
                                                                std::vector<MeasureTerm>* terms = nullptr,
                                                                std::size_t earlierMeasures = 0) const;

    [[nodiscard]] const std::unordered_map<std::string, double>& parameters() const { return m_parameters; }
    [[nodiscard]] const ParameterDefinitions& definitions() const { return m_definitions; }
    [[nodiscard]] const std::unordered_map<std::string, PlaceIndex>& places() const { return m_places; }
    [[nodiscard]] const std::unordered_map<std::string, TransitionIndex>& transitions() const { return m_transitions; }
    [[nodiscard]] const std::unordered_map<std::string, std::uint32_t>& resources() const { return m_resources; }
    [[nodiscard]] std::size_t measureCount() const { return m_measureCount; }

private:
    struct Context;
    using Bound = std::optional<CompiledExpression::Binding>;

    void evaluateParameters(const Net& net, Diagnostics& errors);
    [[nodiscard]] std::optional<CompiledExpression> compile(const Syntax& syntax, const Context& context,
                                                            ExpressionError& error) const;
    [[nodiscard]] Bound bindName(const std::string& name, const Context& context, ExpressionError& error) const;
    [[nodiscard]] Bound bindTokens(const std::string& name, const Context& context, ExpressionError& error) const;
    [[nodiscard]] Bound bindTerm(const Syntax& syntax, const Context& context, ExpressionError& error) const;

    Semantics m_semantics;
    std::size_t m_measureCount;
    std::unordered_map<std::string, double> m_parameters; ///< NaN for one that has a fault.
    ParameterDefinitions m_definitions;
    std::unordered_map<std::string, PlaceIndex> m_places;
    std::unordered_map<std::string, TransitionIndex> m_transitions;
    std::unordered_map<std::string, std::uint32_t> m_resources;
    std::unordered_map<std::string, std::uint32_t> m_measures;
};

/// The diagnostic for a fault in the formula that `element` has under the file key `key`.
[[nodiscard]] Diagnostic formulaError(const Net& net, ElementRef element, const std::string& key, const Message& fault);

} // namespace tangible
