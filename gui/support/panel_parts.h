#pragma once

#include <QLabel>
#include <QLineEdit>
#include <QList>
#include <QScrollArea>

#include <functional>

class QAction;
class QHBoxLayout;
class QMenu;
class QToolButton;

// Small widgets for wide, low panels.
namespace tangible::gui {

/// One line of plain text that is cut short to fit, and whole in its tooltip.
class ElidedLabel final : public QLabel {
public:
    explicit ElidedLabel(QWidget* parent = nullptr);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
};

/// A line of text that can do without its frame until it is pointed at or has the keyboard.
class QuietLineEdit final : public QLineEdit {
public:
    void setQuiet(bool quiet) { m_quiet = quiet; }

protected:
    void initStyleOption(QStyleOptionFrame* option) const override;

private:
    bool m_quiet = false;
};

/// What a panel shows in place of its content: a sentence, and buttons for what can be done about it.
class MessagePage final : public QScrollArea {
public:
    using Buttons = QList<std::pair<QString, std::function<void()>>>;

    explicit MessagePage(QWidget* parent = nullptr);
    /// Advice, in a muted colour. Plain text.
    void setMessage(const QString& text, const Buttons& buttons = {});
    /// A failure, with its sign.
    void setFailure(const QString& text, const Buttons& buttons = {});

private:
    QLabel* m_sign;
    QLabel* m_text;
    QHBoxLayout* m_buttons;
};

/// An action with the icon of this name, if any, owned by `parent`.
[[nodiscard]] QAction* makeAction(QObject* parent, const QString& objectName, const QString& text,
                                  const QString& iconName = {});
/// A flat button for the action; one with a menu opens it at once.
[[nodiscard]] QToolButton* flatButton(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);

/// Deletes the submenus of a menu that is about to be filled afresh, which `QMenu::clear` would leave alive.
void deleteSubmenus(QMenu& menu);

/// Asks where to save, without stopping the event loop. The name starts as `stem`, made safe, with the suffix.
void askWhereToSave(QWidget* parent, const QString& stem, const QString& suffix, const QString& typeName,
                    const std::function<void(const QString& path)>& save);
/// Tells of a file that could not be read or written, without stopping the event loop. Plain text.
void tellOfFailure(QWidget* parent, const QString& text);

} // namespace tangible::gui
