#include "gui/inspector/problems/unknown_keys.h"

#include "core/support/text.h"
#include "gui/inspector/properties/elements.h"
#include "gui/inspector/properties/field_message.h"
#include "gui/inspector/properties/property.h"
#include "gui/support/strings.h"

#include <QBoxLayout>
#include <QJsonArray>
#include <QJsonDocument>
#include <QPushButton>

namespace tangible::gui {
namespace {

constexpr std::size_t mostUnknownKeysShown = 10;

/// A JSON value as the text of a field, unless it is a list or an object.
std::optional<QString> scalarText(const std::string& json) {
    if (parseNumber(json) || json == "true")
        return qs(json);
    const QJsonValue value = QJsonDocument::fromJson(QByteArray::fromStdString("[" + json + "]")).array().at(0);
    return value.isString() || value.isBool() ? std::optional(value.toString()) : std::nullopt;
}

const Property* suggestedProperty(ElementKind kind, const UnknownKey& unknown) {
    for (const Property& property : propertiesOf(kind))
        if (property.key == unknown.suggestion && scalarText(unknown.json))
            return &property;
    return nullptr;
}

} // namespace

UnknownKeysBox::UnknownKeysBox() {
    (new QVBoxLayout(this))->setContentsMargins({});
}

void UnknownKeysBox::bind(NetDocument& document, std::optional<ElementRef> element) {
    UnknownKeys keys = element ? unknownKeysOf(document.net(), *element) : UnknownKeys();
    keys.resize(std::min(keys.size(), mostUnknownKeysShown));
    setVisible(!keys.empty());
    m_document = &document;
    if (std::exchange(m_element, element.value_or(ElementRef())) == element && keys == m_shown)
        return;
    m_shown = keys;
    while (const QLayoutItem* row = layout()->itemAt(0))
        delete row->widget();
    for (const UnknownKey& unknown : keys)
        layout()->addWidget(newRow(unknown));
}

QWidget* UnknownKeysBox::newRow(const UnknownKey& unknown) {
    auto* row = new QWidget;
    auto* lines = new QVBoxLayout(row);
    lines->setContentsMargins(0, 0, 0, 6);
    auto* message = new FieldMessage;
    lines->addWidget(message);
    message->showError(tr("The key '%1', with the value %2, is not known.")
                           .arg(qs(abbreviated(unknown.key)), qs(abbreviated(unknown.json))));
    const auto offer = [&](const QString& text, const char* name, bool rename) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        lines->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, unknown, rename, message] {
            if (const QString refusal = settle(unknown, rename); !refusal.isEmpty())
                message->showError(refusal);
        });
    };
    if (suggestedProperty(m_element.kind, unknown))
        offer(tr("Rename it to '%1'").arg(qs(unknown.suggestion)), "renameKey", true);
    offer(tr("Remove it"), "removeKey", false);
    return row;
}

QString UnknownKeysBox::settle(const UnknownKey& unknown, bool rename) {
    QString refusal;
    if (!m_document || (m_element && !m_document->net().contains(m_element)))
        return refusal;
    m_document->edit(rename ? tr("Rename Key") : tr("Remove Key"), [&](Net& net) {
        if (const Property* property = suggestedProperty(m_element.kind, unknown); property && rename)
            refusal = assign(net, m_element, *property, scalarText(unknown.json).value_or(QString()));
        if (refusal.isEmpty())
            std::erase(unknownKeysOf(net, m_element), unknown);
    });
    return refusal;
}

} // namespace tangible::gui
