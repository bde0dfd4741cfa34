// Release 1.0 passed figures between analyses as JSON data. These read them for programs that still do.
#include "core/analysis/bounds/bounds_findings.h"
#include "core/analysis/sweep/sweep_quantity.h"
#include "core/results/measured_data.h"

#include <cmath>

namespace tangible {
namespace {

std::optional<double> finiteNumberIn(const Data* data) {
    if (!data)
        return std::nullopt;
    if (const auto* count = std::get_if<std::int64_t>(&data->value()))
        return static_cast<double>(*count);
    const auto* real = std::get_if<double>(&data->value());
    return real && std::isfinite(*real) ? std::optional(*real) : std::nullopt;
}

} // namespace

Sample Quantity::read(const Data& data) const {
    const Data* found = data.find(key);
    if (found && !isCount())
        found = found->find(member);
    if (!found)
        return {};
    if (found->find("mean"))
        return {.y = finiteNumberIn(found->find("mean")),
                .low = finiteNumberIn(found->find("low")),
                .high = finiteNumberIn(found->find("high"))};
    return {.y = finiteNumberIn(found->find("exact") ? found->find("exact") : found),
            .low = finiteNumberIn(found->find("lower")),
            .high = finiteNumberIn(found->find("upper"))};
}

void addExactValues(Findings& bounds, const Data& solved) {
    MeasuredValues values;
    for (const QuantityKind kind : {QuantityKind::Throughput, QuantityKind::MeanTokens, QuantityKind::Measure}) {
        const Data* family = solved.find(keyOf(kind));
        if (const auto* figures = family ? std::get_if<Data::Object>(&family->value()) : nullptr)
            for (const auto& [name, figure] : *figures)
                values.add(kind, name, {}, {.value = finiteNumberIn(&figure), .guarantee = Guarantee::Estimated});
    }
    values.add(QuantityKind::Count, "tangible", {}, {.value = finiteNumberIn(solved.find("tangible"))});
    addExactValues(bounds, values);
}

} // namespace tangible
