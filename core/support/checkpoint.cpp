#include "core/support/checkpoint.h"

#include "core/support/machine.h"

namespace tangible {
namespace {

constexpr std::size_t stepsBetweenChecks = 2048;

thread_local LimitWatch* currentWatch = nullptr;
thread_local std::size_t stepsToNextCheck = stepsBetweenChecks;

} // namespace

LimitWatch::LimitWatch(const Job& job) : m_job(job), m_outer(std::exchange(currentWatch, this)) {
    stepsToNextCheck = stepsBetweenChecks;
}

LimitWatch::~LimitWatch() {
    currentWatch = m_outer;
}

void LimitWatch::check(std::uint64_t moreBytes) {
    if (auto reason = m_job.interruption())
        throw WorkStopped{std::move(*reason)};
    const std::uint64_t resident = residentBytes();
    m_residentAtStart = std::min(m_residentAtStart.value_or(resident), resident);
    if (auto reason = m_job.overMemory(resident - *m_residentAtStart + moreBytes))
        throw WorkStopped{std::move(*reason)};
}

void checkpoint(std::size_t steps) {
    if (steps < stepsToNextCheck) {
        stepsToNextCheck -= steps;
        return;
    }
    stepsToNextCheck = stepsBetweenChecks;
    if (currentWatch)
        currentWatch->check(0);
}

void checkRoomFor(std::uint64_t bytes) {
    constexpr std::uint64_t worthAsking = 1U << 20U;
    if (currentWatch && bytes >= worthAsking)
        currentWatch->check(bytes);
}

Diagnostic outOfMemory() {
    return {Status::LimitReached, msg("The machine ran out of memory. Close other programs or use a smaller model.")};
}

} // namespace tangible
