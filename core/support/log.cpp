#include "core/support/log.h"

#include <spdlog/spdlog.h>
#include <utility>

namespace tangible {

void logDetail(const Message& line) {
    if (spdlog::should_log(spdlog::level::debug))
        spdlog::debug(std::string_view(line.str()));
}

void StageLog::finished(const Message& stage) {
    const auto now = std::chrono::steady_clock::now();
    const std::chrono::duration<double> taken = now - std::exchange(m_start, now);
    logDetail(Message::join({stage, " (", taken.count(), " s)"}, ""));
}

} // namespace tangible
