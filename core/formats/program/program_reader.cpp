#include "core/formats/program/program.h"
#include "core/formats/program/translator.h"
#include "core/formats/text/scanner.h"
#include "core/support/text.h"

#include <algorithm>

namespace tangible {
namespace {

/// The processes with their line numbers, so that the names of the nodes can be looked up. Empty if that is too long.
std::string listingOf(const program::SyntaxTree& tree) {
    constexpr std::size_t mostLines = 150;
    const std::string digitSpace = "\u2007";
    std::vector<std::string> lines;
    auto process = tree.processes.begin();
    std::string_view rest = tree.text;
    for (std::size_t number = 1; process != tree.processes.end() && lines.size() <= mostLines; ++number) {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(rest.size(), line.size() + 1));
        if (number >= process->firstLine && !trimmed(line).empty()) {
            std::string shown = (number < 10 ? digitSpace : "") + std::to_string(number) + digitSpace;
            for (const char blank : line.substr(0, std::min<std::size_t>(line.find_first_not_of(" \t"), 24)))
                shown += blank == '\t' ? digitSpace + digitSpace : digitSpace;
            lines.push_back(shown + abbreviated(trimmed(line), 120));
        }
        if (number == process->lastLine)
            ++process;
    }
    return lines.size() > mostLines ? "" : join(lines, "\n");
}

} // namespace

bool isProgram(const Source& source) {
    if (asciiLower(source.file.extension().string()) == "." + std::string(programExtension))
        return true;
    TextScanner in(source.text);
    while (in.accept("--"))
        in.restOfLine();
    static const std::set<std::string> openers{"program", "description", "note", "param",
                                               "chan",    "var",         "proc", "start"};
    return openers.contains(asciiLower(in.word())) && !in.atLineEnd() && (isWordByte(in.peek()) || in.peek() == '"');
}

Result<LoadedNet> readProgram(const Source& source) {
    if (source.text.size() > program::maxProgramBytes)
        return badInput(
            msg("The program is larger than the limit of %1 MB. Use a smaller one.", program::maxProgramBytes >> 20U));
    const program::SyntaxTree tree = program::parseProgram(source.text);
    LoadedNet loaded = program::translateProgram(tree);
    if (const std::string text(trimmed(tree.note + "\n\n" + listingOf(tree))); !text.empty())
        loaded.net.add(Note{.text = text, .width = 300});
    return loaded;
}

} // namespace tangible
