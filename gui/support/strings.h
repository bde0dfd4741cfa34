#pragma once

#include "core/support/message.h"

#include <QString>

#include <string>

namespace tangible::gui {

[[nodiscard]] inline QString qs(const std::string& utf8) {
    return QString::fromStdString(utf8);
}

/// A message from the core in the user's language. Plain text.
[[nodiscard]] QString translated(const Message& message);
/// The same in UTF-8, as `Message::str` takes it.
[[nodiscard]] Message::Translator translator();

/// Markup for a tooltip that shows `plain` exactly, whatever characters it holds.
[[nodiscard]] QString plainToolTip(const QString& plain);

} // namespace tangible::gui
