#include "gui/window/termination_watch.h"

#include <sys/eventfd.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>

namespace tangible::gui {
namespace {

constexpr std::array endingSignals{SIGTERM, SIGHUP, SIGINT, SIGXCPU};
/// After so long the program ends although its last act has not, for instance on a dead network drive.
constexpr unsigned lastActSeconds = 10;

// All that a signal handler can reach.
std::atomic<int> wakeUpFile = -1;
std::atomic<int> firstSignal = 0;

void noteSignal(int signal) {
    if (int none = 0; !firstSignal.compare_exchange_strong(none, signal))
        return;
    alarm(lastActSeconds);
    eventfd_write(wakeUpFile, 1);
}

/// A signal that the parent has chosen to ignore, as `nohup` does, stays ignored.
void handleEndingSignals(void (*handler)(int)) {
    for (const int signal : endingSignals)
        if (std::signal(signal, handler) == SIG_IGN)
            std::signal(signal, SIG_IGN);
}

} // namespace

TerminationWatch::TerminationWatch(std::function<void()> lastAct) {
    wakeUpFile = eventfd(0, EFD_CLOEXEC);
    if (wakeUpFile < 0)
        return;
    m_notifier.setSocket(wakeUpFile);
    m_notifier.setEnabled(true);
    QObject::connect(&m_notifier, &QSocketNotifier::activated, &m_notifier, [this, lastAct = std::move(lastAct)] {
        m_notifier.setEnabled(false);
        lastAct();
        std::signal(firstSignal, SIG_DFL);
        std::raise(firstSignal);
    });
    handleEndingSignals(noteSignal);
}

TerminationWatch::~TerminationWatch() {
    handleEndingSignals(SIG_DFL);
    m_notifier.setEnabled(false);
    close(wakeUpFile.exchange(-1));
}

} // namespace tangible::gui
