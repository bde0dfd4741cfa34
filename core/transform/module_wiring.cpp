#include "core/transform/modules.h"

namespace tangible {
namespace {

double acrossOf(const Net& page, ElementRef node) {
    const auto& at = node.place() ? page.places.find(node.place())->at : page.transitions.find(node.transition())->at;
    return at ? at->x : 0;
}

/// From left to right.
std::vector<ElementRef> portsOfKind(const Net& page, ElementKind kind) {
    std::vector<ElementRef> ports = compositionOf(page).ports;
    std::erase_if(ports, [kind](ElementRef port) { return port.kind != kind; });
    std::ranges::stable_sort(ports, {}, [&](ElementRef port) { return acrossOf(page, port); });
    return ports;
}

/// The port of this kind by which tokens most likely leave or enter; empty if all are connected.
std::string likelyPort(const Net& net, const Instance& instance, ElementKind kind, bool leaving) {
    const Net& page = *findModule(net, instance.module)->page;
    std::vector<ElementRef> ports = portsOfKind(page, kind);
    if (leaving)
        std::ranges::reverse(ports);
    for (const Instance& other : compositionOf(net).instances)
        for (const Connection& connection : other.connections)
            std::erase_if(ports, [&](ElementRef port) {
                return (other.id == instance.id && connection.target && connection.port == page.nameOf(port)) ||
                       (connection.target == ElementRef(instance.id) && connection.targetPort == page.nameOf(port));
            });
    std::stable_partition(ports.begin(), ports.end(), [&](ElementRef port) {
        return std::ranges::none_of(instance.joins, [&](const Join& join) {
            return join.from == page.nameOf(port) || join.to == page.nameOf(port);
        });
    });
    return ports.empty() ? std::string() : page.nameOf(ports.front());
}

} // namespace

void rewire(Net& net, ElementRef instance, Wiring wiring) {
    changeInstance(net, instance, [&](Instance& own) {
        if (isGrid(wiring) && !isGrid(own.wiring)) {
            own.columns = own.copies.empty() ? "2" : std::exchange(own.copies, {});
            own.rows = "2";
        } else if (!isGrid(wiring) && isGrid(own.wiring)) {
            own.copies = std::exchange(own.columns, {});
            own.rows.clear();
        } else if (!isGrid(wiring) && wiring != Wiring::Shared && own.copies.empty()) {
            own.copies = "2";
        }
        own.wiring = wiring;
        std::erase_if(own.joins,
                      [&](const Join& join) { return wiring == Wiring::Shared || (join.down && !isGrid(wiring)); });
        if (!own.joins.empty() || (wiring != Wiring::Chain && wiring != Wiring::Ring))
            return;
        const Net& page = *findModule(net, own.module)->page;
        for (const ElementKind kind : {ElementKind::Transition, ElementKind::Place})
            if (const auto ports = portsOfKind(page, kind); ports.size() == 2 && own.joins.empty())
                own.joins.push_back({page.nameOf(ports[1]), page.nameOf(ports[0])});
    });
}

std::optional<std::pair<InstanceId, Connection>> likelyConnection(const Net& net, ElementRef from, ElementRef to) {
    const Instance* source = findInstance(net, from);
    const Instance* sink = findInstance(net, to);
    for (const ElementKind kind : {ElementKind::Transition, ElementKind::Place}) {
        const std::string out = source ? likelyPort(net, *source, kind, true) : std::string();
        const std::string in = sink ? likelyPort(net, *sink, kind, false) : std::string();
        if (!out.empty() && (to.kind == kind || !in.empty()))
            return std::pair(source->id, Connection{.port = out, .target = to, .targetPort = in});
        if (!in.empty() && from.kind == kind)
            return std::pair(sink->id, Connection{.port = in, .target = from});
    }
    return std::nullopt;
}

} // namespace tangible
