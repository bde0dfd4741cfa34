#include "core/output/json.h"

namespace tangible {
namespace {

Data cellData(const Cell& cell, const Message::Translator& translate) {
    if (const auto* text = std::get_if<Message>(&cell))
        return text->str(translate);
    if (const auto* count = std::get_if<std::int64_t>(&cell))
        return *count;
    if (const auto* real = std::get_if<double>(&cell))
        return *real;
    return {};
}

} // namespace

std::string toJson(const Table& table, const Message::Translator& translate) {
    Data columns = Data::List();
    for (const Message& column : table.columns)
        columns.append(column.str(translate));
    Data rows = Data::List();
    for (std::size_t r = 0; r < table.rowCount(); ++r) {
        Data cells = Data::List();
        for (const Cell& cell : table.row(r).cells)
            cells.append(cellData(cell, translate));
        rows.append(std::move(cells));
    }
    Data object;
    object.add("title", table.title.str(translate)).add("columns", std::move(columns)).add("rows", std::move(rows));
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
