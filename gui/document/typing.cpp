#include "gui/document/typing.h"

#include "gui/document/pages.h"

namespace tangible::gui {

Typing& Typing::of(NetDocument& document) {
    NetDocument& root = Pages::isPage(document) ? Pages::of(document).root() : document;
    return root.services().obtain<Typing>(root);
}

void Typing::hold(const QObject& field, NetDocument& page, Apply apply, std::function<void()> enter) {
    const ModuleId module = Pages::isPage(page) ? Pages::of(page).module() : ModuleId();
    m_fields[&field] = {module, std::move(apply), std::move(enter)};
    connect(&field, &QObject::destroyed, this, &Typing::release, Qt::UniqueConnection);
    emit changed();
}

void Typing::release(const QObject* field) {
    if (m_fields.erase(field) > 0)
        emit changed();
}

QString Typing::applyTo(Net& net, const Field& field) {
    if (!field.module)
        return field.apply(net);
    if (!net.contains(field.module))
        return {};
    Net page = pageOf(std::make_shared<const Net>(net), field.module);
    QString refusal = field.apply(page);
    setPage(net, field.module, std::move(page));
    return refusal;
}

void Typing::enter() {
    // Entering one field's text is an edit, which comes back here for the others.
    for (const auto& [key, field] : std::map(m_fields)) {
        if (!m_fields.contains(key))
            continue;
        if (Net trial = m_root.net(); !applyTo(trial, field).isEmpty())
            continue;
        m_fields.erase(key);
        field.enter();
        emit changed();
    }
}

QString Typing::refusal() const {
    for (const auto& entry : m_fields) {
        Net trial = m_root.net();
        if (QString refusal = applyTo(trial, entry.second); !refusal.isEmpty())
            return refusal;
    }
    return {};
}

std::shared_ptr<const Net> Typing::net() const {
    if (m_fields.empty())
        return m_root.snapshot();
    Net net = m_root.net();
    for (const auto& entry : m_fields)
        applyTo(net, entry.second);
    return std::make_shared<const Net>(std::move(net));
}

bool hasUnsavedWork(NetDocument& document) {
    return !document.undoStack().isClean() || !Typing::of(document).isEmpty();
}

} // namespace tangible::gui

#include "moc_typing.cpp"
