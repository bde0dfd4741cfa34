#pragma once

#include "core/formats/formats.h"
#include "core/net/compile.h"
#include "tests/support/registry.h"

#include <stdexcept>

namespace tangible::test {

/// Compiles the members of a model file, written with single quotes.
inline Result<CompiledNet> tryDelayNet(std::string members, const Overrides& overrides = {}) {
    std::replace(members.begin(), members.end(), '\'', '"');
    const auto loaded = parseNet("{\"format\": \"tangible-net\", \"version\": 1, " + members + "}");
    if (!loaded)
        throw std::runtime_error(loaded.message());
    return compileNet(loaded->net, overrides);
}

inline CompiledNet delayNet(const std::string& members) {
    auto net = tryDelayNet(members);
    if (!net)
        throw std::runtime_error(net.message());
    return std::move(*net);
}

inline CompiledNet delayCase(const std::string& file, const Overrides& overrides = {}) {
    return compileNet(loadNet(sourcePath("tests/cases/" + file))->net, overrides).value();
}

/// A queue with Poisson arrivals. `service` holds the keys of the transition 'serve'; a capacity of 0 is none.
inline CompiledNet queueNet(double arrivals, const std::string& service, int capacity,
                            const std::string& measures = {}) {
    return delayNet("'places': [{'name': 'queue'" + (capacity > 0 ? ", 'capacity': " + std::to_string(capacity) : "") +
                    "}], 'transitions': [{'name': 'arrive', 'rate': " + Message(arrivals).str() +
                    "}, {'name': 'serve', " + service +
                    "}], 'arcs': [{'from': 'arrive', 'to': 'queue'}, {'from': 'queue', 'to': 'serve'}], " +
                    "'measures': [" + measures + "]");
}

} // namespace tangible::test
