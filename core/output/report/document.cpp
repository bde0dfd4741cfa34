#include "core/output/report/document.h"

#include "core/net/editing.h"
#include "core/net/modules/flatten.h"
#include "core/output/cell_text.h"
#include "core/output/csv.h"
#include "core/output/report/model_tables.h"
#include "core/output/report/page_fitting.h"
#include "core/results/caveat.h"
#include "core/results/measured_text.h"
#include "core/support/checkpoint.h"
#include "core/support/text.h"
#include "core/support/version.h"

#include <algorithm>

namespace tangible {
namespace {

constexpr std::size_t lazyRowsPrinted = 30;
constexpr std::size_t resultRowsPrinted = 1000;
constexpr std::size_t chartsPrinted = 24;

class Composer {
public:
    Composer(const Report& report, const ReportSections& sections, const Message::Translator& translate)
        : m_report(report), m_net(*report.net->source), m_sections(sections), m_translate(translate) {}

    std::vector<Block> compose() {
        for (const ReportSectionInfo& info : reportSections()) {
            if (!m_sections.contains(info.section))
                continue;
            m_blocks.emplace_back(Heading{1, std::to_string(++m_section), text(info.title)});
            m_subsection = 0;
            const std::size_t before = m_blocks.size();
            addSection(info.section);
            if (m_blocks.size() == before) {
                m_blocks.pop_back();
                --m_section;
            }
        }
        return std::move(m_blocks);
    }

private:
    [[nodiscard]] std::string text(const Message& message) const { return message.str(m_translate); }

    void addSection(ReportSection section) {
        if (section == ReportSection::Description) {
            addDescription();
        } else if (section == ReportSection::Drawing && !(m_net.places.empty() && m_net.transitions.empty())) {
            m_blocks.emplace_back(Illustration{figureCaption(msg("The net in its initial marking"))});
        } else if (section == ReportSection::Parameters || section == ReportSection::Nodes) {
            for (const Table& table :
                 section == ReportSection::Nodes ? nodeTables(m_net) : definitionTables(*m_report.net))
                addTable(table, table.rowCount(), 12);
        } else if (section == ReportSection::Structure) {
            for (const Diagnostic& diagnostic : m_report.net->warnings)
                addWarning(diagnostic);
        } else if (section == ReportSection::Method) {
            addMethods();
        }
        const std::vector<ReportItem>& items = m_report.items.at(section);
        for (const ReportItem& item : items) {
            if (items.size() > 1 || section == ReportSection::Experiments)
                m_blocks.emplace_back(
                    Heading{2, std::to_string(m_section) + "." + std::to_string(++m_subsection), text(item.title)});
            if (item.findings.ok())
                addFindings(*item.findings, item.keyColumns);
            else
                addParagraph(msg("Left out: %1. %2", item.title, item.findings.error().message), true);
        }
    }

    void addParagraph(const Message& message, bool isWarning = false) {
        if (!message.empty())
            m_blocks.emplace_back(Paragraph{text(message), isWarning});
    }

    void addWarning(const Diagnostic& diagnostic) {
        if (m_warned.insert(diagnostic.message.str()).second)
            addParagraph(msg("Warning: %1", diagnostic.message), true);
    }

    void addDescription() {
        for (const std::string& line : split(m_net.properties.description, '\n'))
            addParagraph(line);
        addParagraph(msg("Places: %1. Transitions: %2. Arcs: %3. Semantics: %4.", m_net.places.size(),
                         m_net.transitions.size(), m_net.arcs.size(), keyword(m_net.properties.semantics)));
    }

    void addFindings(const Findings& findings, std::size_t keyColumns) {
        addParagraph(findings.summary);
        for (const Diagnostic& diagnostic : findings.warnings)
            addWarning(diagnostic);
        if (!findings.verdicts.empty())
            addVerdicts(findings.verdicts);
        for (const Table& table : findings.tables)
            addTable(table, table.lazyRow && !table.everyRowAskedFor ? lazyRowsPrinted : resultRowsPrinted,
                     findings.significantDigits, keyColumns);
        for (std::size_t i = 0; i < std::min(findings.charts.size(), chartsPrinted); ++i)
            for (Chart& part : splitForPages(findings.charts[i])) {
                const Message title = Caveat(part).after(std::exchange(part.title, {}));
                m_blocks.emplace_back(Illustration{figureCaption(title), std::move(part)});
            }
        if (findings.charts.size() > chartsPrinted)
            addParagraph(msg("These are the first %1 charts of %2.", chartsPrinted, findings.charts.size()));
    }

