#pragma once

#include <QWidget>

#include <string>
#include <vector>

class QLineEdit;
class QMenu;

namespace tangible::gui {

class NetDocument;

/// The quantities that an experiment follows: typed, with semicolons between, or ticked in a menu.
class QuantityField final : public QWidget {
    Q_OBJECT
public:
    enum class Count : std::uint8_t { One, Many };

    QuantityField(NetDocument& document, Count count, QWidget* parent = nullptr);

    void setPlaceholderText(const QString& text);
    [[nodiscard]] std::vector<std::string> quantities() const;
    void setQuantities(const std::vector<std::string>& quantities);

signals:
    void edited();
    void submitted();

private:
    void fillMenu();
    void offer(QMenu& menu, const std::string& title, const std::string& quantity);

    NetDocument& m_document;
    Count m_count;
    QLineEdit* m_text;
    QMenu* m_menu;
};

} // namespace tangible::gui
