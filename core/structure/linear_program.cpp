#include "core/structure/linear_program.h"

#include <glpk.h>

#include <cmath>
#include <map>
#include <memory>

namespace tangible {
namespace {

/// GLPK keeps an environment for each thread that uses it.
struct GlpkThread {
    GlpkThread() { glp_term_out(GLP_OFF); }
    GlpkThread(const GlpkThread&) = delete;
    GlpkThread& operator=(const GlpkThread&) = delete;
    ~GlpkThread() { glp_free_env(); }
};

int boundType(const LinearProgram::Range& range) {
    if (std::isinf(range.low))
        return std::isinf(range.high) ? GLP_FR : GLP_UP;
    if (std::isinf(range.high))
        return GLP_LO;
    return range.low == range.high ? GLP_FX : GLP_DB;
}

void loadProgram(glp_prob* problem, const LinearProgram& program) {
    // The exact solver refuses a program without rows or columns, so there is an idle one of each at the end.
    glp_set_obj_dir(problem, GLP_MAX);
    glp_add_cols(problem, static_cast<int>(program.variables.size()) + 1);
    glp_add_rows(problem, static_cast<int>(program.constraints.size()) + 1);
    int number = 0;
    for (const LinearProgram::Variable& variable : program.variables) {
        glp_set_col_bnds(problem, ++number, boundType(variable.range), variable.range.low, variable.range.high);
        glp_set_obj_coef(problem, number, variable.objective);
    }
    number = 0;
    for (const LinearProgram::Constraint& constraint : program.constraints) {
        std::map<std::uint32_t, double> sums;
        for (const LinearProgram::Term& term : constraint.terms)
            sums[term.variable] += term.coefficient;
        std::vector<int> columns{0};
        std::vector<double> values{0};
        for (const auto& [variable, coefficient] : sums) {
            columns.push_back(static_cast<int>(variable) + 1);
            values.push_back(coefficient);
        }
        glp_set_row_bnds(problem, ++number, boundType(constraint.range), constraint.range.low, constraint.range.high);
        glp_set_mat_row(problem, number, static_cast<int>(sums.size()), columns.data(), values.data());
    }
}

/// Runs a solver in ever longer slices, each from the basis of the last, so that the job can stop it.
Result<int> solveInSlices(int (*solver)(glp_prob*, const glp_smcp*), glp_prob* problem, int mostPivots,
                          const Job& job) {
    glp_smcp options;
    glp_init_smcp(&options);
    options.msg_lev = GLP_MSG_OFF;
    glp_set_it_cnt(problem, 0);
    for (options.tm_lim = 100;; options.tm_lim += 20) {
        if (auto interruption = job.interruption())
            return *interruption;
        options.it_lim = std::max(0, mostPivots - glp_get_it_cnt(problem));
        if (const int code = solver(problem, &options); code != GLP_ETMLIM)
            return code;
    }
}

using GlpkProblem = std::unique_ptr<glp_prob, void (*)(glp_prob*)>;

GlpkProblem problemOf(const LinearProgram& program) {
    thread_local const GlpkThread environment;
    GlpkProblem problem(glp_create_prob(), glp_delete_prob);
    loadProgram(problem.get(), program);
    glp_adv_basis(problem.get(), 0);
    return problem;
}

Result<LinearSolution::Outcome> solveFromBasis(glp_prob* problem, const Job& job) {
    // On badly scaled programs the floating-point simplex can circle for ever. It only has to find a good start.
    const int roughPivots = 1000 + 20 * (glp_get_num_rows(problem) + glp_get_num_cols(problem));
    if (const auto rough = solveInSlices(glp_simplex, problem, roughPivots, job); !rough)
        return rough.errors();
    constexpr int anyPivots = std::numeric_limits<int>::max();
    Result<int> code = solveInSlices(glp_exact, problem, anyPivots, job);
    if (code && (*code == GLP_EBADB || *code == GLP_ESING)) {
        glp_std_basis(problem);
        code = solveInSlices(glp_exact, problem, anyPivots, job);
    }
    if (!code)
        return code.errors();
    switch (*code == GLP_EBOUND ? GLP_NOFEAS : *code == 0 ? glp_get_status(problem) : GLP_UNDEF) {
    case GLP_OPT:
        return LinearSolution::Outcome::Optimal;
    case GLP_NOFEAS:
        return LinearSolution::Outcome::Infeasible;
    case GLP_UNBND:
        return LinearSolution::Outcome::Unbounded;
    default:
        return Diagnostic{Status::NotConverged, msg("A linear program could not be solved.")};
    }
}

} // namespace

Result<LinearSolution> maximise(const LinearProgram& program, const Job& job) {
    const GlpkProblem problem = problemOf(program);
    const auto outcome = solveFromBasis(problem.get(), job);
    if (!outcome)
        return outcome.errors();
    if (*outcome != LinearSolution::Outcome::Optimal)
        return LinearSolution{*outcome};
    LinearSolution solution{*outcome, glp_get_obj_val(problem.get())};
    for (std::size_t i = 1; i <= program.variables.size(); ++i)
        solution.values.push_back(glp_get_col_prim(problem.get(), static_cast<int>(i)));
    for (std::size_t i = 1; i <= program.constraints.size(); ++i)
        solution.prices.push_back(glp_get_row_dual(problem.get(), static_cast<int>(i)));
    return solution;
}

Result<std::vector<double>> maximiseEach(const LinearProgram& program, const std::vector<std::uint32_t>& variables,
                                         const Job& job) {
    const GlpkProblem problem = problemOf(program);
    std::vector<double> maxima;
    for (const std::uint32_t variable : variables) {
        job.report({.stage = msg("Solving linear programs"),
                    .fraction = static_cast<double>(maxima.size()) / static_cast<double>(variables.size())});
        const int column = static_cast<int>(variable) + 1;
        glp_set_obj_coef(problem.get(), column, 1);
        const auto outcome = solveFromBasis(problem.get(), job);
        if (!outcome)
            return outcome.errors();
        maxima.push_back(*outcome == LinearSolution::Outcome::Optimal ? glp_get_col_prim(problem.get(), column)
                                                                      : LinearProgram::infinity);
        glp_set_obj_coef(problem.get(), column, 0);
    }
    return maxima;
}

} // namespace tangible
