#include "core/output/json.h"

#include "core/output/cell_text.h"
#include "core/results/measured_data.h"
#include "core/support/text.h"

namespace tangible {
namespace {

Data cellData(const Row& row, std::size_t column, const Message::Translator& translate) {
    if (row.measuredAt(column) && !isMissing(row, column)) {
        const std::string text = cellText(row, column, 0, translate);
        const std::optional<double> number = parseNumber(text);
        return number ? Data(*number) : Data(text);
    }
    const Cell& cell = row.cells[column];
    if (const auto* text = std::get_if<Message>(&cell))
        return text->str(translate);
    if (const auto* count = std::get_if<std::int64_t>(&cell))
        return *count;
    if (const auto* real = std::get_if<double>(&cell))
        return *real;
    return {};
}

/// An entry for each figure of the row that says what it rests on.
void appendGuarantees(Data& list, const Row& row, std::size_t index) {
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
        const MeasuredValue* measured = row.measuredAt(column);
        if (!measured || isMissing(row, column))
            continue;
        Data entry;
        entry.add("row", static_cast<std::int64_t>(index)).add("column", static_cast<std::int64_t>(column));
        entry.add("guarantee", keyOf(measured->guarantee)).add("interval", intervalData(*measured));
        list.append(std::move(entry));
    }
}

} // namespace

std::string toJson(const Table& table, const Message::Translator& translate) {
    Data columns = Data::List();
    for (const Message& column : table.columns)
        columns.append(column.str(translate));
    Data rows = Data::List();
    Data figures = Data::List();
    for (std::size_t r = 0; r < table.rowCount(); ++r) {
        Data cells = Data::List();
        const Row row = table.row(r);
        for (std::size_t column = 0; column < row.cells.size(); ++column)
            cells.append(cellData(row, column, translate));
        appendGuarantees(figures, row, r);
        rows.append(std::move(cells));
    }
    Data object;
    object.add("title", table.title.str(translate)).add("columns", std::move(columns)).add("rows", std::move(rows));
    if (!std::get<Data::List>(figures.value()).empty())
        object.add("figures", std::move(figures));
    return object.toJson() + '\n';
}

std::string toJson(const Findings& findings) {
    Data object = Data::Object();
    if (const auto* members = std::get_if<Data::Object>(&findings.data.value()))
        for (const auto& [key, value] : *members)
            if (key != "warnings")
                object.add(key, value);
    Data warnings = Data::List();
    for (const Diagnostic& diagnostic : findings.warnings)
        warnings.append(diagnostic.message.str());
    return object.add("warnings", std::move(warnings)).toJson() + '\n';
}

} // namespace tangible
