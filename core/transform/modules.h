#pragma once

#include "core/net/composition.h"
#include "core/support/result.h"

// Edits that make modules and bring them in. Each works on the net itself or on a page from `pageOf`.
namespace tangible {

/// `wanted`, or that with a number added if a module has the name already.
[[nodiscard]] std::string freeModuleName(const Net& net, const std::string& wanted);
/// Adds a module with this page, which is given new ids. Instances on it must be of the net's modules.
ModuleId addModule(Net& net, Net page);
/// Adds one copy of a module, named after it, with no port connected.
InstanceId instantiate(Net& net, ModuleId module, Point at);

/// Sets the wiring, and with it what the wiring needs: a count or a grid, and for a chain or a ring of a module with
/// two like ports, a join from the right one to the left one.
void rewire(Net& net, ElementRef instance, Wiring wiring);
/// What a line drawn from one element to another, of which one or both are instances, most likely means: a
/// connection, for the instance given with it, of ports that are still free.
[[nodiscard]] std::optional<std::pair<InstanceId, Connection>> likelyConnection(const Net& net, ElementRef from,
                                                                                ElementRef to);

/// Moves the nodes, instances and notes among `elements` into a new module, and puts an instance in their place.
/// The net behaves as before: nodes outside that they touch or read become connected ports, and formulas outside
/// that read them become sums over the instance.
[[nodiscard]] Result<InstanceId> makeModule(Net& net, const std::vector<ElementRef>& elements, const std::string& name);

struct ImportedModule {
    ModuleId module{};
    Diagnostics notes{};
};

/// Copies the module of this name from another net, or with no name that whole net as a module, together with the
/// modules and the parameters that it needs. A module that the net has already, equal in every way, is used again.
[[nodiscard]] Result<ImportedModule> importModule(Net& net, const Net& other, const std::string& name = {});

} // namespace tangible
