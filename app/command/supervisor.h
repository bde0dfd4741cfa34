#pragma once

#include "core/support/job.h"

#include <chrono>
#include <mutex>
#include <optional>
#include <stop_token>
#include <thread>

namespace tangible::cli {

/// Watches over a command: turns Ctrl-C into a request to stop, and shows progress if standard error is a terminal.
/// Work that does not stop within seconds, or a second Ctrl-C, ends the process. Only one may exist at a time.
class Supervisor {
public:
    enum class Display : std::uint8_t {
        OnTerminal,
        Lines, ///< "progress: " and the parts of the line, two spaces apart, wherever standard error leads.
    };

    explicit Supervisor(Display display);
    ~Supervisor();
    Supervisor(const Supervisor&) = delete;
    Supervisor& operator=(const Supervisor&) = delete;

    /// A job that reports here. It must not outlive this object.
    [[nodiscard]] Job job(const Limits& limits);
    /// Erases the progress line, so that something else can be printed.
    void clearProgress();
    /// Stops watching. Ctrl-C has its usual effect again.
    void finish();
    [[nodiscard]] bool wasInterrupted() const { return m_stop.stop_requested(); }

private:
    void watch(const std::stop_token& finished);
    void drawProgress();

    Display m_display;
    std::stop_source m_stop;
    std::mutex m_mutex; ///< Guards the next two.
    std::optional<Progress> m_progress;
    bool m_lineShown = false;
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
    std::jthread m_watcher;
};

} // namespace tangible::cli
