#pragma once

#include <cmath>

namespace tangible {

/// A sum that carries what rounding takes off, so that it is as good as one in twice the precision (Ogita, Rump and
/// Oishi, "Accurate sum and dot product", 2005). With n terms it errs by one rounding of the result, plus n squared
/// times the square of the unit roundoff times the sum of the terms' sizes.
class CompensatedSum {
public:
    void add(double term) {
        const double sum = m_sum + term;
        const double ofTerm = sum - m_sum;
        m_lost += (m_sum - (sum - ofTerm)) + (term - ofTerm);
        m_sum = sum;
    }
    void addProduct(double a, double b) {
        add(a * b);
        m_lost += std::fma(a, b, -(a * b));
    }
    /// For a term that is no larger than the rounding errors of the others.
    void addSmall(double term) { m_lost += term; }

    [[nodiscard]] double value() const { return m_sum + m_lost; }
    /// What `value` leaves out.
    [[nodiscard]] double remainder() const { return m_lost - (value() - m_sum); }

private:
    double m_sum = 0;
    double m_lost = 0;
};

} // namespace tangible
