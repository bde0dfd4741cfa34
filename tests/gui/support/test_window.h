#pragma once

#include "gui/document/net_document.h"
#include "gui/window/main_window.h"

#include <QAction>

#include <filesystem>

namespace tangible::test {

/// The real main window with every feature, shown and active at 1366 by 768. Asking for something that is not there
/// throws, which fails the test.
class TestWindow {
public:
    TestWindow();

    [[nodiscard]] gui::MainWindow& window() { return m_window; }
    [[nodiscard]] gui::Workbench& workbench() const { return m_window.workbench(); }
    [[nodiscard]] gui::NetDocument& document() const;

    gui::NetDocument& open(Net net = {});
    /// Waits for the file. Null if it did not open.
    gui::NetDocument* openFile(const std::filesystem::path& file);
    void waitForLoading() const;
    void waitForSaving() const;

    [[nodiscard]] QAction& action(const QString& objectName) const { return child<QAction>(objectName); }
    /// Triggers an action, which must be enabled, and waits for any file that it writes.
    void trigger(const QString& objectName) const;
    /// Brings a panel to the front and gives its widget.
    QWidget& panel(const QString& id) const;
    /// What `createCanvas` made for the document in front.
    [[nodiscard]] QWidget& canvas() const;
    template <typename T>
    [[nodiscard]] T& child(const QString& objectName = {}) const {
        return *static_cast<T*>(required(m_window.findChild<T*>(objectName), objectName));
    }

    /// The text of the notice with this id; empty if none shows.
    [[nodiscard]] QString notice(const QString& id) const;
    /// Clicks the button of a notice, counted from 0.
    void pressNoticeButton(const QString& id, int index) const;
    [[nodiscard]] QString hint() const;

private:
    static QObject* required(QObject* object, const QString& name);

    gui::MainWindow m_window;
};

} // namespace tangible::test
