#include "gui/findings/guarantee_button.h"

#include "core/results/measured_text.h"
#include "gui/support/strings.h"

#include <QToolTip>

namespace tangible::gui {

GuaranteeButton::GuaranteeButton(QWidget* parent) : QToolButton(parent) {
    setObjectName(QStringLiteral("guarantee"));
    setAutoRaise(true);
    setCursor(Qt::WhatsThisCursor);
    hide();
    connect(this, &QToolButton::clicked, this,
            [this] { QToolTip::showText(mapToGlobal(rect().center()), toolTip(), this); });
}

void GuaranteeButton::setGuarantee(Caveat shown, std::optional<Guarantee> overall) {
    if (shown.guarantees().empty() && overall)
        shown.add(*overall);
    setVisible(!shown.guarantees().empty());
    if (shown.guarantees().empty())
        return;
    QStringList words;
    QStringList meanings;
    for (const Guarantee guarantee : shown.guarantees()) {
        words << translated(guaranteeWord(guarantee));
        meanings << translated(guaranteeMeaning(guarantee));
    }
    const Message caveat = shown.words();
    setText(caveat.empty() ? words.join(QStringLiteral(", ")) : translated(caveat));
    setAccessibleDescription(meanings.join(u'\n'));
    setToolTip(plainToolTip(accessibleDescription()));
    QFont emphasis = font();
    emphasis.setBold(!caveat.empty());
    setFont(emphasis);
}

} // namespace tangible::gui
