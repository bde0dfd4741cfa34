#pragma once

#include "core/net/composition.h"

namespace tangible {

/// Rewrites what refers to an element that has been renamed on the page of `owner`, or on the net itself if that is
/// empty: formulas that reach it through sums or by its name in the flat net, joins, connections and arguments.
/// `before` is the net with the old name. The formulas on a module's own page are left to `renameElement`.
void followRename(Net& net, const Net& before, ModuleId owner, ElementRef element, const std::string& name);

} // namespace tangible
