#pragma once

#include "gui/canvas/view/canvas.h"
#include "gui/workbench/workbench.h"

#include <QKeySequence>
#include <QPointer>

#include <functional>

class QMenu;

namespace tangible::gui {

/// What an action needs in order to apply.
enum class Needs : std::uint8_t {
    Canvas,
    Drawing,   ///< A net that is not empty.
    Selection, ///< Of something that is drawn.
    OneInstance,
    ModulePage,
    Editing, ///< Edit mode, as all that follow do too.
    EditableNodes,
    EditableSelection,
    OneElement,
    Countable, ///< A selected place or arc.
    Transitions,
    Arcs,
    TwoNodes,
    ThreeNodes,
    EditableModules, ///< A net that has modules.
    EditableModulePage,
};

struct CanvasAction {
    const char* name = "";
    QString text{};
    Needs needs = Needs::Canvas;
    QList<QKeySequence> keys{};
    const char* icon = nullptr;
    /// Its keys work wherever the focus is, and not only on the canvas.
    bool windowWide = false;
};

/// The actions of one window that work on whichever canvas is in front.
class CanvasActions final : public QObject {
    Q_OBJECT
public:
    using Run = std::function<void(Canvas&)>;
    using Change = std::function<void(Net&, const Canvas&)>;

    /// Those of the window, made on first use.
    [[nodiscard]] static CanvasActions& of(Workbench& workbench) {
        return workbench.services().obtain<CanvasActions>(workbench);
    }
    explicit CanvasActions(Workbench& workbench);

    [[nodiscard]] Canvas* createCanvas(NetDocument& document);
    [[nodiscard]] Workbench& workbench() const { return m_workbench; }
    [[nodiscard]] CanvasSettings& settings() { return m_settings; }
    /// Null while no net is open.
    [[nodiscard]] Canvas* current() const;

    /// Where the actions that are added next go.
    void beginGroup(Menu menu, int group);
    void beginSubmenu(const char* name, const QString& title);
    QAction* add(const CanvasAction& spec, Run run);
    /// An action that is one undo step under its own name.
    QAction* addEdit(const CanvasAction& spec, Change change);
    void addSeparator();
    [[nodiscard]] QAction* named(const char* name) const;
    /// Enables the actions that apply now.
    void refresh();

signals:
    /// Another canvas came to the front, or the one in front was zoomed.
    void viewChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void followFront();
    void showHint();

    Workbench& m_workbench;
    CanvasSettings m_settings;
    QList<QPointer<Canvas>> m_canvases;
    std::vector<std::pair<QAction*, Needs>> m_actions;
    std::pair<Menu, int> m_group{};
    QMenu* m_submenu = nullptr;
};

void addToolActions(CanvasActions& actions);
void addEditActions(CanvasActions& actions);
void addArrangeActions(CanvasActions& actions);
void addLayoutActions(CanvasActions& actions);
void addViewActions(CanvasActions& actions);
void addFigureActions(CanvasActions& actions);
/// Opens the menu for what was hit, without waiting for it.
void showContextMenu(CanvasActions& actions, Canvas& canvas, const Hit& hit, QPoint globalPosition);

} // namespace tangible::gui
