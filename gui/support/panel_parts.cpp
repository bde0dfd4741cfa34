#include "gui/support/panel_parts.h"

#include "gui/support/strings.h"
#include "gui/support/theme.h"

#include <QAction>
#include <QBoxLayout>
#include <QCoreApplication>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QPainter>
#include <QPushButton>
#include <QRegularExpression>
#include <QStyleOption>
#include <QToolButton>

namespace tangible::gui {

ElidedLabel::ElidedLabel(QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

bool ElidedLabel::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip)
        setToolTip(text().isEmpty() ? QString() : plainToolTip(text()));
    return QLabel::event(event);
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.drawText(contentsRect(), Qt::AlignVCenter | Qt::TextSingleLine,
                     fontMetrics().elidedText(text().simplified(), Qt::ElideRight, contentsRect().width()));
}

void QuietLineEdit::initStyleOption(QStyleOptionFrame* option) const {
    QLineEdit::initStyleOption(option);
    option->features.setFlag(QStyleOptionFrame::Flat, m_quiet);
}

MessagePage::MessagePage(QWidget* parent)
    : QScrollArea(parent), m_sign(new QLabel), m_text(new QLabel), m_buttons(new QHBoxLayout) {
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    m_sign->setPixmap(icon("error").pixmap(24));
    m_text->setObjectName(QStringLiteral("message"));
    m_text->setTextFormat(Qt::PlainText);
    m_text->setWordWrap(true);
    m_text->setAlignment(Qt::AlignCenter);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_buttons->setAlignment(Qt::AlignCenter);
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(32, 6, 32, 6);
    column->addStretch();
    column->addWidget(m_sign, 0, Qt::AlignCenter);
    column->addWidget(m_text);
    column->addLayout(m_buttons);
    column->addStretch();
    setWidget(content);
}

void MessagePage::setMessage(const QString& text, const Buttons& buttons) {
    m_sign->hide();
    m_text->setText(text);
    m_text->setForegroundRole(QPalette::PlaceholderText);
    while (const QLayoutItem* item = m_buttons->takeAt(0)) {
        // The button may be the one whose click is being handled.
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    for (const auto& [title, act] : buttons) {
        auto* button = new QPushButton(title);
        connect(button, &QPushButton::clicked, this, act);
        m_buttons->addWidget(button);
    }
}

void MessagePage::setFailure(const QString& text, const Buttons& buttons) {
    setMessage(text, buttons);
    m_sign->show();
    m_text->setForegroundRole(QPalette::WindowText);
}

QAction* makeAction(QObject* parent, const QString& objectName, const QString& text, const QString& iconName) {
    auto* action = new QAction(text, parent);
    action->setObjectName(objectName);
    if (!iconName.isEmpty())
        action->setIcon(icon(iconName));
    return action;
}

QToolButton* flatButton(QAction* action, Qt::ToolButtonStyle style) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    button->setIconSize({18, 18});
    button->setToolButtonStyle(style);
    button->setAccessibleName(action->iconText());
    if (action->menu())
        button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

void deleteSubmenus(QMenu& menu) {
    for (const QAction* action : menu.actions())
        delete action->menu();
}

void askWhereToSave(QWidget* parent, const QString& stem, const QString& suffix, const QString& typeName,
                    const std::function<void(const QString& path)>& save) {
    static const QRegularExpression unsafe(QStringLiteral("[^\\w]+"), QRegularExpression::UseUnicodePropertiesOption);
    auto* dialog = new QFileDialog(parent, QCoreApplication::translate("Panels", "Save As"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilter(QStringLiteral("%1 (*.%2)").arg(typeName, suffix));
    dialog->setDefaultSuffix(suffix);
    dialog->selectFile(stem.left(80).replace(unsafe, QStringLiteral("-")) + QLatin1Char('.') + suffix);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, save);
    dialog->open();
}

void tellOfFailure(QWidget* parent, const QString& text) {
    auto* box =
        new QMessageBox(QMessageBox::Warning, QCoreApplication::applicationName(), text, QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setWindowModality(Qt::NonModal);
    box->show();
}

} // namespace tangible::gui
