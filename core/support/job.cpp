#include "core/support/job.h"

#include "core/support/text.h"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <thread>

namespace tangible {
namespace {

constexpr std::uint64_t megabyte = std::uint64_t{1} << 20U;

std::uint64_t obtainableMemory() {
    auto bytes =
        static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES)) * static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE));
    std::ifstream memoryInfo("/proc/meminfo");
    for (std::string word; memoryInfo >> word;)
        if (word == "MemAvailable:" && memoryInfo >> word)
            if (const auto kilobytes = parseInteger(word))
                bytes = std::min(bytes, static_cast<std::uint64_t>(*kilobytes) * 1024);
    for (const char* path : {"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"}) {
        std::string word;
        std::ifstream(path) >> word;
        if (const auto limit = parseInteger(word); limit && *limit > 0)
            bytes = std::min(bytes, static_cast<std::uint64_t>(*limit));
    }
    for (const auto resource : {RLIMIT_AS, RLIMIT_DATA})
        if (rlimit limit{}; getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
            bytes = std::min<std::uint64_t>(bytes, limit.rlim_cur);
    return bytes;
}

} // namespace

std::uint64_t defaultMemoryLimit() {
    static const std::uint64_t limit = obtainableMemory() / 4 * 3;
    return limit;
}

Job::Job() : Job(Limits{}) {}

Job::Job(Limits limits, std::stop_token stop, ProgressSink sink)
    : m_limits(limits), m_stop(std::move(stop)), m_sink(std::move(sink)), m_start(std::chrono::steady_clock::now()) {
    if (m_limits.maxMemoryBytes == 0)
        m_limits.maxMemoryBytes = defaultMemoryLimit();
    if (m_limits.threads == 0)
        m_limits.threads = std::max(1U, std::thread::hardware_concurrency());
}

std::optional<Diagnostic> Job::interruption() const {
    if (m_stop.stop_requested())
        return Diagnostic{Status::Cancelled, msg("Cancelled.")};
    if (m_limits.timeoutSeconds > 0 &&
        std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count() > m_limits.timeoutSeconds)
        return Diagnostic{Status::LimitReached,
                          msg("The time limit of %1 s was reached. Allow more time, or use a smaller model.",
                              m_limits.timeoutSeconds)};
    return std::nullopt;
}

std::optional<Diagnostic> Job::overMemory(std::uint64_t bytes) const {
    if (bytes <= m_limits.maxMemoryBytes)
        return std::nullopt;
    return Diagnostic{Status::LimitReached,
                      msg("The memory limit of %1 MB was reached. Raise the limit, or use a smaller model.",
                          m_limits.maxMemoryBytes / megabyte)};
}

std::optional<Diagnostic> Job::overStates(std::uint64_t states) const {
    if (m_limits.maxStates == 0 || states <= m_limits.maxStates)
        return std::nullopt;
    return Diagnostic{
        Status::LimitReached,
        msg("The limit on the number of states, %1, was exceeded. Raise the limit, or use a smaller model.",
            m_limits.maxStates)};
}

void Job::report(const Progress& progress) const {
    if (m_sink)
        m_sink(progress);
}

Job Job::share(unsigned parts) const {
    parts = std::max(1U, parts);
    Job part = *this;
    part.m_sink = {};
    part.m_limits.threads = std::max(1U, m_limits.threads / parts);
    part.m_limits.maxMemoryBytes /= parts;
    return part;
}

} // namespace tangible
