#include "gui/analysis/unsaved_experiment.h"

#include "gui/document/net_document.h"

#include <algorithm>

namespace tangible::gui {

std::shared_ptr<const Net> withUnsavedExperiment(NetDocument& document) {
    const auto* shown = document.services().find<ShownExperiment>();
    const std::optional<Experiment> last = shown ? shown->get() : std::nullopt;
    const auto isSame = [&last](const Experiment& saved) {
        return saved.analysis == last->analysis && saved.options == last->options;
    };
    if (!last || std::any_of(document.net().experiments.begin(), document.net().experiments.end(), isSame))
        return document.snapshot();
    Net net = document.net();
    net.add(*last);
    return std::make_shared<const Net>(std::move(net));
}

} // namespace tangible::gui
