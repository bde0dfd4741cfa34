#pragma once

#include "core/analysis/analysis.h"

#include <optional>
#include <string_view>

// Reads what `tangible-mpi` prints, for a program that starts it.
namespace tangible {

/// The findings of `solve`, from its `--json` for the net and options of the request.
[[nodiscard]] Result<Findings> findingsFromOutput(const Request& request, std::string_view json);

/// Nothing unless it is a line of `--progress`.
[[nodiscard]] std::optional<Progress> progressFromLine(std::string_view line);

} // namespace tangible
