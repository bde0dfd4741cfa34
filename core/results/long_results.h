#pragma once

#include "core/results/findings.h"

// For results whose length the user chooses, such as those of a sweep or of many times.
namespace tangible {

/// Gives the table its rows: made now if they are few, and otherwise on demand. `row` must own what it reads.
void setRows(Table& table, std::size_t count, std::function<Row(std::size_t)> row);
/// Makes and keeps the rows that `setRows` put off.
void storeLongTables(Findings& findings);

/// Measured values in a quarter of the room that they take in a vector.
class PackedValues {
public:
    void reserve(std::size_t count);
    void append(const MeasuredValue& figure);
    [[nodiscard]] MeasuredValue operator[](std::size_t index) const;
    [[nodiscard]] std::size_t size() const { return m_entries.size(); }
    /// What `count` values without notes take.
    [[nodiscard]] static std::uint64_t bytesFor(std::uint64_t count) { return count * sizeof(Entry); }

private:
    struct Entry {
        std::array<double, 3> numbers{}; ///< The value and its two ends.
        std::uint32_t note = 0;          ///< Counts from 1 in `m_notes`; 0 is none.
        std::uint8_t given = 0;          ///< A bit for each number.
        Guarantee guarantee = Guarantee::Proved;
    };
    std::vector<Entry> m_entries;
    std::vector<Message> m_notes;
};

/// Which of a curve's `count` samples to draw, ascending, if there is room for only `most`. Of each stretch it takes
/// the highest, the lowest and a gap, so the curve keeps its outline. `height` gives nothing for a gap.
[[nodiscard]] std::vector<std::size_t> samplesToDraw(std::size_t count, std::size_t most,
                                                     const std::function<std::optional<double>(std::size_t)>& height);
/// The title of a chart from which samples were left out.
[[nodiscard]] Message thinnedTitle(const Message& title);

} // namespace tangible
