#pragma once

#include "core/support/job.h"

#include <new>

// Limits for the stages whose signatures take no job and whose memory is too scattered to add up, such as flattening
// and compiling. They call `checkpoint` in their loops, and whoever has the job calls them through `withinLimits`.
namespace tangible {

/// Thrown by `checkpoint`, and caught by `withinLimits`.
struct WorkStopped {
    Diagnostic reason;
};

/// While it lives, the checkpoints of this thread answer to the job. Memory is the growth of the process meanwhile.
class LimitWatch {
public:
    explicit LimitWatch(const Job& job);
    LimitWatch(const LimitWatch&) = delete;
    LimitWatch& operator=(const LimitWatch&) = delete;
    ~LimitWatch();

    /// Throws `WorkStopped` if the job is interrupted, or cannot have `moreBytes` on top of what it holds.
    void check(std::uint64_t moreBytes);

private:
    const Job& m_job;
    LimitWatch* m_outer;
    std::optional<std::uint64_t> m_residentAtStart; ///< Read at the first check, which small work never reaches.
};

/// Marks `steps` of work, each of about a microsecond. It costs a subtraction, and outside `withinLimits` does nothing.
void checkpoint(std::size_t steps = 1);
/// To be called before one large allocation.
void checkRoomFor(std::uint64_t bytes);

[[nodiscard]] Diagnostic outOfMemory();

/// The result of `work`, or why a checkpoint or a lack of memory ended it.
template <typename Work>
[[nodiscard]] auto withinLimits(const Job& job, const Work& work) -> decltype(work()) {
    try {
        LimitWatch watch(job);
        return work();
    } catch (const WorkStopped& stopped) {
        return stopped.reason;
    } catch (const std::bad_alloc&) {
        return outOfMemory();
    }
}

} // namespace tangible
