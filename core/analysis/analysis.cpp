#include "core/analysis/analysis.h"

#include "core/analysis/options.h"
#include "core/results/caveat.h"
#include "core/support/text.h"

#include <new>

namespace tangible {

bool Request::has(const std::string& option) const {
    return options.contains(option);
}

std::string Request::text(const std::string& option, std::string fallback) const {
    const auto given = options.find(option);
    if (given == options.end() || given->second.empty())
        return fallback;
    return given->second.back();
}

Result<double> Request::number(const std::string& option, double fallback, double least, double most) const {
    if (!has(option))
        return fallback;
    const auto value = parseNumber(text(option));
    if (value && *value >= least && *value <= most)
        return *value;
    return badInput(
        msg("--%1 must be a number from %2 to %3, not '%4'.", option, least, most, abbreviated(text(option))));
}

Result<Findings> runAnalysis(std::string_view name, const Request& request, const Job& job) {
    const Analysis* analysis = findAnalysis(name);
    if (!analysis)
        return badInput(msg("There is no analysis called '%1'. Check the spelling.", abbreviated(name)));
    if (auto fault = checkOptions(*analysis, request))
        return *fault;
    try {
        Request prepared = request;
        if (analysis->prepare)
            analysis->prepare(prepared);
        const auto net = compileNet(prepared.net, prepared.overrides);
        if (!net)
            return net.errors();
        auto findings = analysis->run(*net, prepared, job);
        if (findings) {
            findings->warnings.insert(findings->warnings.begin(), net->warnings.begin(), net->warnings.end());
            if (findings->title.empty())
                findings->title = analysis->title;
            spreadCaveat(*findings);
        }
        return findings;
    } catch (const std::bad_alloc&) {
        return Diagnostic{Status::LimitReached,
                          msg("The machine ran out of memory. Close other programs or use a smaller model.")};
    }
}

} // namespace tangible
