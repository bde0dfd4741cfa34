#pragma once

#include "core/formats/program/syntax_tree.h"

#include <map>

namespace tangible::program {

struct CallGraph {
    struct Entry {
        const Process* process = nullptr;
        std::size_t copies = 0; ///< How many calls of it the net will hold.
    };
    std::map<std::string, Entry> processes{};
};

/// Throws `ReadFailure` for a call that does not fit, for recursion and for a program that would grow past a limit.
/// Linear time, however large the net would be.
[[nodiscard]] CallGraph checkCalls(const SyntaxTree& tree);

} // namespace tangible::program
