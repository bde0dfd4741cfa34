#pragma once

#include "core/net/compiled_net.h"

#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace tangible {

/// Changes to a net for one analysis, as `--set` and `--measure` give them: names with expressions.
struct Overrides {
    std::vector<std::pair<std::string, Formula>> parameters{};
    std::vector<std::pair<std::string, Formula>> measures{}; ///< Added, or replacing the measure of that name.
};

[[nodiscard]] Result<Net> applyOverrides(Net net, const Overrides& overrides);

/// Checks the net and flattens it, or gives every error found. Time grows in proportion to the net's size.
[[nodiscard]] Result<CompiledNet> compileNet(std::shared_ptr<const Net> net, const Overrides& overrides = {});
[[nodiscard]] Result<CompiledNet> compileNet(const Net& net, const Overrides& overrides = {});

/// Compiles an expression over the net's parameters and places, such as a condition from the command line.
[[nodiscard]] Result<CompiledExpression> compileCondition(const CompiledNet& net, std::string_view text);

/// What an expression may read.
enum class FormulaScope : std::uint8_t { Constant, Marking, Measure };

struct FormulaPreview {
    std::optional<ExpressionError> error{};
    std::optional<double> value{}; ///< In the initial marking. Nothing if undefined there, or if it needs a solution.
    bool dependsOnMarking = false;
};

/// Checks and evaluates single formulas of a net that may have errors elsewhere, for editors and exporters.
class FormulaChecker {
public:
    explicit FormulaChecker(const Net& net); ///< Linear time. Keeps no reference to `net`.
    [[nodiscard]] FormulaPreview preview(std::string_view text, FormulaScope scope) const;

private:
    struct Names;
    std::shared_ptr<const Names> m_names;
};

} // namespace tangible
