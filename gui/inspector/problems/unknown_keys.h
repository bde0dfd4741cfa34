#pragma once

#include "gui/document/net_document.h"

#include <QCoreApplication>
#include <QPointer>
#include <QWidget>

namespace tangible::gui {

/// The keys that a file gave an element and this release does not know, each with its remedies.
class UnknownKeysBox final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(UnknownKeysBox)
public:
    UnknownKeysBox();

    /// An empty reference stands for the net, and nothing hides the box.
    void bind(NetDocument& document, std::optional<ElementRef> element);

private:
    [[nodiscard]] QWidget* newRow(const UnknownKey& unknown);
    [[nodiscard]] QString settle(const UnknownKey& unknown, bool rename);

    QPointer<NetDocument> m_document;
    ElementRef m_element;
    UnknownKeys m_shown;
};

} // namespace tangible::gui
