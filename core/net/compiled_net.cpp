#include "core/net/compiled_net.h"

#include "core/support/text.h"

#include <cmath>

namespace tangible {

std::vector<std::optional<double>> evaluateMeasures(const CompiledNet& net, const std::vector<double>& termValues) {
    std::vector<double> known(net.measures.size());
    known.insert(known.end(), termValues.begin(), termValues.end());
    std::vector<std::optional<double>> values;
    for (std::size_t i = 0; i < net.measures.size(); ++i) {
        known[i] = net.measures[i].value(nullptr, known.data());
        values.push_back(std::isnan(known[i]) ? std::nullopt : std::optional(known[i]));
    }
    return values;
}

Message describeMarking(const CompiledNet& net, const TokenCount* marking) {
    std::vector<std::string> marked;
    for (std::size_t p = 0; p < net.places.size(); ++p)
        if (marking[p] != 0)
            marked.push_back(net.places[p].name + " = " + std::to_string(marking[p]));
    return marked.empty() ? msg("no tokens") : Message(abbreviated(join(marked, ", "), 1000));
}

} // namespace tangible