    void addVerdicts(const std::vector<Verdict>& verdicts) {
        Table table = tableOf(verdicts);
        for (Row& row : table.rows)
            if (const auto& trace = row.pointer.trace; trace && !trace->empty())
                row.cells.back() = Message::join({std::get<Message>(row.cells.back()),
                                                  msg("Firings: %1", abbreviated(traceText(m_net, *trace), 500))},
                                                 " ");
        addTable(table, table.rowCount(), 0);
    }

    void addTable(const Table& table, std::size_t mostRows, int digits, std::size_t keyColumns = 1) {
        if (table.rowCount() == 0) {
            addParagraph(Message::join({msg("%1: none.", table.title), table.note}, " "));
            return;
        }
        PrintedTable printed{.numeric = std::vector<bool>(table.columns.size()), .note = text(table.note)};
        for (const Message& column : table.columns)
            printed.columns.push_back(text(column));
        for (std::size_t r = 0; r < std::min(mostRows, table.rowCount()); ++r) {
            checkpoint(table.columns.size());
            const Row row = table.row(r);
            std::vector<std::string>& cells = printed.rows.emplace_back(table.columns.size());
            for (std::size_t c = 0; c < std::min(cells.size(), row.cells.size()); ++c) {
                cells[c] = isMissing(row, c) ? "–" : cellText(row, c, digits, m_translate);
                printed.numeric[c] = printed.numeric[c] || isFigure(row, c);
            }
        }
        if (printed.rows.size() < table.rowCount())
            printed.note += (printed.note.empty() ? "" : " ") +
                            text(msg("These are the first %1 rows of %2.", printed.rows.size(), table.rowCount()));
        ++m_table;
        const Message title = Caveat(table).after(table.title);
        bool continued = false;
        for (PrintedTable& part : splitForPages(printed, keyColumns)) {
            part.caption = text(std::exchange(continued, true) ? msg("Table %1, continued. %2", m_table, title)
                                                               : msg("Table %1. %2", m_table, title));
            m_blocks.emplace_back(std::move(part));
        }
    }

    std::string figureCaption(const Message& title) { return text(msg("Figure %1. %2", ++m_figure, title)); }

    /// Each guarantee is explained where it first occurs.
    void addMethod(const Message& title, const Findings& findings) {
        std::vector<Message> sentences{findings.method};
        if (const std::optional<Guarantee> guarantee = findings.guarantee)
            sentences.push_back(m_explained.insert(*guarantee).second
                                    ? guaranteeMeaning(*guarantee)
                                    : msg("Guarantee: %1.", guaranteeWord(*guarantee)));
        std::erase_if(sentences, [](const Message& sentence) { return sentence.empty(); });
        if (!sentences.empty())
            addParagraph(Message::join({title, Message::join(std::move(sentences), " ")}, ": "));
    }

    void addMethods() {
        addParagraph(msg("This report was made by Tangible %1.", version()));
        for (const ReportSection section : m_sections)
            for (const ReportItem& item : m_report.items.at(section))
                if (item.findings.ok())
                    addMethod(item.title, *item.findings);
        for (const Diagnostic& omission : reportOmissions(m_report, m_sections))
            addParagraph(omission.message);
    }

    const Report& m_report;
    const Net& m_net;
    const ReportSections& m_sections;
    const Message::Translator& m_translate;
    std::vector<Block> m_blocks;
    std::set<std::string> m_warned;
    std::set<Guarantee> m_explained;
    int m_section = 0;
    int m_subsection = 0;
    int m_table = 0;
    int m_figure = 0;
};

/// A page cannot show thousands of copies, and drawing them takes long, so such a net is drawn with its modules.
std::shared_ptr<const Net> netToDraw(const std::shared_ptr<const Net>& flat) {
    constexpr std::size_t mostFlatNodesDrawn = 5000;
    return flat->places.size() + flat->transitions.size() > mostFlatNodesDrawn ? asDrawn(flat) : flat;
}

} // namespace

Document composeDocument(const Report& report, const ReportSections& sections, const std::string& fallbackTitle,
                         const Message::Translator& translate) {
    const std::string& name = report.net->source->properties.name;
    return {.title = abbreviated(name.empty() ? fallbackTitle : name, 300),
            .subtitle = msg("Petri net model and analysis").str(translate),
            .language = "en",
            .blocks = Composer(report, sections, translate).compose(),
            .net = netToDraw(report.net->source),
            .translate = translate};
}

} // namespace tangible
