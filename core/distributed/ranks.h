#pragma once

#include "core/distributed/communicator.h"
#include "core/markov/chain/process_group.h"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <vector>

namespace tangible {

/// One list for each rank.
template <typename T>
using ByRank = std::vector<std::vector<T>>;

struct Traffic {
    std::uint64_t messages = 0; ///< Sent.
    std::uint64_t bytes = 0;    ///< Sent.
    double waitingSeconds = 0;  ///< Spent in exchanges, whether on the network or on slower ranks.
};

/// The collective operations on plain values. Every rank must make the same calls in the same order. Rank 0 leads.
class Ranks final : public ProcessGroup {
public:
    explicit Ranks(Communicator& link) : m_link(link), m_own(link.rank()), m_count(link.size()) {}

    [[nodiscard]] unsigned own() const { return m_own; }
    [[nodiscard]] unsigned count() const { return m_count; }
    [[nodiscard]] bool leads() const { return m_own == 0; }
    [[nodiscard]] const Traffic& traffic() const { return m_traffic; }

    /// Sends the span `out(r)` to each other rank r, and fills the span `in(r)` from it.
    template <typename Out, typename In>
    void exchange(Out out, In in) {
        m_out.assign(m_count, {});
        m_in.assign(m_count, {});
        for (unsigned rank = 0; rank < m_count; ++rank) {
            if (rank != m_own) {
                m_out[rank] = std::as_bytes(out(rank));
                m_in[rank] = std::as_writable_bytes(in(rank));
            }
        }
        transfer();
    }

    template <typename T>
    [[nodiscard]] std::vector<T> fromEach(const T& own) {
        std::vector<T> all(m_count, own);
        exchange([&](unsigned) { return std::span(&own, 1); }, [&](unsigned r) { return std::span(&all[r], 1); });
        return all;
    }
    /// Sends bytes of any length to each other rank. `room(r, length)` must make room for those from rank r.
    void tradeBytes(const std::function<std::span<const std::byte>(unsigned)>& out,
                    const std::function<std::span<std::byte>(unsigned, std::size_t)>& room);
    /// Gives each rank the span `out(r)`, of any length, and returns the list from each.
    template <typename T, typename Out>
    [[nodiscard]] ByRank<T> tradeSpans(Out out) {
        ByRank<T> in(m_count);
        const auto kept = out(m_own);
        in[m_own].assign(kept.begin(), kept.end());
        tradeBytes([&](unsigned r) { return std::as_bytes(out(r)); },
                   [&](unsigned r, std::size_t length) {
                       in[r].resize(length / sizeof(T));
                       return std::as_writable_bytes(std::span(in[r]));
                   });
        return in;
    }
    template <typename T>
    [[nodiscard]] ByRank<T> trade(const ByRank<T>& out) {
        return tradeSpans<T>([&](unsigned r) { return std::span(out[r]); });
    }
    template <typename T>
    [[nodiscard]] ByRank<T> listsFromEach(const std::vector<T>& own) {
        return tradeSpans<T>([&](unsigned) { return std::span(own); });
    }
    /// All ranks' lists, one after another, on rank 0; nothing elsewhere.
    template <typename T>
    [[nodiscard]] std::vector<T> gather(const std::vector<T>& own) {
        std::vector<T> all;
        for (const auto& list :
             tradeSpans<T>([&](unsigned r) { return std::span(own).first(r == 0 ? own.size() : 0); }))
            all.insert(all.end(), list.begin(), list.end());
        return all;
    }
    template <typename T>
    [[nodiscard]] std::vector<T> broadcast(const std::vector<T>& list, unsigned from = 0) {
        return std::move(
            tradeSpans<T>([&](unsigned) { return std::span(list).first(from == m_own ? list.size() : 0); })[from]);
    }
    [[nodiscard]] std::string broadcastText(const std::string& text, unsigned from = 0);

    /// Combines the ranks' values entry by entry. Rank 0 does the arithmetic, so all get the very same bits.
    template <typename T, typename Combine>
    void reduce(std::span<T> values, Combine combine) {
        ByRank<T> others(leads() ? m_count : 0, std::vector<T>(leads() ? values.size() : 0));
        const auto ifLeader = [&](unsigned r) { return values.first(r == 0 ? values.size() : 0); };
        exchange(ifLeader, [&](unsigned r) { return leads() ? std::span(others[r]) : std::span<T>(); });
        for (std::size_t rank = 1; rank < others.size(); ++rank)
            std::transform(values.begin(), values.end(), others[rank].begin(), values.begin(), combine);
        exchange([&](unsigned) { return ifLeader(m_own); }, ifLeader);
    }
    [[nodiscard]] std::uint64_t total(std::uint64_t own);

    void sum(std::span<double> values) override;
    void max(std::span<double> values) override;
    [[nodiscard]] bool holdsGreatest(double own) override;
    [[nodiscard]] std::vector<double> concatenate(std::vector<double> own) override;
    /// Other ranks get the failure's status and English text.
    [[nodiscard]] std::optional<Diagnostic> firstFailure(std::optional<Diagnostic> own) override;
    template <typename T>
    [[nodiscard]] std::optional<Diagnostic> firstFailureOf(const Result<T>& own) {
        return firstFailure(own ? std::nullopt : std::optional(own.error()));
    }

private:
    void transfer();

    Communicator& m_link;
    unsigned m_own;
    unsigned m_count;
    Traffic m_traffic;
    std::vector<std::span<const std::byte>> m_out;
    std::vector<std::span<std::byte>> m_in;
};

/// Numbers the items of all ranks, one rank after another.
class Numbering {
public:
    Numbering(Ranks& ranks, std::uint64_t own);

    [[nodiscard]] std::uint64_t first(unsigned rank) const { return m_first[rank]; }
    [[nodiscard]] std::uint64_t sizeOf(unsigned rank) const { return m_first[rank + 1] - m_first[rank]; }
    [[nodiscard]] std::uint64_t total() const { return m_first.back(); }
    [[nodiscard]] unsigned ownerOf(std::uint64_t number) const {
        return static_cast<unsigned>(std::upper_bound(m_first.begin(), m_first.end(), number) - m_first.begin() - 1);
    }

private:
    std::vector<std::uint64_t> m_first{0};
};

} // namespace tangible
