#pragma once

#include "core/engines/steady_state.h"
#include "core/formats/formats.h"
#include "core/transform/derived_net.h"
#include "tests/core/support/sketch.h"
#include "tests/support/registry.h"

#include <QString>

namespace tangible::test {

inline Net caseNet(const std::string& name) {
    return loadNet(sourcePath("tests/cases/" + name + ".tnet"))->net;
}

/// With a measure of each throughput and each mean token count.
inline Net withEveryFigure(Net net) {
    for (std::size_t i = 0; i < net.places.size(); ++i)
        net.add(Measure{.name = "E " + net.places[i].name, .value = "E{" + tokensOf(net.places[i].name) + "}"});
    for (std::size_t i = 0; i < net.transitions.size(); ++i)
        net.add(Measure{.name = "X " + net.transitions[i].name, .value = throughputOf(net.transitions[i].name)});
    return net;
}

inline Result<Findings> solved(const Net& net, const Overrides& overrides = {}) {
    return runAnalysis("solve", {.net = std::make_shared<const Net>(net), .overrides = overrides},
                       Job({.maxStates = 20'000, .threads = 1}));
}

enum class States : bool { MayDiffer, Same };

/// How the solution of a derived net differs from that of its original, with both nets; empty if it does not.
inline QString differenceOf(const Net& original, const Net& derived, States states, const Overrides& overrides = {}) {
    const auto expected = solved(original, overrides);
    const auto actual = solved(derived, overrides);
    std::string fault = expected.message() + actual.message();
    if (fault.empty() && states == States::Same && numberAt(*expected, "tangible") != numberAt(*actual, "tangible"))
        fault = "The numbers of tangible markings differ.";
    for (const Measure& measure : original.measures) {
        const std::string path = "measures." + measure.name;
        if (fault.empty() && std::abs(numberAt(*actual, path) - numberAt(*expected, path)) > 1e-12 &&
            !isClose(numberAt(*actual, path), numberAt(*expected, path), 1e-6))
            fault = measure.name + " differs.";
        if (fault.empty() && std::isnan(numberAt(*actual, path)) != std::isnan(numberAt(*expected, path)))
            fault = measure.name + " is missing.";
    }
    return QString::fromStdString(fault.empty() ? "" : fault + "\n" + toTnet(original) + toTnet(derived));
}

} // namespace tangible::test
