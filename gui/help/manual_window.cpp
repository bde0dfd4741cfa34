#include "gui/help/manual_window.h"

#include "gui/help/page_view.h"
#include "gui/support/panel_parts.h"

#include <QAction>
#include <QBoxLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QScreen>
#include <QSplitter>
#include <QToolButton>

namespace tangible::gui {

ManualWindow::ManualWindow(Manual manual, QWidget* parent)
    : QWidget(parent, Qt::Window), m_manual(std::move(manual)), m_view(new PageView(m_manual)), m_search(new QLineEdit),
      m_list(new QListWidget) {
    setObjectName("manual");
    setWindowTitle(tr("Tangible Manual"));
    m_view->setAccessibleName(tr("Page"));
    auto* splitter = new QSplitter;
    splitter->addWidget(newSideColumn());
    splitter->addWidget(m_view);
    splitter->setStretchFactor(1, 1);
    splitter->setChildrenCollapsible(false);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(splitter);
    const int letter = fontMetrics().averageCharWidth();
    resize(QSize(letter * 175, letter * 130).boundedTo(screen()->availableSize() * 0.92));
    splitter->setSizes({letter * 42, width() - letter * 42});

    connect(addCommand("manual.find", tr("Search"), {}, {QKeySequence::Find}), &QAction::triggered, this, [this] {
        m_search->setFocus();
        m_search->selectAll();
    });
    connect(addCommand("manual.close", tr("Close"), {}, {QKeySequence::Close, Qt::Key_Escape}), &QAction::triggered,
            this, &QWidget::close);
    connect(m_view, &PageView::moved, this, &ManualWindow::selectCurrentPage);
    fillList();
}

ManualWindow::~ManualWindow() {
    delete m_view; // It must not outlive the manual.
}

void ManualWindow::open(const QUrl& address) {
    setWindowState(windowState() & ~Qt::WindowMinimized);
    show();
    raise();
    activateWindow();
    m_search->clear();
    m_view->visit(m_manual.has(address) ? address : QUrl(Manual::indexPage));
    m_view->setFocus();
}

QAction* ManualWindow::addCommand(const QString& name, const QString& text, const QString& iconName,
                                  const QList<QKeySequence>& keys) {
    QAction* action = makeAction(this, name, text, iconName);
    action->setShortcuts(keys);
    addAction(action);
    return action;
}

QWidget* ManualWindow::newSideColumn() {
    QAction* back = addCommand("manual.back", tr("Back"), "game-back", {QKeySequence::Back});
    QAction* forward = addCommand("manual.forward", tr("Forward"), "game-forward", {QKeySequence::Forward});
    connect(back, &QAction::triggered, m_view, &PageView::backward);
    connect(forward, &QAction::triggered, m_view, &PageView::forward);
    connect(m_view, &PageView::moved, this, [this, back, forward] {
        back->setEnabled(m_view->canStep(-1));
        forward->setEnabled(m_view->canStep(1));
    });

    m_search->setObjectName("manual.search");
    m_search->setPlaceholderText(tr("Search"));
    m_search->setAccessibleName(tr("Search"));
    m_search->setClearButtonEnabled(true);
    connect(m_search, &QLineEdit::textChanged, this, &ManualWindow::fillList);
    connect(m_search, &QLineEdit::returnPressed, this,
            [this] { m_list->setCurrentRow((m_list->currentRow() + 1) % std::max(1, m_list->count())); });

    m_list->setObjectName("manual.list");
    m_list->setAccessibleName(tr("Contents"));
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setWordWrap(true);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->viewport()->setBackgroundRole(QPalette::Window);
    const auto visit = [this](const QListWidgetItem* item) {
        if (item)
            m_view->visit(item->data(Qt::UserRole).toUrl());
    };
    connect(m_list, &QListWidget::currentItemChanged, this, visit);
    connect(m_list, &QListWidget::itemClicked, this, visit);

    auto* row = new QHBoxLayout;
    row->setSpacing(2);
    row->addWidget(flatButton(back));
    row->addWidget(flatButton(forward));
    row->addWidget(m_search, 1);
    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins(8, 8, 4, 0);
    column->addLayout(row);
    column->addWidget(m_list, 1);
    return side;
}

void ManualWindow::fillList() {
    const QSignalBlocker quiet(m_list);
    m_list->clear();
    const QStringList words = m_search->text().split(u' ', Qt::SkipEmptyParts);
    m_view->markWords(words);
    if (words.isEmpty()) {
        for (const Manual::Chapter& chapter : m_manual.contents()) {
            addHeading(chapter.title);
            addEntries(chapter.pages);
        }
        selectCurrentPage();
        return;
    }
    addEntries(m_manual.search(words));
    if (m_list->count() == 0)
        addHeading(tr("Nothing found. The manual is in English."));
}

void ManualWindow::addHeading(const QString& text) {
    if (text.isEmpty())
        return;
    auto* item = new QListWidgetItem(text, m_list);
    QFont bold = font();
    bold.setBold(true);
    item->setFont(bold);
    item->setFlags(Qt::NoItemFlags);
    item->setForeground(palette().placeholderText());
    item->setTextAlignment(Qt::AlignLeft | Qt::AlignBottom);
    item->setSizeHint({0, fontMetrics().height() * 2 + 2});
}

void ManualWindow::addEntries(const QList<Manual::Entry>& entries) {
    for (const Manual::Entry& entry : entries)
        (new QListWidgetItem(entry.title, m_list))->setData(Qt::UserRole, entry.address);
}

void ManualWindow::selectCurrentPage() {
    const QSignalBlocker quiet(m_list);
    const QUrl wanted = m_search->text().isEmpty() ? QUrl(m_view->address().path()) : m_view->address();
    int row = m_list->count() - 1;
    while (row >= 0 && (wanted.isEmpty() || m_list->item(row)->data(Qt::UserRole).toUrl() != wanted))
        --row;
    m_list->setCurrentRow(row);
}

} // namespace tangible::gui

#include "moc_manual_window.cpp"
