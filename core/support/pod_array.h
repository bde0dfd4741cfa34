#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <cstring>
#include <type_traits>
#include <utility>

namespace tangible {

/// `realloc` that asks for huge pages for large blocks and throws `std::bad_alloc` on failure.
[[nodiscard]] void* reallocateLarge(void* block, std::size_t bytes);
/// Gives the whole pages inside a range back to the system. Their contents are lost.
void releasePages(void* begin, std::size_t bytes);

/// A vector for very many plain values: it grows without copying where the system can, and leaves new entries
/// unset, so that memory is used only once it is written.
template <typename T>
class PodArray {
    static_assert(std::is_trivially_copyable_v<T>);

public:
    PodArray() = default;
    explicit PodArray(std::size_t size) { resize(size); }
    PodArray(std::size_t size, T value) : PodArray(size) { std::fill_n(m_data, size, value); }
    PodArray(const PodArray& other) { append(other.data(), other.size()); }
    PodArray(PodArray&& other) noexcept { swap(other); }
    PodArray& operator=(PodArray other) noexcept {
        swap(other);
        return *this;
    }
    ~PodArray() { std::free(m_data); }

    void swap(PodArray& other) noexcept {
        std::swap(m_data, other.m_data);
        std::swap(m_size, other.m_size);
        std::swap(m_capacity, other.m_capacity);
    }
    void resize(std::size_t size) {
        if (size > m_capacity) [[unlikely]] {
            const std::size_t capacity = std::max(size, m_capacity + m_capacity / 4 + 16);
            m_data = static_cast<T*>(reallocateLarge(m_data, capacity * sizeof(T)));
            m_capacity = capacity;
        }
        m_size = size;
    }
    /// Adds `count` unset entries and returns the first.
    T* extend(std::size_t count) {
        resize(m_size + count);
        return m_data + m_size - count;
    }
    void add(T value) { *extend(1) = value; }
    void append(const T* values, std::size_t count) { std::copy_n(values, count, extend(count)); }
    void clear() { m_size = 0; }

    [[nodiscard]] std::size_t size() const { return m_size; }
    [[nodiscard]] bool empty() const { return m_size == 0; }
    [[nodiscard]] std::size_t bytes() const { return m_size * sizeof(T); }
    [[nodiscard]] T* data() { return m_data; }
    [[nodiscard]] const T* data() const { return m_data; }
    [[nodiscard]] T* begin() { return m_data; }
    [[nodiscard]] T* end() { return m_data + m_size; }
    [[nodiscard]] const T* begin() const { return m_data; }
    [[nodiscard]] const T* end() const { return m_data + m_size; }
    [[nodiscard]] T& back() { return m_data[m_size - 1]; }
    [[nodiscard]] const T& back() const { return m_data[m_size - 1]; }
    T& operator[](std::size_t index) { return m_data[index]; }
    const T& operator[](std::size_t index) const { return m_data[index]; }

private:
    T* m_data = nullptr;
    std::size_t m_size = 0;
    std::size_t m_capacity = 0;
};

} // namespace tangible
