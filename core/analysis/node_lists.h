#pragma once

#include "core/net/compiled_net.h"
#include "core/results/findings.h"
#include "core/support/text.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

// Lists of places or transitions, by index, as findings show them. `nodes` are a compiled net's places or transitions.
namespace tangible {

template <typename Node>
[[nodiscard]] std::vector<std::string> namesAt(const std::vector<Node>& nodes,
                                               const std::vector<std::uint32_t>& indices) {
    std::vector<std::string> names;
    names.reserve(indices.size());
    for (const std::uint32_t index : indices)
        names.push_back(nodes[index].name);
    return names;
}

template <typename Node>
[[nodiscard]] Message nameList(const std::vector<Node>& nodes, const std::vector<std::uint32_t>& indices) {
    return join(namesAt(nodes, indices), ", ");
}

/// The same, cut short to fit in a sentence.
template <typename Node>
[[nodiscard]] Message shortNameList(const std::vector<Node>& nodes, const std::vector<std::uint32_t>& indices) {
    constexpr std::ptrdiff_t most = 8;
    if (std::ssize(indices) <= most)
        return nameList(nodes, indices);
    return msg("%1 and %2 more", nameList(nodes, {indices.begin(), indices.begin() + most}),
               std::ssize(indices) - most);
}

template <typename Node>
[[nodiscard]] Pointer pointerAt(const std::vector<Node>& nodes, const std::vector<std::uint32_t>& indices) {
    Pointer pointer;
    for (const std::uint32_t index : indices)
        pointer.elements.emplace_back(nodes[index].id);
    return pointer;
}

/// The marked places with their tokens.
[[nodiscard]] inline Data markingData(const CompiledNet& net, const Marking& marking) {
    Data::Object tokens;
    for (std::size_t p = 0; p < marking.size(); ++p)
        if (marking[p] != 0)
            tokens.emplace_back(net.places[p].name, marking[p]);
    return tokens;
}

[[nodiscard]] inline Answer toAnswer(std::optional<bool> holds) {
    return !holds ? Answer::Unknown : *holds ? Answer::Yes : Answer::No;
}

[[nodiscard]] inline Message answerWord(std::optional<bool> holds) {
    return !holds ? msg("unknown") : *holds ? msg("yes") : msg("no");
}

} // namespace tangible
