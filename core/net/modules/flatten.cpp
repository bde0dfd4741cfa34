#include "core/net/modules/flatten.h"

#include "core/net/editing.h"
#include "core/net/modules/flat_builder.h"

namespace tangible {
namespace {

/// The deleter of a flat net, in which its record is kept.
struct FlatteningKeeper {
    std::shared_ptr<const Flattening> flattening;
    void operator()(const Net* net) const { std::default_delete<const Net>()(net); }
};

/// Removes those of the parameters that no formula reads, and then those that only they read.
void dropUnread(Net& net, std::vector<std::string> candidates) {
    std::unordered_map<std::string, std::size_t> readers;
    forEachFormula(net, [&](ElementRef, std::string_view, Formula& formula) {
        for (const NameUse& use : formula.empty() ? std::vector<NameUse>() : namesIn(formula))
            readers[use.name] += use.kind == NameKind::Value ? 1U : 0U;
    });
    std::unordered_map<std::string, Formula> values;
    for (const Parameter& parameter : net.parameters)
        values.emplace(parameter.name, parameter.value);
    while (!candidates.empty()) {
        const std::string name = std::move(candidates.back());
        candidates.pop_back();
        if (const auto value = readers[name] == 0 ? values.extract(name) : decltype(values)::node_type())
            for (const NameUse& use : namesIn(value.mapped()))
                if (use.kind == NameKind::Value && --readers[use.name] == 0)
                    candidates.push_back(use.name);
    }
    net.parameters.removeIf([&](const Parameter& parameter) { return !values.contains(parameter.name); });
}

} // namespace

Flattening::Origin Flattening::originOf(ElementRef flat) const {
    const bool made = flat.value >= firstId && flat.value - firstId < origins.size();
    return made && origins[flat.value - firstId].element.kind == flat.kind ? origins[flat.value - firstId]
                                                                           : Origin{0, flat};
}

InstanceId Flattening::holderOf(ElementRef flat, CopyIndex copy) const {
    for (CopyIndex at = originOf(flat).copy; at != 0; at = tree.copies[at].parent)
        if (tree.copies[at].parent == copy)
            return tree.copies[at].instance->id;
    return {};
}

std::shared_ptr<const Net> flattened(std::shared_ptr<const Net> net) {
    if (!net->composition)
        return net;
    auto flattening = std::make_shared<Flattening>(Flattening{CopyTree(std::move(net))});
    auto flat = std::make_unique<const Net>(buildFlatNet(*flattening));
    return {flat.release(), FlatteningKeeper{std::move(flattening)}};
}

const Flattening* flatteningOf(const std::shared_ptr<const Net>& flat) {
    const auto* keeper = std::get_deleter<FlatteningKeeper>(flat);
    return keeper ? keeper->flattening.get() : nullptr;
}

std::shared_ptr<const Net> asDrawn(const std::shared_ptr<const Net>& flat) {
    const Flattening* flattening = flatteningOf(flat);
    return flattening ? flattening->tree.drawn : flat;
}

Net detached(const std::shared_ptr<const Net>& flat) {
    Net net = *flat;
    const Flattening* flattening = flatteningOf(flat);
    if (!flattening)
        return net;
    for (Experiment& experiment : net.experiments)
        for (auto& option : experiment.options)
            if (option.first == "show" || option.first == "of" || option.first == "until")
                for (std::string& value : option.second)
                    if (const auto written = flatFormula(flat, value))
                        value = *written;
    dropUnread(net, {flattening->structural.begin(), flattening->structural.end()});
    return net;
}

Result<Net> flattenNet(const Net& net) {
    if (!net.composition)
        return net;
    const std::shared_ptr<const Net> made = flattened(std::make_shared<const Net>(net));
    const Flattening& flattening = *flatteningOf(made);
    if (!flattening.tree.errors.empty())
        return flattening.tree.errors;
    Net flat = detached(made);
    const auto renumber = [&](std::uint32_t& id) {
        if (id >= flattening.firstId)
            id = id - flattening.firstId + net.lastId + 1;
    };
    const auto renumberAll = [&](auto& list) {
        for (auto& element : list)
            renumber(element.id.value);
    };
    renumberAll(flat.places);
    renumberAll(flat.transitions);
    renumberAll(flat.arcs);
    renumberAll(flat.measures);
    for (Arc& arc : flat.arcs) {
        renumber(arc.from.value);
        renumber(arc.to.value);
    }
    if (flat.properties.priorities) {
        for (PriorityPair& pair : *flat.properties.priorities) {
            renumber(pair.first.value);
            renumber(pair.second.value);
        }
    }
    flat.lastId = net.lastId + static_cast<std::uint32_t>(flattening.origins.size());
    return flat;
}

Result<Formula> flatFormula(const std::shared_ptr<const Net>& flat, const Formula& text) {
    const Flattening* flattening = flatteningOf(flat);
    try {
        return flattening ? FormulaExpander(flattening->tree).expand(text, {}) : text;
    } catch (const ExpansionFault& fault) {
        return badInput(fault.message);
    }
}

void dropRepeatedErrors(const Flattening& flattening, Diagnostics& errors) {
    std::map<std::pair<ElementRef, std::string>, ElementRef> firsts;
    std::erase_if(errors, [&](const Diagnostic& error) {
        if (error.elements.empty())
            return false;
        const ElementRef flat = error.elements.front();
        return firsts.try_emplace({flattening.originOf(flat).element, error.field}, flat).first->second != flat;
    });
}

Net onTrial(Net page) {
    const std::shared_ptr<const Net> outer = compositionOf(page).outer;
    for (Parameter& own : page.parameters)
        if (own.value.empty())
            own.value = std::to_string(1);
    for (const std::string_view word : positionWords)
        if (!page.named(std::string(word)))
            page.add(
                Parameter{.name = std::string(word), .value = word == "copies" || word == "neighbour" ? "2" : "1"});
    for (const Parameter& parameter : outer->parameters)
        if (page.named(parameter.name).kind != ElementKind::Parameter)
            page.add(parameter);
    changeComposition(page, [](Composition& composition) { composition.perNeighbour.clear(); });
    return page;
}

} // namespace tangible
