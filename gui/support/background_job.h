#pragma once

#include "core/support/job.h"

#include <QObject>

#include <functional>
#include <memory>
#include <utility>

namespace tangible::gui {

/// Runs one piece of work at a time off the GUI thread. Starting again or destroying it abandons the work in hand
/// without waiting, and its callback is then never called; so work must own all that it uses.
class BackgroundJob final : public QObject {
    Q_OBJECT
public:
    /// Callable from any thread: runs a function on the GUI thread unless the work was abandoned by then.
    using Post = std::function<void(std::function<void()>)>;

    explicit BackgroundJob(QObject* parent = nullptr);
    ~BackgroundJob() override;

    /// `work(const Job&)` or `work(const Job&, const Post&)` returns a `Result`, which `done` gets on the GUI thread.
    template <typename Work, typename Finish>
    void start(Limits limits, Work work, Finish done) {
        launch(limits, [work = std::move(work), done = std::move(done)](const Job& job, const Post& post) mutable {
            const auto attempt = [&] {
                if constexpr (std::is_invocable_v<Work&, const Job&>)
                    return work(job);
                else
                    return work(job, post);
            };
            std::shared_ptr<decltype(attempt())> result;
            try {
                result = std::make_shared<decltype(attempt())>(attempt());
            } catch (const std::bad_alloc&) {
                result = std::make_shared<decltype(attempt())>(outOfMemory());
            }
            return std::function<void()>([result, done = std::move(done)]() mutable { done(std::move(*result)); });
        });
    }

    /// Asks the work to stop. Its callback still gets whatever it returns.
    void cancel();
    void abandon();
    [[nodiscard]] bool isRunning() const { return m_run != nullptr; }

    /// Blocks until all abandoned work has ended. Called before the program exits.
    static void waitForAll();

signals:
    void runningChanged(bool running);
    void progressed(const tangible::Progress& progress); ///< At most ten times a second.

private:
    struct Run;
    static Diagnostic outOfMemory();
    void launch(Limits limits, std::function<std::function<void()>(const Job&, const Post&)> work);

    std::shared_ptr<Run> m_run;
};

} // namespace tangible::gui
