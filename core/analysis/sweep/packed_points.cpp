#include "core/analysis/sweep/packed_points.h"

namespace tangible {

std::uint64_t PointPacker::pack(PointFigures& point) {
    constexpr std::uint64_t bytesOfAllocations = 64;
    auto packed = std::make_shared<PackedPoint>();
    packed->figures.reserve(m_quantities.size());
    for (const Quantity& quantity : m_quantities)
        packed->figures.append(point.figure(quantity));
    if (!point.exact.empty()) {
        const PointFigures exact{.values = std::exchange(point.exact, {})};
        for (const Quantity& quantity : m_quantities)
            packed->exact.append(exact.figure(quantity));
    }
    if (m_wanted.data)
        packed->data = m_data.pack(std::move(point.data));
    point.data = {};
    point.values = {};
    point.packed = packed;
    return sizeof(PackedPoint) + bytesOfAllocations +
           PackedValues::bytesFor(packed->figures.size() + packed->exact.size()) + packed->data.bytes();
}

} // namespace tangible
