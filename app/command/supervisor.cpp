#include "app/command/supervisor.h"

#include "app/command/console.h"
#include "core/output/cell_text.h"
#include "core/support/machine.h"
#include "core/support/saving.h"
#include "core/support/text.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include <atomic>
#include <condition_variable>
#include <csignal>
#include <cstdio>
#include <cstdlib>

namespace tangible::cli {
namespace {

using namespace std::chrono_literals;

constexpr auto watchInterval = 5ms; ///< Memory can grow by some megabytes in this time.
constexpr auto drawingInterval = 50ms;
constexpr auto quietStart = 400ms;
constexpr auto timeToStop = 800ms;
/// `timeout` and some shells send a signal twice, to the process and to its group.
constexpr auto sameKeystroke = 250ms;

std::atomic<int> signalsReceived{0};

void countSignal(int /*signal*/) {
    ++signalsReceived;
}

void handleStopSignals(void (*handler)(int)) {
    std::signal(SIGINT, handler);
    std::signal(SIGTERM, handler);
}

bool canShowProgress() {
    const char* terminal = std::getenv("TERM");
    return isatty(STDERR_FILENO) != 0 && !isLogging() && !(terminal && std::string_view(terminal) == "dumb");
}

std::size_t terminalColumns() {
    winsize size{};
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 10 ? size.ws_col : 80;
}

std::string progressLine(const Progress& progress, std::chrono::seconds elapsed) {
    std::vector<Message> parts{progress.stage};
    if (progress.count)
        parts.emplace_back(*progress.count);
    if (progress.fraction)
        parts.emplace_back(std::to_string(static_cast<int>(*progress.fraction * 100)) + "%");
    if (progress.residual)
        parts.push_back(msg("residual %1", formatNumber(*progress.residual, 2)));
    parts.push_back(msg("%1 s", elapsed.count()));
    return printable(Message::join(parts, "  ").str());
}

} // namespace

Supervisor::Supervisor(Display display, const Limits& limits)
    : m_display(display), m_job(limits, m_stop.get_token(), std::bind_front(&Supervisor::noteProgress, this)),
      m_residentAtStart(residentBytes()) {
    signalsReceived = 0;
    handleStopSignals(countSignal);
    m_watcher = std::jthread([this](const std::stop_token& finished) { watch(finished); });
}

Supervisor::~Supervisor() {
    finish();
}

void Supervisor::noteProgress(const Progress& progress) {
    const std::scoped_lock lock(m_mutex);
    if (isLogging() && (!m_progress || m_progress->stage != progress.stage))
        logStage(progress.stage);
    m_progress = progress;
}

void Supervisor::beginOutput(Output output) {
    m_writesPartialResults = m_job.interruption().has_value();
    m_output = output;
}

std::optional<Diagnostic> Supervisor::overMemory() const {
    // Work that counts its own memory should be the first to notice, since it can say more and keep what it has.
    constexpr std::uint64_t leastAllowance = 10U << 20U;
    const std::uint64_t excused = m_residentAtStart + std::max(leastAllowance, m_job.limits().maxMemoryBytes / 20);
    const std::uint64_t resident = residentBytes();
    return m_job.overMemory(resident - std::min(resident, excused));
}

void Supervisor::endProcess(const Diagnostic& reason) {
    clearProgress();
    abandonSaving();
    const ExitStatus status = printDiagnostics({reason});
    if (m_output == Output::Printed)
        printHint(msg("What has been printed is incomplete."));
    std::_Exit(status);
}

void Supervisor::clearProgress() {
    const std::scoped_lock lock(m_mutex);
    m_progress.reset();
    if (std::exchange(m_lineShown, false))
        std::fputs("\r\x1b[K", stderr);
}

void Supervisor::finish() {
    m_watcher = {};
    handleStopSignals(SIG_DFL);
    clearProgress();
}

void Supervisor::watch(const std::stop_token& finished) {
    const bool showsProgress = m_display == Display::Lines || canShowProgress();
    auto nextDrawing = m_start + quietStart;
    std::mutex sleeping;
    std::unique_lock lock(sleeping);
    std::condition_variable_any alarm;
    std::chrono::steady_clock::time_point stopAsked;
    auto lastUninterrupted = m_start;
    while (!alarm.wait_for(lock, finished, watchInterval, [&finished] { return finished.stop_requested(); })) {
        const auto now = std::chrono::steady_clock::now();
        const bool signalled = signalsReceived.exchange(0) > 0;
        if (signalled && m_stop.request_stop())
            stopAsked = now;
        else if (signalled && now - stopAsked > sameKeystroke)
            endProcess({Status::Cancelled, msg("Cancelled.")});
        if (signalled && now == stopAsked)
            m_writesPartialResults = false;
        if (const auto reason = m_job.interruption(); !reason || m_writesPartialResults)
            lastUninterrupted = now;
        else if (now - lastUninterrupted > timeToStop)
            endProcess(*reason);
        if (const auto reason = overMemory())
            endProcess(*reason);
        if (showsProgress && now > nextDrawing) {
            drawProgress();
            nextDrawing = now + (m_display == Display::Lines ? 1000ms : drawingInterval);
        }
    }
}

void Supervisor::drawProgress() {
    const std::scoped_lock lock(m_mutex);
    if (!m_progress)
        return;
    const auto elapsed = std::chrono::duration_cast<std::chrono::seconds>(std::chrono::steady_clock::now() - m_start);
    const std::string line = progressLine(*m_progress, elapsed);
    if (m_display == Display::Lines) {
        std::fprintf(stderr, "progress: %s\n", line.c_str());
        return;
    }
    std::fprintf(stderr, "\r%s\x1b[K", abbreviated(line, terminalColumns() - 1).c_str());
    m_lineShown = true;
}

} // namespace tangible::cli
