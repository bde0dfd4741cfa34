#include "core/support/saving.h"

#include "core/support/descriptor.h"
#include "core/support/files.h"
#include "core/support/text.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/xattr.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <limits>
#include <mutex>
#include <set>
#include <system_error>

namespace tangible {
namespace {

using Path = std::filesystem::path;

/// Keeps the signals that a failed write sends to its thread from ending the process, so that the write can report.
class QuietWriteFailures {
public:
    QuietWriteFailures() {
        sigemptyset(&m_signals);
        sigaddset(&m_signals, SIGXFSZ);
        sigaddset(&m_signals, SIGPIPE);
        pthread_sigmask(SIG_BLOCK, &m_signals, &m_before);
    }
    QuietWriteFailures(const QuietWriteFailures&) = delete;
    QuietWriteFailures& operator=(const QuietWriteFailures&) = delete;
    ~QuietWriteFailures() {
        const timespec noWait{};
        while (sigtimedwait(&m_signals, nullptr, &noWait) > 0) {
        }
        pthread_sigmask(SIG_SETMASK, &m_before, nullptr);
    }

private:
    sigset_t m_signals{};
    sigset_t m_before{};
};

struct SavesUnderWay {
    std::mutex mutex; ///< Also held while a file is overwritten in place.
    std::set<Path> temporaries;
};

SavesUnderWay& savesUnderWay() {
    static SavesUnderWay saves;
    return saves;
}

Path folderOf(const Path& file) {
    return file.has_parent_path() ? file.parent_path() : ".";
}

/// An unused name beside a file. Whatever still has that name at the end is removed.
class TemporaryName {
public:
    explicit TemporaryName(const Path& beside) {
        static std::atomic<unsigned> serial = 0;
        for (std::error_code unknown; m_path.empty() || std::filesystem::exists(m_path, unknown);)
            m_path = folderOf(beside) /
                     (".tangible-" + std::to_string(::getpid()) + "-" + std::to_string(++serial) + ".tmp");
    }
    TemporaryName(const TemporaryName&) = delete;
    TemporaryName& operator=(const TemporaryName&) = delete;
    ~TemporaryName() {
        const std::scoped_lock lock(savesUnderWay().mutex);
        if (savesUnderWay().temporaries.erase(m_path) > 0)
            ::unlink(m_path.c_str());
    }

