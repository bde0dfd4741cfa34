// Allocation as usual, except that it fails early for background work where memory is scarce.
#include "gui/support/memory_reserve.h"

#include <cstdlib>
#include <new>

// The sanitizers bring their own.
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)

[[gnu::noinline]] void* operator new(std::size_t bytes) {
    if (void* memory = tangible::gui::mayAllocate(bytes) ? std::malloc(bytes > 0 ? bytes : 1) : nullptr)
        return memory;
    throw std::bad_alloc();
}

[[gnu::noinline]] void operator delete(void* memory) noexcept {
    std::free(memory);
}

[[gnu::noinline]] void operator delete(void* memory, std::size_t /*bytes*/) noexcept {
    std::free(memory);
}

#endif
