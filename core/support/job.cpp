#include "core/support/job.h"

#include "core/support/machine.h"

#include <algorithm>

namespace tangible {
namespace {

constexpr std::uint64_t megabyte = std::uint64_t{1} << 20U;

} // namespace

std::uint64_t defaultMemoryLimit() {
    // Small work is worth trying even on a machine that is full.
    constexpr std::uint64_t least = 16 * megabyte;
    return std::max(least, machineShare().freeBytes / 4 * 3);
}

Job::Job() : Job(Limits{}) {}

Job::Job(Limits limits, std::stop_token stop, ProgressSink sink)
    : m_limits(limits), m_stop(std::move(stop)), m_sink(std::move(sink)), m_start(std::chrono::steady_clock::now()),
      m_choseMemoryLimit(limits.maxMemoryBytes == 0) {
    if (m_limits.maxMemoryBytes == 0)
        m_limits.maxMemoryBytes = defaultMemoryLimit();
    if (m_limits.threads == 0)
        m_limits.threads = machineShare().cores;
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
                          (m_limits.maxMemoryBytes + m_heldBytes) / megabyte)};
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
    part.m_heldBytes /= parts;
    return part;
}

Job Job::holding(std::uint64_t bytes) const {
    Job rest = *this;
    bytes = std::min(bytes, m_limits.maxMemoryBytes - std::min<std::uint64_t>(m_limits.maxMemoryBytes, 1));
    rest.m_limits.maxMemoryBytes -= bytes;
    rest.m_heldBytes += bytes;
    return rest;
}

} // namespace tangible
