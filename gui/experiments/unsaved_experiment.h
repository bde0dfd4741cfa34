#pragma once

#include "core/net/net.h"

#include <memory>

namespace tangible::gui {

class ExperimentRunner;
class NetDocument;

/// Makes the runner's experiments known to `withUnsavedExperiment` for as long as both live.
void offerExperimentsOf(ExperimentRunner& runner, NetDocument& document);

/// The document's net, with the experiment that was last run added if the model does not hold it.
[[nodiscard]] std::shared_ptr<const Net> withUnsavedExperiment(const NetDocument& document);

} // namespace tangible::gui
