#include "core/net/modules/unfolding.h"
#include "core/support/checkpoint.h"
#include "core/support/text.h"

namespace tangible {
namespace {

[[noreturn]] void failFusion(Message message) {
    throw ExpansionFault{std::move(message)};
}

class PortFuser {
public:
    PortFuser(CopyTree& tree, FormulaExpander& expander)
        : m_tree(tree), m_expander(expander), m_joined(tree.nodes.size()) {}

    void run() {
        forEachInstance("joins", &PortFuser::joinCopies);
        forEachInstance("connections", &PortFuser::connect);
        forEachInstance("connections", &PortFuser::checkConnected);
        for (SlotIndex slot = 0; slot < m_tree.nodes.size(); ++slot)
            m_tree.nodes[slot].leader = leaderOf(slot);
        m_tree.complete = true;
    }

private:
    void forEachInstance(const std::string& key, void (PortFuser::*step)(CopyIndex, const Instance&, CopyRange)) {
        for (CopyIndex parent = 0; parent < m_tree.copies.size(); ++parent)
            for (const Instance& instance : compositionOf(*m_tree.copies[parent].page->net).instances)
                if (const CopyRange range = m_tree.copies[parent].copiesOf(instance.id); range.size > 0)
                    reportingFaults(m_tree, m_expander, parent, instance.id, key,
                                    [&] { (this->*step)(parent, instance, range); });
    }

    SlotIndex leaderOf(SlotIndex slot) {
        std::vector<NodeSlot>& nodes = m_tree.nodes;
        while (nodes[slot].leader != slot)
            slot = nodes[slot].leader = nodes[nodes[slot].leader].leader;
        return slot;
    }

    [[nodiscard]] int depthOf(SlotIndex slot) const {
        int depth = 0;
        for (CopyIndex copy = m_tree.nodes[slot].copy; copy != 0; copy = m_tree.copies[copy].parent)
            ++depth;
        return depth;
    }

    /// The node of the outer page leads, and among equals `to` does.
    void fuse(SlotIndex from, SlotIndex to) {
        from = leaderOf(from);
        to = leaderOf(to);
        const NodeSlot& first = m_tree.nodes[from];
        const NodeSlot& second = m_tree.nodes[to];
        if (first.node.kind != second.node.kind)
            failFusion(msg("'%1' and '%2' cannot be fused, because one is a place and the other a transition.",
                           abbreviated(first.name), abbreviated(second.name)));
        if (from != to && first.copy == 0 && second.copy == 0)
            failFusion(msg("They would make one node of '%1' and '%2'. Connect the port to only one of them.",
                           abbreviated(first.name), abbreviated(second.name)));
        if (depthOf(from) < depthOf(to))
            std::swap(from, to);
        m_tree.nodes[from].leader = to;
        checkpoint();
    }

    [[nodiscard]] ElementRef portOf(CopyIndex copy, const std::string& name) const {
        const PageIndex& page = *m_tree.copies[copy].page;
        const ElementRef node = page.named(name);
        if (compositionOf(*page.net).isPort(node))
            return node;
        std::vector<std::string> names;
        for (const ElementRef port : compositionOf(*page.net).ports)
            names.push_back(page.net->nameOf(port));
        failFusion(msg("Module '%1' has no port '%2'. %3", abbreviated(page.net->properties.name), abbreviated(name),
                       names.empty() ? msg("Make that node a port.")
                                     : msg("Its ports are: %1.", abbreviated(join(names, ", "), 300))));
    }

    /// The copy's neighbours for a node that repeats, and otherwise just 0.
    [[nodiscard]] std::vector<std::uint32_t> sidesOf(CopyIndex index, ElementRef node) const {
        const ModuleCopy& copy = m_tree.copies[index];
        if (!copy.page->repeats(node))
            return {0};
        std::vector<std::uint32_t> sides(copy.grid.neighbourCount(copy.index));
        for (std::uint32_t rank = 0; rank < sides.size(); ++rank)
            sides[rank] = copy.grid.neighbourAt(copy.index, rank);
        return sides;
    }

    void joinCopies(CopyIndex /*parent*/, const Instance& instance, CopyRange range) {
        if (instance.joins.empty() != (instance.wiring == Wiring::Shared))
            failFusion(instance.joins.empty()
                           ? msg("The copies are wired, but no port is joined with a port of the neighbour. Join two.")
                           : msg("Copies round shared nodes have no neighbours to be joined with. Choose a wiring."));
        for (const Join& each : instance.joins) {
            if (each.down && !isGrid(instance.wiring))
                failFusion(msg("Only on a mesh or a torus is there a copy below."));
            for (std::uint32_t index = 1; index <= range.size; ++index)
                joinCopy(each, range, index);
        }
    }

