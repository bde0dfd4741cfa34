#pragma once

#include "core/support/element.h"
#include "core/support/message.h"

#include <optional>
#include <string>
#include <vector>

namespace tangible {

/// What a figure rests on, from the strongest.
enum class Guarantee : std::uint8_t {
    Proved,      ///< The true value lies in the interval.
    Estimated,   ///< An exact method whose error was judged and not proved.
    Approximate, ///< The method solves a simpler model.
    Statistical, ///< The interval holds the true value with a stated confidence.
};

/// A figure with its interval and guarantee. Analyses pass these on; text and JSON are made from them at the edge.
struct MeasuredValue {
    std::optional<double> value{}; ///< Nothing where only the interval is known, or not even that.
    std::optional<double> low{};
    std::optional<double> high{};
    Guarantee guarantee = Guarantee::Proved;
    Message note{}; ///< Why there is no value, or what qualifies it.

    [[nodiscard]] static MeasuredValue exactly(double number) { return {number, number, number}; }
    /// All that is known is that it lies between 0 and `high`.
    [[nodiscard]] bool isOnlyBelow() const { return !value && low == 0.0 && high; }
    /// How far the true value can be from `value`. Infinite if the value or an end is missing.
    [[nodiscard]] double error() const;
};

enum class QuantityKind : std::uint8_t { Count, Measure, Throughput, MeanTokens, InProgress, ResourceUse };

struct MeasuredQuantity {
    QuantityKind kind = QuantityKind::Measure;
    std::string name{}; ///< Of the measure, node or resource. For a count, its JSON key, such as "tangible".
    ElementRef element{};
    MeasuredValue measured{};
};

/// The figures of one result. Those of a kind are in the order of the net.
class MeasuredValues {
public:
    void add(QuantityKind kind, std::string name, ElementRef element, MeasuredValue measured);
    void addCount(std::string key, std::uint64_t count);

    /// Null if there is none. Linear time.
    [[nodiscard]] const MeasuredValue* find(QuantityKind kind, std::string_view name) const;
    [[nodiscard]] std::vector<const MeasuredQuantity*> ofKind(QuantityKind kind) const;

    [[nodiscard]] bool empty() const { return m_quantities.empty(); }
    [[nodiscard]] auto begin() const { return m_quantities.begin(); }
    [[nodiscard]] auto end() const { return m_quantities.end(); }
    [[nodiscard]] auto begin() { return m_quantities.begin(); }
    [[nodiscard]] auto end() { return m_quantities.end(); }

private:
    std::vector<MeasuredQuantity> m_quantities;
};

} // namespace tangible
