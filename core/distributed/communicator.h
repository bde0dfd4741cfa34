#pragma once

#include <cstddef>
#include <span>

namespace tangible {

/// All that the distributed algorithms need of a network: processes, called ranks, that exchange bytes.
class Communicator {
public:
    virtual ~Communicator() = default;

    [[nodiscard]] virtual unsigned rank() const = 0;
    [[nodiscard]] virtual unsigned size() const = 0;

    /// Sends `out[r]` to each rank r and fills `in[r]` from it, and returns when both are done. The two ends must
    /// agree on each length. An empty span is no message, and this rank's own two are always empty.
    virtual void exchange(std::span<const std::span<const std::byte>> out,
                          std::span<const std::span<std::byte>> in) = 0;
};

} // namespace tangible
