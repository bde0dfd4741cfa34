#include "gui/workbench/document_panel.h"

#include "gui/document/pages.h"
#include "gui/support/theme.h"

#include <QCoreApplication>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>

namespace tangible::gui {
namespace {

class WheelGuard final : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::Wheel || qobject_cast<QWidget*>(watched)->hasFocus())
            return false;
        event->ignore();
        return true;
    }
};

} // namespace

DocumentPanel::DocumentPanel(Workbench& workbench) {
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        if (m_document && isVisible())
            refresh();
    });
    connect(&workbench, &Workbench::currentDocumentChanged, this, [this](NetDocument* document) {
        if (m_document)
            Pages::of(*m_document).disconnect(this);
        Pages* pages = document ? &Pages::of(*document) : nullptr;
        if (pages)
            connect(pages, &Pages::frontChanged, this, [this, pages] { follow(&pages->front()); });
        follow(pages ? &pages->front() : nullptr);
    });
}

void DocumentPanel::follow(NetDocument* document) {
    if (m_document)
        m_document->disconnect(this);
    m_document = document;
    if (!document)
        return;
    connect(document, &NetDocument::changed, this, &DocumentPanel::refreshSoon);
    connect(document, &NetDocument::selectionChanged, this, &DocumentPanel::refreshSoon);
    if (isVisible())
        refresh();
}

void DocumentPanel::refreshSoon() {
    m_timer.start(0);
}

void DocumentPanel::showEvent(QShowEvent* /*event*/) {
    if (m_document)
        refresh();
}

QLabel* newMutedLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QLabel* newEmptyLabel(const QString& text) {
    QLabel* label = newMutedLabel(text);
    label->setObjectName("empty");
    label->setAlignment(Qt::AlignCenter);
    label->setMargin(14);
    return label;
}

QLineEdit* newFilterField() {
    auto* field = new QLineEdit;
    field->setObjectName("filter");
    field->setPlaceholderText(QCoreApplication::translate("DocumentPanel", "Filter by name"));
    field->setAccessibleName(field->placeholderText());
    field->setClearButtonEnabled(true);
    field->addAction(icon("search"), QLineEdit::LeadingPosition);
    return field;
}

QScrollArea* newScrollArea(QWidget* content) {
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    content->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    area->setWidget(content);
    return area;
}

void guardFromWheel(QWidget* widget) {
    widget->setFocusPolicy(Qt::StrongFocus);
    widget->installEventFilter(new WheelGuard(widget));
}

} // namespace tangible::gui
