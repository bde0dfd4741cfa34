#include "tests/core/structure/sketched_nets.h"

#include "core/formats/formats.h"
#include "core/support/text.h"
#include "tests/support/registry.h"

#include <stdexcept>

namespace tangible::test {
namespace {

Place& placeNamed(Net& net, const std::string& name) {
    const PlaceId known = net.named(name).place();
    return *net.places.find(known ? known : net.add(Place{.name = name}));
}

void sketchTransition(Net& net, const std::string& head, const std::string& body) {
    const std::vector<std::string> parts = split(head, '@');
    const TransitionId id = net.add(Transition{.name = parts[0]});
    if (parts.size() > 1) {
        net.transitions.find(id)->kind = TransitionKind::Immediate;
        net.transitions.find(id)->priority = parts[1];
    }
    bool output = false;
    for (std::string word : split(body, ' ')) {
        output = output || word == "->";
        if (word.starts_with('?'))
            net.transitions.find(id)->guard = word.substr(1);
        if (word.empty() || word == "->" || word[0] == '?')
            continue;
        Arc arc{.kind = word[0] == '!' ? ArcKind::Inhibitor : ArcKind::Normal};
        word.erase(0, word[0] == '!' ? 1 : 0);
        const std::size_t star = word.rfind('*');
        arc.multiplicity = star == std::string::npos ? "" : word.substr(0, star);
        const ElementRef place = placeNamed(net, word.substr(star + 1)).id;
        arc.from = output ? ElementRef(id) : place;
        arc.to = output ? place : ElementRef(id);
        net.add(arc);
    }
}

} // namespace

Net structuralSketch(std::string_view text) {
    Net net;
    for (const std::string& statement : split(text, ';')) {
        const std::size_t at = statement.find_first_of(":=<>~");
        if (at == std::string::npos)
            continue;
        const std::string left = statement.substr(0, at);
        const std::string right = statement.substr(at + 1);
        if (statement.substr(at, 2) == ":=") {
            net.add(Parameter{.name = left, .value = right.substr(1)});
        } else if (statement[at] == ':') {
            sketchTransition(net, left, right);
        } else if (statement[at] == '=' || statement[at] == '<') {
            Place& place = placeNamed(net, left);
            (statement[at] == '=' ? place.tokens : place.capacity) = right;
        } else {
            auto& list = net.properties.priorities ? *net.properties.priorities : net.properties.priorities.emplace();
            list.push_back({net.named(left).transition(),
                            statement[at] == '>' ? PriorityRelation::Above : PriorityRelation::Equal,
                            net.named(right).transition()});
        }
    }
    return net;
}

CompiledNet compiledOrThrow(const Net& net) {
    auto compiled = compileNet(net);
    if (!compiled)
        throw std::runtime_error(compiled.message());
    return std::move(*compiled);
}

CompiledNet compiledSketch(std::string_view text) {
    return compiledOrThrow(structuralSketch(text));
}

CompiledNet compiledCase(const std::string& path) {
    return compiledOrThrow(loadNet(sourcePath("tests/cases/" + path))->net);
}

std::string randomSketch(std::mt19937& random, const RandomShape& shape) {
    const auto below = [&](unsigned limit) { return static_cast<unsigned>(random() % limit); };
    const auto place = [&] { return "p" + std::to_string(below(shape.places)); };
    const auto sometimes = [&] { return shape.extras && below(8) == 0; };
    const auto arcs = [&](unsigned count) {
        std::string text;
        for (; count > 0; --count)
            text += std::to_string(shape.conserving ? 1 : 1 + below(shape.heaviestArc)) + "*" + place() + " ";
        return text;
    };
    std::string text;
    for (unsigned p = 0; p < shape.places; ++p) {
        text += "p" + std::to_string(p) + "=" + std::to_string(below(5) / 2) + "; ";
        text += sometimes() ? "p" + std::to_string(p) + "<2; " : "";
    }
    for (unsigned t = 0; t < shape.transitions; ++t) {
        const unsigned inputs = 1 + below(3) / 2;
        text += "t" + std::to_string(t);
        text += below(100) < shape.immediatePercent ? "@" + std::to_string(1 + below(shape.levels)) + ": " : ": ";
        text += arcs(inputs);
        text += sometimes() ? "!" + std::to_string(1 + below(2)) + "*" + place() + " " : "";
        text += sometimes() ? "?#" + place() + "!=1 " : "";
        const std::string moved = sometimes() ? "#" + place() + "*" : "";
        text += moved.empty() ? "-> " : moved + place() + " -> " + moved + place() + " ";
        text += arcs(shape.conserving ? inputs : 1 + below(3) / 2) + "; ";
    }
    return text;
}

} // namespace tangible::test
