#pragma once

#include "core/formats/exchange/net_import.h"
#include "core/formats/format.h"
#include "core/formats/text/xml.h"

#include <string>
#include <string_view>
#include <vector>

// ISO/IEC 15909-2 place/transition nets, and what tools add to them.
namespace tangible {

/// The `tool` of our own `toolspecific` elements.
inline constexpr std::string_view pnmlToolName = "Tangible";

[[nodiscard]] bool isPnml(const Source& source);
[[nodiscard]] Result<LoadedNet> readPnml(const Source& source);
[[nodiscard]] Written writePnml(const Net& net);

/// The nets under the root, and the names to choose them by.
[[nodiscard]] std::vector<XmlElement> pnmlNets(XmlElement root);
[[nodiscard]] std::vector<std::string> pnmlNetNames(const std::vector<XmlElement>& nets);
/// The content of a label such as `name`, whether it stands in `text`, in `value`, bare or in an attribute.
[[nodiscard]] std::string pnmlLabel(XmlElement owner, const char* label);
/// The `toolspecific` child of this tool.
[[nodiscard]] XmlElement pnmlToolElement(XmlElement owner, std::string_view tool);
/// The `x` and `y` of an element, if it is there.
[[nodiscard]] std::optional<Point> xmlPoint(XmlElement element);
/// Knows every tool's spelling; throws `ReadFailure` for a kind of arc that we cannot express.
[[nodiscard]] ForeignArc pnmlArcKind(XmlElement arc);

/// Applies the `StochasticPetriNet` labels of ProM and pm4py; `elements` has one for each of the net's transitions.
void readPnmlTiming(const std::vector<XmlElement>& elements, NetImport& import);

/// What we wrote into a `toolspecific` element; the standard labels win where another tool has changed them.
[[nodiscard]] Net restoreNet(XmlElement tool, const Source& source);
void restorePlace(XmlElement tool, Place& place, ConversionNotes& notes);
void restoreTransition(XmlElement tool, Transition& transition);
void restoreArc(XmlElement tool, Arc& arc, const std::string& name, ConversionNotes& notes);

} // namespace tangible
