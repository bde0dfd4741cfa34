#include "core/structure/state_equation.h"

#include "core/structure/linear_program.h"

namespace tangible {

std::vector<TokenNeed> singleTokens(std::size_t places) {
    std::vector<TokenNeed> needs;
    for (std::uint32_t p = 0; p < places; ++p)
        needs.push_back({{p, 1}});
    return needs;
}

Result<std::vector<double>> mostCopies(const IntegerMatrix& incidence, const std::vector<double>& marking,
                                       const std::vector<TokenNeed>& needs, const Job& job) {
    LinearProgram program;
    program.variables.resize(incidence.columns + needs.size(), {.range = {.low = 0}});
    for (std::size_t p = 0; p < incidence.rows.size(); ++p) {
        LinearProgram::Constraint& row = program.constraints.emplace_back();
        row.range.high = marking[p];
        for (const IntegerMatrix::Entry& entry : incidence.rows[p])
            row.terms.push_back({entry.index, -static_cast<double>(entry.value)});
    }
    std::vector<std::uint32_t> copies;
    for (const TokenNeed& need : needs) {
        copies.push_back(incidence.columns + static_cast<std::uint32_t>(copies.size()));
        for (const IntegerMatrix::Entry& entry : need)
            program.constraints[entry.index].terms.push_back({copies.back(), static_cast<double>(entry.value)});
    }
    return maximiseEach(program, copies, job);
}

bool areFewPrograms(const IntegerMatrix& incidence, std::size_t programs, const Effort& effort) {
    constexpr std::uint64_t stepsPerEntry = 1000; // Each program is factorised once in rational arithmetic.
    std::uint64_t entries = incidence.rows.size() + incidence.columns;
    for (const auto& row : incidence.rows)
        entries += row.size();
    return entries * programs <= effort.maxSteps / stepsPerEntry;
}

} // namespace tangible
