#include "core/results/packed_data.h"

#include <algorithm>
#include <cstring>

namespace tangible {
namespace {

enum LeafType : char { NullLeaf, BoolLeaf, IntegerLeaf, RealLeaf };

bool isPackedLeaf(const Data::Value& value) {
    return !std::holds_alternative<std::string>(value) && !std::holds_alternative<Data::List>(value) &&
           !std::holds_alternative<Data::Object>(value);
}

bool haveSameShape(const Data& first, const Data& second) {
    const Data::Value& one = first.value();
    const Data::Value& other = second.value();
    if (one.index() != other.index() || isPackedLeaf(one))
        return isPackedLeaf(one) && isPackedLeaf(other);
    if (const auto* items = std::get_if<Data::List>(&one))
        return std::ranges::equal(*items, std::get<Data::List>(other), haveSameShape);
    if (const auto* members = std::get_if<Data::Object>(&one))
        return std::ranges::equal(*members, std::get<Data::Object>(other), [](const auto& a, const auto& b) {
            return a.first == b.first && haveSameShape(a.second, b.second);
        });
    return std::get<std::string>(one) == std::get<std::string>(other);
}

template <typename Number>
void packLeaf(std::string& numbers, LeafType type, Number number) {
    numbers.append(1, type).append(reinterpret_cast<const char*>(&number), sizeof number);
}

/// Gives about the bytes that the tree itself takes.
std::uint64_t packLeaves(const Data& data, std::string& numbers) {
    const Data::Value& value = data.value();
    std::uint64_t bytes = sizeof data;
    if (const auto* items = std::get_if<Data::List>(&value))
        for (const Data& item : *items)
            bytes += packLeaves(item, numbers);
    else if (const auto* members = std::get_if<Data::Object>(&value))
        for (const auto& [key, member] : *members)
            bytes += sizeof(std::string) + key.capacity() + packLeaves(member, numbers);
    else if (const auto* text = std::get_if<std::string>(&value))
        bytes += text->capacity();
    else if (const auto* real = std::get_if<double>(&value))
        packLeaf(numbers, RealLeaf, *real);
    else if (const auto* integer = std::get_if<std::int64_t>(&value))
        packLeaf(numbers, IntegerLeaf, *integer);
    else if (const auto* truth = std::get_if<bool>(&value))
        packLeaf(numbers, BoolLeaf, *truth);
    else
        numbers.append(1, NullLeaf);
    return bytes;
}

template <typename Number>
Data takeLeaf(std::string_view& numbers) {
    Number number{};
    std::memcpy(&number, numbers.data(), sizeof number);
    numbers.remove_prefix(sizeof number);
    return number;
}

Data filledShape(const Data& shape, std::string_view& numbers) {
    if (const auto* items = std::get_if<Data::List>(&shape.value())) {
        Data::List filled;
        filled.reserve(items->size());
        for (const Data& item : *items)
            filled.push_back(filledShape(item, numbers));
        return filled;
    }
    if (const auto* members = std::get_if<Data::Object>(&shape.value())) {
        Data::Object filled;
        filled.reserve(members->size());
        for (const auto& [key, member] : *members)
            filled.emplace_back(key, filledShape(member, numbers));
        return filled;
    }
    if (!isPackedLeaf(shape.value()))
        return shape;
    const char type = numbers.front();
    numbers.remove_prefix(1);
    return type == RealLeaf      ? takeLeaf<double>(numbers)
           : type == IntegerLeaf ? takeLeaf<std::int64_t>(numbers)
           : type == BoolLeaf    ? takeLeaf<bool>(numbers)
                                 : Data();
}

} // namespace

Data PackedData::unpacked() const {
    std::string_view numbers = m_numbers;
    return m_shape ? filledShape(*m_shape, numbers) : Data();
}

PackedData DataPacker::pack(Data data) {
    constexpr std::size_t shapesRemembered = 16;
    PackedData packed;
    const std::uint64_t bytes = packLeaves(data, packed.m_numbers);
    packed.m_numbers.shrink_to_fit();
    const std::scoped_lock lock(m_mutex);
    const auto known = std::ranges::find_if(m_shapes, [&](const auto& shape) { return haveSameShape(*shape, data); });
    if (known != m_shapes.end()) {
        packed.m_shape = *known;
        return packed;
    }
    packed.m_shape = std::make_shared<const Data>(std::move(data));
    packed.m_shapeBytes = bytes;
    m_shapes.insert(m_shapes.begin(), packed.m_shape);
    m_shapes.resize(std::min(m_shapes.size(), shapesRemembered));
    return packed;
}

} // namespace tangible
