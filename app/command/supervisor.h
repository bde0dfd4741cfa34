#pragma once

#include "core/support/job.h"

#include <atomic>
#include <chrono>
#include <mutex>
#include <optional>
#include <stop_token>
#include <thread>

namespace tangible::cli {

/// Watches over a command: turns Ctrl-C into a request to stop, and shows progress if standard error is a terminal.
/// It ends the process if work that should stop does not within a second, or outgrows the memory limit, so the limits
/// hold even inside a library. No file is left half written. Only one may exist at a time.
class Supervisor {
public:
    enum class Display : std::uint8_t {
        OnTerminal,
        Lines, ///< "progress: " and the parts of the line, two spaces apart, wherever standard error leads.
    };

    enum class Output : std::uint8_t { NotBegun, Printed, Saved };

    Supervisor(Display display, const Limits& limits);
    ~Supervisor();
    Supervisor(const Supervisor&) = delete;
    Supervisor& operator=(const Supervisor&) = delete;

    /// A job that reports here. It must not outlive this object.
    [[nodiscard]] const Job& job() const { return m_job; }
    /// Erases the progress line, so that something else can be printed.
    void clearProgress();
    /// What interrupted work has found so far is written in full. Otherwise the limits go on holding.
    void beginOutput(Output output);
    /// Stops watching. Ctrl-C has its usual effect again.
    void finish();
    [[nodiscard]] bool wasInterrupted() const { return m_stop.stop_requested(); }

private:
    void watch(const std::stop_token& finished);
    void noteProgress(const Progress& progress);
    void drawProgress();
    [[nodiscard]] std::optional<Diagnostic> overMemory() const;
    [[noreturn]] void endProcess(const Diagnostic& reason);

    Display m_display;
    std::stop_source m_stop;
    std::mutex m_mutex; ///< Guards the next two.
    std::optional<Progress> m_progress;
    bool m_lineShown = false;
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
    Job m_job;
    std::uint64_t m_residentAtStart;
    std::atomic<Output> m_output = Output::NotBegun;
    std::atomic<bool> m_writesPartialResults = false;
    std::jthread m_watcher;
};

} // namespace tangible::cli
