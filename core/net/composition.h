#pragma once

#include "core/net/net.h"

#include <array>
#include <functional>
#include <string_view>

// Modules and their instances, as edited. A page is the net itself or the drawing of one module. All pages of a net
// draw their ids from the net's `lastId`, so an id names one element on one page.
namespace tangible {

/// Which copies of an instance are neighbours.
enum class Wiring : std::uint8_t { Shared, Chain, Ring, Mesh, Torus, All, Others };
inline constexpr std::array<std::string_view, 7> wiringWords = {"shared", "chain", "ring",  "mesh",
                                                                "torus",  "all",   "others"};
[[nodiscard]] inline bool isGrid(Wiring wiring) {
    return wiring == Wiring::Mesh || wiring == Wiring::Torus;
}

/// The names by which a copy knows its position.
inline constexpr std::array<std::string_view, 6> positionWords = {"index",  "copies",     "row",
                                                                  "column", "neighbours", "neighbour"};

/// Fuses a port of each copy with a port of the next copy, or of each neighbour if `from` repeats per neighbour.
struct Join {
    std::string from{};
    std::string to{};
    bool down = false; ///< On a grid, the next copy is the one below and not the one to the right.
    bool operator==(const Join&) const = default;
};

/// Fuses a port with a node on the instance's page, or with a port of another instance there.
struct Connection {
    std::string port{};
    Formula copy{};      ///< Empty: every copy in which no join takes the port.
    ElementRef target{}; ///< Empty: the port is left open on purpose.
    std::string targetPort{};
    Formula targetCopy{};
    bool operator==(const Connection&) const = default;
};

/// Another module for the copies that meet a condition.
struct Variant {
    Formula when{};
    ModuleId module{};
    bool operator==(const Variant&) const = default;
};

struct Instance {
    InstanceId id{};
    std::string name{};
    ModuleId module{};
    Formula copies{}; ///< Empty: one copy, with no number in its names. A grid has rows and columns instead.
    Formula rows{};
    Formula columns{};
    Wiring wiring = Wiring::Shared;
    std::map<std::string, Formula> arguments{}; ///< Values for the module's parameters.
    std::vector<Variant> variants{};
    std::vector<Join> joins{};
    std::vector<Connection> connections{};
    std::optional<Point> at{};
    UnknownKeys unknown{};

    [[nodiscard]] bool isRepeated() const { return isGrid(wiring) || !copies.empty(); }
    [[nodiscard]] bool uses(ModuleId used) const;
    bool operator==(const Instance&) const = default;
};

struct Module {
    ModuleId id{};
    std::shared_ptr<const Net> page{}; ///< Never null. Its name is the module's, and no other module has it.

    [[nodiscard]] const std::string& name() const { return page->properties.name; }
    bool operator==(const Module& other) const;
};

struct Composition {
    ElementList<Instance> instances{};
    ElementList<Module> modules{};          ///< Empty on a module's page as it is stored.
    std::vector<ElementRef> ports{};        ///< Of a module's page, ascending.
    std::vector<ElementRef> perNeighbour{}; ///< Its nodes that repeat once for each neighbour, ascending.
    std::shared_ptr<const Net> outer{};     ///< On a page from `pageOf`, the net that it was taken from.

    [[nodiscard]] bool isPort(ElementRef node) const { return std::ranges::binary_search(ports, node); }
    [[nodiscard]] bool repeats(ElementRef node) const { return std::ranges::binary_search(perNeighbour, node); }
    bool operator==(const Composition&) const = default;
};

/// An empty one for a plain net.
[[nodiscard]] const Composition& compositionOf(const Net& net);
/// Works on a copy, since nets share their composition. One that ends up empty is dropped.
void changeComposition(Net& net, const std::function<void(Composition&)>& change);

/// Null if the net has no such instance or module.
[[nodiscard]] const Instance* findInstance(const Net& net, ElementRef element);
[[nodiscard]] const Module* findModule(const Net& net, ModuleId module);
[[nodiscard]] const Module* moduleNamed(const Net& net, std::string_view name);
/// Gives the instance a new id and appends it.
InstanceId addInstance(Net& net, Instance instance);
void changeInstance(Net& net, ElementRef instance, const std::function<void(Instance&)>& change);
/// Puts a node on one of the lists `ports` and `perNeighbour`, or takes it off.
void setListed(Net& page, std::vector<ElementRef> Composition::*list, ElementRef node, bool listed);

/// Changes the net itself, for which the id is empty, and then the page of each module.
void changePages(Net& net, const std::function<void(Net& page, ModuleId)>& change);
/// Whether `module` is `inner` or holds an instance of it, at any depth.
[[nodiscard]] bool containsModule(const Net& net, ModuleId module, ModuleId inner);

/// A module's page as a net to edit: it knows the net's modules, semantics and last id.
[[nodiscard]] Net pageOf(const std::shared_ptr<const Net>& net, ModuleId module);
/// Stores such a page again, with any modules that it gained. The other pages follow what was renamed or removed.
void setPage(Net& net, ModuleId module, Net page);

/// Whether all elements and properties are equal.
[[nodiscard]] bool sameNet(const Net& a, const Net& b);

/// The parts of `forEachFormula`, `removeElements` and `sameBehaviour` that concern the composition.
void forEachInstanceFormula(Net& net, const std::function<void(ElementRef, std::string_view key, Formula&)>& visit);
void removeFromComposition(Net& net, const std::function<bool(ElementRef)>& isDoomed);
[[nodiscard]] bool composedAlike(const Net& a, const Net& b);

} // namespace tangible
