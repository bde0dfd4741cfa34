#include "gui/support/background_job.h"

#include "core/support/checkpoint.h"
#include "gui/support/memory_reserve.h"

#include <QCoreApplication>
#include <QThreadPool>
#include <QTimer>

#include <atomic>

namespace tangible::gui {

struct BackgroundJob::Run {
    std::stop_source stop;
    std::atomic<BackgroundJob*> owner = nullptr; ///< Followed on the GUI thread only; null once the run has ended.
    std::function<void(const Diagnostic&)> fail;
    std::atomic<std::int64_t> lastReportMs = 0;

    void endWith(const Diagnostic& failure) const {
        owner.load()->endRun();
        fail(failure);
    }
};

namespace {

/// So many that a short job never queues behind long ones.
constexpr int mostJobThreads = 64;
/// Each thread costs address space, and the checks of a large net cost memory.
constexpr int mostUnaskedThreads = 3;
/// How long cancelled work has to hand in what it has done so far.
constexpr int lastWordsMs = 800;

QThreadPool& poolFor(BackgroundJob::Kind kind) {
    static QThreadPool asked;
    static QThreadPool unasked;
    asked.setMaxThreadCount(mostJobThreads);
    unasked.setMaxThreadCount(mostUnaskedThreads);
    return kind == BackgroundJob::Kind::Unasked ? unasked : asked;
}

/// Work that nobody asked for leaves most of the memory to the window and to work that somebody did.
Limits limitsFor(BackgroundJob::Kind kind, Limits limits) {
    if (kind == BackgroundJob::Kind::Unasked)
        limits.maxMemoryBytes =
            std::min(limits.maxMemoryBytes ? limits.maxMemoryBytes : UINT64_MAX, defaultMemoryLimit() / 2);
    return limits;
}

std::int64_t nowMs() {
    using namespace std::chrono;
    return duration_cast<milliseconds>(steady_clock::now().time_since_epoch()).count();
}

} // namespace

Diagnostic describeException(const std::exception_ptr& exception) {
    const auto internal = [](const std::string& what) {
        return Diagnostic{Status::NotApplicable,
                          msg("The work ended with an error inside Tangible (%1). The net is unharmed.", what)};
    };
    try {
        std::rethrow_exception(exception);
    } catch (const std::bad_alloc&) {
        return outOfMemory();
    } catch (const WorkStopped& stopped) {
        return stopped.reason;
    } catch (const std::exception& error) {
        return internal(error.what());
    } catch (...) {
        return internal("?");
    }
}

BackgroundJob::BackgroundJob(Kind kind, QObject* parent) : QObject(parent), m_kind(kind) {}

BackgroundJob::~BackgroundJob() {
    blockSignals(true);
    // Its owner may be half destroyed, so the news that it has ended waits.
    if (AskedJobs& asked = AskedJobs::instance(); asked.m_jobs.removeOne(this))
        QMetaObject::invokeMethod(&asked, &AskedJobs::changed, Qt::QueuedConnection);
    abandon();
}

void BackgroundJob::cancel() {
    if (!m_run || !m_run->stop.request_stop())
        return;
    QTimer::singleShot(lastWordsMs, Qt::PreciseTimer, this, [run = m_run] {
        if (run->owner)
            run->endWith(Job({}, run->stop.get_token()).interruption().value());
    });
}

void BackgroundJob::abandon() {
    if (!m_run)
        return;
    m_run->stop.request_stop();
    endRun();
}

void BackgroundJob::endRun() {
    std::exchange(m_run, nullptr)->owner = nullptr;
    if (AskedJobs& asked = AskedJobs::instance(); asked.m_jobs.removeOne(this))
        emit asked.changed();
    emit runningChanged(false);
}

void BackgroundJob::dispose(std::shared_ptr<const void> large) {
    if (large)
        poolFor(Kind::Unasked).start([large = std::move(large)] {});
}

void BackgroundJob::waitForAll() {
    poolFor(Kind::Asked).waitForDone();
    poolFor(Kind::Unasked).waitForDone();
}

void BackgroundJob::launch(Limits limits, Task work, std::function<void(const Diagnostic&)> fail) {
    abandon();
    const auto run = m_run = std::make_shared<Run>();
    run->owner = this;
    run->fail = std::move(fail);
    const Post post = [run](std::function<void()> action) {
        // A large result that nobody wants is better freed here than on the GUI thread.
        if (!run->owner)
            return;
        QMetaObject::invokeMethod(
            QCoreApplication::instance(),
            [run, action = std::move(action)] {
                if (run->owner)
                    action();
            },
            Qt::QueuedConnection);
    };
    const auto sink = [run, post](const Progress& progress) {
        const std::int64_t now = nowMs();
        if (now - run->lastReportMs < 100)
            return;
        run->lastReportMs = now;
        post([run, progress] { emit run->owner.load()->progressed(progress); });
    };
    if (AskedJobs& asked = AskedJobs::instance(); m_kind == Kind::Asked) {
        asked.m_jobs << this;
        emit asked.changed();
    }
    poolFor(m_kind).start([run, post, limits, sink, kind = m_kind, work = std::move(work)] {
        if (!run->owner && kind != Kind::Unstoppable)
            return;
        try {
            const Job job(limitsFor(kind, limits), run->stop.get_token(), sink);
            const LimitWatch watch(job);
            std::optional<ReserveGuard> guard;
            if (kind != Kind::Unstoppable)
                guard.emplace();
            post([run, deliver = work(job, post)] {
                run->owner.load()->endRun();
                deliver();
            });
        } catch (...) {
            post([run, exception = std::current_exception()] { run->endWith(describeException(exception)); });
        }
    });
    emit runningChanged(true);
}

AskedJobs& AskedJobs::instance() {
    static AskedJobs jobs;
    return jobs;
}

QList<BackgroundJob*> AskedJobs::about(const QObject* document) const {
    QList<BackgroundJob*> jobs = m_jobs;
    jobs.removeIf([document](const BackgroundJob* job) { return job->m_subject && job->m_subject != document; });
    return jobs;
}

} // namespace tangible::gui

#include "moc_background_job.cpp"
