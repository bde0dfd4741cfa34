#include "core/net/modules/flatten.h"

#include "core/net/editing.h"
#include "core/net/modules/flat_builder.h"
#include "core/net/scope.h"

namespace tangible {
namespace {

bool haveSameContents(const Net& a, const Net& b) {
    return a.lastId == b.lastId && a.properties == b.properties && a.parameters == b.parameters &&
           a.places == b.places && a.transitions == b.transitions && a.arcs == b.arcs && a.measures == b.measures &&
           a.notes == b.notes && a.experiments == b.experiments;
}

/// Whether a net that has origins is still what the drawn net flattens to.
bool isAsFlattened(const Net& flat) {
    const std::shared_ptr<const Net> made = flat.origins->made.lock();
    return made.get() == &flat || haveSameContents(flat, made ? *made : *flattened(flat.origins->tree.drawn));
}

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
    auto flat = std::make_shared<Net>(buildFlatNet(*flattening));
    flattening->made = flat;
    flat->origins = std::move(flattening);
    return flat;
}

const Flattening* flatteningOf(const std::shared_ptr<const Net>& flat) {
    // A copy that has been given modules of its own is a drawn net again.
    return flat && !flat->composition ? flat->origins.get() : nullptr;
}

std::shared_ptr<const Net> asDrawn(const std::shared_ptr<const Net>& flat) {
    return flatteningOf(flat) && isAsFlattened(*flat) ? flat->origins->tree.drawn : flat;
}

Diagnostics outdatedShapeWarnings(const std::shared_ptr<const Net>& flat,
                                  const std::unordered_map<std::string, double>& values) {
    Diagnostics warnings;
    const Flattening* flattening = flatteningOf(flat);
    if (!flattening || flattening->made.lock() == flat)
        return warnings;
    Diagnostics reportedElsewhere;
    const Scope drawn(*flattening->tree.drawn, reportedElsewhere);
    for (const std::string& name : flattening->structural) {
        const auto now = values.find(name);
        const auto then = drawn.parameters().find(name);
        if (now != values.end() && then != drawn.parameters().end() && now->second != then->second)
            warnings.push_back(
                warning(msg("The copies of the modules are still those for %1 = %2, since this net was flattened and "
                            "then changed. To get others, change '%1' in the net with modules.",
                            name, then->second),
                        flat->named(name)));
    }
    return warnings;
}

Net detached(const std::shared_ptr<const Net>& flat) {
    Net net = *flat;
    net.origins.reset();
    const Flattening* flattening = flatteningOf(flat);
    if (!flattening || !isAsFlattened(*flat))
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
    if (!net.composition) {
        Net plain = net;
        plain.origins.reset();
        return plain;
    }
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
