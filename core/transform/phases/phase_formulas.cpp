#include "core/transform/phases/phase_formulas.h"

#include "core/net/distributions/distribution.h"
#include "core/support/text.h"

#include <algorithm>

namespace tangible {
namespace {

const std::vector<std::vector<Formula>>& rowsOf(const Distribution& distribution, std::string_view argument) {
    return std::ranges::find(distribution.arguments, argument, &DistributionArgument::name)->rows;
}

Formula unlessZero(const Formula& formula) {
    return parseNumber(formula) == 0.0 ? Formula() : formula;
}

Formula exitOf(const std::vector<Formula>& row, double value) {
    if (std::ranges::all_of(row, [](const Formula& entry) { return namesIn(entry).empty(); }))
        return unlessZero(formatNumber(value, 15));
    std::vector<Formula> terms;
    for (const Formula& entry : row)
        if (!unlessZero(entry).empty())
            terms.push_back(asFactor(entry));
    return "max(0, -" + asOperand(join(terms, " + ")) + ")"; // Rounding may leave a trifle below 0.
}

} // namespace

Formula scalarOf(const Distribution& distribution, std::string_view argument) {
    return formulaOr(rowsOf(distribution, argument)[0][0], "1");
}

Formula stageRate(const Distribution& erlang) {
    return asFactor(scalarOf(erlang, "stages")) + " / " + asOperand(scalarOf(erlang, "mean"));
}

std::vector<PhaseFormula> phaseFormulas(const CompiledNet& net, TransitionIndex t, Validity& validity) {
    const Distribution& written = net.source->transitions[t].distribution;
    const DelayPointer delay = delayOf(net, t, net.initialMarking.data()).value();
    const PhaseType form = delay->phaseType().value();
    std::vector<PhaseFormula> phases;
    if (written.type == "hyperexponential") {
        const std::vector<Formula>& rates = rowsOf(written, "rates")[0];
        for (std::size_t i = 0; i < rates.size(); ++i)
            phases.push_back({unlessZero(rowsOf(written, "probabilities")[0][i]), rates[i]});
        return phases;
    }
    if (written.type == "phase-type") {
        const auto& generator = rowsOf(written, "generator");
        for (std::size_t i = 0; i < generator.size(); ++i) {
            phases.push_back({unlessZero(rowsOf(written, "initial")[0][i]), exitOf(generator[i], form.phases[i].exit)});
            for (std::size_t to = 0; to < generator.size(); ++to)
                if (to != i && !unlessZero(generator[i][to]).empty())
                    phases.back().moves.emplace_back(to, generator[i][to]);
        }
        return phases;
    }
    // The other types take their shape from their values. Only the scale of time can stay a formula.
    const bool scales = written.type == "erlang" || written.type == fittedDistribution;
    for (const DistributionArgument& argument : written.arguments)
        if (!scales || argument.name != "mean")
            validity.fixParametersOf(argument.rows[0][0]);
    const auto rate = [&](double value) {
        return value == 0 ? Formula()
               : scales   ? formatNumber(value * delay->mean(), 15) + " / " + asOperand(scalarOf(written, "mean"))
                          : formatNumber(value);
    };
    for (const PhaseType::Phase& phase : form.phases) {
        phases.push_back({unlessZero(formatNumber(phase.initial)), rate(phase.exit)});
        for (const PhaseType::Move& move : phase.moves)
            phases.back().moves.emplace_back(move.to, rate(move.rate));
    }
    return phases;
}

} // namespace tangible