    void joinCopy(const Join& each, CopyRange range, std::uint32_t index) {
        const CopyIndex own = range.first + index - 1;
        const CopyGrid& grid = m_tree.copies[own].grid;
        const ElementRef from = portOf(own, each.from);
        static_cast<void>(portOf(own, each.to));
        for (const std::uint32_t side : sidesOf(own, from)) {
            if (side == 0 && (grid.wiring == Wiring::All || grid.wiring == Wiring::Others))
                failFusion(msg("Port '%1' must repeat per neighbour to be joined with every copy.", each.from));
            const std::uint32_t neighbour = side != 0 ? side : grid.next(index, each.down);
            if (neighbour == 0)
                continue;
            const CopyIndex other = range.first + neighbour - 1;
            const auto first = m_tree.slotOf(own, from, neighbour);
            const auto second = m_tree.slotOf(other, portOf(other, each.to), index);
            if (first && second) {
                fuse(*first, *second);
                m_joined[*first] = m_joined[*second] = true;
            }
        }
    }

    /// The port in the given copy, or else wherever no join has taken it.
    std::vector<SlotIndex> ends(CopyIndex parent, CopyRange range, const std::string& port, const Formula& which) {
        const bool chosen = !trimmed(which).empty();
        if (chosen)
            range = {range.first + m_expander.ordinal(which, {parent}, range.size) - 1, 1};
        std::vector<SlotIndex> found;
        for (CopyIndex copy = range.first; copy < range.first + range.size; ++copy) {
            const ElementRef node = portOf(copy, port);
            for (const std::uint32_t side : sidesOf(copy, node))
                if (const SlotIndex slot = m_tree.slotOf(copy, node, side).value(); chosen || !m_joined[slot])
                    found.push_back(slot);
        }
        if (found.empty())
            failFusion(msg("No copy has port '%1' free. Give the number of the copy to connect.", abbreviated(port)));
        return found;
    }

    std::vector<SlotIndex> targetsOf(CopyIndex parent, const Connection& connection) {
        if (connection.target.kind == ElementKind::Instance) {
            const CopyRange range = m_tree.copies[parent].copiesOf(connection.target);
            return range.size == 0 ? std::vector<SlotIndex>()
                                   : ends(parent, range, connection.targetPort, connection.targetCopy);
        }
        const auto slot = m_tree.slotOf(parent, connection.target);
        if (!slot)
            failFusion(msg("Port '%1' is connected to a node that repeats per neighbour. Choose one that does not.",
                           abbreviated(connection.port)));
        return {*slot};
    }

    void connect(CopyIndex parent, const Instance& instance, CopyRange range) {
        for (const Connection& connection : instance.connections) {
            if (!connection.target) {
                static_cast<void>(portOf(range.first, connection.port));
                continue;
            }
            const std::vector<SlotIndex> own = ends(parent, range, connection.port, connection.copy);
            const std::vector<SlotIndex> others = targetsOf(parent, connection);
            if (own.size() > 1 && others.size() > 1 && own.size() != others.size())
                failFusion(msg("Port '%1' has %2 free copies and port '%3' has %4, so they cannot be paired. Give the "
                               "number of a copy on one side.",
                               abbreviated(connection.port), own.size(), abbreviated(connection.targetPort),
                               others.size()));
            for (std::size_t i = 0; i < std::max(own.size(), others.size()) && !others.empty(); ++i)
                fuse(own[i % own.size()], others[i % others.size()]);
        }
    }

    void checkConnected(CopyIndex parent, const Instance& instance, CopyRange range) {
        if (!m_checked.emplace(instance.id, ModuleId()).second && instance.variants.empty())
            return;
        std::set<std::string_view> mentioned;
        for (const Join& each : instance.joins)
            mentioned.insert({each.from, each.to});
        for (const Instance& other : compositionOf(*m_tree.copies[parent].page->net).instances) {
            for (const Connection& connection : other.connections) {
                if (other.id == instance.id)
                    mentioned.insert(connection.port);
                if (connection.target == ElementRef(instance.id))
                    mentioned.insert(connection.targetPort);
            }
        }
        for (CopyIndex copy = range.first; copy < range.first + range.size; ++copy) {
            if (!m_checked.emplace(instance.id, m_tree.copies[copy].module).second)
                continue;
            const Net& page = *m_tree.copies[copy].page->net;
            for (const ElementRef port : compositionOf(page).ports)
                if (const std::string& name = page.nameOf(port); !mentioned.contains(name))
                    m_tree.report(parent, instance.id, "port " + name,
                                  msg("Port '%1' of %2 is not connected. Connect it to a node, join it with a port of "
                                      "the next copy, or leave it open.",
                                      abbreviated(name), m_tree.describe(parent, instance.id)));
        }
    }

    CopyTree& m_tree;
    FormulaExpander& m_expander;
    std::vector<bool> m_joined;
    std::set<std::pair<InstanceId, ModuleId>> m_checked;
};

} // namespace

void fusePorts(CopyTree& tree, FormulaExpander& expander) {
    PortFuser(tree, expander).run();
}

} // namespace tangible
