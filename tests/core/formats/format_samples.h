#pragma once

#include "core/formats/formats.h"
#include "core/support/files.h"
#include "core/support/text.h"
#include "tests/fuzz/exercise.h"
#include "tests/support/registry.h"

#include <QString>

#include <string>
#include <vector>

namespace tangible::test {

/// One of our own small files, which also seed the fuzzer.
inline std::string sample(const std::string& path) {
    return readFile(sourcePath("tests/fuzz/seeds/" + path), 1U << 20U).value();
}

inline QString qt(const std::string& text) {
    return QString::fromStdString(text);
}

/// The element lines of the net's .tnet text, without braces and quotes. Or the error.
inline QString outline(const Result<LoadedNet>& loaded) {
    if (!loaded)
        return qt(loaded.message());
    std::vector<std::string> lines;
    for (std::string& line : split(toTnet(loaded->net), '\n'))
        if (line.starts_with("{\"") || line.starts_with("[\""))
            lines.push_back(line.substr(1, line.find_last_of("}]") - 1));
    return qt(join(lines, "\n")).remove('"');
}

inline std::string replaced(std::string text, const std::string& from, const std::string& to) {
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
        text.replace(at, from.size(), to);
    return text;
}

} // namespace tangible::test

/// Shows the whole text if it lacks the part.
#define VERIFY_CONTAINS(text, part) QVERIFY2(QString(text).contains(part), qPrintable(QString(text)))
