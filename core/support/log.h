#pragma once

#include "core/support/message.h"

#include <chrono>

namespace tangible {

/// Adds a line to the log that `--verbose` shows. The log is in English.
void logDetail(const Message& line);

/// Logs the stages of some work, each with the time that it took.
class StageLog {
public:
    void finished(const Message& stage);

private:
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
};

} // namespace tangible
