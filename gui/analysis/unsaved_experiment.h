#pragma once

#include "core/net/net.h"

#include <functional>
#include <memory>
#include <optional>

namespace tangible::gui {

class NetDocument;

/// A service of a document, through which the experiment editor tells the report what is on show.
struct ShownExperiment {
    /// The experiment whose results are shown, under a name that the net does not use.
    std::function<std::optional<Experiment>()> get{};
};

/// The document's net, with the experiment that was last run added if the model does not hold it.
[[nodiscard]] std::shared_ptr<const Net> withUnsavedExperiment(NetDocument& document);

} // namespace tangible::gui
