#include "tests/core/support/sketch.h"

#include "core/formats/formats.h"
#include "core/support/text.h"
#include "tests/support/registry.h"

#include <QtGlobal>

#include <cmath>
#include <stdexcept>

namespace tangible::test {
namespace {

PlaceId placeCalled(Net& net, const std::string& name) {
    const PlaceId known = net.named(name).place();
    return known ? known : net.add(Place{.name = name});
}

std::pair<std::string, std::string> cutAt(std::string_view text, std::string_view separator) {
    const std::size_t at = text.find(separator);
    return {std::string(trimmed(text.substr(0, at))),
            at == std::string_view::npos ? "" : std::string(trimmed(text.substr(at + separator.size())))};
}

void addTransition(Net& net, const std::string& name, const std::string& rest) {
    const auto [arcs, keys] = cutAt(rest, " | ");
    Transition transition{.name = name};
    const std::map<std::string, Formula*> fields{{"rate", &transition.rate},     {"delay", &transition.delay},
                                                 {"weight", &transition.weight}, {"priority", &transition.priority},
                                                 {"guard", &transition.guard},   {"servers", &transition.servers}};
    for (const std::string& assignment : split(keys, ','))
        *fields.at(cutAt(assignment, "=").first) = cutAt(assignment, "=").second;
    if (!transition.weight.empty() || !transition.priority.empty())
        transition.kind = TransitionKind::Immediate;
    if (!transition.delay.empty())
        transition.kind = TransitionKind::Deterministic;
    const TransitionId id = net.add(transition);
    bool isOutput = false;
    for (const std::string& word : split(arcs, ' ')) {
        if (word == "->") {
            isOutput = true;
            continue;
        }
        const bool inhibits = word.starts_with('!');
        const auto [placeName, multiplicity] = cutAt(word.substr(inhibits ? 1 : 0), "*");
        const PlaceId place = placeCalled(net, placeName);
        Arc arc{.from = place,
                .to = id,
                .kind = inhibits ? ArcKind::Inhibitor : ArcKind::Normal,
                .multiplicity = multiplicity};
        if (isOutput)
            std::swap(arc.from, arc.to);
        net.add(arc);
    }
}

void addPriority(Net& net, const std::string& first, PriorityRelation relation, const std::string& second) {
    auto& list = net.properties.priorities ? *net.properties.priorities : net.properties.priorities.emplace();
    list.push_back({net.named(first).transition(), relation, net.named(second).transition()});
}

} // namespace

Net sketch(std::string_view statements) {
    Net net;
    for (const std::string& statement : split(statements, ';')) {
        if (statement.empty())
            continue;
        const std::size_t mark = statement.find_first_of(":=~>");
        const std::string name(trimmed(statement.substr(0, mark)));
        const std::string rest(trimmed(statement.substr(mark + 1)));
        if (statement.compare(mark, 2, ":=") == 0) {
            net.add(Parameter{.name = name, .value = std::string(trimmed(rest.substr(1)))});
        } else if (statement[mark] == ':') {
            addTransition(net, name, rest);
        } else if (statement[mark] == '>') {
            addPriority(net, name, PriorityRelation::Above, rest);
        } else if (statement.compare(mark, 2, "==") == 0) {
            addPriority(net, name, PriorityRelation::Equal, std::string(trimmed(rest.substr(1))));
        } else if (statement[mark] == '~') {
            net.add(Measure{.name = name, .value = rest});
        } else {
            const PlaceId id = placeCalled(net, name);
            std::tie(net.places.find(id)->tokens, net.places.find(id)->capacity) = cutAt(rest, " | ");
        }
    }
    return net;
}

CompiledNet compiled(std::string_view statements) {
    return compiled(sketch(statements));
}

CompiledNet compiled(const Net& net) {
    auto result = compileNet(net);
    if (!result)
        throw std::runtime_error(result.message());
    return std::move(*result);
}

CompiledNet compiledCase(const std::string& path) {
    return compiled(loadNet(sourcePath("tests/cases/" + path))->net);
}

Net randomGspn(std::mt19937& random) {
    const auto upTo = [&random](unsigned most) { return std::to_string(1 + random() % most); };
    const auto oneIn = [&random](unsigned odds) { return random() % odds == 0; };
    const auto places = static_cast<unsigned>(3 + random() % 3);
    const auto place = [&] { return "p" + upTo(places); };
    std::string text = "p1 = " + upTo(4);
    for (unsigned p = 2; p <= places; ++p)
        text += "; p" + std::to_string(p) + " = " + (oneIn(2) ? "1" : "0") + (oneIn(4) ? " | " + upTo(3) : "");
    for (unsigned t = 1; t <= 2 * places; ++t) {
        // Every transition keeps the number of tokens; the first ones make a ring.
        const std::string from = t <= places ? "p" + std::to_string(t) : place();
        const std::string to = t <= places ? "p" + std::to_string(t % places + 1) : place();
        const std::string times = t <= places || !oneIn(3) ? "" : oneIn(2) ? "*2" : "*#" + from;
        const bool joins = oneIn(5);
        text += "; t" + std::to_string(t) + ": " + from + times + (joins ? " " + place() : "") +
                (oneIn(6) ? " !" + place() + "*" + upTo(3) : "");
        text += " -> " + to + times + (joins ? " " + place() : "") + " | ";
        const std::string speed = upTo(9) + (oneIn(4) ? " / (1 + #" + place() + ")" : "");
        if (t > 1 && oneIn(4))
            text += "weight=" + speed + ", priority=" + upTo(2);
        else
            text += "rate=" + speed + ", servers=" + (oneIn(3) ? infiniteServers : upTo(2));
        if (oneIn(6))
            text += ", guard=#" + place() + " != " + upTo(2);
    }
    return sketch(text);
}

Result<Findings> analyse(const Net& net, std::string_view analysis, Options options, const Job& job) {
    return runAnalysis(analysis, {.net = std::make_shared<const Net>(net), .options = std::move(options)}, job);
}

double numberAt(const Findings& findings, std::string_view path) {
    const Data* data = &findings.data;
    for (const std::string& step : split(path, '.')) {
        const auto* list = std::get_if<Data::List>(&data->value());
        data = list ? &list->at(std::stoul(step)) : data->find(step);
        if (!data)
            return std::nan("");
    }
    if (const auto* count = std::get_if<std::int64_t>(&data->value()))
        return static_cast<double>(*count);
    const auto* real = std::get_if<double>(&data->value());
    return real ? *real : std::nan("");
}

bool isClose(double actual, double expected, double tolerance) {
    const bool close = std::abs(actual - expected) <= tolerance * std::abs(expected);
    if (!close)
        qWarning("%.15g is not within %g of %.15g", actual, tolerance, expected);
    return close;
}

} // namespace tangible::test
