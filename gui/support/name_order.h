#pragma once

#include <QCollator>

namespace tangible::gui {

/// Orders names as a person would: "p2" before "p10", and "Queue" beside "queue". Each thread needs its own.
[[nodiscard]] inline QCollator nameCollator() {
    QCollator collator(QLocale::English); // The C locale, which the system may have, knows no numeric mode.
    collator.setNumericMode(true);
    return collator;
}

} // namespace tangible::gui
