#pragma once

#include <cstddef>
#include <vector>

namespace tangible {

/// A cut that keeps all that a double can hold. Rare states may be reached by the far tail alone.
inline constexpr double deepPoissonCut = 1e-280;

/// Poisson probabilities, found outwards from the mode so that none underflows (after Fox and Glynn). They are worked
/// out in extended precision.
class PoissonWeights {
public:
    /// Leaves out the counts that are less likely than `cut` times the mode.
    PoissonWeights(long double mean, double cut);

    /// One more than the greatest count that is kept.
    [[nodiscard]] std::size_t end() const { return m_first + m_weights.size(); }
    /// For counts below `end()`.
    [[nodiscard]] double exactly(std::size_t count) const { return count < m_first ? 0 : m_weights[count - m_first]; }
    [[nodiscard]] double moreThan(std::size_t count) const { return count < m_first ? 1 : m_tails[count - m_first]; }

    /// A bound on the probability of the counts left out. It is shared among the others.
    [[nodiscard]] double lost() const { return m_lost; }
    /// A bound on the relative error of each weight, besides that.
    [[nodiscard]] double rounding() const;

private:
    std::size_t m_first;
    std::vector<double> m_weights;
    std::vector<double> m_tails;
    double m_lost = 0;
};

} // namespace tangible
