#pragma once

#include <cstdint>

namespace tangible {

/// Decides when the intervals are narrow enough. To stop as soon as they are would favour the moments at which the
/// spread happens to look small, which in a queue are those at which the mean is too low. So, as in Stein's two-stage
/// rule, the first sight of the goal only fixes a later time to look again.
class StoppingRule {
public:
    explicit StoppingRule(double precision) : m_precision(precision) {}

    /// `width` is the relative half-width after so much effort, in any unit.
    [[nodiscard]] bool isMet(double width, std::uint64_t effort) {
        if (m_secondLook == 0 && width <= inSight * m_precision)
            m_secondLook = width <= beyondDoubt * m_precision ? effort : 2 * effort;
        return m_secondLook > 0 && effort >= m_secondLook && width <= m_precision;
    }

private:
    static constexpr double inSight = 1.15;
    static constexpr double beyondDoubt = 0.5;
    double m_precision;
    std::uint64_t m_secondLook = 0;
};

} // namespace tangible
