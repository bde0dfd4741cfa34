#include "core/analysis/entries.h"
#include "core/net/editing.h"

#include <algorithm>

namespace tangible {
namespace {

Table elementCounts(const Net& net) {
    Table table{.id = "elements", .title = msg("Elements"), .columns = {msg("Element"), msg("Count")}};
    const auto add = [&table](Message what, auto count) {
        table.rows.push_back({.cells = {std::move(what), static_cast<std::int64_t>(count)}});
    };
    const auto addKind = [&](Message what, TransitionKind kind) {
        if (const auto count = std::ranges::count(net.transitions, kind, &Transition::kind))
            add(std::move(what), count);
    };
    add(msg("Places"), net.places.size());
    add(msg("Transitions"), net.transitions.size());
    addKind(msg("Exponential transitions"), TransitionKind::Exponential);
    addKind(msg("Immediate transitions"), TransitionKind::Immediate);
    addKind(msg("Deterministic transitions"), TransitionKind::Deterministic);
    addKind(msg("General transitions"), TransitionKind::General);
    add(msg("Arcs"), net.arcs.size());
    if (const auto count = std::ranges::count(net.arcs, ArcKind::Inhibitor, &Arc::kind))
        add(msg("Inhibitor arcs"), count);
    return table;
}

Result<Findings> describeNet(const CompiledNet& compiled, const Request& /*request*/, const Job& /*job*/) {
    const Net& net = *compiled.source;
    Findings findings{.title = net.properties.name.empty() ? msg("The model") : Message(net.properties.name),
                      .summary = msg("Places: %1. Transitions: %2. Arcs: %3. Semantics: %4.", net.places.size(),
                                     net.transitions.size(), net.arcs.size(), keyword(compiled.semantics)),
                      .tables = {elementCounts(net)},
                      .significantDigits = 12};

    Table parameters{
        .id = "parameters", .title = msg("Parameters"), .columns = {msg("Parameter"), msg("Definition"), msg("Value")}};
    Data values = Data::Object();
    for (const Parameter& parameter : net.parameters) {
        const auto known = compiled.parameters.find(parameter.name);
        if (known == compiled.parameters.end())
            continue;
        parameters.rows.push_back({.cells = {Message(parameter.name), Message(parameter.value), known->second},
                                   .pointer = {.elements = {parameter.id}}});
        values.add(parameter.name, known->second);
    }
    Table measures{.id = "measures", .title = msg("Measures"), .columns = {msg("Measure"), msg("Definition")}};
    Data definitions = Data::Object();
    for (const Measure& measure : net.measures) {
        measures.rows.push_back(
            {.cells = {Message(measure.name), Message(measure.value)}, .pointer = {.elements = {measure.id}}});
        definitions.add(measure.name, measure.value);
    }
    Table experiments{
        .id = "experiments", .title = msg("Experiments"), .columns = {msg("Experiment"), msg("Analysis")}};
    Data experimentNames = Data::List();
    for (const Experiment& experiment : net.experiments) {
        experiments.rows.push_back({.cells = {Message(experiment.name), Message(experiment.analysis)},
                                    .pointer = {.elements = {experiment.id}}});
        experimentNames.append(experiment.name);
    }
    for (Table* table : {&parameters, &measures, &experiments})
        if (!table->rows.empty())
            findings.tables.push_back(std::move(*table));

    Data warnings = Data::List();
    for (const Diagnostic& diagnostic : compiled.warnings)
        warnings.append(diagnostic.message.str());
    findings.data = Data::Object{{"name", net.properties.name}, {"semantics", std::string(keyword(compiled.semantics))},
                                 {"places", net.places.size()}, {"transitions", net.transitions.size()},
                                 {"arcs", net.arcs.size()},     {"parameters", values},
                                 {"measures", definitions},     {"experiments", experimentNames},
                                 {"warnings", warnings}};
    return findings;
}

} // namespace

Analysis infoAnalysis() {
    return {.name = "info",
            .title = msg("Check a model and list what it holds"),
            .description = msg("Reads and checks the model, and lists its size, parameters, measures and saved "
                               "experiments. It explores no markings, so it is quick on any net."),
            .examples = {"queue.tnet", "queue.tnet --set K=10 --json"},
            .run = describeNet};
}

} // namespace tangible
