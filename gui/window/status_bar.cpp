#include "gui/window/status_bar.h"

#include <QBoxLayout>
#include <QLabel>

namespace tangible::gui {

StatusBar::StatusBar(QWidget* parent) : QStatusBar(parent), m_hint(new QLabel) {
    setSizeGripEnabled(false);
    setContentsMargins(8, 0, 6, 0);
    m_hint->setObjectName("hint");
    m_hint->setTextFormat(Qt::PlainText);
    m_hint->setForegroundRole(QPalette::PlaceholderText);
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    addWidget(m_hint, 1);
    auto* right = new QWidget;
    m_widgets = new QHBoxLayout(right);
    m_widgets->setContentsMargins({});
    m_widgets->setSpacing(14);
    addPermanentWidget(right);
}

void StatusBar::showHint(const QString& text) {
    m_hint->setText(text);
}

void StatusBar::addOrdered(int order, QWidget* widget) {
    const auto at = m_orders.insert(order);
    m_widgets->insertWidget(static_cast<int>(std::distance(m_orders.begin(), at)), widget);
}

} // namespace tangible::gui
