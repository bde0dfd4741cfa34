#include "core/formats/greatspn/greatspn.h"
#include "core/support/text.h"

#include <cmath>

namespace tangible {

Point pnproTransitionCentre(TransitionKind kind) {
    return {kind == TransitionKind::Immediate ? 0.15 : 0.45, 1};
}

Message generalServersNote() {
    return msg("Transitions with a fixed or general delay were given one server, whatever number the file states.");
}

void readGreatSpnDelay(std::string_view text, Transition& t, const FormulaImport& formulas, ConversionNotes& notes) {
    const ForeignCall call = splitCall(text).value_or(ForeignCall{});
    const auto is = [&call](std::string_view name, std::size_t count) {
        return call.name == name && call.arguments.size() == count;
    };
    const auto argument = [&](std::size_t i) { return formulas.real(call.arguments[i], t.id); };
    const auto literal = [&call](std::size_t i) { return parseNumber(call.arguments[i]).value_or(0); };
    if (is("i", 1)) {
        t.kind = TransitionKind::Deterministic;
        t.delay = argument(0);
    } else if (is("uniform", 2) || (is("r", 2) && std::abs(literal(1) - literal(0) - 1) < 1e-12)) {
        setDistribution(t, "uniform", {{"min", argument(0)}, {"max", argument(1)}});
    } else if (is("triangular", 2)) {
        const Formula low = argument(0);
        const Formula high = argument(1);
        setDistribution(t, "triangular",
                        {{"min", low}, {"mode", "(" + grouped(low) + " + " + grouped(high) + ") / 2"}, {"max", high}});
    } else if (is("erlang", 2)) { // The rate of one stage, and the number of stages.
        const Formula stages = argument(1);
        setDistribution(t, "erlang", {{"stages", stages}, {"mean", grouped(stages) + " / " + grouped(argument(0))}});
    } else if (is("truncatedexp", 2) && literal(0) > 0 && literal(0) * literal(1) > 40) {
        t.kind = TransitionKind::Exponential;
        t.rate = argument(0);
        notes.add(
            msg("Truncated exponential delays became exponential; the part cut off has a probability below 1e-17."),
            t.name, t.id);
    } else {
        setUnknownDistribution(t, text, notes);
    }
}

Formula enablingDegree(const Net& net, const std::vector<const Arc*>& inputs) {
    std::vector<std::string> degrees;
    for (const Arc* arc : inputs) {
        const std::string tokens = "#" + quoteName(net.nameOf(arc->from));
        const Formula weight = unlessDefault(std::string(trimmed(arc->multiplicity)), 1);
        degrees.push_back(weight.empty() ? tokens : "floor(" + tokens + " / " + grouped(weight) + ")");
    }
    return degrees.empty() ? "1" : degrees.size() == 1 ? degrees.front() : "min(" + join(degrees, ", ") + ")";
}

} // namespace tangible