    [[nodiscard]] int create(mode_t mode) const {
        const std::scoped_lock lock(savesUnderWay().mutex);
        const int number = ::open(m_path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        if (number >= 0)
            savesUnderWay().temporaries.insert(m_path);
        return number;
    }
    [[nodiscard]] const char* text() const { return m_path.c_str(); }

private:
    Path m_path;
};

/// Where a name leads once its links are followed, even if nothing is there yet.
struct Destination {
    Path path{};
    std::optional<int> descriptor{}; ///< For a name such as /dev/stdout, which stands for a file that is open already.
    std::optional<struct stat> status{};
    int error = 0;
};

Destination destinationOf(Path file) {
    constexpr int mostLinks = 40;
    for (int links = 0; links < mostLinks; ++links) {
        std::error_code failed;
        if (const auto number = parseInteger(file.filename().string());
            number && std::filesystem::equivalent(folderOf(file), "/proc/self/fd", failed))
            return {.path = file, .descriptor = static_cast<int>(*number)};
        struct stat status {};
        if (::lstat(file.c_str(), &status) != 0)
            return {.path = file, .error = errno == ENOENT && file.has_filename() ? 0 : errno};
        if (!S_ISLNK(status.st_mode))
            return {.path = file, .status = status, .error = S_ISDIR(status.st_mode) ? EISDIR : 0};
        file = folderOf(file) / std::filesystem::read_symlink(file, failed);
        if (failed)
            return {.error = failed.value()};
    }
    return {.error = ELOOP};
}

// The functions that return an `int` give the system's error number, or 0.

int obstacleAt(const Destination& to) {
    if (to.error != 0)
        return to.error;
    if (to.descriptor) {
        const int flags = ::fcntl(*to.descriptor, F_GETFL);
        return flags < 0 || (flags & O_ACCMODE) == O_RDONLY ? EBADF : 0;
    }
    const Path needed = to.status ? to.path : folderOf(to.path);
    return ::faccessat(AT_FDCWD, needed.c_str(), to.status ? W_OK : W_OK | X_OK, AT_EACCESS) == 0 ? 0 : errno;
}

int writeBytes(int descriptor, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR)
            return errno;
        bytes.remove_prefix(written < 0 ? 0 : static_cast<std::size_t>(written));
    }
    return 0;
}

int writeBytesAt(int descriptor, std::size_t offset, std::string_view bytes) {
    return ::lseek(descriptor, static_cast<off_t>(offset), SEEK_SET) < 0 ? errno : writeBytes(descriptor, bytes);
}

int writePieces(int descriptor, const TextSource& text) {
    try {
        text([descriptor](std::string_view piece) {
            if (const int error = writeBytes(descriptor, piece))
                throw std::system_error(error, std::generic_category());
        });
        return 0;
    } catch (const std::system_error& failure) {
        return failure.code().value();
    }
}

int cutAndSync(int descriptor, std::size_t size) {
    return ::ftruncate(descriptor, static_cast<off_t>(size)) == 0 && ::fsync(descriptor) == 0 ? 0 : errno;
}

/// Access control lists are among these. Only they must arrive; the system may refuse others, such as its own labels.
bool copyExtendedAttributes(const Path& from, int to) {
    constexpr std::size_t mostBytes = 65536; // Linux's limit, for the list of names and for each value.
    constexpr const char* accessList = "system.posix_acl_access";
    ::fremovexattr(to, accessList); // Inherited from the folder.
    std::string names(mostBytes, '\0');
    std::string value(mostBytes, '\0');
    names.resize(static_cast<std::size_t>(std::max<ssize_t>(0, ::listxattr(from.c_str(), names.data(), mostBytes))));
    for (std::size_t at = 0; at < names.size(); at = names.find('\0', at) + 1) {
        const char* name = &names[at];
        const ssize_t size = ::getxattr(from.c_str(), name, value.data(), mostBytes);
        if ((size < 0 || ::fsetxattr(to, name, value.data(), static_cast<std::size_t>(size), 0) != 0) &&
            std::string_view(name) == accessList)
            return false;
    }
    return true;
}

bool takeOnIdentity(int descriptor, const Path& original, const struct stat& old) {
    struct stat own {};
    if (::fstat(descriptor, &own) != 0 ||
        ((own.st_uid != old.st_uid || own.st_gid != old.st_gid) && ::fchown(descriptor, old.st_uid, old.st_gid) != 0))
        return false;
    ::fchmod(descriptor, old.st_mode & 07777U); // Some file systems have no permissions; that is no fault.
    return copyExtendedAttributes(original, descriptor);
}

/// Nothing if no new file can take the old one's place: the folder is closed, the owner is another, or it is mounted.
std::optional<int> replaceByRenaming(const Destination& to, const TextSource& text) {
    const auto unlessForbidden = [&to](int error) {
        const bool forbidden = error == EACCES || error == EPERM || error == EROFS || error == EBUSY;
        return to.status && forbidden ? std::nullopt : std::optional(error);
    };
    const TemporaryName temporary(to.path);
    Descriptor output(temporary.create(to.status ? 0600 : 0666));
    if (output.number() < 0)
        return unlessForbidden(errno);
    if (to.status && !takeOnIdentity(output.number(), to.path, *to.status))
        return std::nullopt;
    if (const int error = writePieces(output.number(), text))
        return error;
    if (::fsync(output.number()) != 0 || !output.close())
        return errno;
    if (::rename(temporary.text(), to.path.c_str()) != 0)
        return unlessForbidden(errno);
    // The new name survives a power cut only once its folder is on the disk. Not every file system can be asked.
    if (const Descriptor folder(::open(folderOf(to.path).c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
        folder.number() >= 0)
        ::fsync(folder.number());
    return 0;
}

Diagnostic cannotWrite(const Path& file, int error) {
    if (error == ENOENT)
        return badInput(
            msg("Cannot write '%1': its folder does not exist. Make it, or choose another place.", file.string()));
    const std::string reason = std::generic_category().message(error);
    if (error == ENOSPC || error == EDQUOT || error == EFBIG)
        return badInput(msg("Cannot write '%1': %2. Nothing was changed; free some space or choose another place.",
                            file.string(), reason));
    return badInput(msg("Cannot write '%1': %2. Nothing was changed; choose another place.", file.string(), reason));
}

Diagnostic writtenInPart(const Path& file, int error) {
    return badInput(msg("Cannot write '%1': %2. It may now be incomplete; write it to another place.", file.string(),
                        std::generic_category().message(error)));
}

/// The part beyond the old end goes first, so that a full disk shows before any old byte is lost.
Result<Done> overwriteInPlace(const Path& file, const Destination& to, std::string_view bytes) {
    if (rlimit limit{}; ::getrlimit(RLIMIT_FSIZE, &limit) == 0 && bytes.size() > limit.rlim_cur)
        return cannotWrite(file, EFBIG);
    const auto before = readFile(to.path, std::numeric_limits<std::uint64_t>::max());
    const std::size_t oldSize = before ? before->size() : static_cast<std::size_t>(to.status->st_size);
    const std::size_t shared = std::min(oldSize, bytes.size());
    const std::scoped_lock lock(savesUnderWay().mutex);
    const Descriptor output(::open(to.path.c_str(), O_WRONLY | O_CLOEXEC));
    const int number = output.number();
    if (number < 0)
        return cannotWrite(file, errno);
    if (const int error = writeBytesAt(number, shared, bytes.substr(shared)))
        return cutAndSync(number, oldSize) == 0 ? cannotWrite(file, error) : writtenInPart(file, error);
    int error = writeBytesAt(number, 0, bytes.substr(0, shared));
    if (error == 0)
        error = cutAndSync(number, bytes.size());
    if (error == 0)
        return Done{};
    const bool restored = before && writeBytesAt(number, 0, *before) == 0 && cutAndSync(number, oldSize) == 0;
    return restored ? cannotWrite(file, error) : writtenInPart(file, error);
}

/// A device, a pipe or a file that is open already is written to where it stands.
Result<Done> writeToStream(const Path& file, const Destination& to, const TextSource& text) {
    const Descriptor stream(to.descriptor ? ::fcntl(*to.descriptor, F_DUPFD_CLOEXEC, 0)
                                          : ::open(to.path.c_str(), O_WRONLY | O_CLOEXEC));
    if (stream.number() < 0)
        return cannotWrite(file, errno);
    if (const int error = writePieces(stream.number(), text))
        return writtenInPart(file, error);
    return Done{};
}

} // namespace

Result<Done> saveText(const Path& file, const TextSource& text) {
    const Destination to = destinationOf(file);
    if (const int error = obstacleAt(to))
        return cannotWrite(file, error);
    const QuietWriteFailures quiet;
    if (to.descriptor || (to.status && !S_ISREG(to.status->st_mode)))
        return writeToStream(file, to, text);
    const bool hasOtherNames = to.status && to.status->st_nlink > 1;
    const std::optional<int> error = hasOtherNames ? std::nullopt : replaceByRenaming(to, text);
    if (!error)
        return overwriteInPlace(file, to, wholeText(text));
    if (*error != 0)
        return cannotWrite(file, *error);
    return Done{};
}

Result<Done> checkWritable(const Path& file) {
    if (const int error = obstacleAt(destinationOf(file)))
        return cannotWrite(file, error);
    return Done{};
}

bool isSameFile(const Path& first, const Path& second) {
    std::error_code failed;
    if (std::filesystem::exists(first, failed))
        return std::filesystem::is_regular_file(first, failed) && std::filesystem::equivalent(first, second, failed);
    const Path one = destinationOf(first).path;
    const Path other = destinationOf(second).path;
    return one.has_filename() && one.filename() == other.filename() &&
           std::filesystem::equivalent(folderOf(one), folderOf(other), failed);
}

void abandonSaving() {
    savesUnderWay().mutex.lock();
    for (const Path& temporary : savesUnderWay().temporaries)
        ::unlink(temporary.c_str());
}

} // namespace tangible
