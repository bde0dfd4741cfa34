#pragma once

#include "core/support/job.h"

#include <cstdint>
#include <limits>
#include <vector>

namespace tangible {

/// A linear program, solved by GLPK: first in floating point, then from that basis in rational arithmetic. With whole
/// coefficients the outcome is therefore exact; GLPK rounds others to nearby fractions, within about 1e-9.
struct LinearProgram {
    static constexpr double infinity = std::numeric_limits<double>::infinity();
    struct Range {
        double low = -infinity;
        double high = infinity;
    };
    struct Variable {
        Range range{};
        double objective = 0;
    };
    struct Term {
        std::uint32_t variable = 0;
        double coefficient = 0;
    };
    struct Constraint {
        std::vector<Term> terms{}; ///< Terms of one variable add up.
        Range range{};
    };
    std::vector<Variable> variables{};
    std::vector<Constraint> constraints{};
};

struct LinearSolution {
    enum class Outcome : std::uint8_t { Optimal, Infeasible, Unbounded };
    Outcome outcome = Outcome::Infeasible;
    // The rest only if optimal.
    double objective = 0;
    std::vector<double> values{};
    std::vector<double> prices{}; ///< The dual value of each constraint.
};

/// Fails only if the job is interrupted or the solver gives up. Coefficients must be finite.
[[nodiscard]] Result<LinearSolution> maximise(const LinearProgram& program, const Job& job = {});

/// The greatest value of each of these variables in turn, each solution starting from the last. The program must have
/// no objective of its own. Infinite where there is no optimum, which includes a program without solutions.
[[nodiscard]] Result<std::vector<double>>
maximiseEach(const LinearProgram& program, const std::vector<std::uint32_t>& variables, const Job& job = {});

} // namespace tangible
