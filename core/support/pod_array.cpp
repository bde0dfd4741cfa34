#include "core/support/pod_array.h"

#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <new>

namespace tangible {
namespace {

std::size_t pageSize() {
    static const auto size = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
    return size;
}

std::size_t offsetInPage(const void* address) {
    return reinterpret_cast<std::uintptr_t>(address) % pageSize();
}

} // namespace

void* reallocateLarge(void* block, std::size_t bytes) {
    void* moved = std::realloc(block, bytes);
    if (!moved)
        throw std::bad_alloc();
#ifdef MADV_HUGEPAGE
    // The advice covers the allocator's own first and last page too: a split mapping could not be moved as one.
    if (bytes >= (std::size_t{4} << 20U))
        madvise(static_cast<char*>(moved) - offsetInPage(moved), bytes + offsetInPage(moved), MADV_HUGEPAGE);
#endif
    return moved;
}

void releasePages(void* begin, std::size_t bytes) {
    const std::size_t skipped = (pageSize() - offsetInPage(begin)) % pageSize();
    if (bytes >= skipped + pageSize())
        madvise(static_cast<char*>(begin) + skipped, (bytes - skipped) / pageSize() * pageSize(), MADV_DONTNEED);
}

} // namespace tangible
