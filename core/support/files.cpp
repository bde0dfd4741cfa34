#include "core/support/files.h"

#include "core/support/descriptor.h"
#include "core/support/saving.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>

namespace tangible {

Result<std::string> readFile(const std::filesystem::path& file, std::uint64_t maxBytes) {
    const auto unreadable = [&file] {
        return badInput(msg("Cannot read '%1': %2. Check the name and the permissions.", file.string(),
                            std::generic_category().message(errno)));
    };
    const auto tooLarge = [&] {
        return badInput(msg("'%1' is larger than the limit of %2 MB. Check that it is the right file.", file.string(),
                            maxBytes >> 20U));
    };
    const Descriptor input(::open(file.c_str(), O_RDONLY | O_CLOEXEC));
    struct stat status {};
    if (input.number() < 0 || ::fstat(input.number(), &status) != 0)
        return unreadable();
    if (static_cast<std::uint64_t>(status.st_size) > maxBytes)
        return tooLarge();
    std::string bytes;
    bytes.reserve(static_cast<std::size_t>(status.st_size));
    std::array<char, 65536> buffer{};
    while (true) {
        const ssize_t count = ::read(input.number(), buffer.data(), buffer.size());
        if (count == 0)
            return bytes;
        if (count < 0 && errno != EINTR)
            return unreadable();
        bytes.append(buffer.data(), count < 0 ? 0 : static_cast<std::size_t>(count));
        if (bytes.size() > maxBytes)
            return tooLarge();
    }
}

Result<Done> writeFileAtomically(const std::filesystem::path& file, std::string_view bytes) {
    return saveText(file, [bytes](const TextSink& sink) { sink(bytes); });
}

} // namespace tangible
