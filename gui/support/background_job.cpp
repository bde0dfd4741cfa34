#include "gui/support/background_job.h"

#include <QCoreApplication>
#include <QThreadPool>

#include <atomic>

namespace tangible::gui {

struct BackgroundJob::Run {
    std::stop_source stop;
    BackgroundJob* owner = nullptr; ///< Touched on the GUI thread only; null once abandoned.
    std::atomic<std::int64_t> lastReportMs = 0;
};

namespace {

/// So many that a short job never queues behind long ones.
constexpr int mostJobThreads = 64;

std::int64_t nowMs() {
    using namespace std::chrono;
    return duration_cast<milliseconds>(steady_clock::now().time_since_epoch()).count();
}

} // namespace

BackgroundJob::BackgroundJob(QObject* parent) : QObject(parent) {}

BackgroundJob::~BackgroundJob() {
    blockSignals(true);
    abandon();
}

Diagnostic BackgroundJob::outOfMemory() {
    return {Status::LimitReached, msg("The machine ran out of memory. Close other programs or use a smaller model.")};
}

void BackgroundJob::cancel() {
    if (m_run)
        m_run->stop.request_stop();
}

void BackgroundJob::abandon() {
    if (!m_run)
        return;
    cancel();
    std::exchange(m_run, nullptr)->owner = nullptr;
    emit runningChanged(false);
}

void BackgroundJob::waitForAll() {
    QThreadPool::globalInstance()->waitForDone();
}

void BackgroundJob::launch(Limits limits, std::function<std::function<void()>(const Job&, const Post&)> work) {
    abandon();
    const auto run = m_run = std::make_shared<Run>();
    run->owner = this;
    const Post post = [run](std::function<void()> action) {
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
        post([run, progress] { emit run->owner->progressed(progress); });
    };
    QThreadPool& threads = *QThreadPool::globalInstance();
    threads.setMaxThreadCount(mostJobThreads);
    threads.start([run, post, job = Job(limits, run->stop.get_token(), sink), work = std::move(work)] {
        post([run, deliver = work(job, post)] {
            BackgroundJob* owner = std::exchange(run->owner, nullptr);
            owner->m_run.reset();
            emit owner->runningChanged(false);
            deliver();
        });
    });
    emit runningChanged(true);
}

} // namespace tangible::gui

#include "moc_background_job.cpp"
