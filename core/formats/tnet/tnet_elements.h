#pragma once

#include "core/formats/tnet/tnet_fields.h"

#include <string>

// Single elements as the .tnet file spells them. Our PNML files carry the same objects.
namespace tangible {

/// These leave `unknown` empty.
[[nodiscard]] Parameter readTnetParameter(const TnetFields& fields);
[[nodiscard]] Place readTnetPlace(const TnetFields& fields);
[[nodiscard]] Transition readTnetTransition(const TnetFields& fields);
[[nodiscard]] Measure readTnetMeasure(const TnetFields& fields);
[[nodiscard]] Note readTnetNote(const TnetFields& fields);
[[nodiscard]] Experiment readTnetExperiment(const TnetFields& fields);

[[nodiscard]] std::string toTnet(const Place& place);
[[nodiscard]] std::string toTnet(const Transition& transition);

} // namespace tangible
