#pragma once

#include "core/simulation/checks/marking_sketch.h"

#include <memory>

namespace tangible {

/// What one term of a measure adds up beyond its usual value.
class RareReward {
public:
    /// `home` is a marking in which the term has its usual value.
    RareReward(const CompiledNet& net, std::size_t term, const Marking& home);

    [[nodiscard]] const MeasureTerm& term() const { return *m_term; }
    [[nodiscard]] double usual() const { return m_usual; }
    /// Per unit of time in a tangible marking.
    [[nodiscard]] double rateIn(const Marking& marking) const {
        return m_term->kind == MeasureTerm::Kind::Mean ? m_term->ofMarking(marking.data()) - m_usual : 0;
    }
    [[nodiscard]] bool countsFiring(TransitionIndex t) const {
        return m_term->kind == MeasureTerm::Kind::Throughput && m_term->index == t;
    }

private:
    const MeasureTerm* m_term;
    double m_usual;
};

/// Ranks markings by how much they promise of a reward. A poor ranking costs precision, but causes no bias.
/// Immutable, so threads may share it.
class Importance {
public:
    virtual ~Importance() = default;

    /// `before` is the level of the marking from which the run came.
    [[nodiscard]] virtual int levelOf(const Marking& marking, int before) const = 0;
    /// Roughly the reward that a run collects from that level on. Infinite if that is not known.
    [[nodiscard]] virtual double promiseOf(int level) const = 0;
};

/// The level is the binary logarithm of the reward that the sketch expects before it is back at its start.
/// Null if the sketch has no marking with a reward. The sketch must outlive the result.
[[nodiscard]] std::unique_ptr<Importance> importanceBySketch(const MarkingSketch& sketch, const RareReward& reward);

/// The level falls by one for each token by which the marking misses the reward, as read from the term's tree or the
/// transition's arcs and guard.
[[nodiscard]] std::unique_ptr<Importance> importanceByDistance(const CompiledNet& net, const RareReward& reward);

} // namespace tangible
