#pragma once

#include "core/net/compiled_net.h"

#include <memory>
#include <vector>

namespace tangible {

/// The last few solutions of nets that have the same states, from which the next is predicted.
class WarmStart {
public:
    void remember(const CompiledNet& net, std::shared_ptr<const std::vector<double>> solution);
    /// Extrapolates along the parameter that changes, or else gives the last solution. Empty if there is none.
    [[nodiscard]] std::vector<double> predict(const CompiledNet& net) const;
    [[nodiscard]] std::uint64_t bytes() const;

private:
    struct Solved {
        std::vector<double> parameters;
        std::shared_ptr<const std::vector<double>> solution;
    };
    std::vector<Solved> m_solved; ///< The latest first.
};

} // namespace tangible
