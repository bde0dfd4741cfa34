#pragma once

#include "core/formats/tnet/tnet_fields.h"
#include "core/net/composition.h"

namespace tangible {

using ModulesByName = std::map<std::string, ModuleId>;

/// Adds to a page, whose nodes have been read, its `ports`, `per_neighbour` and `instances`.
void readTnetInstances(const TnetFields& fields, const ModulesByName& modules, Net& page);

} // namespace tangible
