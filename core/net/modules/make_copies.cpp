#include "core/net/modules/unfolding.h"
#include "core/support/checkpoint.h"
#include "core/support/text.h"

namespace tangible {
namespace {

class CopyMaker {
public:
    CopyMaker(CopyTree& tree, FormulaExpander& expander) : m_tree(tree), m_expander(expander) {}

    void run() {
        charge(m_tree.copies.front());
        for (CopyIndex parent = 0; parent < m_tree.copies.size() && !m_tooLarge; ++parent) {
            for (const Instance& instance : compositionOf(*m_tree.copies[parent].page->net).instances) {
                const CopyRange range = m_tooLarge ? CopyRange() : repeat(parent, instance);
                m_tree.copies[parent].inner.push_back(range);
            }
        }
        if (m_tooLarge) {
            m_tree.copies.resize(1);
            m_tree.copies.front().inner.clear();
        }
        for (CopyIndex copy = 0; copy < m_tree.copies.size(); ++copy)
            addSlots(copy);
    }

private:
    CopyRange repeat(CopyIndex parent, const Instance& instance) {
        const auto grid = gridOf(parent, instance);
        if (!grid)
            return {};
        checkArguments(parent, instance);
        const auto first = static_cast<CopyIndex>(m_tree.copies.size());
        const bool endsInDigit = instance.name.find_last_not_of("0123456789") + 1 != instance.name.size();
        const std::string stem = m_tree.copies[parent].flatName(instance.name);
        for (std::uint32_t index = 1; index <= grid->size(); ++index) {
            checkpoint();
            ModuleCopy copy{.instance = &instance, .parent = parent, .grid = *grid, .index = index};
            copy.label = instance.isRepeated() ? stem + (endsInDigit ? "_" : "") + std::to_string(index) : stem;
            if (!chooseModule(copy) || !checkNesting(copy) || !checkLabel(copy) || !charge(copy)) {
                m_tree.copies.resize(first);
                return {};
            }
            m_tree.copies.push_back(std::move(copy));
        }
        return {first, grid->size()};
    }

    std::optional<CopyGrid> gridOf(CopyIndex parent, const Instance& instance) {
        const bool grid = isGrid(instance.wiring);
        if (grid ? !instance.copies.empty() : !instance.rows.empty() || !instance.columns.empty()) {
            m_tree.report(parent, instance.id, "wiring",
                          msg("A mesh or a torus has 'rows' and 'columns', and any other wiring has 'copies'. "
                              "Correct %1.",
                              m_tree.describe(parent, instance.id)));
            return std::nullopt;
        }
        CopyGrid made{instance.wiring};
        const auto count = [&](const char* key, const Formula& text, std::uint32_t& result) {
            return trimmed(text).empty() || reportingFaults(m_tree, m_expander, parent, instance.id, key, [&] {
                       result = m_expander.ordinal(text, {parent}, maxExpandedNodes);
                   });
        };
        if (!count("copies", instance.copies, made.columns) || !count("rows", instance.rows, made.rows) ||
            !count("columns", instance.columns, made.columns))
            return std::nullopt;
        const std::size_t size = std::size_t{made.rows} * made.columns;
        const std::size_t least = instance.variants.empty() && m_tree.pages.contains(instance.module)
                                      ? m_tree.pages.at(instance.module).single.size()
                                      : 1;
        if (m_nodes + size * std::max<std::size_t>(least, 1) > maxExpandedNodes) {
            refuseSize(parent, instance);
            return std::nullopt;
        }
        return made;
    }

    void checkArguments(CopyIndex parent, const Instance& instance) {
        for (const auto& argument : instance.arguments) {
            const auto declares = [&](ModuleId module) {
                return m_tree.pages.contains(module) &&
                       m_tree.pages.at(module).named(argument.first).kind == ElementKind::Parameter;
            };
            if (!declares(instance.module) && std::ranges::none_of(instance.variants, declares, &Variant::module))
                m_tree.report(parent, instance.id, "arguments",
                              msg("The module of %1 has no parameter '%2'. Add it there, or remove the argument.",
                                  m_tree.describe(parent, instance.id), abbreviated(argument.first)));
        }
    }

    bool chooseModule(ModuleCopy& copy) {
        const Instance& instance = *copy.instance;
        copy.module = instance.module;
        const bool chosen = reportingFaults(m_tree, m_expander, copy.parent, instance.id, "variants", [&] {
            const auto variant = std::ranges::find_if(instance.variants, [&](const Variant& each) {
                return m_expander.constant(each.when, {.copy = copy.parent, .making = &copy}) != 0;
            });
            if (variant != instance.variants.end())
                copy.module = variant->module;
        });
        if (copy.module && m_tree.pages.contains(copy.module))
            copy.page = &m_tree.pages.at(copy.module);
        else
            m_tree.report(copy.parent, instance.id, "module",
                          msg("The module of %1 is missing. Choose one.", m_tree.describe(copy.parent, instance.id)));
        return chosen && copy.page;
    }

