#pragma once

#include <QSocketNotifier>

#include <functional>

namespace tangible::gui {

/// Lets the program do one last thing, on the GUI thread, before SIGTERM, SIGHUP, SIGINT or SIGXCPU ends it.
/// There may be only one.
class TerminationWatch {
public:
    explicit TerminationWatch(std::function<void()> lastAct);
    ~TerminationWatch();
    Q_DISABLE_COPY_MOVE(TerminationWatch)

private:
    QSocketNotifier m_notifier{QSocketNotifier::Read};
};

} // namespace tangible::gui
