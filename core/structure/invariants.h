#pragma once

#include "core/structure/semiflows.h"

#include <optional>
#include <string>
#include <vector>

namespace tangible {

/// The weighted sum of tokens.
[[nodiscard]] mpz_class tokenSum(const Semiflow& semiflow, const Marking& marking);

/// Such as "free + 2 busy", with the names of places or of transitions.
[[nodiscard]] std::string placeSum(const CompiledNet& net, const Semiflow& semiflow);
[[nodiscard]] std::string transitionSum(const CompiledNet& net, const Semiflow& semiflow);

/// Writes P-semiflows as equations whose right sides keep the parameters of the initial marking.
class InvariantWriter {
public:
    explicit InvariantWriter(const CompiledNet& net); ///< `net` must outlive it.

    /// Such as "free + queue = K + 1". Where firings take time and hold tokens meanwhile, the sign is "≤".
    [[nodiscard]] std::string equation(const Semiflow& semiflow) const;

private:
    /// A whole multiple of a name or a bracketed expression, or of 1 if `symbol` is empty.
    struct Summand {
        std::string symbol{};
        std::int64_t times = 0;
    };
    static bool collect(const Syntax& syntax, std::int64_t times, std::vector<Summand>& sum);

    const CompiledNet* m_net;
    std::vector<std::vector<Summand>> m_tokens;
};

/// For each of the net's places, the least bound that the semiflows give. They may cover complementary places.
[[nodiscard]] std::vector<std::optional<mpz_class>> placeBounds(const Skeleton& skeleton,
                                                                const std::vector<Semiflow>& semiflows);

/// The rows, from 0 to `rows`, that are in no semiflow.
[[nodiscard]] std::vector<std::uint32_t> uncovered(const std::vector<Semiflow>& semiflows, std::size_t rows);

} // namespace tangible
