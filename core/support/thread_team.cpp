#include "core/support/thread_team.h"

#include <algorithm>

namespace tangible {
namespace {

/// Sleeping costs more than the usual wait, so it first watches for a moment, giving way to other threads.
void awaitChange(const std::atomic<int>& value, int old) {
    for (int look = 0; look < 400; ++look) {
        if (value.load() != old)
            return;
        std::this_thread::yield();
    }
    value.wait(old);
}

} // namespace

ThreadTeam::ThreadTeam(unsigned threads) : m_size(std::clamp(threads, 1U, 256U)) {}

ThreadTeam::~ThreadTeam() {
    m_unclaimed = -1;
    m_unclaimed.notify_all();
}

unsigned ThreadTeam::partsFor(std::size_t items, std::size_t leastPerPart) const {
    return static_cast<unsigned>(std::clamp<std::size_t>(items / leastPerPart, 1, m_size));
}

void ThreadTeam::run(unsigned parts, const std::function<void(unsigned)>& task) {
    if (parts <= 1 || m_size == 1) {
        for (unsigned part = 0; part < parts; ++part)
            task(part);
        return;
    }
    while (m_threads.size() + 1 < std::min(m_size, parts))
        m_threads.emplace_back([this] { serve(); });
    m_task = &task;
    m_unfinished = static_cast<int>(parts);
    m_unclaimed = static_cast<int>(parts);
    m_unclaimed.notify_all();
    takeParts();
    for (int left = m_unfinished; left != 0; left = m_unfinished)
        awaitChange(m_unfinished, left);
    if (m_failure)
        std::rethrow_exception(std::exchange(m_failure, nullptr));
}

void ThreadTeam::serve() {
    while (m_unclaimed >= 0) {
        takeParts();
        awaitChange(m_unclaimed, 0);
    }
}

// Parts are claimed and not assigned, so on a busy machine no one waits for a thread that has not begun.
void ThreadTeam::takeParts() {
    for (int left = m_unclaimed; left > 0;) {
        if (!m_unclaimed.compare_exchange_weak(left, left - 1))
            continue;
        try {
            (*m_task)(static_cast<unsigned>(left - 1));
        } catch (...) {
            const std::scoped_lock lock(m_failureLock);
            m_failure = std::current_exception();
        }
        if (--m_unfinished == 0)
            m_unfinished.notify_all();
        left = m_unclaimed;
    }
}

} // namespace tangible
