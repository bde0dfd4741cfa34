#pragma once

#include <array>
#include <bit>
#include <cmath>
#include <cstdint>

namespace tangible {

/// Blackman and Vigna's xoshiro256++. Each pair of seed and stream gives a sequence of its own, and starting one
/// costs a few nanoseconds, so every run of a simulation can have one whatever thread it is on.
class Random {
public:
    using result_type = std::uint64_t;

    explicit Random(std::uint64_t seed = 0, std::uint64_t stream = 0) {
        std::uint64_t counter = scrambled(scrambled(seed + golden) + stream);
        for (std::uint64_t& word : m_state)
            word = scrambled(counter += golden);
    }

    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return UINT64_MAX; }
    result_type operator()() {
        const std::uint64_t result = std::rotl(m_state[0] + m_state[3], 23) + m_state[0];
        const std::uint64_t shifted = m_state[1] << 17U;
        m_state[2] ^= m_state[0];
        m_state[3] ^= m_state[1];
        m_state[1] ^= m_state[2];
        m_state[0] ^= m_state[3];
        m_state[2] ^= shifted;
        m_state[3] = std::rotl(m_state[3], 45);
        return result;
    }

    /// Strictly between 0 and 1.
    double uniform() { return (static_cast<double>(static_cast<std::int64_t>((*this)() >> 12U)) + 0.5) * 0x1p-52; }
    /// With mean 1; never 0.
    double exponential() { return -std::log(uniform()); }
    /// From 0 to `count` - 1.
    std::uint64_t below(std::uint64_t count) {
        return static_cast<std::uint64_t>(uniform() * static_cast<double>(count));
    }

private:
    static constexpr std::uint64_t golden = 0x9E3779B97F4A7C15ULL;
    static constexpr std::uint64_t scrambled(std::uint64_t bits) {
        bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9ULL;
        bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBULL;
        return bits ^ (bits >> 31U);
    }
    std::array<std::uint64_t, 4> m_state{};
};

} // namespace tangible
