#pragma once

#include <cstddef>

// Under `ulimit -v` all threads share one allowance, and Qt crashes where an allocation fails. So background work has
// to run out of memory while the window still has some.
namespace tangible::gui {

/// Called once, before any background work.
void prepareForScarceMemory();

/// While it lives, this thread may not touch the window's reserve.
class ReserveGuard {
public:
    ReserveGuard();
    ReserveGuard(const ReserveGuard&) = delete;
    ReserveGuard& operator=(const ReserveGuard&) = delete;
    ~ReserveGuard();
};

/// Whether so much more would leave the reserve whole.
[[nodiscard]] bool hasMemoryFor(std::size_t bytes);
/// Whether this thread may allocate so much. For the program's `operator new`; it costs a comparison, as a rule.
[[nodiscard]] bool mayAllocate(std::size_t bytes);

} // namespace tangible::gui
