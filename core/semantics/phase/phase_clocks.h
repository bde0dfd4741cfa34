#pragma once

#include "core/net/distributions/distribution.h"

#include <vector>

namespace tangible {

/// How the clocks of one transition with a phase-type delay are kept in the fields of a state.
///
/// Where it matters which clock is the newest, each has a field that holds one more than its phase, oldest first,
/// and the first ones run. Otherwise all run or none does, and a field counts those in each phase.
class PhaseClocks {
public:
    using State = std::vector<TokenCount>;
    /// Running clocks that are alike.
    struct Group {
        std::size_t field = 0;
        std::uint32_t phase = 0;
        TokenCount count = 0;
    };

    /// Gives each transition that has a constant phase-type delay its fields, from `firstField` on.
    [[nodiscard]] static std::vector<PhaseClocks> layOut(const CompiledNet& net, std::size_t firstField);

    [[nodiscard]] TransitionIndex transition() const { return m_transition; }
    [[nodiscard]] const PhaseType& form() const { return m_form; }
    /// The phases in which a clock may start.
    [[nodiscard]] const std::vector<std::uint32_t>& entries() const { return m_entries; }
    /// Makes room in a guess at the largest value of each field.
    void expect(std::vector<TokenCount>& largest) const;

    [[nodiscard]] TokenCount count(const State& state) const;
    /// The clocks that run when `busy` servers are at work.
    void findRunning(const State& state, TokenCount busy, std::vector<Group>& groups) const;
    void start(State& state, std::uint32_t phase) const;
    void move(State& state, const Group& group, std::uint32_t phase) const;
    void remove(State& state, const Group& group) const;
    /// Drops the newest clocks until `busy` are left.
    void keep(State& state, TokenCount busy) const;
    /// Drops paused clocks that are as good as new, so that no state is there twice.
    void dropUnstarted(State& state, TokenCount busy) const;

private:
    [[nodiscard]] std::size_t field(std::size_t position) const { return m_first + position * m_stride; }

    TransitionIndex m_transition = 0;
    PhaseType m_form;
    std::vector<std::uint32_t> m_entries;
    bool m_inOrder = false;
    std::size_t m_first = 0;
    std::size_t m_stride = 1;
};

} // namespace tangible
