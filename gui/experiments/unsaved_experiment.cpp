#include "gui/experiments/unsaved_experiment.h"

#include "core/net/editing.h"
#include "gui/document/net_document.h"
#include "gui/experiments/experiment_runner.h"
#include "gui/experiments/suggestions.h"

#include <QVariant>

#include <algorithm>

namespace tangible::gui {
namespace {

constexpr const char* runnerProperty = "experimentRunner";

} // namespace

void offerExperimentsOf(ExperimentRunner& runner, NetDocument& document) {
    document.setProperty(runnerProperty, QVariant::fromValue(QPointer(&runner)));
}

std::shared_ptr<const Net> withUnsavedExperiment(const NetDocument& document) {
    const auto runner = document.property(runnerProperty).value<QPointer<ExperimentRunner>>();
    if (!runner || !runner->experiment() || runner->runs().empty() || !runner->runs().front().findings)
        return document.snapshot();
    Experiment last = *runner->experiment();
    const auto isSame = [&last](const Experiment& saved) {
        return saved.analysis == last.analysis && saved.options == last.options;
    };
    if (std::any_of(document.net().experiments.begin(), document.net().experiments.end(), isSame))
        return document.snapshot();
    Net net = document.net();
    last.name = unusedName(net, last);
    net.add(last);
    return std::make_shared<const Net>(std::move(net));
}

} // namespace tangible::gui
