#pragma once

#include "gui/document/net_document.h"

namespace tangible::gui {

/// What the user has typed into a document's fields and not yet entered. It counts as unsaved work, goes into the
/// recovery copy, and becomes an edit before anything else is done with the document, wherever the focus is.
class Typing final : public QObject {
    Q_OBJECT
public:
    /// Puts a field's text into a copy of its page. Gives the reason, as plain text, if the net cannot take it.
    using Apply = std::function<QString(Net&)>;

    /// For a net's document or that of one of its pages.
    [[nodiscard]] static Typing& of(NetDocument& document);
    explicit Typing(NetDocument& root) : m_root(root) {}

    /// A field calls this at each keystroke. `enter` makes the edit, as the Enter key would.
    void hold(const QObject& field, NetDocument& page, Apply apply, std::function<void()> enter);
    /// A field calls this before it enters its text, and when the user gives the text up.
    void release(const QObject* field);

    /// Enters all that the net can take. What it refuses stays in its field.
    void enter();
    [[nodiscard]] bool isEmpty() const { return m_fields.empty(); }
    /// Why some of the text cannot be entered; empty if all can.
    [[nodiscard]] QString refusal() const;
    /// The net as it would be after `enter`.
    [[nodiscard]] std::shared_ptr<const Net> net() const;

signals:
    void changed();

private:
    struct Field {
        ModuleId module{};
        Apply apply{};
        std::function<void()> enter{};
    };
    static QString applyTo(Net& net, const Field& field);

    NetDocument& m_root;
    std::map<const QObject*, Field> m_fields;
};

/// Whether closing the document would lose an edit or typed text.
[[nodiscard]] bool hasUnsavedWork(NetDocument& document);

} // namespace tangible::gui
