#pragma once

#include "core/net/net.h"
#include "core/support/job.h"
#include "core/support/result.h"

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

// The way in and out for every model format.
namespace tangible {

/// The id of our own format.
inline constexpr std::string_view nativeFormat = "tnet";

struct FormatInfo {
    std::string id{};
    Message title{};
    std::vector<std::string> extensions{}; ///< Lower case, without the dot, the usual one first.
    bool writable = false;
};

[[nodiscard]] std::vector<FormatInfo> modelFormats();

struct ReadOptions {
    std::string net{}; ///< Which net of a file that holds several. Empty: the first readable one.
    Options choices{}; ///< Answers to `LoadedNet::questions`, by key.
};

/// Something that the file leaves open and the reader had to assume.
struct ReadQuestion {
    std::string key{};
    Message text{};
    std::vector<std::pair<std::string, Message>> answers{}; ///< Values and their descriptions.
    std::string assumed{};
};

struct LoadedNet {
    Net net{}; ///< May hold errors that `compileNet` reports. Nodes may lack positions.
    std::string format{};
    std::vector<std::string> netsInFile{};
    std::vector<ReadQuestion> questions{};
    Diagnostics notes{}; ///< Warnings on all that was dropped, renamed or approximated.
};

/// Reads a model, recognising its format by content.
[[nodiscard]] Result<LoadedNet> loadNet(const std::filesystem::path& file, const ReadOptions& options = {},
                                        const Job& job = {});
/// The same for the bytes of a format that needs no second file.
[[nodiscard]] Result<LoadedNet> parseNet(std::string_view bytes, const ReadOptions& options = {}, const Job& job = {});
/// The same for UTF-8 text that has been decoded already, as from a clipboard. An encoding that it declares is ignored.
[[nodiscard]] Result<LoadedNet> parseDecodedNet(std::string_view text, const ReadOptions& options = {},
                                                const Job& job = {});

/// The text of a .tnet file. Any net can be written, whatever its errors.
[[nodiscard]] std::string toTnet(const Net& net);

enum class BehaviourChange : std::uint8_t { Refuse, Allow };

struct WriteOptions {
    std::string format{}; ///< Empty: by the file's extension.
    BehaviourChange behaviourChange = BehaviourChange::Refuse;
};

struct SavedNet {
    Diagnostics notes{};
};

/// Writes atomically. An export that would change behaviour fails as `NotApplicable`, one error for each change.
[[nodiscard]] Result<SavedNet> saveNet(const Net& net, const std::filesystem::path& file,
                                       const WriteOptions& options = {});

} // namespace tangible
