#pragma once

#include "core/net/modules/grid.h"
#include "core/support/result.h"

#include <set>
#include <unordered_map>

// What a net with modules unfolds to: the copies of its modules, their nodes, and which of those are fused.
namespace tangible {

inline constexpr std::size_t maxExpandedNodes = 500'000; ///< Counted before ports are fused. Also limits the copies.
inline constexpr std::size_t maxExpandedArcs = 2'000'000;
inline constexpr std::size_t maxModuleDepth = 32;

/// Ways into one page, shared by all its copies.
struct PageIndex {
    const Net* net = nullptr;
    std::unordered_map<std::string_view, ElementRef> names{}; ///< Nodes, parameters and instances.
    std::unordered_map<std::string_view, const Measure*> measures{};
    std::vector<ElementRef> single{};                         ///< The nodes that a copy has once.
    std::vector<ElementRef> repeated{};                       ///< Those that it has for each neighbour.
    std::unordered_map<std::uint32_t, std::uint32_t> ranks{}; ///< From a node's id into the list that holds it.
    std::size_t repeatedArcs = 0;

    [[nodiscard]] ElementRef named(std::string_view name) const;
    [[nodiscard]] bool repeats(ElementRef node) const { return compositionOf(*net).repeats(node); }
};

using CopyIndex = std::uint32_t;
using SlotIndex = std::uint32_t;

/// The copies of one instance. They lie side by side; there are none if the instance has a fault.
struct CopyRange {
    CopyIndex first = 0;
    std::uint32_t size = 0;
};

struct ModuleCopy {
    std::string label{}; ///< Such as "cell2". Empty for copy 0, which is the net itself.
    const PageIndex* page = nullptr;
    ModuleId module{};
    const Instance* instance = nullptr;
    CopyIndex parent = 0;
    CopyGrid grid{};
    std::uint32_t index = 1;
    SlotIndex firstSlot = 0;
    std::vector<CopyRange> inner{}; ///< For each instance on its page.

    /// What an element of its page is called in the flat net.
    [[nodiscard]] std::string flatName(const std::string& name) const {
        return label.empty() ? name : label + "_" + name;
    }
    [[nodiscard]] CopyRange copiesOf(ElementRef instance) const;
};

/// One node of one copy.
struct NodeSlot {
    CopyIndex copy = 0;
    std::uint32_t neighbour = 0; ///< 0 unless the node repeats.
    ElementRef node{};
    std::string name{};
    SlotIndex leader = 0; ///< Of the slots fused with it, the one that gives its name and position.
};

class CopyTree {
public:
    /// Indexes and checks the pages. At first the net itself is the only copy.
    explicit CopyTree(std::shared_ptr<const Net> net);
    CopyTree(const CopyTree&) = delete;
    CopyTree& operator=(const CopyTree&) = delete;
    CopyTree(CopyTree&&) = default;
    CopyTree& operator=(CopyTree&&) = default;
    ~CopyTree() = default;

    /// Nothing for a node that repeats, unless `neighbour` is one of the copy's.
    [[nodiscard]] std::optional<SlotIndex> slotOf(CopyIndex copy, ElementRef node, std::uint32_t neighbour = 0) const;
    /// Such as "instance 'cell'" or "place 'queue' of module 'Cell'".
    [[nodiscard]] Message describe(CopyIndex copy, ElementRef element) const;
    /// Adds an error, unless another copy has had one in the same field of the same element.
    void report(CopyIndex copy, ElementRef element, const std::string& field, Message message);

    std::shared_ptr<const Net> drawn;
    std::map<ModuleId, PageIndex> pages;
    std::vector<ModuleCopy> copies; ///< Each after the one that holds it.
    std::vector<NodeSlot> nodes;
    std::unordered_map<std::string, SlotIndex> slotByName; ///< Of the modules' nodes.
    std::unordered_map<std::string, std::pair<CopyIndex, const Measure*>> measureByName;
    bool complete = false; ///< Ports are fused, so the names of nodes are final.
    Diagnostics errors;

private:
    std::set<std::pair<ElementRef, std::string>> m_reported;
};

} // namespace tangible
