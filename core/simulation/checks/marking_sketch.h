#pragma once

#include "core/net/compiled_net.h"

#include <functional>
#include <optional>
#include <unordered_map>

namespace tangible {

/// The likeliest markings of a `race` net, with the steps between them as if every delay were exponential. It only
/// guides runs, and no figure is computed from it.
class MarkingSketch {
public:
    struct Step {
        std::uint32_t target = 0;
        TransitionIndex transition = 0;
        double probability = 0;
    };
    struct Node {
        const Marking* marking = nullptr;
        std::vector<Step> steps{}; ///< None at the edge of the sketch.
        double stay = 0;           ///< The mean time there.
        bool ends = false;
    };
    /// Whether to go no further from a marking.
    using EndTest = std::function<bool(const Marking& marking, bool tangible, bool dead)>;

    /// Explores from `start`, by the likeliest path first, for a few million steps of work.
    MarkingSketch(const CompiledNet& net, const Marking& start, const EndTest& ends = {});
    MarkingSketch(const MarkingSketch&) = delete;
    MarkingSketch& operator=(const MarkingSketch&) = delete;

    [[nodiscard]] const std::vector<Node>& nodes() const { return m_nodes; } ///< The start is the first.
    [[nodiscard]] std::optional<std::uint32_t> find(const Marking& marking) const;
    /// It has every marking that a run can reach.
    [[nodiscard]] bool isComplete() const { return m_complete; }
    /// A run can take every step in it, since no delay rules one out.
    [[nodiscard]] bool isExact() const { return m_exact; }

private:
    struct Hash {
        std::size_t operator()(const Marking& marking) const noexcept;
    };
    std::uint32_t add(Marking marking);

    std::unordered_map<Marking, std::uint32_t, Hash> m_indices;
    std::vector<Node> m_nodes;
    bool m_complete = true;
    bool m_exact = true;
};

} // namespace tangible
