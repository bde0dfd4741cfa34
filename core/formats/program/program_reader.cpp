#include "core/formats/program/program.h"
#include "core/formats/program/translator.h"
#include "core/formats/text/scanner.h"
#include "core/support/text.h"

#include <algorithm>

namespace tangible {

bool isProgram(const Source& source) {
    if (asciiLower(source.file.extension().string()) == "." + std::string(programExtension))
        return true;
    TextScanner in(source.text);
    while (in.accept("--"))
        in.restOfLine();
    static const std::set<std::string> openers{"program", "description", "param", "chan", "var", "proc", "start"};
    return openers.contains(asciiLower(in.word())) && !in.atLineEnd() && (isWordByte(in.peek()) || in.peek() == '"');
}

Result<LoadedNet> readProgram(const Source& source) {
    if (source.text.size() > program::maxProgramBytes)
        return badInput(
            msg("The program is larger than the limit of %1 MB. Use a smaller one.", program::maxProgramBytes >> 20U));
    return program::translateProgram(program::parseProgram(source.text));
}

} // namespace tangible
