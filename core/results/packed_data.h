#pragma once

#include "core/support/data.h"

#include <memory>
#include <mutex>

namespace tangible {

/// A tree of data that keeps only its numbers, and shares its keys and texts with other trees of the same shape.
class PackedData {
public:
    [[nodiscard]] Data unpacked() const;
    /// What it added to the memory in use, which includes the shape only if that was new.
    [[nodiscard]] std::uint64_t bytes() const { return m_numbers.capacity() + m_shapeBytes; }

private:
    friend class DataPacker;

    std::shared_ptr<const Data> m_shape;
    std::string m_numbers; ///< For each leaf that is no text: its type, and then its bytes.
    std::uint64_t m_shapeBytes = 0;
};

/// Remembers the latest shapes. Thread-safe.
class DataPacker {
public:
    [[nodiscard]] PackedData pack(Data data);

private:
    std::mutex m_mutex;
    std::vector<std::shared_ptr<const Data>> m_shapes;
};

} // namespace tangible
