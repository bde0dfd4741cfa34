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
Result<int> solveInSlices(int (*solver)(glp_prob*, const glp_smcp*), glp_prob* problem, const Job& job) {
    glp_smcp options;
    glp_init_smcp(&options);
    options.msg_lev = GLP_MSG_OFF;
    for (options.tm_lim = 100;; options.tm_lim += 20) {
        if (auto interruption = job.interruption())
            return *interruption;
        if (const int code = solver(problem, &options); code != GLP_ETMLIM)
            return code;
    }
}

} // namespace

Result<LinearSolution> maximise(const LinearProgram& program, const Job& job) {
    thread_local const GlpkThread environment;
    const std::unique_ptr<glp_prob, void (*)(glp_prob*)> owner(glp_create_prob(), glp_delete_prob);
    glp_prob* problem = owner.get();
    loadProgram(problem, program);
    glp_adv_basis(problem, 0);
    if (const auto rough = solveInSlices(glp_simplex, problem, job); !rough)
        return rough.errors();
    Result<int> code = solveInSlices(glp_exact, problem, job);
    if (code && (*code == GLP_EBADB || *code == GLP_ESING)) {
        glp_std_basis(problem);
        code = solveInSlices(glp_exact, problem, job);
    }
    if (!code)
        return code.errors();
    const int status = *code == GLP_EBOUND ? GLP_NOFEAS : *code == 0 ? glp_get_status(problem) : GLP_UNDEF;
    if (status == GLP_NOFEAS || status == GLP_UNBND)
        return LinearSolution{status == GLP_UNBND ? LinearSolution::Outcome::Unbounded
                                                  : LinearSolution::Outcome::Infeasible};
    if (status != GLP_OPT)
        return Diagnostic{Status::NotConverged, msg("A linear program could not be solved.")};
    LinearSolution solution{LinearSolution::Outcome::Optimal, glp_get_obj_val(problem)};
    for (std::size_t i = 1; i <= program.variables.size(); ++i)
        solution.values.push_back(glp_get_col_prim(problem, static_cast<int>(i)));
    for (std::size_t i = 1; i <= program.constraints.size(); ++i)
        solution.prices.push_back(glp_get_row_dual(problem, static_cast<int>(i)));
    return solution;
}

} // namespace tangible
