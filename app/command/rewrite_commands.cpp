#include "app/command/rewrite_commands.h"

#include "core/analysis/model/play_sequence.h"
#include "core/analysis/model/reduce_net.h"
#include "core/support/text.h"
#include "core/support/unicode.h"
#include "core/transform/phases/expansion.h"

namespace tangible::cli {
namespace {

using Derive = Result<DerivedNet> (*)(const CompiledNet&, const Request&, const Job&);

Result<Findings> writeDerived(Derive derive, const Invocation& invocation, const Request& request, const Job& job) {
    const auto net = compileNet(request.net, request.overrides);
    if (!net)
        return net.errors();
    const auto derived = derive(*net, request, job);
    if (!derived)
        return derived.errors();
    const auto saved = saveNet(derived->net, invocation.operand);
    if (!saved)
        return saved.errors();
    Findings findings{.summary = msg("%1 Wrote %2.", derived->summary, invocation.operand), .warnings = net->warnings};
    for (const Diagnostics* notes : {&derived->notes, &saved->notes})
        for (const Diagnostic& note : *notes)
            findings.warnings.push_back(warning(note.message));
    Data::Object throughputs(derived->throughputs.begin(), derived->throughputs.end());
    findings.data = Data::Object{{"files", Data::List{invocation.operand}},
                                 {"places", derived->net.places.size()},
                                 {"transitions", derived->net.transitions.size()},
                                 {"throughputs", std::move(throughputs)}};
    return findings;
}

/// The net with the marking after the firings of --fire as its initial one.
Result<DerivedNet> startingLater(const CompiledNet& net, const Request& request) {
    const auto marking = markingAfterFirings(net, request);
    if (!marking)
        return marking.errors();
    DerivedNet later = derivedFrom(net);
    for (PlaceIndex p = 0; p < net.places.size(); ++p)
        if ((*marking)[p] != net.initialMarking[p])
            later.net.places[p].tokens = std::to_string((*marking)[p]);
    const Validity validity(net);
    carryOverMeasures(later, {}, validity);
    validity.enforce(later);
    return later;
}

Result<DerivedNet> reduced(const CompiledNet& net, const Request& request, const Job& job) {
    const auto basis = request.has("reachable") ? ReductionBasis::Markings : ReductionBasis::StructureFirst;
    if (!request.has("fire") || net.semantics != Semantics::Race)
        return reduceNet(net, basis, job);
    const auto later = startingLater(net, request);
    const auto started = later ? compileNet(later->net) : later.errors();
    auto spn = started ? reduceNet(*started, basis, job) : started.errors();
    if (spn)
        spn->notes.insert(spn->notes.end(), later->notes.begin(), later->notes.end());
    return spn;
}

Result<DerivedNet> expanded(const CompiledNet& net, const Request& request, const Job& /*job*/) {
    std::vector<TransitionIndex> chosen;
    for (const std::string& name :
         request.has("transition") ? request.options.at("transition") : Options::mapped_type()) {
        if (const auto found = findInAnyForm(net.transitionByName, name); found != net.transitionByName.end()) {
            chosen.push_back(found->second);
            continue;
        }
        std::vector<std::string> names;
        for (const CompiledTransition& transition : net.transitions)
            names.push_back(transition.name);
        const auto nearest = nearestWord(name, names);
        return badInput(
            msg("The net has no transition '%1'. %2", abbreviated(name),
                nearest ? msg("Did you mean '%1'?", *nearest) : msg("Leave --transition out to expand all.")));
    }
    return expandPhases(net, chosen);
}

} // namespace

Command reduceCommand() {
    return {.name = "reduce",
            .title = msg("Write an equivalent net without immediate transitions"),
            .description = msg("Folds the immediate transitions into the timed ones, and writes to OUT an SPN with the "
                               "same tangible markings, rates and measures. Where that cannot be done, it names the "
                               "transition that prevents it."),
            .examples = {"fork-join.tnet spn.tnet", "central-server.tnet spn.tnet --reachable"},
            .options =
                {{"reachable", OptionSpec::Kind::Switch, "",
                  msg("Write only the cases that arise for the present sizes, which then cannot be changed.")},
                 {"fire", OptionSpec::Kind::Repeated, "T1,T2",
                  msg("Start from the marking after these firings, if the initial one leaves the start to chance.")}},
            .operand = {"OUT", true},
            .printsTables = false,
            .run = std::bind_front(writeDerived, reduced)};
}

Command expandCommand() {
    return {.name = "expand",
            .title = msg("Write an equivalent net with phase-type delays drawn as subnets"),
            .description = msg("Replaces each Erlang, hyperexponential or other phase-type transition by exponential "
                               "and immediate ones with the same figures, and writes the net to OUT."),
            .examples = {"disk-array.tnet phases.tnet", "disk-array.tnet phases.tnet --transition repair"},
            .options = {{"transition", OptionSpec::Kind::Repeated, "NAME", msg("Expand only this transition.")}},
            .operand = {"OUT", true},
            .printsTables = false,
            .run = std::bind_front(writeDerived, expanded)};
}

} // namespace tangible::cli
