#pragma once

#include "core/net/compiled_net.h"
#include "core/semantics/state_layout.h"

#include <vector>

namespace tangible {

/// A net's arcs as operations on whole words of packed markings.
///
/// They work on flags, one bit at the top of each field: `marked` for a field that is not 0, `full` for one that
/// cannot grow. The flags screen out most transitions, and for a plain one they decide.
struct PackedNet {
    struct WordArcs {
        Word tested = 0; ///< The `marked` flags that matter.
        Word needed = 0; ///< Their values for concession.
        Word raised = 0; ///< The `full` flags of the fields that gain tokens.
        Word change = 0; ///< What firing adds, in two's complement.
        std::uint32_t word = 0;
    };
    struct Screen {
        Word tested = 0;
        Word needed = 0;
        std::uint32_t word = 0;
        TransitionIndex transition = 0;
    };
    struct PackedTransition {
        std::uint32_t firstWord = 0; ///< Its range in `arcs`.
        std::uint32_t endWord = 0;
        double speed = 0;       ///< Of a plain transition.
        bool plain = false;     ///< Multiplicities 1, a constant speed, and no guard or capacity.
        bool oneServer = false; ///< The enabling degree does not matter.
        bool mayVanish = false; ///< An immediate transition may have concession after it.
    };

    PackedNet(const CompiledNet& net, const StateLayout& layout);

    [[nodiscard]] Word marked(const Word* state, std::size_t word) const { return nonZero(state[word], word); }
    [[nodiscard]] Word full(const Word* state, std::size_t word) const { return ~nonZero(~state[word], word); }

    std::vector<std::vector<Screen>> levels; ///< Highest priority first. A transition's most telling word.
    std::size_t immediateLevels = 0;
    std::vector<PackedTransition> transitions;
    std::vector<WordArcs> arcs;

private:
    [[nodiscard]] Word nonZero(Word bits, std::size_t word) const {
        return ((bits & m_belowTop[word]) + m_belowTop[word]) | bits;
    }
    std::vector<Word> m_belowTop; ///< For each word, all bits of its fields but the top ones.
};

} // namespace tangible
