#include "gui/support/strings.h"

#include <QCoreApplication>

namespace tangible::gui {

Message::Translator translator() {
    return
        [](const std::string& pattern) { return QCoreApplication::translate("core", pattern.c_str()).toStdString(); };
}

QString translated(const Message& message) {
    return qs(message.str(translator()));
}

QString plainToolTip(const QString& plain) {
    if (plain.isEmpty())
        return {};
    return QStringLiteral("<p style='white-space:pre-wrap'>%1</p>").arg(plain.toHtmlEscaped());
}

} // namespace tangible::gui
