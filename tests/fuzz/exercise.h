#pragma once

#include "core/expression/syntax.h"
#include "core/formats/format.h"
#include "core/formats/greatspn/greatspn.h"
#include "core/formats/text/encoding.h"
#include "core/formats/text/position.h"
#include "core/net/checks.h"
#include "core/net/compile.h"
#include "core/net/modules/flatten.h"

#include <string>
#include <string_view>

// What is done with each input, by the fuzzer and by the test that replays its seeds.
namespace tangible::test {

/// A GreatSPN pair is one input, with a form feed between the .net and the .def.
inline Result<LoadedNet> readFuzzInput(std::string_view bytes, const ReadOptions& options = {}) {
    const std::size_t feed = bytes.find('\f');
    if (!bytes.starts_with("|0|") || feed == std::string_view::npos)
        return parseNet(bytes, options);
    const std::string net = repairedUtf8(bytes.substr(0, feed));
    try {
        LoadedNet loaded = readNetDefPair({net, nullptr, {}, options, Job()}, repairedUtf8(bytes.substr(feed + 1)));
        loaded.format = "netdef";
        return loaded;
    } catch (const ReadFailure& failure) {
        return failure.error;
    }
}

/// The law that the net breaks, if any: it saves and loads unchanged, and if it compiles its export can be read.
inline std::string brokenLaw(const Net& net, std::size_t formatChoice) {
    const std::string saved = toTnet(net);
    const auto again = parseNet(saved);
    if (!again || toTnet(again->net) != saved)
        return "Saving and loading changed the net: " + again.message() + "\n" + saved;
    const bool sound = compileNet(net).ok();
    const Format& format = formatTable()[1 + formatChoice % 4];
    const Result<Net> flat = flattenNet(net);
    if (!flat || hasErrors(checkShape(*flat)))
        return {};
    const Written written = format.write(*flat);
    const auto back = readFuzzInput(written.companion.empty() ? written.text : written.text + "\f" + written.companion);
    return back || !sound ? "" : "The export cannot be read: " + back.message() + "\n" + written.text;
}

inline std::string exerciseExpression(std::string_view text) {
    const ParsedExpression parsed = parseExpression(text);
    if (parsed.error && parsed.error->offset + parsed.error->length > text.size())
        return "An error points outside the expression.";
    if (!parsed.error && parseExpression(renameIn(text, NameKind::Place, "p", "a b")).error)
        return "Renaming broke the expression.";
    Net net;
    net.add(Parameter{.name = "k", .value = "2"});
    const PlaceId place = net.add(Place{.name = "p", .tokens = "3"});
    net.add(Arc{.from = place, .to = net.add(Transition{.name = "t", .rate = repairedUtf8(text), .servers = "2"})});
    static_cast<void>(FormulaChecker(net).preview(text, FormulaScope::Marking));
    if (text.find('{') != std::string_view::npos)
        net.add(Measure{.name = "m", .value = std::exchange(net.transitions[0].rate, {})});
    return brokenLaw(net, text.size());
}

/// Empty unless a law is broken.
inline std::string exercise(std::string_view target, std::string_view bytes) {
    if (target == "expression")
        return exerciseExpression(bytes);
    const auto loaded = readFuzzInput(bytes);
    if (!loaded)
        return loaded.message().empty() ? "A refusal has no message." : "";
    return brokenLaw(loaded->net, bytes.size());
}

} // namespace tangible::test
