#include "core/structure/linear_program.h"

#include "core/support/checkpoint.h"
#include "core/support/text.h"

#include <glpk.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <csetjmp>
#include <future>
#include <map>
#include <memory>
#include <thread>

namespace tangible {
namespace {

/// GLPK's environment, of which each thread has its own. Its end frees every problem made in it.
class GlpkEnvironment {
public:
    explicit GlpkEnvironment(const Job& job) : m_job(job) {
        if (glp_init_env() > 1)
            throw std::bad_alloc();
        glp_term_hook(keepText, this);
        glp_term_out(GLP_OFF); // An error turns it on again.
        glp_error_hook(leave, this);
        // Earlier stages of the job may have taken most of what was free when it began.
        const std::uint64_t bytes = std::min(job.limits().maxMemoryBytes, defaultMemoryLimit());
        glp_mem_limit(static_cast<int>(std::clamp<std::uint64_t>(bytes >> 20U, 1, std::numeric_limits<int>::max())));
    }
    GlpkEnvironment(const GlpkEnvironment&) = delete;
    GlpkEnvironment& operator=(const GlpkEnvironment&) = delete;
    ~GlpkEnvironment() { glp_free_env(); }

    /// Calls a function of GLPK that can fail. GLPK would then abort, unless its hook jumps out; this throws instead.
    template <typename Value, typename... Parameters, typename... Arguments>
    Value call(Value (*function)(Parameters...), Arguments... arguments) {
        if (setjmp(m_wayOut) != 0) // NOLINT(cert-err52-cpp): only C frames lie between here and the jump.
            throw WorkStopped{failure()};
        return function(arguments...);
    }

private:
    static int keepText(void* self, const char* text) {
        auto& kept = static_cast<GlpkEnvironment*>(self)->m_text;
        const std::size_t length = std::string_view(kept.data()).size();
        std::string_view(text).copy(kept.data() + length, kept.size() - 1 - length);
        return 1;
    }

    static void leave(void* self) {
        std::longjmp(static_cast<GlpkEnvironment*>(self)->m_wayOut, 1);
    } // NOLINT(cert-err52-cpp)

    [[nodiscard]] Diagnostic failure() const {
        const std::string_view text = m_text.data();
        if (text.find("allocation limit") != std::string_view::npos)
            return m_job.overMemory(std::numeric_limits<std::uint64_t>::max()).value_or(outOfMemory());
        if (text.find("no memory") != std::string_view::npos)
            return outOfMemory();
        return {Status::NotConverged,
                msg("A linear program could not be solved. GLPK says: %1", join(split(text, '\n'), " "))};
    }

    const Job& m_job;
    std::array<char, 400> m_text{};
    std::jmp_buf m_wayOut{};
};

int boundType(const LinearProgram::Range& range) {
    if (std::isinf(range.low))
        return std::isinf(range.high) ? GLP_FR : GLP_UP;
    if (std::isinf(range.high))
        return GLP_LO;
    return range.low == range.high ? GLP_FX : GLP_DB;
}

/// One program in GLPK. It throws `WorkStopped` if GLPK fails or the job is interrupted.
class GlpkProblem {
public:
    GlpkProblem(const LinearProgram& program, const Job& job)
        : m_job(job), m_glpk(job), m_problem(m_glpk.call(glp_create_prob)) {
        // The exact solver refuses a program without rows or columns, so there is an idle one of each at the end.
        glp_set_obj_dir(m_problem, GLP_MAX);
        m_glpk.call(glp_add_cols, m_problem, static_cast<int>(program.variables.size()) + 1);
        m_glpk.call(glp_add_rows, m_problem, static_cast<int>(program.constraints.size()) + 1);
        int number = 0;
        for (const LinearProgram::Variable& variable : program.variables) {
            m_glpk.call(glp_set_col_bnds, m_problem, ++number, boundType(variable.range), variable.range.low,
                        variable.range.high);
            setObjective(static_cast<std::size_t>(number - 1), variable.objective);
        }
        number = 0;
        for (const LinearProgram::Constraint& constraint : program.constraints)
            setRow(++number, constraint);
        m_glpk.call(glp_adv_basis, m_problem, 0);
    }

    void setObjective(std::size_t variable, double coefficient) {
        m_glpk.call(glp_set_obj_coef, m_problem, static_cast<int>(variable) + 1, coefficient);
    }
    [[nodiscard]] double objective() const { return glp_get_obj_val(m_problem); }
    double value(std::size_t variable) {
        return m_glpk.call(glp_get_col_prim, m_problem, static_cast<int>(variable) + 1);
    }
    double price(std::size_t row) { return m_glpk.call(glp_get_row_dual, m_problem, static_cast<int>(row) + 1); }

