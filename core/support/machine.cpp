#include "core/support/machine.h"

#include "core/support/descriptor.h"
#include "core/support/text.h"

#include <fcntl.h>
#include <sched.h>
#include <sys/resource.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <chrono>
#include <fstream>
#include <mutex>
#include <thread>

namespace tangible {
namespace {

/// The number that follows `key` in a file of words, or with no key the word at `position`. "max" and -1 are none.
std::optional<std::uint64_t> numberInFile(const std::filesystem::path& file, std::string_view key = {},
                                          int position = 0) {
    std::ifstream words(file);
    std::string word;
    while (!key.empty() && words >> word && word != key) {
    }
    for (; position >= 0; --position)
        words >> word;
    const auto number = words ? parseInteger(word) : std::nullopt;
    return number && *number >= 0 ? std::optional(static_cast<std::uint64_t>(*number)) : std::nullopt;
}

template <typename Number>
void tighten(std::optional<Number>& limit, Number other) {
    limit = std::min(limit.value_or(other), other);
}

void addMemoryLimit(GroupLimits& limits, const std::filesystem::path& group, bool unified) {
    for (const char* name : {"memory.max", "memory.high", "memory.limit_in_bytes"}) {
        const auto limit = numberInFile(group / name);
        if (!limit)
            continue;
        std::uint64_t held = numberInFile(group / (unified ? "memory.current" : "memory.usage_in_bytes")).value_or(0);
        // Cached files count as used, but give way.
        for (const std::string cache : {"inactive_file", "active_file"})
            held -= std::min(held, numberInFile(group / "memory.stat", unified ? cache : "total_" + cache).value_or(0));
        tighten(limits.freeBytes, *limit - std::min(*limit, held));
    }
}

void addProcessorLimit(GroupLimits& limits, const std::filesystem::path& group, bool unified) {
    const auto quota = numberInFile(group / (unified ? "cpu.max" : "cpu.cfs_quota_us"));
    if (!quota)
        return;
    const auto period = unified ? numberInFile(group / "cpu.max", {}, 1) : numberInFile(group / "cpu.cfs_period_us");
    if (period.value_or(0) > 0)
        tighten(limits.cores, std::max(1U, static_cast<unsigned>((*quota + *period - 1) / *period)));
}

/// In bytes, the fields of /proc/self/statm: size, resident, shared, text, unused, data. It allocates nothing.
std::array<std::uint64_t, 6> processSizes() {
    std::array<std::uint64_t, 6> sizes{};
    std::array<char, 160> text{};
    const Descriptor file(::open("/proc/self/statm", O_RDONLY | O_CLOEXEC));
    const char* end = text.data() + std::max<ssize_t>(0, ::read(file.number(), text.data(), text.size() - 1));
    const char* at = text.data();
    for (std::uint64_t& size : sizes) {
        if (at < end)
            at = std::from_chars(at, end, size).ptr + 1;
        size *= static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE));
    }
    return sizes;
}

MachineShare readMachineShare() {
    const GroupLimits groups = controlGroupLimits();
    std::optional<std::uint64_t> bytes = groups.freeBytes;
    tighten(bytes,
            static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES)) * static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE)));
    if (const auto kilobytes = numberInFile("/proc/meminfo", "MemAvailable:"))
        tighten(bytes, *kilobytes * 1024);
    const auto sizes = processSizes();
    for (const auto& [resource, used] : {std::pair(RLIMIT_AS, sizes.front()), std::pair(RLIMIT_DATA, sizes.back())})
        if (rlimit limit{}; getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
            tighten<std::uint64_t>(bytes, limit.rlim_cur - std::min<std::uint64_t>(limit.rlim_cur, used));
    std::optional<unsigned> cores = groups.cores;
    tighten(cores, std::max(1U, std::thread::hardware_concurrency()));
    return {*bytes, *cores};
}

} // namespace

GroupLimits controlGroupLimits(const std::filesystem::path& root) {
    GroupLimits limits;
    std::ifstream memberships(root / "proc/self/cgroup");
    for (std::string line; std::getline(memberships, line);) { // Such as "0::/a/b" or "4:cpu,cpuacct:/a/b".
        const std::size_t first = line.find(':');
        const std::size_t second = line.find(':', first + 1);
        if (second == std::string::npos)
            continue;
        const std::string controllers = line.substr(first + 1, second - first - 1);
        const bool unified = controllers.empty();
        const std::vector<std::string> names = split(controllers, ',');
        // Each group above limits too. In a container the mount may start at one of them, and those below are absent.
        for (auto group = std::filesystem::path(line.substr(second + 1)).relative_path();;
             group = group.parent_path()) {
            const std::filesystem::path folder = root / "sys/fs/cgroup" / controllers / group;
            if (unified || std::ranges::count(names, "memory") > 0)
                addMemoryLimit(limits, folder, unified);
            if (unified || std::ranges::count(names, "cpu") > 0)
                addProcessorLimit(limits, folder, unified);
            if (group.empty())
                break;
        }
    }
    return limits;
}

MachineShare machineShare() {
    static std::mutex mutex;
    static MachineShare known;
    static std::optional<std::chrono::steady_clock::time_point> readAt;
    const std::scoped_lock lock(mutex);
    if (const auto now = std::chrono::steady_clock::now(); !readAt || now - *readAt > std::chrono::milliseconds(50)) {
        known = readMachineShare();
        readAt = now;
    }
    MachineShare share = known;
    if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        share.cores = std::min(share.cores, static_cast<unsigned>(CPU_COUNT(&allowed)));
    return share;
}

std::uint64_t residentBytes() {
    const auto sizes = processSizes();
    return sizes[1] - sizes[2];
}

} // namespace tangible
