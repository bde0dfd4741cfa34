#include "core/output/report/model_tables.h"

#include "core/net/editing.h"
#include "core/support/text.h"

#include <array>

namespace tangible {
namespace {

std::vector<Table> withoutEmptyTables(std::vector<Table> tables) {
    std::erase_if(tables, [](const Table& table) { return table.rows.empty(); });
    return tables;
}

void addTextRow(Table& table, const std::vector<Message>& texts) {
    table.rows.push_back({.cells = {texts.begin(), texts.end()}});
}

Message kindName(TransitionKind kind) {
    switch (kind) {
    case TransitionKind::Exponential:
        return msg("Exponential");
    case TransitionKind::Immediate:
        return msg("Immediate");
    case TransitionKind::Deterministic:
        return msg("Deterministic");
    case TransitionKind::General:
        return msg("General");
    }
    return {};
}

/// Such as "erlang(stages = 3, mean = 2)".
std::string distributionText(const Distribution& distribution) {
    std::vector<std::string> arguments;
    for (const DistributionArgument& argument : distribution.arguments) {
        std::vector<std::string> rows;
        for (const auto& row : argument.rows)
            rows.push_back(join(row, ", "));
        const bool scalar = argument.shape == DistributionArgument::Shape::Scalar;
        arguments.push_back(argument.name + " = " + (scalar ? join(rows, "") : "[" + join(rows, "; ") + "]"));
    }
    return distribution.type + "(" + join(arguments, ", ") + ")";
}

Table transitionTable(const Net& net) {
    Table table{.id = "transitions",
                .title = msg("Transitions"),
                .columns = {msg("Transition"), msg("Kind"), msg("Rate"), msg("Delay"), msg("Servers"), msg("Memory"),
                            msg("Weight"), msg("Priority"), msg("Guard"), msg("Resources"), msg("Combinations")}};
    const Semantics semantics = net.properties.semantics;
    for (const Transition& t : net.transitions) {
        const auto shown = [&](std::string_view key, const std::string& given, const char* fallback) -> Message {
            if (!usesKey(semantics, t.kind, key))
                return {};
            return given.empty() ? fallback : given;
        };
        addTextRow(table, {t.name, kindName(t.kind), shown("rate", t.rate, "1"),
                           t.kind == TransitionKind::General ? distributionText(t.distribution) : t.delay,
                           shown("servers", t.servers, semantics == Semantics::Race ? "1" : infiniteServers),
                           shown("memory", std::string(keyword(t.memory)), ""), shown("weight", t.weight, "1"),
                           net.properties.priorities ? Message() : shown("priority", t.priority, "1"), t.guard,
                           join(t.resources, ", "), t.combinations ? msg("Yes") : Message()});
    }
    return table;
}

Table arcTable(const Net& net) {
    std::vector<std::array<std::vector<std::string>, 3>> ends(net.transitions.size()); // Inputs, outputs, inhibitors.
    for (const Arc& arc : net.arcs) {
        const bool output = bool(arc.from.transition());
        const std::string& place = net.nameOf(output ? arc.to : arc.from);
        const bool single = arc.multiplicity.empty() || arc.multiplicity == "1";
        auto& lists = ends[net.transitions.indexOf((output ? arc.from : arc.to).transition())];
        lists[arc.kind == ArcKind::Inhibitor ? 2 : std::size_t{output}].push_back(
            single ? place : place + " (" + arc.multiplicity + ")");
    }
    Table table{.id = "arcs",
                .title = msg("Arcs, with multiplicities other than 1 in brackets"),
                .columns = {msg("Transition"), msg("Takes from"), msg("Gives to"), msg("Inhibited by")}};
    for (std::size_t t = 0; t < ends.size(); ++t)
        addTextRow(table,
                   {net.transitions[t].name, join(ends[t][0], ", "), join(ends[t][1], ", "), join(ends[t][2], ", ")});
    return table;
}

} // namespace

std::vector<Table> definitionTables(const CompiledNet& net) {
    Table parameters{
        .id = "parameters", .title = msg("Parameters"), .columns = {msg("Parameter"), msg("Value"), msg("Definition")}};
    for (const Parameter& parameter : net.source->parameters) {
        const auto value = net.parameters.find(parameter.name);
        parameters.rows.push_back(
            {.cells = {Message(parameter.name), value == net.parameters.end() ? Cell() : Cell(value->second),
                       parseNumber(parameter.value) ? Message() : Message(parameter.value)},
             .pointer = {.elements = {parameter.id}}});
    }
    Table measures{.id = "measures", .title = msg("Measures"), .columns = {msg("Measure"), msg("Definition")}};
    for (const Measure& measure : net.source->measures)
        addTextRow(measures, {measure.name, measure.value});
    return withoutEmptyTables({parameters, measures});
}

std::vector<Table> nodeTables(const Net& net) {
    Table places{
        .id = "places", .title = msg("Places"), .columns = {msg("Place"), msg("Initial tokens"), msg("Capacity")}};
    for (const Place& place : net.places)
        addTextRow(places, {place.name, place.tokens.empty() ? "0" : place.tokens, place.capacity});
    Table priorities{.id = "priorities",
                     .title = msg("Relative priorities"),
                     .columns = {msg("Transition"), msg("Relation"), msg("Transition")}};
    for (const PriorityPair& pair : net.properties.priorities.value_or(std::vector<PriorityPair>()))
        addTextRow(priorities, {net.nameOf(pair.first), pair.relation == PriorityRelation::Above ? ">" : "=",
                                net.nameOf(pair.second)});
    return withoutEmptyTables({places, transitionTable(net), arcTable(net), priorities});
}

} // namespace tangible
