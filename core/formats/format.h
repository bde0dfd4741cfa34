#pragma once

#include "core/formats/formats.h"

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

// What each format implements. To add one, write its functions and give it a row in format_table.cpp.
namespace tangible {

class XmlElement;

/// A decoded file on its way to a reader.
struct Source {
    std::string_view text;
    const XmlElement* root;     ///< Null unless the file is XML.
    std::filesystem::path file; ///< Empty if the text came from memory.
    const ReadOptions& options;
    const Job& job;
};

/// What a writer makes of a net.
struct Written {
    std::string text{};
    std::string companion{}; ///< The second file of a format that has two.
    Diagnostics notes{};     ///< Warnings for what is lost, and errors for what changes behaviour.
};

struct Format {
    FormatInfo info{};
    bool (*recognises)(const Source&) = nullptr;
    Result<LoadedNet> (*read)(const Source&) = nullptr; ///< May also throw `ReadFailure`.
    Written (*write)(const Net&) = nullptr;
    std::string companionExtension{};
};

/// Every format, in the order in which they are tried on a file.
[[nodiscard]] const std::vector<Format>& formatTable();

} // namespace tangible