    /// Starts from the last basis.
    LinearSolution::Outcome solve() {
        // On badly scaled programs the floating-point simplex can circle for ever. It only has to find a good start.
        solveInSlices(glp_simplex, 1000 + 20 * (glp_get_num_rows(m_problem) + glp_get_num_cols(m_problem)), 250);
        constexpr int anyPivots = std::numeric_limits<int>::max();
        constexpr int firstExactSlice = 5000;
        int code = solveInSlices(glp_exact, anyPivots, firstExactSlice);
        if (code == GLP_EBADB || code == GLP_ESING) {
            m_glpk.call(glp_std_basis, m_problem);
            code = solveInSlices(glp_exact, anyPivots, firstExactSlice);
        }
        switch (code == GLP_EBOUND ? GLP_NOFEAS : code == 0 ? glp_get_status(m_problem) : GLP_UNDEF) {
        case GLP_OPT:
            return LinearSolution::Outcome::Optimal;
        case GLP_NOFEAS:
            return LinearSolution::Outcome::Infeasible;
        case GLP_UNBND:
            return LinearSolution::Outcome::Unbounded;
        default:
            throw WorkStopped{{Status::NotConverged, msg("A linear program could not be solved.")}};
        }
    }

private:
    void setRow(int number, const LinearProgram::Constraint& constraint) {
        std::map<std::uint32_t, double> sums;
        for (const LinearProgram::Term& term : constraint.terms)
            sums[term.variable] += term.coefficient;
        std::vector<int> columns{0};
        std::vector<double> values{0};
        for (const auto& [variable, coefficient] : sums) {
            columns.push_back(static_cast<int>(variable) + 1);
            values.push_back(coefficient);
        }
        m_glpk.call(glp_set_row_bnds, m_problem, number, boundType(constraint.range), constraint.range.low,
                    constraint.range.high);
        m_glpk.call(glp_set_mat_row, m_problem, number, static_cast<int>(sums.size()), columns.data(), values.data());
    }

    /// A solver does not resume: each call factorises the last basis afresh, which in rationals can be most of the
    /// work. So the slices are long, and each is several times all before it. They only let abandoned work come to an
    /// end.
    int solveInSlices(int (*solver)(glp_prob*, const glp_smcp*), int mostPivots, int firstMilliseconds) {
        glp_smcp options;
        glp_init_smcp(&options);
        options.msg_lev = GLP_MSG_OFF;
        options.tm_lim = firstMilliseconds;
        glp_set_it_cnt(m_problem, 0);
        for (const double start = glp_time();;) {
            if (auto interruption = m_job.interruption())
                throw WorkStopped{std::move(*interruption)};
            options.it_lim = std::max(0, mostPivots - glp_get_it_cnt(m_problem));
            if (const int code = m_glpk.call(solver, m_problem, &options); code != GLP_ETMLIM)
                return code;
            options.tm_lim = static_cast<int>(std::clamp(3 * (glp_time() - start), 1.0 * firstMilliseconds, 1e9));
        }
    }

    const Job& m_job;
    GlpkEnvironment m_glpk;
    glp_prob* m_problem;
};

/// Nothing can interrupt GLPK, so it runs on a thread of its own, and an interrupted caller leaves that to end by
/// itself. `work` must own all that it reads, and should say how far it has come, from 0 to 1, if that takes several
/// solutions.
template <typename Value, typename Work>
Result<Value> solveAside(const Job& job, Work work) {
    const auto fraction = std::make_shared<std::atomic<double>>(0);
    std::packaged_task<Result<Value>()> task([work = std::move(work), fraction, silent = job.share(1)] {
        return withinLimits(silent, [&]() -> Result<Value> { return work(silent, *fraction); });
    });
    std::future<Result<Value>> result = task.get_future();
    std::jthread thread(std::move(task));
    while (result.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready) {
        if (auto interruption = job.interruption()) {
            thread.detach();
            return *interruption;
        }
        if (*fraction > 0)
            job.report({.stage = msg("Solving linear programs"), .fraction = fraction->load()});
    }
    return result.get();
}

} // namespace

Result<LinearSolution> maximise(const LinearProgram& program, const Job& job) {
    return solveAside<LinearSolution>(job, [program](const Job& own, std::atomic<double>& /*fraction*/) {
        GlpkProblem problem(program, own);
        LinearSolution solution{problem.solve()};
        if (solution.outcome != LinearSolution::Outcome::Optimal)
            return solution;
        solution.objective = problem.objective();
        for (std::size_t i = 0; i < program.variables.size(); ++i)
            solution.values.push_back(problem.value(i));
        for (std::size_t i = 0; i < program.constraints.size(); ++i)
            solution.prices.push_back(problem.price(i));
        return solution;
    });
}

Result<std::vector<double>> maximiseEach(const LinearProgram& program, const std::vector<std::uint32_t>& variables,
                                         const Job& job) {
    return solveAside<std::vector<double>>(job, [program, variables](const Job& own, std::atomic<double>& fraction) {
        GlpkProblem problem(program, own);
        std::vector<double> maxima;
        for (const std::uint32_t variable : variables) {
            fraction = static_cast<double>(maxima.size()) / static_cast<double>(variables.size());
            problem.setObjective(variable, 1);
            maxima.push_back(problem.solve() == LinearSolution::Outcome::Optimal ? problem.value(variable)
                                                                                 : LinearProgram::infinity);
            problem.setObjective(variable, 0);
        }
        return maxima;
    });
}

} // namespace tangible
