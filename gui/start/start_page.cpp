#include "gui/start/start_page.h"

#include "gui/start/example_gallery.h"
#include "gui/support/strings.h"
#include "gui/support/theme.h"
#include "gui/workbench/document_panel.h"
#include "gui/workbench/preferences.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>

namespace tangible::gui {
namespace {

QLabel* newPageHeading(const QString& text, double scale) {
    auto* label = new QLabel(text);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(true);
    label->setFont(font);
    return label;
}

QWidget* newWordmark() {
    auto* mark = new QWidget;
    auto* logo = new QLabel;
    logo->setPixmap(icon("tangible").pixmap(QSize(48, 48), mark->devicePixelRatioF()));
    auto* row = new QHBoxLayout(mark);
    row->setContentsMargins({});
    row->setSpacing(12);
    row->addWidget(logo);
    row->addWidget(newPageHeading(QStringLiteral("Tangible"), 2.4), 1);
    return mark;
}

/// Calls `chosen` with the row at a click or at Enter. The second click of a double click finds the list gone.
void whenChosen(QListWidget* list, const std::function<void(int)>& chosen) {
    const auto choose = [list, chosen](const QModelIndex& index) {
        if (list->isVisible())
            chosen(index.row());
    };
    list->viewport()->setCursor(Qt::PointingHandCursor);
    QObject::connect(list, &QListWidget::clicked, list, choose);
    QObject::connect(list, &QListWidget::activated, list, choose);
}

} // namespace

StartPage::StartPage()
    : m_recent(new QListWidget), m_noRecent(newMutedLabel(tr("The files that you open or save are listed here."))) {
    setObjectName("startPage");
    auto* gallery = new ExampleGallery;
    gallery->setAccessibleName(tr("Examples"));
    auto* right = new QVBoxLayout;
    right->setSpacing(12);
    right->addWidget(newPageHeading(tr("Start from an example"), 1.3));
    right->addWidget(gallery, 1);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(44, 28, 16, 0);
    layout->setSpacing(44);
    layout->addWidget(newSideColumn());
    layout->addLayout(right, 1);
    whenChosen(gallery, [this](int row) { emit exampleChosen(row); });
    whenChosen(m_recent, [this](int row) { emit fileChosen(m_recent->item(row)->data(Qt::UserRole).toString()); });
}

QWidget* StartPage::newSideColumn() {
    auto* create = new QPushButton(icon("add"), tr("New Net"));
    create->setObjectName("start.new");
    create->setDefault(true);
    auto* open = new QPushButton(icon("open"), tr("Open…"));
    auto* tutorial = new QPushButton(icon("manual"), tr("Ten-Minute Tutorial"));
    tutorial->setObjectName("start.tutorial");
    m_recent->setObjectName("recentFiles");
    m_recent->setAccessibleName(tr("Recent files"));
    m_recent->setFrameShape(QFrame::NoFrame);
    m_recent->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_recent->setTextElideMode(Qt::ElideMiddle);
    m_recent->viewport()->setBackgroundRole(QPalette::Window);
    auto* side = new QWidget;
    side->setFixedWidth(fontMetrics().averageCharWidth() * 44);
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins(0, 0, 0, 28);
    column->setSpacing(8);
    column->addWidget(newWordmark());
    column->addWidget(newMutedLabel(tr("Draw a Petri net, play it and solve it.")));
    column->addSpacing(16);
    for (QPushButton* button : {create, open, tutorial}) {
        button->setMinimumHeight(38);
        button->setIconSize({20, 20});
        column->addWidget(button);
    }
    column->addSpacing(20);
    column->addWidget(newPageHeading(tr("Recent files"), 1.1));
    column->addWidget(m_noRecent);
    column->addWidget(m_recent, 1);
    column->addWidget(newMutedLabel(
        tr("Files of GreatSPN, PIPE, TimeNET and TINA open too, and so does PNML. You can drop them on this window.")));
    connect(create, &QPushButton::clicked, this, &StartPage::newRequested);
    connect(open, &QPushButton::clicked, this, &StartPage::openRequested);
    connect(tutorial, &QPushButton::clicked, this, &StartPage::tutorialRequested);
    setFocusProxy(create);
    return side;
}

void StartPage::showEvent(QShowEvent* /*event*/) {
    m_recent->clear();
    for (const QString& path : recentFiles()) {
        auto* item = new QListWidgetItem(icon("net"), QFileInfo(path).fileName(), m_recent);
        item->setData(Qt::UserRole, path);
        item->setToolTip(plainToolTip(path));
    }
    m_noRecent->setVisible(m_recent->count() == 0);
}

} // namespace tangible::gui

#include "moc_start_page.cpp"
