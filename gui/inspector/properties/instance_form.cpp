#include "gui/inspector/properties/instance_form.h"

#include "core/support/text.h"
#include "core/transform/modules.h"
#include "gui/document/pages.h"
#include "gui/inspector/properties/elements.h"
#include "gui/support/formula_text.h"
#include "gui/support/strings.h"

#include <QBoxLayout>
#include <QLabel>

namespace tangible::gui {
namespace {

constexpr qsizetype mostChoices = 500;
constexpr std::size_t mostPortRows = 100;

QString shortName(const std::string& name) {
    return qs(abbreviated(name, 24));
}

QString rowLabel(const std::string& name) {
    return qs(abbreviated(name, 14)).replace("&", "&&");
}

/// One of the entries that an instance has for a port.
template <typename Entry>
struct PortEntry {
    std::vector<Entry> Instance::*list;
    std::string Entry::*portOf;
    std::string port;
    std::size_t occurrence = 0;

    template <typename AnyInstance>
    [[nodiscard]] auto* in(AnyInstance& instance) const {
        std::size_t seen = 0;
        const auto at = std::ranges::find_if(
            instance.*list, [&](const Entry& entry) { return entry.*portOf == port && seen++ == occurrence; });
        return at == (instance.*list).end() ? nullptr : &*at;
    }
    void set(Instance& instance, const std::optional<Entry>& value) const {
        std::vector<Entry>& entries = instance.*list;
        Entry* old = in(instance);
        if (old && value)
            *old = *value;
        else if (old)
            entries.erase(entries.begin() + (old - entries.data()));
        else if (value)
            entries.push_back(*value);
    }
};

/// An entry for each that the instance has, and a blank one for each port that has none.
template <typename Entry>
std::vector<PortEntry<Entry>> portEntries(const Instance& instance, const Net& module,
                                          std::vector<Entry> Instance::*list, std::string Entry::*portOf) {
    std::vector<std::string> ports;
    for (const ElementRef port : compositionOf(module).ports)
        ports.push_back(module.nameOf(port));
    for (const Entry& entry : instance.*list)
        if (std::ranges::count(ports, entry.*portOf) == 0)
            ports.push_back(entry.*portOf);
    ports.resize(std::min(ports.size(), mostPortRows));
    std::vector<PortEntry<Entry>> entries;
    for (const std::string& port : ports)
        for (PortEntry<Entry> entry{list, portOf, port}; entry.occurrence == 0 || entry.in(instance);
             ++entry.occurrence)
            entries.push_back(entry);
    return entries;
}

/// A choice among whole entries, of which the first is none. The instance's own is among them.
template <typename Entry>
Property entryChoice(Property property, const PortEntry<Entry>& entry,
                     const std::vector<std::pair<QString, std::optional<Entry>>>& options,
                     const std::function<Entry(const Entry& chosen, const Entry& old)>& keep) {
    property.editor = Property::Editor::Choice;
    for (const auto& option : options)
        property.choices.append({"#" + std::to_string(property.choices.size()), option.first});
    property.get = [=](const Net& net, ElementRef at) {
        const Entry* own = entry.in(elementOf<Instance>(net, at));
        const auto same = std::ranges::find_if(options, [&](const auto& option) {
            return own && option.second ? keep(*option.second, *own) == *own : !own && !option.second;
        });
        return "#" + std::to_string(same - options.begin());
    };
    property.set = [=](Net& net, ElementRef at, const std::string& value) {
        Instance& instance = elementOf<Instance>(net, at);
        const std::optional<Entry>& chosen = options.at(std::stoul(value.substr(1))).second;
        const Entry* old = entry.in(instance);
        entry.set(instance, chosen && old ? keep(*chosen, *old) : chosen);
        return QString();
    };
    return property;
}

Property copyField(Property property, const PortEntry<Connection>& entry, Formula Connection::*member,
                   const QString& usual) {
    property.editor = Property::Editor::Expression;
    property.placeholder = [usual](const Net&) { return usual; };
    property.get = [=](const Net& net, ElementRef at) {
        const Connection* own = entry.in(elementOf<Instance>(net, at));
        return own ? own->*member : Formula();
    };
    property.set = [=](Net& net, ElementRef at, const std::string& value) {
        if (Connection* own = entry.in(elementOf<Instance>(net, at)))
            own->*member = value;
        return QString();
    };
    return property;
}

std::string idValue(ElementRef element) {
    return "#" + std::to_string(element.value);
}

std::uint32_t idIn(const std::string& value) {
    return static_cast<std::uint32_t>(parseInteger(value.substr(1)).value_or(0));
}

/// The modules that can stand on the page without containing themselves, and the one that does so already.
QList<Property::Choice> moduleChoices(const Net& net, ModuleId page, ModuleId present) {
    QList<Property::Choice> choices;
    for (const Module& module : compositionOf(net).modules)
        if (module.id == present || !containsModule(net, module.id, page))
            choices.append({idValue(module.id), shortName(module.name())});
    return choices;
}

std::vector<std::pair<QString, std::optional<Connection>>> targetsFor(const Net& net, const Instance& instance,
                                                                      const std::string& port, ElementKind kind) {
    std::vector<std::pair<QString, std::optional<Connection>>> targets;
    const auto offer = [&](const QString& title, ElementRef target, const std::string& targetPort) {
        const bool used = std::ranges::count(instance.connections, target, &Connection::target) > 0;
        if (std::ssize(targets) < mostChoices || used)
            targets.emplace_back(title, Connection{.port = port, .target = target, .targetPort = targetPort});
    };
    if (kind == ElementKind::Place || kind == ElementKind::Transition)
        for (const ElementRef node : elementsOf(net, kind))
            offer(shortName(net.nameOf(node)), node, {});
    for (const Instance& other : compositionOf(net).instances) {
        const Net& page = *findModule(net, other.module)->page;
        for (const ElementRef node : compositionOf(page).ports)
            if (node.kind == kind && (other.id != instance.id || page.nameOf(node) != port))
                offer(shortName(other.name) + ": " + shortName(page.nameOf(node)), other.id, page.nameOf(node));
    }
    return targets;
}

} // namespace

InstanceForm::InstanceForm() {
    (new QVBoxLayout(this))->setContentsMargins({});
}

void InstanceForm::addModuleRows(Rows& rows, const Net& net, const Instance& instance, ModuleId page) {
    Property module{"module", tr("Module"), tr("Double-click the box to edit the module."), Property::Editor::Choice};
    module.choices = moduleChoices(net, page, instance.module);
    module.get = [](const Net& now, ElementRef at) { return idValue(elementOf<Instance>(now, at).module); };
    module.set = [](Net& now, ElementRef at, const std::string& value) {
        elementOf<Instance>(now, at).module = {idIn(value)};
        return QString();
    };
    rows.push_back(module);
    if (page)
        return;
    const Net& inside = *findModule(net, instance.module)->page;
    Property port{"add_port", tr("Add a port"), tr("Ports are the nodes by which a copy meets the rest of the net."),
                  Property::Editor::Choice};
    port.choices.append(
        {idValue({}), tr("Choose a node…"), compositionOf(inside).ports.empty() ? port.help : QString()});
    for (const ElementKind kind : {ElementKind::Transition, ElementKind::Place})
        for (const ElementRef node : elementsOf(inside, kind))
            if (!compositionOf(inside).isPort(node) && port.choices.size() < mostChoices)
                port.choices.append({idValue(node), shortName(inside.nameOf(node))});
    port.get = [](const Net&, ElementRef) { return idValue({}); };
    port.set = [](Net& now, ElementRef at, const std::string& value) {
        changePages(now, [id = idIn(value)](Net& each, ModuleId) {
            for (const ElementRef node : {ElementRef(PlaceId{id}), ElementRef(TransitionId{id})})
                if (each.contains(node))
                    setListed(each, &Composition::ports, node, true);
        });
        rewire(now, at, findInstance(now, at)->wiring);
        return QString();
    };
    rows.push_back(port);
}

void InstanceForm::addJoinRows(Rows& rows, const Instance& instance, const Net& module) {
    const Composition& inside = compositionOf(module);
    if (instance.joins.empty() && (instance.wiring == Wiring::Shared || inside.ports.empty()))
        return;
    const bool inRow = instance.wiring == Wiring::Chain || instance.wiring == Wiring::Ring;
    rows.push_back({.label = inRow ? tr("Joined with the next copy's") : tr("Joined with the neighbour's")});
    for (const auto& entry : portEntries(instance, module, &Instance::joins, &Join::from)) {
        const ElementRef own = module.named(entry.port);
        std::vector<std::pair<QString, std::optional<Join>>> options{{tr("Nothing"), std::nullopt}};
        for (const ElementRef port : inside.ports) {
            const std::string& name = module.nameOf(port);
            const bool directed = isGrid(instance.wiring) && !inside.repeats(own);
            if (port.kind == own.kind)
                options.emplace_back(directed ? tr("%1, to the right").arg(shortName(name)) : shortName(name),
                                     Join{entry.port, name});
            if (port.kind == own.kind && directed)
                options.emplace_back(tr("%1, below").arg(shortName(name)), Join{entry.port, name, true});
        }
        rows.push_back(entryChoice<Join>({"join " + entry.port, rowLabel(entry.port)}, entry, options,
                                         [](const Join& chosen, const Join&) { return chosen; }));
    }
}

QString InstanceForm::unconnectedTitle(const Net& net, const Instance& instance, const std::string& port) {
    for (const Instance& other : compositionOf(net).instances)
        for (const Connection& connection : other.connections)
            if (connection.target == ElementRef(instance.id) && connection.targetPort == port)
                return tr("As set in %1").arg(shortName(other.name));
    const auto joins = [&](const Join& join) { return join.from == port || join.to == port; };
    return std::ranges::any_of(instance.joins, joins) ? tr("Nothing more") : tr("Not connected");
}

void InstanceForm::addConnectionRows(Rows& rows, const Net& net, const Instance& instance, const Net& module) {
    const auto entries = portEntries(instance, module, &Instance::connections, &Connection::port);
    if (!entries.empty())
        rows.push_back({.label = tr("Connected on this page to")});
    const auto keepCopies = [](Connection chosen, const Connection& old) {
        chosen.copy = chosen.target ? old.copy : Formula();
        chosen.targetCopy = chosen.target == old.target ? old.targetCopy : Formula();
        return chosen;
    };
    for (const auto& entry : entries) {
        auto options = targetsFor(net, instance, entry.port, module.named(entry.port).kind);
        options.insert(options.begin(), {{unconnectedTitle(net, instance, entry.port), std::nullopt},
                                         {tr("Left open"), Connection{entry.port}}});
        rows.push_back(
            entryChoice<Connection>({"port " + entry.port, rowLabel(entry.port)}, entry, options, keepCopies));
        const Connection* own = entry.in(instance);
        const QString help =
            tr("Left empty, it is every copy in which no join takes the port, such as the end of a chain.");
        if (own && own->target && instance.isRepeated())
            rows.push_back(
                copyField({"copy " + entry.port, tr("in copy"), help}, entry, &Connection::copy, tr("where free")));
        if (const Instance* other = own ? findInstance(net, own->target) : nullptr; other && other->isRepeated())
            rows.push_back(copyField({"to_copy " + entry.port, tr("its copy"), help}, entry, &Connection::targetCopy,
                                     tr("where free")));
    }
}

void InstanceForm::addArgumentRows(Rows& rows, const Instance& instance, const Net& module) {
    std::map<std::string, Formula> defaults;
    for (const auto& argument : instance.arguments)
        defaults[argument.first];
    for (const Parameter& parameter : module.parameters)
        defaults[parameter.name] = parameter.value;
    if (!defaults.empty())
        rows.push_back({.label = tr("Values of the module's parameters")});
    for (const auto& entry : defaults) {
        const std::string name = entry.first;
        Property value{"argument " + name, rowLabel(name), tr("It may use 'index', the number of the copy.")};
        value.placeholder = [usual = qs(entry.second)](const Net&) { return usual; };
        value.get = [name](const Net& net, ElementRef at) {
            const auto& arguments = elementOf<Instance>(net, at).arguments;
            return arguments.contains(name) ? arguments.at(name) : Formula();
        };
        value.set = [name](Net& net, ElementRef at, const std::string& text) {
            auto& arguments = elementOf<Instance>(net, at).arguments;
            arguments[name] = typedFormula(qs(text));
            if (text.empty())
                arguments.erase(name);
            return QString();
        };
        rows.push_back(value);
    }
}

void InstanceForm::addVariantRows(Rows& rows, const Net& net, const Instance& instance, ModuleId page) {
    if (!instance.isRepeated() && instance.variants.empty())
        return;
    rows.push_back({.label = tr("Another module for some copies")});
    for (std::size_t i = 0; i <= instance.variants.size(); ++i) {
        const bool exists = i < instance.variants.size();
        Property module{"variant", tr("Variant"), {}, Property::Editor::Choice};
        module.choices = {{idValue({}), tr("None")}, {"#new", tr("A duplicate, to edit")}};
        module.choices << moduleChoices(net, page, exists ? instance.variants[i].module : ModuleId());
        module.get = [i](const Net& now, ElementRef at) {
            const auto& variants = elementOf<Instance>(now, at).variants;
            return idValue(i < variants.size() ? variants[i].module : ModuleId());
        };
        module.set = [i](Net& now, ElementRef at, const std::string& value) {
            const ModuleId chosen = value == "#new"
                                        ? addModule(now, *findModule(now, findInstance(now, at)->module)->page)
                                        : ModuleId{idIn(value)};
            auto& variants = elementOf<Instance>(now, at).variants;
            (i < variants.size() ? variants[i] : variants.emplace_back(Variant{"index == 1"})).module = chosen;
            std::erase_if(variants, [](const Variant& variant) { return !variant.module; });
            return QString();
        };
        rows.push_back(module);
        if (!exists)
            break;
        Property when{"variants", tr("where"), tr("A condition on the copy, such as index == 3.")};
        when.get = [i](const Net& now, ElementRef at) {
            const auto& variants = elementOf<Instance>(now, at).variants;
            return i < variants.size() ? variants[i].when : Formula();
        };
        when.set = [i](Net& now, ElementRef at, const std::string& text) {
            if (auto& variants = elementOf<Instance>(now, at).variants; i < variants.size())
                variants[i].when = typedFormula(qs(text));
            return QString();
        };
        rows.push_back(when);
    }
}

void InstanceForm::bind(NetDocument& document, const std::vector<ElementRef>& instances) {
    const Net& net = document.net();
    const Instance* instance = instances.size() == 1 ? findInstance(net, instances.front()) : nullptr;
    Rows rows;
    QStringList shape;
    if (instance) {
        const Net& module = *findModule(net, instance->module)->page;
        const ModuleId page = Pages::of(document).module();
        addModuleRows(rows, net, *instance, page);
        addJoinRows(rows, *instance, module);
        addConnectionRows(rows, net, *instance, module);
        addArgumentRows(rows, *instance, module);
        addVariantRows(rows, net, *instance, page);
        shape << QString::number(reinterpret_cast<quintptr>(&document)) << QString::number(instance->id.value);
    }
    for (const Property& row : rows) {
        shape << qs(row.key) << row.label << row.placeholder(net);
        for (const Property::Choice& choice : row.choices)
            shape << qs(choice.value) << choice.title;
    }
    const QWidget* focus = window()->focusWidget();
    std::string focused;
    if (std::exchange(m_shape, shape) != shape) {
        focused = focus && isAncestorOf(focus) ? focus->objectName().toStdString() : std::string();
        if (m_form) {
            m_form->bind(document, {});
            m_form->hide();
            m_form->setParent(nullptr);
            m_form->deleteLater();
        }
        layout()->addWidget(m_form = new PropertyForm);
        for (const Property& row : rows)
            row.key.empty() ? m_form->addHeading(row.label) : m_form->add(row);
    }
    if (!instance)
        return;
    m_form->bind(document, instances);
    if (!focused.empty()) {
        m_form->show();
        m_form->focusField(focused);
    }
}

} // namespace tangible::gui
