#include "core/analysis/sweep/sweep_points.h"

#include "core/analysis/simulate/exact_beside.h"
#include "core/analysis/sweep/packed_points.h"
#include "core/net/modules/flatten.h"
#include "core/support/checkpoint.h"

#include <algorithm>
#include <atomic>
#include <future>
#include <mutex>

namespace tangible {
namespace {

/// Null unless it has a runner for a series of points. A copy of an entry may have been given another `run`, for which
/// the runner does not stand.
const SweepAbilities* seriesAbilities(const Analysis& analysis) {
    return &analysis == findAnalysis(analysis.name) && analysis.sweep && analysis.sweep->runner ? &*analysis.sweep
                                                                                                : nullptr;
}

/// Computes points one after another. A copy takes along what the analysis has kept.
class PointWorker {
public:
    explicit PointWorker(const PointBatch& batch) : m_batch(&batch) {
        if (const SweepAbilities* abilities = seriesAbilities(*batch.analysis))
            m_runner = abilities->runner;
    }

    Result<PointFigures> compute(std::size_t point, const Job& job) {
        try {
            const auto net = withinLimits(job, [&] { return m_batch->netAt(point); });
            if (!net)
                return net.errors();
            const AnalysisRunner& run = m_runner ? m_runner : m_batch->analysis->run;
            Request request{.net = net->source, .options = m_batch->options, .wanted = {.chartSamples = 0}};
            const auto exact = takeExactBeside(*net, request, job);
            auto findings = exact ? run(*net, request, job) : exact.errors();
            if (!findings)
                return findings.errors();
            std::ranges::copy(exact->warnings, std::back_inserter(findings->warnings));
            if (!exact->values.empty())
                addExactBeside(*findings, exact->values);
            std::ranges::move(outdatedShapeWarnings(net->source, net->parameters),
                              std::back_inserter(findings->warnings));
            return PointFigures{std::move(findings->data),   std::move(findings->warnings), findings->significantDigits,
                                std::move(findings->values), findings->guarantee,           exact->values};
        } catch (const std::bad_alloc&) {
            return Diagnostic{Status::LimitReached, msg("The machine ran out of memory. Use a smaller model.")};
        }
    }

private:
    Result<Findings> takeExactBeside(const CompiledNet& net, Request& request, const Job& job) const {
        const std::optional<SweepAbilities>& abilities = m_batch->analysis->sweep;
        if (!abilities || !abilities->exactBeside)
            return Findings();
        auto exact = abilities->exactBeside(net, request, job);
        request.options.erase("exact");
        return exact;
    }

    const PointBatch* m_batch;
    AnalysisRunner m_runner;
};

/// Gives each worker a stretch of consecutive positions. One that runs out takes half of the longest left.
class Stretches {
public:
    Stretches(std::size_t count, std::size_t workers) {
        for (std::size_t w = 0; w < workers; ++w)
            m_left.push_back({count * w / workers, count * (w + 1) / workers});
    }

    std::optional<std::size_t> take(std::size_t worker) {
        const std::scoped_lock lock(m_mutex);
        Stretch& own = m_left[worker];
        if (own.size() == 0) {
            Stretch& longest = *std::ranges::max_element(m_left, {}, &Stretch::size);
            if (longest.size() == 0)
                return std::nullopt;
            own = {longest.next + longest.size() / 2, longest.end};
            longest.end = own.next;
        }
        return own.next++;
    }

private:
    struct Stretch {
        std::size_t next = 0;
        std::size_t end = 0;
        [[nodiscard]] std::size_t size() const { return end - next; }
    };
    std::mutex m_mutex;
    std::vector<Stretch> m_left;
};

class BatchRun {
public:
    using Update = std::function<void(const std::vector<PointOutcome>&)>;

    BatchRun(const PointBatch& batch, PointPacker* packer, const Job& job, const Update& update)
        : m_batch(batch), m_packer(packer), m_job(job), m_update(update), m_outcomes(batch.order.size()),
          m_keptBytes(packer ? m_outcomes.size() * bytesOfAnyPoint : 0) {}

    ComputedPoints run() {
        std::vector<std::size_t> points = m_batch.order;
        std::vector<PointWorker> workers{PointWorker(m_batch)};
        const SweepAbilities* abilities = seriesAbilities(*m_batch.analysis);
        if (m_batch.oneStateSpace && !points.empty() && abilities && abilities->sharesStateSpace) {
            // The first point, with all the threads, builds the state space that the workers then share.
            computeSideBySide({points.front()}, workers);
            points.erase(points.begin());
        }
        workers.resize(std::clamp<std::size_t>(points.size(), 1, m_job.limits().threads), workers.front());
        computeSideBySide(points, workers);
        if (workers.size() > 1) {
            workers = {PointWorker(m_batch)};
            computeSideBySide(takeBackThoseOverLimits(points), workers);
        }
        return {std::move(m_outcomes), m_done < m_batch.order.size() ? whyStop() : std::nullopt};
    }

private:
    /// For its outcome, its place in the grid and the order, and its row.
    static constexpr std::uint64_t bytesOfAnyPoint = sizeof(PointOutcome) + 160;

