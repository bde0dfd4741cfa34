#include "core/formats/tnet/tnet_instances.h"

#include "core/formats/tnet/tnet.h"
#include "core/support/text.h"
#include "core/support/unicode.h"

namespace tangible {
namespace {

template <typename Value>
Value tnetLookUp(const TnetFields& fields, JsonValue name, const std::map<std::string, Value>& known,
                 Message (*unknown)(const std::string&)) {
    const std::string text = fields.textOf(name, name.key().empty() ? "name" : name.key());
    if (const auto found = findInAnyForm(known, text); found != known.end())
        return found->second;
    std::vector<std::string> names;
    names.reserve(known.size());
    for (const auto& entry : known)
        names.push_back(entry.first);
    const auto nearest = nearestWord(text, names);
    fields.fail(name, Message::join({unknown(abbreviated(text)), nearest ? msg("Did you mean '%1'?", *nearest)
                                                                         : msg("Add it, or correct the name.")},
                                    " "));
}

JsonValue tnetRequired(const TnetFields& fields, std::string_view key) {
    const auto value = fields.find(key);
    if (!value)
        fields.fail(fields.object(), msg("The key '%1' is missing here. Add it.", key));
    return *value;
}

/// The entries of a list of small objects, which have no room to keep a key that is not known.
std::vector<TnetFields> tnetEntries(const TnetFields& fields, std::string_view key,
                                    const std::vector<std::string>& keys) {
    std::vector<TnetFields> entries;
    for (const JsonValue item : fields.list(key)) {
        const TnetFields& entry = entries.emplace_back(fields.fieldsOf(item));
        if (const UnknownKeys unknown = entry.unknown(keys); !unknown.empty())
            fields.fail(item, msg("The key '%1' is not known in '%2'. Use one of: %3.", abbreviated(unknown[0].key),
                                  key, join(keys, ", ")));
    }
    return entries;
}

class TnetInstanceReader {
public:
    TnetInstanceReader(const ModulesByName& modules, Net& page) : m_modules(modules), m_page(page) {
        for (const Place& place : page.places)
            m_nodes.emplace(place.name, place.id);
        for (const Transition& transition : page.transitions)
            m_nodes.emplace(transition.name, transition.id);
    }

    [[nodiscard]] std::vector<ElementRef> nodeList(const TnetFields& fields, std::string_view key) const {
        std::vector<ElementRef> nodes;
        for (const JsonValue name : fields.list(key))
            nodes.push_back(node(fields, name));
        std::ranges::sort(nodes);
        nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
        return nodes;
    }

    ElementList<Instance> instances(const TnetFields& fields) {
        const std::vector<JsonValue> items = fields.list("instances");
        InstanceId id{m_page.lastId};
        for (const JsonValue item : items)
            m_instances.emplace(fields.fieldsOf(item).text("name"), InstanceId{++m_page.lastId});
        ElementList<Instance> list;
        for (const JsonValue item : items)
            list.put(instance(fields.fieldsOf(item), {++id.value}));
        return list;
    }

private:
    [[nodiscard]] ElementRef node(const TnetFields& fields, JsonValue name) const {
        return tnetLookUp(fields, name, m_nodes, [](const std::string& text) {
            return msg("There is no place or transition '%1' on this page.", text);
        });
    }

    [[nodiscard]] ModuleId module(const TnetFields& fields) const {
        return tnetLookUp(fields, tnetRequired(fields, "module"), m_modules,
                          [](const std::string& text) { return msg("There is no module '%1'.", text); });
    }

    [[nodiscard]] Connection connection(const TnetFields& fields) const {
        Connection read{.port = fields.textOf(tnetRequired(fields, "port"), "port"), .copy = fields.formula("copy")};
        if (fields.flag("open") && (fields.find("to") || fields.find("to_port")))
            fields.fail(fields.object(),
                        msg("A port that is left open is connected to nothing. Remove 'open' or 'to'."));
        if (fields.flag("open"))
            return read;
        const JsonValue target = tnetRequired(fields, "to");
        if (!fields.find("to_port") && !fields.find("to_copy") &&
            (findInAnyForm(m_nodes, fields.text("to")) != m_nodes.end() ||
             findInAnyForm(m_instances, fields.text("to")) == m_instances.end())) {
            read.target = node(fields, target);
            return read;
        }
        read.target = tnetLookUp(fields, target, m_instances, [](const std::string& text) {
            return msg("There is no instance '%1' on this page.", text);
        });
        read.targetPort = fields.textOf(tnetRequired(fields, "to_port"), "to_port");
        read.targetCopy = fields.formula("to_copy");
        return read;
    }

    [[nodiscard]] Instance instance(const TnetFields& fields, InstanceId id) const {
        Instance read{.id = id,
                      .name = fields.text("name"),
                      .module = module(fields),
                      .copies = fields.formula("copies"),
                      .rows = fields.formula("rows"),
                      .columns = fields.formula("columns"),
                      .wiring = fields.choice<Wiring>("wiring", wiringWords),
                      .at = fields.point("at"),
                      .unknown = fields.unknown(tnetKeys(ElementKind::Instance))};
        if (const auto arguments = fields.find("arguments"))
            for (const JsonValue argument : fields.fieldsOf(*arguments).object())
                read.arguments[std::string(argument.key())] = fields.textOf(argument, argument.key());
        for (const TnetFields& entry : tnetEntries(fields, "variants", {"when", "module"}))
            read.variants.push_back({entry.textOf(tnetRequired(entry, "when"), "when"), module(entry)});
        for (const TnetFields& entry : tnetEntries(fields, "joins", {"from", "to", "down"}))
            read.joins.push_back({entry.textOf(tnetRequired(entry, "from"), "from"),
                                  entry.textOf(tnetRequired(entry, "to"), "to"), entry.flag("down")});
        for (const TnetFields& entry :
             tnetEntries(fields, "connections", {"port", "copy", "to", "to_port", "to_copy", "open"}))
            read.connections.push_back(connection(entry));
        return read;
    }

    const ModulesByName& m_modules;
    Net& m_page;
    std::map<std::string, ElementRef> m_nodes;
    std::map<std::string, InstanceId> m_instances;
};

} // namespace

void readTnetInstances(const TnetFields& fields, const ModulesByName& modules, Net& page) {
    if (!fields.find("instances") && !fields.find("ports") && !fields.find("per_neighbour"))
        return;
    TnetInstanceReader reader(modules, page);
    changeComposition(page, [&](Composition& composition) {
        composition.ports = reader.nodeList(fields, "ports");
        composition.perNeighbour = reader.nodeList(fields, "per_neighbour");
        composition.instances = reader.instances(fields);
    });
}

} // namespace tangible