    bool checkNesting(const ModuleCopy& copy) {
        std::vector<const ModuleCopy*> path{&copy};
        for (CopyIndex at = copy.parent; at != 0; at = m_tree.copies[at].parent) {
            path.push_back(&m_tree.copies[at]);
            if (path.back()->module != copy.module)
                continue;
            std::vector<Message> names;
            for (auto step = path.rbegin(); step != path.rend(); ++step)
                names.emplace_back(abbreviated((*step)->page->net->properties.name));
            m_tree.report(copy.parent, copy.instance->id, "module",
                          msg("Module '%1' contains itself (%2). Remove %3.", names.front(), Message::join(names),
                              m_tree.describe(copy.parent, copy.instance->id)));
            return false;
        }
        if (path.size() > maxModuleDepth)
            m_tree.report(copy.parent, copy.instance->id, "module",
                          msg("Modules are nested more than %1 deep at %2. Use fewer levels.", maxModuleDepth,
                              m_tree.describe(copy.parent, copy.instance->id)));
        return path.size() <= maxModuleDepth;
    }

    /// An instance `cell2` would have the names of the second copy of `cell`.
    bool checkLabel(const ModuleCopy& copy) {
        const auto [first, isNew] = m_labels.emplace(copy.label, copy.instance);
        if (!isNew && first->second->name != copy.instance->name)
            m_tree.report(copy.parent, copy.instance->id, "name",
                          msg("The instances '%1' and '%2' both have a copy called '%3'. Rename one of them.",
                              abbreviated(first->second->name), abbreviated(copy.instance->name),
                              abbreviated(copy.label)));
        return isNew || first->second->name == copy.instance->name;
    }

    /// Counts what the copy adds, and tells whether the limits still hold.
    bool charge(const ModuleCopy& copy) {
        const PageIndex& page = *copy.page;
        const std::size_t neighbours = page.repeated.empty() ? 0 : copy.grid.neighbourCount(copy.index);
        const std::size_t nodes = page.single.size() + neighbours * page.repeated.size();
        const auto& pairs = page.net->properties.priorities;
        m_nodes += std::max<std::size_t>(1, nodes);
        m_arcs += page.net->arcs.size() - page.repeatedArcs + neighbours * page.repeatedArcs +
                  (pairs ? pairs->size() * (neighbours + 1) : 0);
        m_measures += page.net->measures.size();
        m_letters += copy.label.size() * (nodes + 1);
        if (copy.instance && (std::max(m_nodes, m_measures) > maxExpandedNodes || m_arcs > maxExpandedArcs ||
                              m_letters > 200 * maxExpandedNodes))
            refuseSize(copy.parent, *copy.instance);
        return !m_tooLarge;
    }

    void refuseSize(CopyIndex parent, const Instance& instance) {
        m_tooLarge = true;
        m_tree.report(parent, instance.id, isGrid(instance.wiring) ? "rows" : "copies",
                      msg("With %1, the net grows past the limit of %2 places and transitions or %3 arcs. Use fewer "
                          "copies.",
                          m_tree.describe(parent, instance.id), maxExpandedNodes, maxExpandedArcs));
    }

    void addSlots(CopyIndex index) {
        ModuleCopy& copy = m_tree.copies[index];
        const Net& page = *copy.page->net;
        copy.firstSlot = static_cast<SlotIndex>(m_tree.nodes.size());
        const auto add = [&](ElementRef node, std::uint32_t neighbour) {
            checkpoint();
            const auto slot = static_cast<SlotIndex>(m_tree.nodes.size());
            std::string name = copy.flatName(page.nameOf(node)) + (neighbour ? "_" + std::to_string(neighbour) : "");
            if (index != 0)
                m_tree.slotByName.emplace(name, slot);
            m_tree.nodes.push_back({index, neighbour, node, std::move(name), slot});
        };
        for (const ElementRef node : copy.page->single)
            add(node, 0);
        const std::uint32_t neighbours = copy.page->repeated.empty() ? 0 : copy.grid.neighbourCount(copy.index);
        for (std::uint32_t rank = 0; rank < neighbours; ++rank)
            for (const ElementRef node : copy.page->repeated)
                add(node, copy.grid.neighbourAt(copy.index, rank));
        if (index != 0)
            for (const Measure& measure : page.measures)
                m_tree.measureByName.try_emplace(copy.flatName(measure.name), index, &measure);
    }

    CopyTree& m_tree;
    FormulaExpander& m_expander;
    std::unordered_map<std::string, const Instance*> m_labels;
    std::size_t m_nodes = 0;
    std::size_t m_arcs = 0;
    std::size_t m_measures = 0;
    std::size_t m_letters = 0;
    bool m_tooLarge = false;
};

} // namespace

void makeCopies(CopyTree& tree, FormulaExpander& expander) {
    CopyMaker(tree, expander).run();
}

} // namespace tangible
