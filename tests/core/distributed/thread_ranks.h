#pragma once

#include "core/distributed/ranks.h"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

namespace tangible::test {

/// Ranks that are threads of one process, so that the distributed algorithms can be tested without MPI.
class ThreadRanks {
public:
    /// Calls `work(ranks)` on each and waits for all.
    static void run(unsigned count, const std::function<void(Ranks&)>& work) {
        std::vector<Mailbox> mailboxes(count * count);
        std::vector<std::jthread> threads;
        for (unsigned rank = 0; rank < count; ++rank)
            threads.emplace_back([&, rank] {
                Link link(mailboxes, rank, count);
                Ranks ranks(link);
                work(ranks);
            });
    }

private:
    struct Mailbox {
        std::mutex lock;
        std::condition_variable filled;
        std::deque<std::string> messages;
    };

    class Link final : public Communicator {
    public:
        Link(std::vector<Mailbox>& mailboxes, unsigned rank, unsigned count)
            : m_mailboxes(mailboxes), m_rank(rank), m_count(count) {}

        [[nodiscard]] unsigned rank() const override { return m_rank; }
        [[nodiscard]] unsigned size() const override { return m_count; }

        /// Ranks that are out of step throw, which ends the test program.
        void exchange(std::span<const std::span<const std::byte>> out,
                      std::span<const std::span<std::byte>> in) override {
            for (unsigned peer = 0; peer < m_count; ++peer) {
                if (out[peer].empty())
                    continue;
                Mailbox& box = m_mailboxes[m_rank * m_count + peer];
                const std::scoped_lock held(box.lock);
                box.messages.emplace_back(reinterpret_cast<const char*>(out[peer].data()), out[peer].size());
                box.filled.notify_one();
            }
            for (unsigned peer = 0; peer < m_count; ++peer) {
                if (in[peer].empty())
                    continue;
                Mailbox& box = m_mailboxes[peer * m_count + m_rank];
                std::unique_lock held(box.lock);
                if (!box.filled.wait_for(held, std::chrono::minutes(1), [&] { return !box.messages.empty(); }) ||
                    box.messages.front().size() != in[peer].size())
                    throw std::logic_error("the ranks are out of step");
                box.messages.front().copy(reinterpret_cast<char*>(in[peer].data()), in[peer].size());
                box.messages.pop_front();
            }
        }

    private:
        std::vector<Mailbox>& m_mailboxes;
        unsigned m_rank;
        unsigned m_count;
    };
};

} // namespace tangible::test
