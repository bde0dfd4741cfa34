#include "core/formats/program/net_builder.h"

#include "core/expression/rewriting.h"
#include "core/formats/file_limits.h"
#include "core/formats/text/position.h"
#include "core/net/compile.h"
#include "core/support/text.h"

#include <algorithm>

namespace tangible::program {
namespace {

constexpr std::size_t mostWarnings = 100;
constexpr std::size_t longestFormula = 20'000;
constexpr std::size_t mostFormulaBytes = std::size_t{16} << 20U;

} // namespace

NetBuilder::NetBuilder(const SyntaxTree& tree) : m_tree(&tree) {
    m_net.properties.name = tree.title;
    m_net.properties.description = tree.description;
    for (const Definition& parameter : tree.parameters) {
        declare(m_globals, parameter.name, {.value = parameter.name.text});
        m_names.claim(parameter.name.text);
    }
    for (const Definition& parameter : tree.parameters) {
        const Parameter made{
            .name = parameter.name.text, .value = formula(m_globals, parameter.value), .range = parameter.range};
        m_origins[m_net.add(made)] = parameter.value.offset;
    }
    for (const Channel& channel : tree.channels) {
        declare(m_globals, channel.name, {.channel = &channel});
        mention(channel.name.text);
    }
    for (const Definition& variable : tree.variables)
        declareVariable(m_globals, variable);
    for (const Channel& channel : tree.channels)
        static_cast<void>(lasting(m_globals, channel.duration));
}

void NetBuilder::warn(std::size_t offset, Message what, ElementRef element) {
    if (!m_warnings.contains(offset) && m_warnings.size() < mostWarnings)
        m_warnings[offset] = warning(errorAt(m_tree->text, offset, std::move(what)).message, element);
}

void NetBuilder::spend(std::size_t formulaBytes, std::size_t offset) {
    if ((m_formulaBytes += formulaBytes) > mostFormulaBytes)
        fail(offset,
             msg("The expressions of the net would be longer in all than the limit of %1 MB. Use a smaller program.",
                 mostFormulaBytes >> 20U));
    const std::size_t others = m_tree->parameters.size() + m_tree->measures.size() + m_tree->experiments.size() + 1;
    if (const auto tooLarge =
            overElementLimits(m_net.places.size() + m_net.transitions.size(), m_net.arcs.size(), others))
        fail(offset, tooLarge->message);
}

void NetBuilder::declare(Frame& frame, const Piece& name, Meaning meaning) const {
    if (!frame.names.emplace(name.text, std::move(meaning)).second)
        fail(name.offset, msg("'%1' is declared twice. Rename one of the two.", name.text));
}

void NetBuilder::declareVariable(Frame& frame, const Definition& variable) {
    const Formula initial = formula(frame, variable.value);
    if (readsMarking(initial))
        fail(variable.value.offset, msg("A variable starts with a number or a parameter. Use ':=' for anything else."));
    const PlaceId place = addPlace((frame.name.empty() ? "" : frame.name + ".") + variable.name.text, initial);
    spend(0, variable.name.offset);
    m_origins[place] = variable.name.offset;
    declare(frame, variable.name, {.value = tokensOf(m_net.nameOf(place)), .variable = place});
    count(variable.name.text, place);
}

const Meaning* NetBuilder::find(const Frame& frame, const std::string& name) const {
    for (const Frame* scope : {&frame, &m_globals})
        if (const auto found = scope->names.find(name); found != scope->names.end())
            return &found->second;
    return nullptr;
}

void NetBuilder::failUnknown(const Frame& frame, const Piece& name, const Message& remedy) const {
    std::vector<std::string> known;
    for (const Frame* scope : {&frame, &m_globals})
        for (const auto& entry : scope->names)
            known.push_back(entry.first);
    fail(name.offset, msg("'%1' is not declared. %2", abbreviated(name.text), suggestion(name.text, known, remedy)));
}

const Channel& NetBuilder::channel(const Frame& frame, const Piece& name) const {
    const Meaning* meaning = find(frame, name.text);
    if (!meaning)
        failUnknown(frame, name, msg("Add the line 'chan %1'.", name.text));
    if (!meaning->channel)
        fail(name.offset, msg("'%1' is not a channel. Only a channel can stand before '!' or '?'.", name.text));
    return *meaning->channel;
}

PlaceId NetBuilder::variable(const Frame& frame, const Piece& name) const {
    const Meaning* meaning = find(frame, name.text);
    if (!meaning)
        failUnknown(frame, name, msg("Add the line 'var %1'.", name.text));
    if (!meaning->variable)
        fail(name.offset, msg("'%1' is not a variable, so it cannot be changed. Declare one with 'var'.", name.text));
    return meaning->variable;
}

PlaceId NetBuilder::receiver(const Frame& frame, const Piece& target) {
    if (find(frame, target.text))
        return variable(frame, target);
    constexpr std::size_t mostCompared = 50;
    std::vector<std::string> variables;
    for (const Frame* scope : {&frame, &std::as_const(m_globals)})
        for (auto entry = scope->names.begin(); entry != scope->names.end() && variables.size() < mostCompared; ++entry)
            if (entry->second.variable)
                variables.push_back(entry->first);
    // A name of one or two letters is near any other.
    if (const auto nearest = target.text.size() > 2 ? nearestWord(target.text, variables) : std::nullopt)
        warn(target.offset, msg("'%1' is not a variable, so the value received is not kept. Did you mean '%2'?",
                                abbreviated(target.text), *nearest));
    return {};
}

Formula NetBuilder::formula(const Frame& frame, const Piece& expression) {
    if (expression.empty())
        return {};
    if (const auto error = parseExpression(expression.text).error)
        fail(expression.offset + error->offset, error->message);
    if (const std::size_t at = expression.text.find_first_of("#{"); at != std::string::npos)
        fail(expression.offset + at, msg("'#' and braces belong in measures only. Write a variable by its name."));
    std::size_t bytes = expression.text.size();
    const Formula made = replaceIn(expression.text, [&](const NameUse& use) -> std::optional<std::string> {
        const Piece name{use.name, expression.offset + use.offset};
        const Meaning* meaning = find(frame, name.text);
        if (!meaning)
            failUnknown(frame, name,
                        msg("Declare it with 'param' or 'var'. A test that is left to chance goes in "
                            "double quotes."));
        if (meaning->channel)
            fail(name.offset, msg("'%1' is a channel and has no value. Receive into a variable.", name.text));
        if ((bytes += meaning->value.size()) > longestFormula)
            fail(expression.offset, msg("With its arguments filled in, the expression is longer than the limit of %1 "
                                        "bytes. Use a parameter or a variable for part of it.",
                                        longestFormula));
        return meaning->value;
    });
    spend(bytes, expression.offset);
    return made;
}

Transition NetBuilder::lasting(const Frame& frame, const Duration& duration) {
    const Formula value = formula(frame, duration.value);
    if (duration.kind == Duration::Kind::Unstated || duration.kind == Duration::Kind::Rate)
        return {.rate = value};
    if (parseNumber(value) == 0.0)
        return {.kind = TransitionKind::Immediate};
    if (duration.kind == Duration::Kind::Delay)
        return {.kind = TransitionKind::Deterministic, .delay = value};
    return {.rate = value == "1" ? value : "1 / " + asOperand(value)};
}

PlaceId NetBuilder::addPlace(const std::string& name, const Formula& tokens) {
    return m_net.add(Place{.name = m_names.fresh(name), .tokens = tokens});
}

void NetBuilder::nameOnce(PlaceId place, const std::string& name) {
    if (std::string& present = m_net.places.find(place)->name; present.empty())
        present = m_names.fresh(name);
}

TransitionId NetBuilder::addTransition(Transition transition, std::size_t offset, const std::vector<PlaceId>& from,
                                       const std::vector<PlaceId>& to) {
    spend(transition.guard.size() + transition.weight.size(), offset);
    transition.name = m_names.fresh(transition.name);
    const TransitionId id = m_net.add(std::move(transition));
    m_origins[id] = offset;
    for (const PlaceId place : from)
        addArc(place, id);
    for (const PlaceId place : to)
        addArc(id, place);
    return id;
}

void NetBuilder::addArc(ElementRef from, ElementRef to, const Formula& multiplicity, ArcKind kind) {
    if (multiplicity != "0")
        m_net.add(Arc{.from = from, .to = to, .kind = kind, .multiplicity = multiplicity == "1" ? "" : multiplicity});
}

void NetBuilder::assign(TransitionId transition, PlaceId variable, const Formula& value) {
    const Formula old = tokensOf(m_net.nameOf(variable));
    const std::string_view rest = value.starts_with(old) ? trimmed(std::string_view(value).substr(old.size())) : "";
    if (rest.starts_with('+') && parseInteger(rest.substr(1)).value_or(0) > 0)
        return addArc(transition, variable, Formula(trimmed(rest.substr(1))));
    // No plain input arc for a decrease: a value below 0 must be an error, not a wait.
    addArc(variable, transition, old);
    addArc(transition, variable, value);
}

void NetBuilder::count(const std::string& name, ElementRef node) {
    if (!name.empty())
        m_counted[name].insert(node);
}

std::optional<std::string> NetBuilder::counted(const NameUse& use) const {
    const auto found = m_counted.find(use.name);
    if (use.kind == NameKind::Value || found == m_counted.end())
        return std::nullopt;
    std::vector<Formula> terms;
    for (const ElementRef node : found->second)
        if (m_net.contains(node) && static_cast<bool>(node.place()) == (use.kind == NameKind::Place))
            terms.push_back(node.place() ? tokensOf(m_net.nameOf(node)) : throughputOf(m_net.nameOf(node)));
    return terms.empty() ? "0" : join(terms, " + ");
}

void NetBuilder::addMeasures() {
    const auto restated = [this](const std::string& text, std::size_t offset) {
        return replaceIn(text, [&](const NameUse& use) {
            auto nodes = counted(use);
            spend(nodes ? nodes->size() + m_counted.at(use.name).size() : 0, offset);
            return nodes;
        });
    };
    std::set<std::string> values;
    for (const Parameter& parameter : m_net.parameters)
        values.insert(parameter.name);
    for (const Definition& measure : m_tree->measures) {
        for (const NameUse& use : namesIn(measure.value.text)) {
            const std::size_t offset = measure.value.offset + use.offset;
            if (use.kind == NameKind::Value && m_counted.contains(use.name) && !values.contains(use.name))
                fail(offset, msg("A measure reads '%1' as 'E{#%1}', 'P{#%1 > 0}' or 'X{%1}'.", use.name));
            if (use.kind == NameKind::Value || m_counted.contains(use.name))
                continue;
            std::vector<std::string> known;
            for (const auto& entry : m_counted)
                known.push_back(entry.first);
            fail(offset,
                 msg("'%1' is no label, work, channel or variable of a process that runs. %2", use.name,
                     suggestion(use.name, known, msg("Put '%1:' before the statement that it means.", use.name))));
        }
        const Measure made{.name = measure.name.text, .value = restated(measure.value.text, measure.value.offset)};
        m_origins[m_net.add(made)] = measure.name.offset;
        values.insert(made.name);
    }
    for (Experiment experiment : m_tree->experiments) {
        for (auto& option : experiment.options)
            for (std::string& value : option.second)
                value = restated(value, 0);
        m_net.add(std::move(experiment));
    }
}

/// The net is made afresh from the text, so its errors are mended there.
void NetBuilder::pointErrorsAtSource() {
    const auto compiled = compileNet(m_net);
    if (compiled)
        return;
    const Diagnostic& error = compiled.error();
    ElementRef element = error.elements.empty() ? ElementRef() : error.elements[0];
    if (const Arc* arc = m_net.arcs.find(element.arc()))
        element = arc->from.transition() ? arc->from : arc->to;
    fail(m_origins.contains(element) ? m_origins.at(element) : 0, error.message);
}

Diagnostics NetBuilder::finish() {
    std::set<ElementRef> used;
    for (const Arc& arc : m_net.arcs)
        used.insert(arc.from.place() ? arc.from : arc.to);
    for (const auto& warned : m_warnings)
        used.insert(warned.second.elements.begin(), warned.second.elements.end());
    m_net.places.removeIf([&](const Place& place) {
        return place.tokens.empty() && !used.contains(place.id) && !m_origins.contains(place.id);
    });
    addMeasures();
    pointErrorsAtSource();
    Diagnostics warnings;
    for (auto& warned : m_warnings)
        warnings.push_back(std::move(warned.second));
    return warnings;
}

} // namespace tangible::program
