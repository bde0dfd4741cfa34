#pragma once

#include "app/command/command.h"
#include "core/output/report/report.h"

#include <filesystem>
#include <functional>

// Drawing needs Qt, which is slow to load. So `tangible-cli` hands any command line that draws to `tangible-render`,
// which is the same program with these functions filled in.
namespace tangible::cli {

/// Each function adds to the warnings that it is given.
struct Graphics {
    std::function<Result<Net>(Net, const Job&, Diagnostics&)> layOut{};
    std::function<Result<Done>(const Net&, const std::filesystem::path&, const Job&, Diagnostics&)> saveFigure{};
    std::function<Result<Done>(const Chart&, const std::filesystem::path&, Diagnostics&)> saveChart{};
    /// Gives back the report with its analyses.
    std::function<Result<Report>(Report, const ReportSections&, const Invocation&, const Job&, Diagnostics&)>
        saveReport{};
};

[[nodiscard]] bool isFigurePath(const std::filesystem::path& file);
[[nodiscard]] bool needsGraphics(const Invocation& invocation);

/// Replaces this process by the `tangible-render` beside it. Returns only to say that it could not.
[[nodiscard]] ExitStatus handOverToRenderer(char* const* argv);

} // namespace tangible::cli
