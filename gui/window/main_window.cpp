#include "gui/window/main_window.h"

#include "core/formats/formats.h"
#include "gui/document/net_document.h"
#include "gui/support/strings.h"
#include "gui/window/dock_area.h"
#include "gui/window/document_tabs.h"
#include "gui/window/features.h"
#include "gui/window/menus.h"
#include "gui/window/notice_bar.h"
#include "gui/window/status_bar.h"
#include "gui/window/tool_bar.h"

#include <QAction>
#include <QBoxLayout>
#include <QUndoGroup>

namespace tangible::gui {

class MainWindow::Parts final : public Workbench {
public:
    explicit Parts(MainWindow& window)
        : owner(window), menus(window), toolBar(new ToolBar(&window)), statusBar(new StatusBar(&window)),
          tabs(new DocumentTabs(*this)), docks(new DockArea(tabs)) {}

    [[nodiscard]] NetDocument* document() const override { return tabs->current(); }
    [[nodiscard]] QList<NetDocument*> documents() const override { return tabs->documents(); }
    NetDocument* openNet(Net net) override {
        auto* document = new NetDocument(std::move(net));
        tabs->open(document);
        return document;
    }
    [[nodiscard]] QWidget* window() const override { return &owner; }
    [[nodiscard]] Limits limits() const override { return {}; }
    void addPanel(const Panel& panel) override { docks->addPanel(panel); }
    void showPanel(const QString& id) override { docks->showPanel(id); }
    void addAction(Menu menu, int group, QAction* action) override { menus.add(menu, group, action); }
    void addToToolBar(ToolBarSection section, QAction* action) override { toolBar->add(section, action); }
    void addStatusWidget(int order, QWidget* widget) override { statusBar->addOrdered(order, widget); }
    void showHint(const QString& text) override { statusBar->showHint(text); }
    void showNotice(NetDocument* document, const Notice& notice) override {
        if (NoticeBar* bar = document ? tabs->noticesOf(document) : notices)
            bar->post(notice);
    }

    MainWindow& owner;
    Menus menus;
    ToolBar* toolBar;
    StatusBar* statusBar;
    DocumentTabs* tabs;
    DockArea* docks;
    NoticeBar* notices = new NoticeBar;
};

MainWindow::MainWindow() : m_parts(std::make_unique<Parts>(*this)) {
    addToolBar(m_parts->toolBar);
    setStatusBar(m_parts->statusBar);
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_parts->notices);
    layout->addWidget(m_parts->docks, 1);
    auto* history = new QUndoGroup(this);
    connect(m_parts.get(), &Workbench::currentDocumentChanged, history, [history](NetDocument* document) {
        if (document)
            history->addStack(&document->undoStack());
        history->setActiveStack(document ? &document->undoStack() : nullptr);
    });
    const auto add = [this](Menu menu, QAction* action, const char* name, QKeySequence::StandardKey key) {
        action->setObjectName(name);
        action->setShortcuts(key);
        m_parts->addAction(menu, 0, action);
        return action;
    };
    add(Menu::Edit, history->createUndoAction(this), "edit.undo", QKeySequence::Undo);
    add(Menu::Edit, history->createRedoAction(this), "edit.redo", QKeySequence::Redo);
    connect(add(Menu::File, new QAction(tr("&New")), "file.new", QKeySequence::New), &QAction::triggered, this,
            [this] { m_parts->openNet({}); });
    connect(m_parts->tabs, &DocumentTabs::closeRequested, m_parts->tabs, &DocumentTabs::discard);
    installFeatures(*m_parts);
    resize(1366, 768);
    m_parts->docks->resetLayout();
}

MainWindow::~MainWindow() {
    for (NetDocument* document : m_parts->documents())
        m_parts->tabs->discard(document);
    // Panels go while the workbench that they refer to is still there.
    delete takeCentralWidget();
}

Workbench& MainWindow::workbench() const {
    return *m_parts;
}

void MainWindow::openFile(const QString& path) {
#if __has_include("core/formats/formats.cpp")
    auto loaded = loadNet(path.toStdString());
    if (loaded)
        m_parts->openNet(std::move(loaded->net))->setFilePath(path);
    else
        m_parts->showNotice(nullptr, {"load", Notice::Tone::Error, translated(loaded.error().message)});
#else
    m_parts->showNotice(nullptr, {"load", Notice::Tone::Error, path});
#endif
}

bool MainWindow::isLoading() const {
    return false;
}

QWidget* MainWindow::panel(const QString& id) const {
    return m_parts->docks->panel(id);
}

QWidget* MainWindow::canvas() const {
    return m_parts->tabs->canvasOf(m_parts->document());
}

bool MainWindow::event(QEvent* event) {
    return QMainWindow::event(event);
}

} // namespace tangible::gui

#include "moc_main_window.cpp"
