#pragma once

#include <atomic>
#include <cstddef>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

namespace tangible {

/// Threads that run many short parallel steps, with waits of microseconds between them. They start on first use.
class ThreadTeam {
public:
    explicit ThreadTeam(unsigned threads);
    ThreadTeam(const ThreadTeam&) = delete;
    ThreadTeam& operator=(const ThreadTeam&) = delete;
    ~ThreadTeam();

    [[nodiscard]] unsigned size() const { return m_size; }
    /// How many parts `items` items are worth splitting into, given the least that repays a thread.
    [[nodiscard]] unsigned partsFor(std::size_t items, std::size_t leastPerPart) const;

    /// Calls `task(part)` for each part from 0 to `parts` - 1 and waits for all. An exception is passed on.
    void run(unsigned parts, const std::function<void(unsigned)>& task);

private:
    void serve();
    void takeParts();

    unsigned m_size;
    const std::function<void(unsigned)>* m_task = nullptr;
    std::atomic<int> m_unclaimed = 0; ///< Negative once the team is dismissed.
    std::atomic<int> m_unfinished = 0;
    std::mutex m_failureLock;
    std::exception_ptr m_failure;
    std::vector<std::jthread> m_threads;
};

/// The begin and end of one of `parts` nearly equal parts of the range from 0 to `count`.
[[nodiscard]] inline std::pair<std::size_t, std::size_t> partOf(std::size_t count, unsigned part, unsigned parts) {
    return {count * part / parts, count * (part + 1) / parts};
}

} // namespace tangible
