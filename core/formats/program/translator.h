#pragma once

#include "core/formats/formats.h"
#include "core/formats/program/syntax_tree.h"

namespace tangible::program {

/// The net of a program, without positions. Throws `ReadFailure`.
[[nodiscard]] LoadedNet translateProgram(const SyntaxTree& tree);

} // namespace tangible::program
