#pragma once

#include "core/net/net.h"
#include "core/support/result.h"

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Changes that touch more than one element, and the words that the file uses for the net's enumerations.
namespace tangible {

/// Visits every formula with its element and its file key.
void forEachFormula(Net& net, const std::function<void(ElementRef, std::string_view key, Formula&)>& visit);

/// Removes the elements together with the arcs and priority pairs that lose an end.
void removeElements(Net& net, const std::vector<ElementRef>& elements);

/// Why `element` (or a new element, if it has an unused id) cannot be called `name`, if it cannot.
[[nodiscard]] std::optional<Diagnostic> checkName(const Net& net, ElementRef element, const std::string& name);

/// Renames an element and rewrites every expression and experiment that uses it.
void renameElement(Net& net, ElementRef element, const std::string& name);

/// `stem` followed by the smallest number from 1 that gives an unused name.
[[nodiscard]] std::string freshName(const Net& net, const std::string& stem);

/// Whether a transition of this kind uses the file key ("rate", "servers", "memory" and so on).
[[nodiscard]] bool usesKey(Semantics semantics, TransitionKind kind, std::string_view key);

/// Sets the kind and clears what the new kind does not use. A rate becomes the delay of the same mean, and back.
void changeKind(Transition& transition, TransitionKind kind, Semantics semantics);

/// Whether the two differ only in drawing, notes, descriptions and experiments, so that results hold for both.
[[nodiscard]] bool sameBehaviour(const Net& a, const Net& b);

/// Such as "transition 'serve'" or "the arc from 'queue' to 'serve'", for use inside a sentence.
[[nodiscard]] Message describeElement(const Net& net, ElementRef element);

[[nodiscard]] std::string_view keyword(TransitionKind kind);
[[nodiscard]] std::string_view keyword(MemoryPolicy policy);
[[nodiscard]] std::string_view keyword(Semantics semantics);

} // namespace tangible
