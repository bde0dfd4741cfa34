#include "gui/support/strings.h"

#include <QCoreApplication>
#include <QStringList>

#include <algorithm>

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
    // Qt wraps a tooltip into a narrow column, which would tear an interval apart.
    constexpr qsizetype longestWholeLine = 100;
    const auto isShort = [](const QString& line) { return line.size() <= longestWholeLine; };
    const bool whole = std::ranges::all_of(plain.split(u'\n'), isShort);
    return QStringLiteral("<p style='white-space: %1'>%2</p>").arg(whole ? "pre" : "pre-wrap", plain.toHtmlEscaped());
}

} // namespace tangible::gui
