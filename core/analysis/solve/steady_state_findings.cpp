#include "core/analysis/solve/chain_analysis.h"
#include "core/engines/regenerative/renewal.h"
#include "core/engines/steady_state.h"
#include "core/net/modules/flatten.h"
#include "core/support/text.h"

namespace tangible {
namespace {

/// As the user wrote it, where that is not a module's measure.
Formula definitionOf(const CompiledNet& net, std::size_t measure) {
    const std::shared_ptr<const Net> drawn = asDrawn(net.source);
    return (measure < drawn->measures.size() ? *drawn : *net.source).measures[measure].value;
}

Cell cellOf(const std::optional<double>& value) {
    return value ? Cell(*value) : Cell();
}

template <typename Elements>
Table tableByElement(std::string id, Message title, std::vector<Message> columns, const Elements& elements,
                     const std::vector<const std::vector<double>*>& values) {
    Table table{std::move(id), std::move(title), std::move(columns)};
    for (std::size_t i = 0; i < elements.size(); ++i) {
        table.rows.push_back({{Message(elements[i].name)}, {{elements[i].id}}});
        for (const std::vector<double>* column : values)
            table.rows.back().cells.emplace_back((*column)[i]);
    }
    return table;
}

template <typename Elements>
void addBars(Findings& findings, Chart chart, const Elements& elements, const std::vector<double>& values) {
    chart.series = {{chart.title}};
    for (std::size_t i = 0; i < elements.size(); ++i) {
        chart.categories.emplace_back(elements[i].name);
        chart.categoryElements.emplace_back(elements[i].id);
        chart.series[0].samples.push_back({static_cast<double>(i), values[i]});
        findings.figures.push_back({elements[i].id, values[i]});
    }
    if (!elements.empty())
        findings.charts.push_back(std::move(chart));
}

void addMainFigures(Findings& findings, const CompiledNet& net, const Figures& figures) {
    findings.tables.push_back(
        net.semantics == Semantics::Race
            ? tableByElement("throughput", msg("Throughputs"), {msg("Transition"), msg("Throughput")}, net.transitions,
                             {&figures.throughput})
            : tableByElement("throughput", msg("Throughputs"),
                             {msg("Transition"), msg("Throughput"), msg("Mean firings in progress")}, net.transitions,
                             {&figures.throughput, &figures.inProgress}));
    findings.tables.push_back(tableByElement("mean_tokens", msg("Mean tokens"), {msg("Place"), msg("Mean tokens")},
                                             net.places, {&figures.meanTokens}));
    addBars(findings,
            {.id = "throughput",
             .title = msg("Throughputs"),
             .xLabel = msg("Transition"),
             .yLabel = msg("Firings per unit of time")},
            net.transitions, figures.throughput);
    addBars(findings,
            {.id = "mean_tokens", .title = msg("Mean tokens"), .xLabel = msg("Place"), .yLabel = msg("Tokens")},
            net.places, figures.meanTokens);

    Table measures{"measures", msg("Measures"), {msg("Measure"), msg("Value"), msg("Definition")}};
    for (std::size_t m = 0; m < net.measures.size(); ++m)
        measures.rows.push_back(
            {{Message(net.measures[m].name), cellOf(figures.measures[m]), Message(definitionOf(net, m))},
             {{net.measures[m].id}}});
    Table resources{"resources", msg("Resources"), {msg("Resource"), msg("Mean usage")}};
    for (std::uint32_t r = 0; r < net.resources.size(); ++r) {
        resources.rows.push_back({{Message(net.resources[r]), figures.resourceUse[r]}});
        for (const CompiledTransition& transition : net.transitions)
            if (std::find(transition.resources.begin(), transition.resources.end(), r) != transition.resources.end())
                resources.rows.back().pointer.elements.emplace_back(transition.id);
    }
    for (Table* table : {&measures, &resources})
        if (!table->rows.empty())
            findings.tables.push_back(std::move(*table));
}

void addDistributions(Findings& findings, const CompiledNet& net, const Figures& figures) {
    constexpr std::size_t mostCharts = 200;
    constexpr std::size_t mostBars = 60;
    Table table{"token_distributions", msg("Token distributions"), {msg("Place"), msg("Tokens"), msg("Probability")}};
    for (std::size_t p = 0; p < figures.tokenDistributions.size(); ++p) {
        const CompiledPlace& place = net.places[p];
        const std::vector<double>& distribution = figures.tokenDistributions[p];
        Chart chart{.id = "distribution:" + place.name,
                    .kind = distribution.size() <= mostBars ? Chart::Kind::Bars : Chart::Kind::Lines,
                    .title = msg("Token distribution of %1", place.name),
                    .xLabel = msg("Tokens"),
                    .yLabel = msg("Probability"),
                    .series = {{place.name}}};
        for (std::size_t tokens = 0; tokens < distribution.size(); ++tokens) {
            if (distribution[tokens] > 0)
                table.rows.push_back(
                    {{Message(place.name), static_cast<std::int64_t>(tokens), distribution[tokens]}, {{place.id}}});
            if (chart.kind == Chart::Kind::Bars)
                chart.categories.emplace_back(tokens);
            chart.series[0].samples.push_back({static_cast<double>(tokens), distribution[tokens]});
        }
        if (p < mostCharts && distribution.size() > 1)
            findings.charts.push_back(std::move(chart));
    }
    if (!table.rows.empty())
        findings.tables.push_back(std::move(table));
}

Message whatFires(const CompiledNet& net, const SteadyState::RecurrentClass& recurrent) {
    std::vector<std::string> names;
    for (std::size_t t = 0; t < net.transitions.size() && recurrent.figures; ++t)
        if (recurrent.figures->throughput[t] > 0)
            names.push_back(net.transitions[t].name);
    return recurrent.dead ? msg("nothing: a deadlock") : Message(abbreviated(join(names, ", ")));
}

Table classTable(const CompiledNet& net, const SteadyState& solution) {
    Table table{"recurrent_classes",
                msg("Recurrent classes"),
                {msg("Class"), msg("Probability"), msg("States"), msg("What fires"), msg("A marking in it")}};
    table.note =
        msg("The net ends in one of these and stays there. The other tables weight them by their probabilities.");
    for (const SteadyState::RecurrentClass& recurrent : solution.classes)
        table.rows.push_back({{static_cast<std::int64_t>(table.rows.size() + 1), recurrent.probability,
                               static_cast<std::int64_t>(recurrent.states), whatFires(net, recurrent),
                               describeMarking(net, recurrent.example.data())},
                              {.marking = recurrent.example}});
    return table;
}

/// The figures of the likeliest classes side by side.
Table figuresByClass(const CompiledNet& net, const SteadyState& solution) {
    const std::size_t shown = std::min<std::size_t>(solution.classes.size(), 8);
    Table table{"figures_by_class", msg("Figures by class"), {msg("Quantity")}};
    for (std::size_t c = 0; c < shown; ++c)
        table.columns.push_back(msg("Class %1", c + 1));
    if (shown < solution.classes.size())
        table.note = msg("Only the likeliest classes are shown.");
    const auto add = [&](const Message& quantity, Pointer pointer, auto valueIn) {
        table.rows.push_back({{quantity}, std::move(pointer)});
        for (std::size_t c = 0; c < shown; ++c)
            table.rows.back().cells.push_back(
                solution.classes[c].figures ? cellOf(valueIn(*solution.classes[c].figures)) : Cell());
    };
    for (std::size_t m = 0; m < net.measures.size(); ++m)
        add(net.measures[m].name, {{net.measures[m].id}}, [m](const Figures& f) { return f.measures[m]; });
    for (std::size_t r = 0; r < net.resources.size(); ++r)
        add(msg("Usage of %1", net.resources[r]), {}, [r](const Figures& f) { return f.resourceUse[r]; });
    for (std::size_t t = 0; t < net.transitions.size(); ++t)
        add(msg("Throughput of %1", net.transitions[t].name), {{net.transitions[t].id}},
            [t](const Figures& f) { return f.throughput[t]; });
    for (std::size_t t = 0; t < net.transitions.size() && net.semantics != Semantics::Race; ++t)
        add(msg("Mean firings in progress of %1", net.transitions[t].name), {{net.transitions[t].id}},
            [t](const Figures& f) { return f.inProgress[t]; });
    for (std::size_t p = 0; p < net.places.size(); ++p)
        add(msg("Mean tokens in %1", net.places[p].name), {{net.places[p].id}},
            [p](const Figures& f) { return f.meanTokens[p]; });
    return table;
}

std::pair<const char*, Message> methodOf(const SteadyState& solution) {
    const std::size_t sweeps = solution.method.sweeps;
    switch (solution.method.kind) {
    case SolverMethod::Kind::GaussSeidel:
        return {"gauss-seidel", msg("Solved by accelerated Gauss-Seidel (sweeps: %1) to a relative error of %2.",
                                    sweeps, solution.tolerance)};
    case SolverMethod::Kind::Aggregation:
        return {"aggregation", msg("Solved by aggregation and Gauss-Seidel (sweeps: %1) to a relative error of %2.",
                                   sweeps, solution.tolerance)};
    case SolverMethod::Kind::Elimination:
        break;
    }
    return {"elimination", msg("Solved directly by GTH elimination, exact but for rounding.")};
}

MeasuredValues valuesOf(const CompiledNet& net, const SteadyState& solution) {
    MeasuredValues values;
    const auto add = [&](QuantityKind kind, const auto& elements, const auto& figures) {
        for (std::size_t i = 0; i < elements.size(); ++i)
            values.add(kind, elements[i].name, elements[i].id,
                       {.value = figures[i], .guarantee = Guarantee::Estimated});
    };
    values.addCount("tangible", solution.tangible);
    add(QuantityKind::Measure, net.measures, solution.figures.measures);
    add(QuantityKind::Throughput, net.transitions, solution.figures.throughput);
    add(QuantityKind::MeanTokens, net.places, solution.figures.meanTokens);
    return values;
}

} // namespace

Findings findingsOf(const CompiledNet& net, const SteadyState& solution) {
    const auto [methodKey, method] = methodOf(solution);
    Findings findings{.title = msg("Steady state"),
                      .method = method,
                      .significantDigits = digitsFor(solution.tolerance),
                      .warnings = solution.warnings,
                      .values = valuesOf(net, solution),
                      .guarantee = Guarantee::Estimated};
    if (needsRenewal(net))
        findings.method =
            Message::join({msg("The fixed delays are treated by the embedded Markov renewal process."), method}, " ");
    addMainFigures(findings, net, solution.figures);
    addDistributions(findings, net, solution.figures);

    const auto deadlocks =
        std::count_if(solution.classes.begin(), solution.classes.end(), [](const auto& c) { return c.dead; });
    findings.summary = deadlocks == 0 ? msg("Tangible states: %1. No deadlock.", solution.tangible)
                                      : msg("Tangible states: %1. Deadlocks: %2.", solution.tangible, deadlocks);
    if (solution.classes.size() > 1 || deadlocks > 0)
        findings.tables.push_back(classTable(net, solution));
    if (solution.classes.size() > 1)
        findings.tables.push_back(figuresByClass(net, solution));
    if (deadlocks == std::ssize(solution.classes) && !net.transitions.empty())
        findings.warnings.push_back(
            warning(msg("The net always ends in a deadlock, so in the long run nothing fires. The state space "
                        "shows how it gets there, and the passage time how soon.")));
    else if (solution.classes.size() > 1)
        findings.warnings.push_back(
            warning(msg("The net can end in several ways (recurrent classes: %1). The overall figures are "
                        "their weighted mean, which no single run need show.",
                        solution.classes.size())));

    findings.data.add("tangible", solution.tangible);
    addFigures(findings.data, net, solution.figures);
    Data classes = Data::List();
    for (const SteadyState::RecurrentClass& recurrent : solution.classes) {
        Data entry;
        entry.add("probability", recurrent.probability).add("states", recurrent.states).add("deadlock", recurrent.dead);
        if (recurrent.figures)
            addFigures(entry, net, *recurrent.figures);
        classes.append(std::move(entry));
    }
    findings.data.add("recurrent_classes", std::move(classes))
        .add("residual", solution.residual)
        .add("method", methodKey)
        .add("sweeps", solution.method.sweeps);
    return findings;
}

} // namespace tangible
