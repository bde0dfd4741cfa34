#pragma once

#include <filesystem>
#include <optional>

class QObject;

namespace tangible::test {

bool registerTest(const char* file, QObject* (*make)());

/// Runs the test class of the file named by the first argument, or all of them. Other arguments go to Qt Test.
int runTests(int argc, char** argv);

/// A path inside the checkout.
std::filesystem::path sourcePath(const std::filesystem::path& relative);
/// A path inside the reference material beside the checkout, or nothing if it is absent.
std::optional<std::filesystem::path> sharedPath(const std::filesystem::path& relative);

} // namespace tangible::test

/// Makes a Qt Test class runnable by the name of its file.
#define TANGIBLE_TEST(Class)                                                                                           \
    const bool registered##Class = tangible::test::registerTest(__FILE__, []() -> QObject* { return new (Class); });
