#include "core/support/files.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <system_error>

namespace tangible {
namespace {

class Descriptor {
public:
    explicit Descriptor(int number) : m_number(number) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() { close(); }

    [[nodiscard]] int number() const { return m_number; }
    bool close() { return m_number < 0 || ::close(std::exchange(m_number, -1)) == 0; }

private:
    int m_number;
};

std::string lastSystemError() {
    return std::generic_category().message(errno);
}

bool writeAll(int descriptor, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR)
            return false;
        bytes.remove_prefix(written < 0 ? 0 : static_cast<std::size_t>(written));
    }
    return true;
}

} // namespace

Result<std::string> readFile(const std::filesystem::path& file, std::uint64_t maxBytes) {
    const auto unreadable = [&file] {
        return badInput(
            msg("Cannot read '%1': %2. Check the name and the permissions.", file.string(), lastSystemError()));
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
    const auto failure = [&file] {
        if (errno == ENOENT)
            return badInput(
                msg("Cannot write '%1': its folder does not exist. Make it, or choose another place.", file.string()));
        return badInput(msg("Cannot write '%1': %2. Nothing was changed; free some space or choose another place.",
                            file.string(), lastSystemError()));
    };
    std::error_code unresolved;
    std::filesystem::path target = std::filesystem::weakly_canonical(file, unresolved);
    if (unresolved)
        target = file;
    struct stat old {};
    const bool exists = ::stat(target.c_str(), &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) { // A device or a pipe must be written to, not replaced.
        const Descriptor device(::open(target.c_str(), O_WRONLY | O_CLOEXEC));
        if (device.number() < 0 || !writeAll(device.number(), bytes))
            return failure();
        return Done{};
    }
    if (exists && ::access(target.c_str(), W_OK) != 0)
        return failure();

    static std::atomic<unsigned> serial = 0;
    const std::filesystem::path temporary =
        target.parent_path() / (".tangible-" + std::to_string(::getpid()) + "-" + std::to_string(++serial) + ".tmp");
    Descriptor output(::open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    if (output.number() < 0)
        return failure();
    if (exists)
        ::fchmod(output.number(), old.st_mode & 07777U); // Some file systems have no permissions; that is no fault.
    if (!writeAll(output.number(), bytes) || ::fsync(output.number()) != 0 || !output.close() ||
        ::rename(temporary.c_str(), target.c_str()) != 0) {
        Diagnostic error = failure();
        ::unlink(temporary.c_str());
        return error;
    }
    return Done{};
}

} // namespace tangible
