#pragma once

#include "core/support/result.h"

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <stop_token>

namespace tangible {

struct Limits {
    std::uint64_t maxStates = 0;      ///< 0: as many as memory allows.
    std::uint64_t maxMemoryBytes = 0; ///< 0: `defaultMemoryLimit()`.
    double timeoutSeconds = 0;        ///< From the making of the job. 0: none.
    unsigned threads = 0;             ///< 0: one for each core that the process may use.
};

struct Progress {
    Message stage{};
    std::optional<std::uint64_t> count{}; ///< States found, firings made or points done.
    std::optional<double> fraction{};     ///< From 0 to 1, where the end is known.
    std::optional<double> residual{};
};

/// Three quarters of the memory that this process can get now, allowing for control groups and resource limits.
[[nodiscard]] std::uint64_t defaultMemoryLimit();

/// What all long work is given: its limits, a way to be stopped, and a place to report to. Cheap to copy.
class Job {
public:
    using ProgressSink = std::function<void(const Progress&)>;

    Job();
    /// `sink` is called on working threads, possibly often; it should throttle what it shows.
    explicit Job(Limits limits, std::stop_token stop = {}, ProgressSink sink = {});

    /// The limits, with defaults filled in for memory and threads.
    [[nodiscard]] const Limits& limits() const { return m_limits; }
    /// Why the work must end now (cancelled or out of time), if it must. Costs a clock reading; thread-safe.
    [[nodiscard]] std::optional<Diagnostic> interruption() const;
    /// The diagnostic for needing `bytes` of memory or `states` states, if that is too much.
    [[nodiscard]] std::optional<Diagnostic> overMemory(std::uint64_t bytes) const;
    [[nodiscard]] std::optional<Diagnostic> overStates(std::uint64_t states) const;
    void report(const Progress& progress) const;

    /// A silent job for one of `parts` pieces that run side by side: its share of threads and memory, same deadline.
    [[nodiscard]] Job share(unsigned parts) const;
    /// The job for further work while `bytes` of its memory are taken, as by results that are kept.
    [[nodiscard]] Job holding(std::uint64_t bytes) const;
    /// Whether no memory limit was given, so that it follows from what was free on this machine.
    [[nodiscard]] bool choseMemoryLimit() const { return m_choseMemoryLimit; }

private:
    Limits m_limits;
    std::stop_token m_stop;
    ProgressSink m_sink;
    std::chrono::steady_clock::time_point m_start;
    bool m_choseMemoryLimit;
    std::uint64_t m_heldBytes = 0;
};

} // namespace tangible
