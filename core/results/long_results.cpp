#include "core/results/long_results.h"

#include <algorithm>
#include <numeric>

namespace tangible {

void setRows(Table& table, std::size_t count, std::function<Row(std::size_t)> row) {
    constexpr std::size_t mostStoredCells = 30'000;
    if (count * table.columns.size() > mostStoredCells) {
        table.lazyRow = std::move(row);
        table.lazyRowCount = count;
        table.storedIfWanted = true;
        return;
    }
    table.rows.reserve(count);
    for (std::size_t i = 0; i < count; ++i)
        table.rows.push_back(row(i));
}

void storeLongTables(Findings& findings) {
    for (Table& table : findings.tables) {
        if (!std::exchange(table.storedIfWanted, false))
            continue;
        const auto row = std::exchange(table.lazyRow, {});
        for (std::size_t i = 0; i < table.lazyRowCount; ++i)
            table.rows.push_back(row(i));
        table.lazyRowCount = 0;
    }
}

void PackedValues::reserve(std::size_t count) {
    m_entries.reserve(count);
}

void PackedValues::append(const MeasuredValue& figure) {
    Entry entry{.guarantee = figure.guarantee};
    const std::array numbers{figure.value, figure.low, figure.high};
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        entry.numbers[i] = numbers[i].value_or(0);
        entry.given |= static_cast<std::uint8_t>(numbers[i] ? 1U << i : 0U);
    }
    if (!figure.note.empty()) {
        constexpr std::size_t notesCompared = 16; // The same few recur from row to row.
        const auto recent = m_notes.end() - static_cast<std::ptrdiff_t>(std::min(m_notes.size(), notesCompared));
        entry.note = static_cast<std::uint32_t>(std::find(recent, m_notes.end(), figure.note) - m_notes.begin()) + 1;
        if (entry.note > m_notes.size())
            m_notes.push_back(figure.note);
    }
    m_entries.push_back(entry);
}

MeasuredValue PackedValues::operator[](std::size_t index) const {
    const Entry& entry = m_entries[index];
    const auto number = [&entry](std::size_t i) {
        return (entry.given & (1U << i)) != 0 ? std::optional(entry.numbers[i]) : std::nullopt;
    };
    return {number(0), number(1), number(2), entry.guarantee, entry.note > 0 ? m_notes[entry.note - 1] : Message()};
}

std::vector<std::size_t> samplesToDraw(std::size_t count, std::size_t most,
                                       const std::function<std::optional<double>(std::size_t)>& height) {
    constexpr std::size_t fewestStretches = 8;
    const std::size_t stretches = std::max(fewestStretches, most / 3);
    std::vector<std::size_t> chosen;
    if (count <= std::max(most, 3 * stretches)) {
        chosen.resize(count);
        std::iota(chosen.begin(), chosen.end(), 0);
        return chosen;
    }
    chosen = {0, count - 1};
    for (std::size_t stretch = 0; stretch < stretches; ++stretch) {
        std::optional<std::pair<double, std::size_t>> lowest;
        std::optional<std::pair<double, std::size_t>> highest;
        bool hasGap = false;
        for (std::size_t i = count * stretch / stretches; i < count * (stretch + 1) / stretches; ++i) {
            if (const auto y = height(i)) {
                const std::pair sample(*y, i);
                lowest = std::min(lowest.value_or(sample), sample);
                highest = std::max(highest.value_or(sample), sample);
            } else if (!std::exchange(hasGap, true)) {
                chosen.push_back(i);
            }
        }
        if (lowest && highest)
            chosen.insert(chosen.end(), {lowest->second, highest->second});
    }
    std::ranges::sort(chosen);
    chosen.erase(std::unique(chosen.begin(), chosen.end()), chosen.end());
    return chosen;
}

Message thinnedTitle(const Message& title) {
    return msg("%1 (thinned; the table has every point)", title);
}

} // namespace tangible
