#pragma once

#include <QLabel>
#include <QList>
#include <QScrollArea>

#include <functional>

class QAction;
class QHBoxLayout;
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

/// Asks where to save, without stopping the event loop. The name starts as `stem`, made safe, with the suffix.
void askWhereToSave(QWidget* parent, const QString& stem, const QString& suffix, const QString& typeName,
                    const std::function<void(const QString& path)>& save);
/// Tells of a file that could not be read or written, without stopping the event loop. Plain text.
void tellOfFailure(QWidget* parent, const QString& text);

} // namespace tangible::gui
