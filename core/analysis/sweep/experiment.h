#pragma once

#include "core/analysis/analysis.h"

#include <map>
#include <string>
#include <string_view>

namespace tangible {

enum class Best : std::uint8_t { Greatest, Least };

/// Singles out the chart's best sample, or none if it has no figures.
void markBestSample(Chart& chart, Best wanted);

/// Applies an experiment's chart settings to each chart of the findings. Unknown keys and values are ignored.
///
///     title, x-label, y-label   text; with several charts, `title` goes before each chart's own
///     kind                      "lines" or "heat-map" (which needs a second parameter)
///     log-x, log-y              "true" or "false"
///     best                      "max" or "min": singles out that sample, with a warning if others may be as good
void applyChartSettings(Findings& findings, const std::map<std::string, std::string>& settings);

/// Runs the experiment's analysis on `request.net` and applies its chart settings, to partial findings too.
/// Besides the analysis's own options, an experiment may hold "set" and "measure", each a list of `NAME=VALUE`.
/// The request's overrides and options win over the experiment's.
[[nodiscard]] Result<Findings> runExperiment(const Experiment& experiment, const Request& request, const Job& job = {});

/// The experiment of this name, or an error that lists those there are. An empty name finds the only one.
[[nodiscard]] Result<Experiment> findExperiment(const Net& net, std::string_view name);

/// Takes "set" and "measure" out of `options`.
[[nodiscard]] Result<Overrides> takeOverrides(Options& options);

/// For diagnostics on a net with modules whose parameters were changed: it has other copies than the reader sees.
[[nodiscard]] Diagnostics withoutPointers(Diagnostics diagnostics);

} // namespace tangible
