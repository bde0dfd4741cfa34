#include "core/net/name_spellings.h"

#include "core/expression/syntax.h"
#include "core/net/composition.h"
#include "core/net/editing.h"
#include "core/support/text.h"
#include "core/support/unicode.h"

namespace tangible {
namespace {

bool formulasAreAscii(const Net& page) {
    const auto inEach = [](const auto& list, auto... members) {
        return std::ranges::all_of(list, [&](const auto& element) { return (isAscii(element.*members) && ...); });
    };
    const auto inDistribution = [](const Transition& transition) {
        return std::ranges::all_of(transition.distribution.arguments, [](const DistributionArgument& argument) {
            return std::ranges::all_of(argument.rows, [](const auto& row) { return isAscii(join(row, "")); });
        });
    };
    return inEach(page.parameters, &Parameter::value) && inEach(page.places, &Place::tokens, &Place::capacity) &&
           inEach(page.transitions, &Transition::guard, &Transition::rate, &Transition::delay, &Transition::weight,
                  &Transition::priority, &Transition::servers) &&
           std::ranges::all_of(page.transitions, inDistribution) && inEach(page.arcs, &Arc::multiplicity) &&
           inEach(page.measures, &Measure::value);
}

bool replaceSpelling(std::string& text, const std::string& respelt) {
    return std::exchange(text, respelt) != respelt;
}

bool respellPorts(Instance& instance, const NameSpellings& names) {
    const Instance before = instance;
    for (Join& each : instance.joins)
        for (std::string* port : {&each.from, &each.to})
            *port = names.ofName(*port);
    for (Connection& connection : instance.connections)
        for (std::string* port : {&connection.port, &connection.targetPort})
            *port = names.ofName(*port);
    for (const auto& [name, value] : before.arguments)
        if (instance.arguments.emplace(names.ofName(name), value).second)
            instance.arguments.erase(name);
    return instance != before;
}

} // namespace

NameSpellings::NameSpellings(const Net& net) : m_hasModules(net.composition || net.origins) {
    addPage(net);
    for (const Module& module : compositionOf(net).modules)
        addPage(*module.page);
}

void NameSpellings::addPage(const Net& page) {
    const auto addAll = [this](const auto& list) {
        for (const auto& element : list)
            this->add(element.name);
    };
    addAll(page.parameters);
    addAll(page.places);
    addAll(page.transitions);
    addAll(page.measures);
    addAll(compositionOf(page).instances);
    for (const Transition& transition : page.transitions)
        for (const std::string& resource : transition.resources)
            add(resource);
}

void NameSpellings::add(const std::string& name) {
    if (!isAscii(name))
        m_spellings[composedForm(name)].insert(name);
}

std::string NameSpellings::ofName(const std::string& name) const {
    if (isAscii(name))
        return name;
    if (const auto known = m_spellings.find(composedForm(name)); known != m_spellings.end())
        return known->second.size() == 1 ? *known->second.begin() : name;
    // The name of a copy's node is that of the instance, perhaps a number, an underscore, and that of the node.
    for (std::size_t at = name.find('_'); m_hasModules && at != std::string::npos; at = name.find('_', at + 1)) {
        const std::string instance = name.substr(0, name.find_last_not_of("0123456789_", at) + 1);
        if (isAscii(instance) || m_spellings.contains(composedForm(instance))) {
            constexpr std::size_t longestRespelt = 1000; // This recurses, once for each underscore.
            return name.size() > longestRespelt
                       ? name
                       : (isAscii(instance) ? instance : ofName(instance)) +
                             name.substr(instance.size(), at + 1 - instance.size()) + ofName(name.substr(at + 1));
        }
    }
    return name;
}

std::string NameSpellings::inFormula(std::string_view text) const {
    if (m_spellings.empty() || isAscii(text))
        return std::string(text);
    std::string out;
    std::size_t copied = 0;
    for (const NameUse& use : namesIn(text)) {
        if (const std::string respelt = ofName(use.name); respelt != use.name) {
            out.append(text.substr(copied, use.offset - copied)).append(quoteName(respelt));
            copied = use.offset + use.length;
        }
    }
    return out.append(text.substr(copied));
}

std::string NameSpellings::inOption(const std::string& text) const {
    if (m_spellings.empty() || isAscii(text))
        return text;
    if (m_spellings.contains(composedForm(text)))
        return ofName(text);
    std::vector<std::string> items = split(text, ',');
    if (!std::ranges::all_of(items, [this](const std::string& item) {
            return isAscii(item) || m_spellings.contains(composedForm(item));
        }))
        return inFormula(text);
    bool changed = false;
    for (std::string& item : items)
        changed = replaceSpelling(item, ofName(item)) || changed;
    return changed ? join(items, ",") : text;
}

bool respellNames(Net& net) {
    const NameSpellings names(net);
    if (names.empty())
        return false;
    bool changed = false;
    const auto respellPage = [&](Net& page, ModuleId) {
        forEachFormula(page, [&](ElementRef, std::string_view, Formula& formula) {
            if (!isAscii(formula))
                changed = replaceSpelling(formula, names.inFormula(formula)) || changed;
        });
        if (page.composition)
            changeComposition(page, [&](Composition& composition) {
                for (Instance& instance : composition.instances)
                    changed = respellPorts(instance, names) || changed;
            });
    };
    changePages(net, respellPage);
    for (Experiment& experiment : net.experiments)
        for (auto& option : experiment.options)
            for (std::string& value : option.second)
                changed = replaceSpelling(value, names.inOption(value)) || changed;
    return changed;
}

std::optional<Net> withRespeltNames(const Net& net) {
    if (net.composition ? NameSpellings(net).empty() : formulasAreAscii(net))
        return std::nullopt;
    Net copy = net;
    return respellNames(copy) ? std::optional(std::move(copy)) : std::nullopt;
}

} // namespace tangible
