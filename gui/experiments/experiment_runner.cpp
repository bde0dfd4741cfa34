#include "gui/experiments/experiment_runner.h"

#include "core/analysis/sweep/experiment.h"
#include "core/analysis/sweep/sweep_quantity.h"
#include "gui/document/net_document.h"
#include "gui/workbench/workbench.h"

#include <QElapsedTimer>

#include <algorithm>

namespace tangible::gui {
namespace {

constexpr int quickExperimentMilliseconds = 500;

struct Ending {
    Result<Findings> result;
    bool interrupted = false;
};

/// A model that is only compared with need not have every quantity of the experiment.
void dropUnknownQuantities(Experiment& experiment, const Net& net) {
    const auto show = experiment.options.find("show");
    if (show == experiment.options.end() || experiment.options.contains("measure"))
        return;
    const auto compiled = compileNet(net);
    const std::string method = Request{.options = experiment.options}.text("with", "solve");
    std::vector<std::string> known = show->second;
    std::erase_if(known,
                  [&](const std::string& text) { return compiled && !resolveQuantities(*compiled, method, {text}); });
    if (!known.empty())
        show->second = std::move(known);
}

enum class ModelRole : std::uint8_t { Own, Compared };

Result<Ending> runToEnd(Experiment experiment, ModelRole role, Request request, const Job& job) {
    if (role == ModelRole::Compared)
        dropUnknownQuantities(experiment, *request.net);
    std::optional<Findings> cutShort;
    request.cutShort = [&cutShort](Findings findings) { cutShort = std::move(findings); };
    request.wanted = Wanted::toShow();
    auto result = runExperiment(experiment, request, job);
    return Ending{cutShort ? std::move(*cutShort) : std::move(result), job.interruption().has_value()};
}

void store(ModelRun& run, Result<Findings> result) {
    run.errors = result.errors();
    run.findings = result ? std::make_shared<const Findings>(std::move(*result)) : nullptr;
}

bool isStale(const ModelRun& run) {
    return run.document && (run.findings || !run.errors.empty()) && run.revision != run.document->behaviourRevision();
}

} // namespace

ExperimentRunner::ExperimentRunner(Workbench& workbench, NetDocument& document, QObject* parent)
    : QObject(parent), m_workbench(workbench) {
    m_job.setSubject(&document);
    m_refreshTimer.setSingleShot(true);
    m_refreshTimer.setInterval(60);
    connect(&m_refreshTimer, &QTimer::timeout, this, &ExperimentRunner::refresh);
    // The curves of a closed model stay until the next run.
    connect(&workbench, &Workbench::documentClosing, this, [this](NetDocument* closing) {
        if (ModelRun* run = runOf(closing))
            run->document = nullptr;
    });
    setCompared(document, true);
}

ModelRun* ExperimentRunner::runOf(const NetDocument* document) {
    const auto found = std::find_if(m_runs.begin(), m_runs.end(),
                                    [document](const ModelRun& run) { return run.document == document; });
    return found == m_runs.end() ? nullptr : &*found;
}

ModelRun* ExperimentRunner::firstStaleRun() {
    const auto found = std::find_if(m_runs.begin(), m_runs.end(), isStale);
    return found == m_runs.end() ? nullptr : &*found;
}

bool ExperimentRunner::isCompared(const NetDocument& other) const {
    return std::any_of(m_runs.begin(), m_runs.end(), [&other](const ModelRun& run) { return run.document == &other; });
}

void ExperimentRunner::setCompared(NetDocument& other, bool compared) {
    std::erase_if(m_runs, [&other](const ModelRun& run) { return run.document == &other; });
    other.disconnect(this);
    if (compared) {
        m_runs.push_back({.document = &other, .name = other.displayName()});
        connect(&other, &NetDocument::changed, this, [this](const NetChange& change) {
            if (change.behaviour)
                followEdit();
        });
    }
    if (m_experiment && !m_job.isRunning())
        runNext();
    emit changed();
}

void ExperimentRunner::run(const Experiment& experiment) {
    m_experiment = Experiment{.analysis = experiment.analysis, .options = experiment.options};
    m_refreshJob.abandon();
    std::erase_if(m_runs, [](const ModelRun& run) { return !run.document; });
    for (ModelRun& each : m_runs)
        each = {.document = each.document, .name = each.document->displayName()};
    m_quick = true;
    runNext();
    emit changed();
}

void ExperimentRunner::runNext() {
    const auto next = std::find_if(m_runs.begin(), m_runs.end(), [](const ModelRun& run) {
        return run.document && !run.findings && run.errors.empty();
    });
    if (next == m_runs.end()) {
        followEdit();
        return;
    }
    // Only compared, never followed, once the work has begun.
    const NetDocument* key = next->document;
    next->revision = key->behaviourRevision();
    const ModelRole role = next == m_runs.begin() ? ModelRole::Own : ModelRole::Compared;
    const auto work = [this, key, role, experiment = *m_experiment,
                       net = key->snapshot()](const Job& job, const BackgroundJob::Post& post) {
        const auto partial = [this, key, &post](Findings findings) {
            post([this, key, sofar = std::make_shared<const Findings>(std::move(findings))] {
                if (ModelRun* run = runOf(key))
                    run->findings = sofar;
                emit changed();
            });
        };
        return runToEnd(experiment, role, {.net = net, .partial = partial}, job);
    };
    QElapsedTimer clock;
    clock.start();
    m_job.start(m_workbench.limits(), work, [this, key, clock](Result<Ending> ending) {
        const bool whole = ending && !ending->interrupted;
        m_quick = m_quick && whole && !clock.hasExpired(quickExperimentMilliseconds);
        // Work that is slow to stop leaves the points that it has shown.
        if (ModelRun* run = runOf(key); run && (ending || !run->findings || ending.error().status != Status::Cancelled))
            store(*run, ending ? std::move(ending->result) : ending.errors());
        if (whole)
            runNext();
        emit changed();
    });
}

void ExperimentRunner::setFollowing(bool following) {
    m_following = following;
    followEdit();
}

void ExperimentRunner::followEdit() {
    if (m_following && m_quick && firstStaleRun() && !m_job.isRunning() && !m_refreshJob.isRunning() &&
        !m_refreshTimer.isActive())
        m_refreshTimer.start();
    emit changed();
}

void ExperimentRunner::refresh() {
    const ModelRun* stale = firstStaleRun();
    if (!stale || m_job.isRunning())
        return;
    const NetDocument* key = stale->document;
    const ModelRole role = stale == m_runs.data() ? ModelRole::Own : ModelRole::Compared;
    Limits limits = m_workbench.limits();
    limits.timeoutSeconds = 1.5;
    m_refreshJob.start(
        limits,
        [role, experiment = *m_experiment, net = key->snapshot()](const Job& job) {
            return runToEnd(experiment, role, {.net = net}, job);
        },
        [this, key, revision = key->behaviourRevision()](Result<Ending> ending) {
            m_quick = ending && !ending->interrupted;
            if (ModelRun* run = runOf(key); run && m_quick) {
                store(*run, std::move(ending->result));
                run->revision = revision;
            }
            followEdit();
        });
}

bool ExperimentRunner::isOutOfDate() const {
    return !m_refreshTimer.isActive() && !m_refreshJob.isRunning() &&
           std::any_of(m_runs.begin(), m_runs.end(), isStale);
}

} // namespace tangible::gui

#include "moc_experiment_runner.cpp"