    /// Results may not take the last tenth of the memory, since no point could be computed in less.
    [[nodiscard]] std::optional<Diagnostic> whyStop() const {
        auto interruption = m_job.interruption();
        return interruption ? interruption : m_job.overMemory(m_keptBytes + m_keptBytes / 9);
    }

    void computeSideBySide(const std::vector<std::size_t>& points, std::vector<PointWorker>& workers) {
        const auto parts = static_cast<unsigned>(workers.size());
        Stretches stretches(points.size(), workers.size());
        std::vector<std::future<void>> running;
        for (std::size_t w = 0; w < workers.size(); ++w)
            running.push_back(std::async(std::launch::async, [&, w] {
                for (auto at = stretches.take(w); at && !whyStop(); at = stretches.take(w))
                    record(points[*at], workers[w].compute(points[*at], m_job.holding(m_keptBytes).share(parts)));
            }));
        for (std::future<void>& worker : running) {
            while (worker.wait_for(std::chrono::milliseconds(100)) != std::future_status::ready)
                publish();
            worker.get();
        }
    }

    /// A point that outgrew its share of the memory may fit into the whole.
    std::vector<std::size_t> takeBackThoseOverLimits(const std::vector<std::size_t>& tried) {
        std::vector<std::size_t> points;
        for (const std::size_t point : tried) {
            PointOutcome& outcome = m_outcomes[point];
            if (outcome && !outcome->ok() && outcome->error().status == Status::LimitReached && !whyStop()) {
                outcome.reset();
                --m_done;
                points.push_back(point);
            }
        }
        return points;
    }

    void record(std::size_t point, Result<PointFigures> outcome) {
        constexpr std::uint64_t bytesOfADiagnostic = sizeof(Diagnostic) + 400;
        if (m_packer && outcome)
            m_keptBytes += m_packer->pack(*outcome);
        if (m_packer)
            m_keptBytes += (outcome ? outcome->warnings : outcome.errors()).size() * bytesOfADiagnostic;
        const std::scoped_lock lock(m_mutex);
        m_outcomes[point] = std::move(outcome);
        ++m_done;
    }

    void publish() {
        const std::scoped_lock lock(m_mutex);
        m_job.report({.stage = msg("Computing the points"),
                      .count = m_done,
                      .fraction = static_cast<double>(m_done) / static_cast<double>(m_outcomes.size())});
        const auto start = std::chrono::steady_clock::now();
        if (!m_update || m_done == m_published || start < m_nextUpdate)
            return;
        m_update(m_outcomes);
        m_published = m_done;
        // The workers wait meanwhile, so updates may take only a tenth of the time.
        m_nextUpdate = start + 10 * (std::chrono::steady_clock::now() - start);
    }

    const PointBatch& m_batch;
    PointPacker* m_packer;
    const Job& m_job;
    const Update& m_update;
    std::mutex m_mutex; ///< Guards the next two.
    std::vector<PointOutcome> m_outcomes;
    std::size_t m_done = 0;
    std::atomic<std::uint64_t> m_keptBytes;
    std::size_t m_published = 0;
    std::chrono::steady_clock::time_point m_nextUpdate;
};

} // namespace

MeasuredValue PointFigures::figure(const Quantity& quantity) const {
    MeasuredValue found{.guarantee = guarantee.value_or(Guarantee::Estimated)};
    if (const MeasuredValue* given = quantity.in(values)) {
        found = *given;
    } else if (values.empty()) { // An analysis that was written for release 1.0 gives data alone.
        const Sample sample = quantity.read(data);
        found = {sample.y, sample.low, sample.high, found.guarantee};
    }
    if (!found.value && !found.low && !found.high && found.note.empty())
        found.note = msg("There is no value for %1 at this point.", quantity.id);
    return found;
}

std::vector<PointOutcome> runPoints(const PointBatch& batch, const Job& job,
                                    const std::function<void(const std::vector<PointOutcome>&)>& update) {
    ComputedPoints points = computePoints(batch, nullptr, job, update);
    for (PointOutcome& outcome : points.outcomes)
        if (!outcome)
            outcome = points.whyUndone.value();
    return std::move(points.outcomes);
}

ComputedPoints computePoints(const PointBatch& batch, PointPacker* packer, const Job& job,
                             const std::function<void(const std::vector<PointOutcome>&)>& update) {
    return BatchRun(batch, packer, job, update).run();
}

} // namespace tangible
