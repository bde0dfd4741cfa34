#include "core/results/measured_data.h"

#include <array>

namespace tangible {

const char* keyOf(Guarantee guarantee) {
    return std::array{"proved", "estimated", "approximate", "statistical"}.at(static_cast<std::size_t>(guarantee));
}

const char* keyOf(QuantityKind kind) {
    return std::array{"", "measures", "throughput", "mean_tokens", "in_progress", "resources"}.at(
        static_cast<std::size_t>(kind));
}

Data valueData(const MeasuredValue& measured) {
    constexpr double outOfRange = 1e-100; // No method keeps the digits of much smaller probabilities in all cases.
    return measured.isOnlyBelow() && *measured.high < outOfRange ? measured.high : measured.value;
}

Data intervalData(const MeasuredValue& measured) {
    return measured.low || measured.high ? Data(Data::List{measured.low, measured.high}) : Data();
}

Data dataByName(const MeasuredValues& values, QuantityKind kind, Data (*form)(const MeasuredValue&)) {
    Data object = Data::Object();
    for (const MeasuredQuantity* quantity : values.ofKind(kind))
        object.add(quantity->name, form(quantity->measured));
    return object;
}

} // namespace tangible
