#include "tests/support/registry.h"

#include <QObject>
#include <QtTest/qtestcase.h>

#include <cstdio>
#include <map>
#include <memory>
#include <string>

namespace tangible::test {
namespace {

std::map<std::string, QObject* (*)()>& testClasses() {
    static std::map<std::string, QObject* (*)()> classes;
    return classes;
}

} // namespace

bool registerTest(const char* file, QObject* (*make)()) {
    return testClasses().emplace(std::filesystem::path(file).stem().string(), make).second;
}

int runTests(int argc, char** argv) {
    if (argc > 1 && argv[1][0] != '-') {
        const auto named = testClasses().find(argv[1]);
        if (named == testClasses().end()) {
            std::fprintf(stderr, "There is no test file called %s.\n", argv[1]);
            return 2;
        }
        argv[1] = argv[0];
        return QTest::qExec(std::unique_ptr<QObject>(named->second()).get(), argc - 1, argv + 1);
    }
    int failures = 0;
    for (const auto& [name, make] : testClasses())
        failures += QTest::qExec(std::unique_ptr<QObject>(make()).get(), argc, argv);
    return failures > 0 ? 1 : 0;
}

std::filesystem::path sourcePath(const std::filesystem::path& relative) {
    return std::filesystem::path(TANGIBLE_SOURCE_DIR) / relative;
}

std::optional<std::filesystem::path> sharedPath(const std::filesystem::path& relative) {
    const auto path = sourcePath("../shared") / relative;
    return std::filesystem::exists(path) ? std::optional(path) : std::nullopt;
}

} // namespace tangible::test
