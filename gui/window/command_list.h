#pragma once

#include "gui/window/menus.h"

#include <QDialog>

class QLineEdit;
class QTreeWidget;

namespace tangible::gui {

/// A searchable list of commands with their menus and shortcuts.
class CommandList final : public QDialog {
    Q_OBJECT
public:
    enum class Purpose : std::uint8_t {
        Palette,  ///< A pop-up of the commands that can run now. Enter runs one.
        Shortcuts ///< A window of every command that has a shortcut.
    };
    /// Deletes itself when it is closed.
    CommandList(Purpose purpose, const QList<Command>& commands, QWidget* window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void fill();
    void runCurrent();

    QList<Command> m_commands;
    QLineEdit* m_search;
    QTreeWidget* m_list;
};

} // namespace tangible::gui
