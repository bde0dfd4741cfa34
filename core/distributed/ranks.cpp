#include "core/distributed/ranks.h"

#include <array>
#include <chrono>
#include <numeric>

namespace tangible {

void Ranks::transfer() {
    for (const auto& message : m_out) {
        m_traffic.messages += message.empty() ? 0 : 1;
        m_traffic.bytes += message.size();
    }
    const auto start = std::chrono::steady_clock::now();
    m_link.exchange(m_out, m_in);
    m_traffic.waitingSeconds += std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

// The first message tells the length and has room for a little, so that short lists need no second one.
void Ranks::tradeBytes(const std::function<std::span<const std::byte>(unsigned)>& out,
                       const std::function<std::span<std::byte>(unsigned, std::size_t)>& room) {
    constexpr std::size_t inHead = 184;
    struct Head {
        std::uint64_t length = 0;
        std::array<std::byte, inHead> start{};
    };
    const auto restOf = [](auto bytes) { return bytes.subspan(std::min(bytes.size(), std::size_t{inHead})); };
    std::vector<Head> sent(m_count);
    std::vector<Head> heard(m_count);
    for (unsigned rank = 0; rank < m_count; ++rank) {
        const std::span<const std::byte> bytes = out(rank);
        sent[rank].length = bytes.size();
        std::copy_n(bytes.begin(), std::min(bytes.size(), inHead), sent[rank].start.begin());
    }
    exchange([&](unsigned r) { return std::span(&sent[r], 1); }, [&](unsigned r) { return std::span(&heard[r], 1); });
    exchange([&](unsigned r) { return restOf(out(r)); },
             [&](unsigned r) {
                 const std::span<std::byte> bytes = room(r, heard[r].length);
                 std::copy_n(heard[r].start.begin(), std::min(bytes.size(), std::size_t{inHead}), bytes.begin());
                 return restOf(bytes);
             });
}

std::string Ranks::broadcastText(const std::string& text, unsigned from) {
    const std::vector<char> bytes = broadcast(std::vector(text.begin(), text.end()), from);
    return {bytes.begin(), bytes.end()};
}

std::uint64_t Ranks::total(std::uint64_t own) {
    const std::vector<std::uint64_t> each = fromEach(own);
    return std::accumulate(each.begin(), each.end(), std::uint64_t{0});
}

void Ranks::sum(std::span<double> values) {
    reduce(values, std::plus<>());
}

void Ranks::max(std::span<double> values) {
    reduce(values, [](double a, double b) { return std::max(a, b); });
}

bool Ranks::holdsGreatest(double own) {
    const std::vector<double> each = fromEach(own);
    return std::ranges::max_element(each) - each.begin() == m_own;
}

std::vector<double> Ranks::concatenate(std::vector<double> own) {
    std::vector<double> all;
    for (const std::vector<double>& list : listsFromEach(own))
        all.insert(all.end(), list.begin(), list.end());
    return all;
}

std::optional<Diagnostic> Ranks::firstFailure(std::optional<Diagnostic> own) {
    const std::vector<Status> each = fromEach(own ? own->status : Status::Warning);
    const auto failed = std::ranges::find_if(each, [](Status status) { return status != Status::Warning; });
    if (failed == each.end())
        return std::nullopt;
    const auto rank = static_cast<unsigned>(failed - each.begin());
    const std::string text = broadcastText(own ? own->message.str() : std::string(), rank);
    return rank == m_own ? std::move(own) : Diagnostic{*failed, text};
}

Numbering::Numbering(Ranks& ranks, std::uint64_t own) {
    for (const std::uint64_t size : ranks.fromEach(own))
        m_first.push_back(m_first.back() + size);
}

} // namespace tangible
