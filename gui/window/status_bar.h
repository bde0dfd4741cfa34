#pragma once

#include <QStatusBar>

#include <set>

class QBoxLayout;
class QLabel;

namespace tangible::gui {

/// A hint on the left and the features' widgets, in order, on the right.
class StatusBar final : public QStatusBar {
public:
    explicit StatusBar(QWidget* parent);

    void showHint(const QString& text);
    void addOrdered(int order, QWidget* widget);

private:
    QLabel* m_hint;
    QBoxLayout* m_widgets = nullptr;
    std::multiset<int> m_orders;
};

} // namespace tangible::gui
