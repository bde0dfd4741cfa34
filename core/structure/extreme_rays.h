#pragma once

#include "core/structure/effort.h"
#include "core/structure/sparse_vector.h"
#include "core/structure/support_tree.h"

#include <optional>

namespace tangible::exact {

/// The extreme rays of the non-negative part of a subspace, by the double description method started from a basis
/// (Wagner 2004), with the combinatorial test of adjacency.
template <typename Int>
class ExtremeRays {
public:
    /// Each vector of the basis must be positive at a coordinate where the others are 0.
    ExtremeRays(std::vector<Vector<Int>> basis, std::uint32_t coordinates)
        : m_rays(std::move(basis)), m_supports(coordinates), m_coordinates(coordinates), m_dimension(m_rays.size()) {
        for (std::size_t i = 0; i < m_dimension; ++i) {
            m_supports.appendEmpty();
            m_supports.setInLast(i);
        }
    }

    /// If the budget runs out, those found so far: a ray of a wider cone that lies in the final one is a ray of it.
    std::vector<Vector<Int>> run(Budget& budget) {
        for (auto next = cheapest(budget); next && cut(*next, budget); next = cheapest(budget))
            ++m_cuts;
        std::erase_if(m_rays, [](const Vector<Int>& ray) {
            return std::ranges::any_of(ray, [](const Entry<Int>& entry) { return entry.value < 0; });
        });
        return std::move(m_rays);
    }

private:
    /// The coordinate, among those where some ray is negative, that can add the fewest rays.
    std::optional<std::uint32_t> cheapest(Budget& budget) const {
        std::vector<std::int64_t> positive(m_coordinates);
        std::vector<std::int64_t> negative(m_coordinates);
        for (const Vector<Int>& ray : m_rays) {
            budget.spend(ray.size());
            for (const Entry<Int>& entry : ray)
                ++(entry.value > 0 ? positive : negative)[entry.index];
        }
        const auto growth = [&](std::uint32_t c) { return (positive[c] - 1) * negative[c]; };
        std::optional<std::uint32_t> best;
        for (std::uint32_t c = 0; c < m_coordinates; ++c)
            if (negative[c] > 0 && (!best || growth(c) < growth(*best)))
                best = c;
        return best;
    }

    bool cut(std::uint32_t coordinate, Budget& budget) {
        std::vector<std::uint32_t> positive;
        std::vector<std::uint32_t> negative;
        std::vector<std::uint32_t> zero;
        for (std::uint32_t r = 0; r < m_rays.size(); ++r) {
            const Int* value = valueAt(m_rays[r], coordinate);
            (!value ? zero : *value > 0 ? positive : negative).push_back(r);
        }
        std::vector<Vector<Int>> rays;
        Supports supports(m_coordinates);
        const bool finished = crossings(coordinate, positive, negative, rays, supports, budget);
        for (const std::uint32_t r : zero) {
            rays.push_back(std::move(m_rays[r]));
            supports.append(m_supports[r]);
        }
        for (const std::uint32_t r : positive) {
            rays.push_back(std::move(m_rays[r]));
            supports.append(m_supports[r]);
            supports.setInLast(m_dimension + m_cuts);
        }
        m_rays = std::move(rays);
        m_supports = std::move(supports);
        return finished;
    }

    /// Where the edges between the two sides meet the plane. Two rays span an edge if no third lies within their
    /// joint support, which needs that support to be small.
    bool crossings(std::uint32_t coordinate, const std::vector<std::uint32_t>& positive,
                   const std::vector<std::uint32_t>& negative, std::vector<Vector<Int>>& rays, Supports& supports,
                   Budget& budget) const {
        std::vector<std::uint32_t> everyRay(m_rays.size());
        std::iota(everyRay.begin(), everyRay.end(), 0U);
        SupportTree all(m_supports, std::move(everyRay), positive.size() * negative.size());
        SupportTree partners(m_supports, negative, positive.size());
        std::vector<std::uint64_t> joint(m_supports.words());
        std::uint64_t bytes = 0;
        for (const std::uint32_t a : positive) {
            for (const std::uint32_t b : partners.near(m_supports[a], m_cuts + 2)) {
                for (std::size_t w = 0; w < joint.size(); ++w)
                    joint[w] = m_supports[a][w] | m_supports[b][w];
                const bool adjacent = !all.hasSubset(joint, a, b);
                if (!budget.spend(3 * all.takeSteps()))
                    return false;
                if (!adjacent)
                    continue;
                rays.push_back(cancel(m_rays[b], m_rays[a], coordinate));
                supports.append(joint);
                budget.spend(costOf(rays.back()));
                bytes += 8 * (joint.size() + 2 * costOf(rays.back()));
            }
            if (!budget.spend(3 * partners.takeSteps()) || !budget.holds(m_rays.size() + rays.size(), 2 * bytes))
                return false;
        }
        return budget.spend(all.takeSteps());
    }

    std::vector<Vector<Int>> m_rays;
    Supports m_supports; ///< Over the basis' own coordinates, then those cut so far.
    std::uint32_t m_coordinates;
    std::size_t m_dimension;
    std::size_t m_cuts = 0;
};

} // namespace tangible::exact
