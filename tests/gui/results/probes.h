#pragma once

#include "tests/gui/support/test_window.h"

#include <QAbstractItemView>

#include <stdexcept>

// Looking at panels, and working them, as a user does.
namespace tangible::test {

/// The visible widget of this name under `parent`, or null.
template <typename T = QWidget>
[[nodiscard]] T* findShown(const QWidget& parent, const QString& name = {}) {
    for (T* widget : parent.findChildren<T*>(name))
        if (widget->isVisible())
            return widget;
    return nullptr;
}

/// The same once it has appeared. Throws if it does not.
[[nodiscard]] QWidget& awaitShown(const QWidget& parent, const QString& name);
template <typename T>
[[nodiscard]] T& shown(const QWidget& parent, const QString& name) {
    return dynamic_cast<T&>(awaitShown(parent, name));
}

/// The text of a visible label; empty if there is none.
[[nodiscard]] QString shownText(const QWidget& parent, const QString& name);
/// The second cell of the visible findings' row that starts with `name`; NaN if there is none.
[[nodiscard]] double shownFigure(const QWidget& parent, const QString& name);
[[nodiscard]] QStringList columnTexts(const QAbstractItemView& view, int column);
void clickRow(QAbstractItemView& view, int row);
/// Clicks the visible button with this text.
void clickButton(const QWidget& parent, const QString& text);
/// Answers the file dialog that is open.
void chooseFile(const QWidget& parent, const QString& path);
void clickNode(TestWindow& ui, const std::string& name);

/// A net from the members of a .tnet file, with single quotes for double ones.
[[nodiscard]] Net netOf(std::string members);
void setParameter(gui::NetDocument& document, const std::string& name, const std::string& value);
/// Of an M/M/1/K queue, in closed form.
[[nodiscard]] double queueThroughput(double arrivalRate, double serviceRate, int room);

} // namespace tangible::test
