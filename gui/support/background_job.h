#pragma once

#include "core/support/job.h"

#include <QObject>

#include <exception>
#include <functional>
#include <memory>
#include <utility>

namespace tangible::gui {

/// What to tell the user of an exception that ended some work.
[[nodiscard]] Diagnostic describeException(const std::exception_ptr& exception);

/// Runs one piece of work at a time off the GUI thread. Starting again or destroying it abandons the work in hand
/// without waiting, and its callback is then never called; so work must own all that it uses.
class BackgroundJob final : public QObject {
    Q_OBJECT
public:
    /// Callable from any thread: runs a function on the GUI thread unless the work was abandoned by then.
    using Post = std::function<void(std::function<void()>)>;

    enum class Kind : std::uint8_t {
        Asked,       ///< The user waits for it, and the command Cancel stops it.
        Unasked,     ///< It follows an edit. Only a few such run at a time, however many nets are open.
        Unstoppable, ///< It starts at once and runs to its end, as saving must.
    };

    explicit BackgroundJob(Kind kind = Kind::Asked, QObject* parent = nullptr);
    ~BackgroundJob() override;

    /// The document that the work is about. Without one it is about the whole window.
    void setSubject(const QObject* document) { m_subject = document; }

    /// `work(const Job&)` or `work(const Job&, const Post&)` returns a `Result`, which `done` gets on the GUI thread.
    /// Whatever the work throws becomes that result's error, and its checkpoints answer to the job.
    template <typename Work, typename Finish>
    void start(Limits limits, Work work, Finish done) {
        auto attempt = [work = std::move(work)](const Job& job, const Post& post) mutable {
            if constexpr (std::is_invocable_v<Work&, const Job&>)
                return work(job);
            else
                return work(job, post);
        };
        using Outcome = std::invoke_result_t<decltype(attempt)&, const Job&, const Post&>;
        const auto finish = std::make_shared<Finish>(std::move(done));
        launch(
            limits,
            [attempt = std::move(attempt), finish](const Job& job, const Post& post) mutable -> std::function<void()> {
                return
                    [finish, result = std::make_shared<Outcome>(attempt(job, post))] { (*finish)(std::move(*result)); };
            },
            [finish](const Diagnostic& failure) { (*finish)(Outcome(failure)); });
    }

    /// Asks the work to stop. Its callback gets whatever it returns, or `Status::Cancelled` if that takes most of a
    /// second.
    void cancel();
    void abandon();
    [[nodiscard]] bool isRunning() const { return m_run != nullptr; }

    /// Lets go of something that may be slow to free, off the GUI thread.
    static void dispose(std::shared_ptr<const void> large);
    /// Blocks until all abandoned work has ended. Called before the program exits.
    static void waitForAll();

signals:
    void runningChanged(bool running);
    void progressed(const tangible::Progress& progress); ///< At most ten times a second.

private:
    friend class AskedJobs;
    struct Run;
    using Task = std::function<std::function<void()>(const Job&, const Post&)>;
    void launch(Limits limits, Task work, std::function<void(const Diagnostic&)> fail);
    void endRun();

    Kind m_kind;
    const QObject* m_subject = nullptr;
    std::shared_ptr<Run> m_run;
};

/// The running work that the user has asked for, in the whole program.
class AskedJobs final : public QObject {
    Q_OBJECT
public:
    [[nodiscard]] static AskedJobs& instance();
    /// The jobs about this document, which may be null, and those about the whole window.
    [[nodiscard]] QList<BackgroundJob*> about(const QObject* document) const;

signals:
    void changed();

private:
    friend class BackgroundJob;
    QList<BackgroundJob*> m_jobs;
};

} // namespace tangible::gui
