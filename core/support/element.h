#pragma once

#include <compare>
#include <cstdint>
#include <vector>

namespace tangible {

enum class ElementKind : std::uint8_t {
    None,
    Place,
    Transition,
    Arc,
    Parameter,
    Measure,
    Note,
    Experiment,
    Module,
    Instance
};

/// Names an element for as long as its net is open: renaming, moving and undo keep it. Not saved. 0 names nothing.
template <ElementKind Kind>
struct Id {
    std::uint32_t value = 0;
    explicit operator bool() const { return value != 0; }
    auto operator<=>(const Id&) const = default;
};

using PlaceId = Id<ElementKind::Place>;
using TransitionId = Id<ElementKind::Transition>;
using ArcId = Id<ElementKind::Arc>;
using ParameterId = Id<ElementKind::Parameter>;
using MeasureId = Id<ElementKind::Measure>;
using NoteId = Id<ElementKind::Note>;
using ExperimentId = Id<ElementKind::Experiment>;
using ModuleId = Id<ElementKind::Module>;
using InstanceId = Id<ElementKind::Instance>;

/// An id of any kind. `value` alone is unique within a net, so it can serve as a hash key.
struct ElementRef {
    ElementKind kind = ElementKind::None;
    std::uint32_t value = 0;

    ElementRef() = default;
    template <ElementKind Kind>
    ElementRef(Id<Kind> id) : kind(id ? Kind : ElementKind::None), value(id.value) {}

    /// The id, or the empty id if the element is of another kind.
    template <ElementKind Kind>
    [[nodiscard]] Id<Kind> as() const {
        return {kind == Kind ? value : 0};
    }
    [[nodiscard]] PlaceId place() const { return as<ElementKind::Place>(); }
    [[nodiscard]] TransitionId transition() const { return as<ElementKind::Transition>(); }
    [[nodiscard]] ArcId arc() const { return as<ElementKind::Arc>(); }
    explicit operator bool() const { return kind != ElementKind::None; }
    auto operator<=>(const ElementRef&) const = default;
};

using TokenCount = std::int32_t;

/// Tokens for each place, in the order of the net's places.
using Marking = std::vector<TokenCount>;

/// Firings from the initial marking.
using Trace = std::vector<TransitionId>;

} // namespace tangible
