#include "core/results/measured_value.h"

#include <algorithm>
#include <cmath>

namespace tangible {

double MeasuredValue::error() const {
    return value && low && high ? std::max(*value - *low, *high - *value) : HUGE_VAL;
}

void MeasuredValues::add(QuantityKind kind, std::string name, ElementRef element, MeasuredValue measured) {
    m_quantities.push_back({kind, std::move(name), element, std::move(measured)});
}

void MeasuredValues::addCount(std::string key, std::uint64_t count) {
    add(QuantityKind::Count, std::move(key), {}, MeasuredValue::exactly(static_cast<double>(count)));
}

const MeasuredValue* MeasuredValues::find(QuantityKind kind, std::string_view name) const {
    for (const MeasuredQuantity& quantity : m_quantities)
        if (quantity.kind == kind && quantity.name == name)
            return &quantity.measured;
    return nullptr;
}

std::vector<const MeasuredQuantity*> MeasuredValues::ofKind(QuantityKind kind) const {
    std::vector<const MeasuredQuantity*> found;
    for (const MeasuredQuantity& quantity : m_quantities)
        if (quantity.kind == kind)
            found.push_back(&quantity);
    return found;
}

} // namespace tangible
