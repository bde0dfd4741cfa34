#include "gui/modules/modules_feature.h"

#include "core/formats/formats.h"
#include "core/net/editing.h"
#include "core/support/text.h"
#include "core/transform/modules.h"
#include "gui/canvas/commands/canvas_actions.h"
#include "gui/canvas/geometry/plane.h"
#include "gui/canvas/layout.h"
#include "gui/document/pages.h"
#include "gui/support/background_job.h"
#include "gui/support/quick_work.h"
#include "gui/support/strings.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QInputDialog>
#include <QMenu>

namespace tangible::gui {
namespace {

class ModuleActions {
    Q_DECLARE_TR_FUNCTIONS(ModuleActions)
public:
    static void install(CanvasActions& actions);

private:
    static void tell(Workbench& workbench, NetDocument& page, const Diagnostics& diagnostics);
    static QInputDialog* ask(Canvas& canvas, const QString& title, const QString& question);
    static Point freeSpot(const Canvas& canvas);
    static void makeFromSelection(Workbench& workbench, Canvas& canvas);
    static void addEmpty(Canvas& canvas);
    static void fillInstanceMenu(QMenu& menu, Canvas& canvas);
    static void importFile(Workbench& workbench, Canvas& canvas);
    static void chooseImport(Workbench& workbench, Canvas& canvas, const LoadedNet& loaded);
    static void flatten(Workbench& workbench, NetDocument& document);
};

void ModuleActions::tell(Workbench& workbench, NetDocument& page, const Diagnostics& diagnostics) {
    constexpr qsizetype mostLines = 3;
    QStringList lines;
    for (const Diagnostic& diagnostic : diagnostics)
        if (lines.size() < mostLines)
            lines << translated(diagnostic.message);
    workbench.showNotice(
        &Pages::of(page).root(),
        {"modules", hasErrors(diagnostics) ? Notice::Tone::Error : Notice::Tone::Warning, lines.join(u' ')});
}

QInputDialog* ModuleActions::ask(Canvas& canvas, const QString& title, const QString& question) {
    auto* dialog = new QInputDialog(&canvas);
    dialog->setObjectName("moduleQuestion");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->setLabelText(question);
    return dialog;
}

Point ModuleActions::freeSpot(const Canvas& canvas) {
    QPointF spot = QPointF((canvas.visibleArea().center() / gridStep).toPoint()) * gridStep;
    const auto covers = [&](const QRectF& rect) { return rect.intersects(rectAround(spot, {160, 90})); };
    while (std::ranges::any_of(canvas.drawing().nodes(), covers, &NodeShape::bounds) ||
           std::ranges::any_of(canvas.drawing().notes(), covers, &NoteShape::rect))
        spot.ry() += 2 * gridStep;
    return toModel(spot);
}

void ModuleActions::makeFromSelection(Workbench& workbench, Canvas& canvas) {
    NetDocument& page = canvas.document();
    QInputDialog* dialog = ask(canvas, tr("Make Module"), tr("Name of the module:"));
    dialog->setTextValue(qs(freeModuleName(page.net(), tr("Module").toStdString())));
    QObject::connect(dialog, &QInputDialog::textValueSelected, &page, [&workbench, &page](const QString& name) {
        Result<InstanceId> made = InstanceId();
        page.edit(tr("Make Module"), [&](Net& net) { made = makeModule(net, page.selection(), name.toStdString()); });
        tell(workbench, page, made.errors());
        if (!made)
            return;
        page.reveal({*made});
        workbench.showPanel("inspector");
    });
    dialog->open();
}

void ModuleActions::addEmpty(Canvas& canvas) {
    NetDocument& page = canvas.document();
    InstanceId made;
    page.edit(tr("New Module"), [&](Net& net) {
        Net empty;
        empty.properties.name = tr("Module").toStdString();
        made = instantiate(net, addModule(net, empty), freeSpot(canvas));
    });
    Pages::of(page).enter(made);
}

void ModuleActions::fillInstanceMenu(QMenu& menu, Canvas& canvas) {
    menu.clear();
    const Net& net = canvas.document().net();
    for (const Module& module : compositionOf(net).modules) {
        QAction* action =
            menu.addAction(qs(abbreviated(module.name(), 40)).replace("&", "&&"), &canvas, [&canvas, id = module.id] {
                InstanceId made;
                canvas.document().edit(tr("Add Instance"),
                                       [&](Net& page) { made = instantiate(page, id, freeSpot(canvas)); });
                canvas.document().reveal({made});
            });
        action->setEnabled(!containsModule(net, module.id, Pages::of(canvas.document()).module()));
    }
}

void ModuleActions::importFile(Workbench& workbench, Canvas& canvas) {
    const QString path = QFileDialog::getOpenFileName(&canvas, tr("Module from a File"),
                                                      QFileInfo(Pages::of(canvas.document()).root().filePath()).path());
    if (path.isEmpty())
        return;
    auto* job = new BackgroundJob(BackgroundJob::Kind::Asked, &canvas);
    const auto load = [path](const Job& limits) -> Result<LoadedNet> {
        auto loaded = loadNet(std::filesystem::path(path.toStdU16String()), {}, limits);
        auto placed = loaded ? withPositions(loaded->net, limits) : loaded.errors();
        if (!placed)
            return placed.errors();
        loaded->net = std::move(*placed);
        if (loaded->net.properties.name.empty())
            loaded->net.properties.name = QFileInfo(path).completeBaseName().toStdString();
        return loaded;
    };
    job->start({}, load, [&workbench, &canvas, job](const Result<LoadedNet>& loaded) {
        job->deleteLater();
        if (loaded)
            chooseImport(workbench, canvas, *loaded);
        else
            tell(workbench, canvas.document(), loaded.errors());
    });
}

void ModuleActions::chooseImport(Workbench& workbench, Canvas& canvas, const LoadedNet& loaded) {
    const auto bringIn = [&workbench, &canvas, loaded](const std::string& name) {
        // The parameters that the module needs go to the net itself, so that is where it is put.
        Pages& pages = Pages::of(canvas.document());
        const bool onNet = &pages.front() == &pages.root();
        Diagnostics said = loaded.notes;
        InstanceId made;
        pages.root().edit(tr("Module from a File"), [&](Net& net) {
            const auto imported = importModule(net, loaded.net, name);
            std::ranges::copy(imported ? imported->notes : imported.errors(), std::inserter(said, said.begin()));
            if (imported && onNet)
                made = instantiate(net, imported->module, freeSpot(canvas));
        });
        tell(workbench, pages.root(), said);
        if (made)
            pages.root().reveal({made});
    };
    QStringList choices;
    for (const Module& module : compositionOf(loaded.net).modules)
        choices << qs(module.name());
    if (choices.isEmpty()) {
        bringIn({});
        return;
    }
    QInputDialog* dialog = ask(canvas, tr("Module from a File"), tr("What to bring in:"));
    dialog->setComboBoxItems(choices + QStringList{tr("The whole net, as a module")});
    QObject::connect(dialog, &QInputDialog::textValueSelected, &canvas, [bringIn, choices](const QString& choice) {
        bringIn(choices.contains(choice) ? choice.toStdString() : std::string());
    });
    dialog->open();
}

struct RunningFlattening {
    BackgroundJob job;
};

void ModuleActions::flatten(Workbench& workbench, NetDocument& document) {
    const auto work = [net = document.snapshot()] {
        // The undo history, the canvas and the panels each keep something of every element that is drawn.
        constexpr std::size_t bytesPerElement = 3000;
        Result<Net> flat = flattenNet(*net);
        if (flat)
            checkRoomFor(bytesPerElement * (flat->places.size() + flat->transitions.size() + flat->arcs.size()));
        return flat;
    };
    const auto done = [&workbench, &document, before = document.snapshot()](Result<Net> flat) {
        if (flat && before != document.snapshot())
            flat = badInput(msg("The net was edited while it was being flattened. Flatten it again."));
        tell(workbench, document, flat.errors());
        if (!flat)
            return;
        document.edit(tr("Flatten"), [&](Net& net) { net = std::move(*flat); });
        if (Canvas* canvas = CanvasActions::of(workbench).current(); canvas && &canvas->document() == &document)
            canvas->fitNet();
    };
    if (auto flat = ifQuick(work))
        return done(std::move(*flat));
    BackgroundJob& job = document.services().obtain<RunningFlattening>().job;
    job.setSubject(&document);
    job.start(
        workbench.limits(), [work](const Job&) { return work(); }, done);
    tell(workbench, document, {warning(msg("Flattening the net. Shift+F5 cancels."))});
}

void ModuleActions::install(CanvasActions& actions) {
    Workbench& workbench = actions.workbench();
    actions.beginGroup(Menu::Net, 50);
    actions.add({"modules.make",
                 tr("Make &Module from Selection…"),
                 Needs::EditableSelection,
                 {Qt::CTRL | Qt::Key_M},
                 "module"},
                [&workbench](Canvas& canvas) { makeFromSelection(workbench, canvas); });
    actions.beginSubmenu("modules.menu", tr("Mod&ules"));
    actions.add({"modules.new", tr("&New Module"), Needs::Editing}, addEmpty);
    actions.add({"modules.import", tr("Module from a &File…"), Needs::Editing},
                [&workbench](Canvas& canvas) { importFile(workbench, canvas); });
    auto* instances = new QMenu(workbench.window());
    actions.add({"modules.instance", tr("Add an &Instance Of"), Needs::EditableModules}, [](Canvas&) {})
        ->setMenu(instances);
    QObject::connect(instances, &QMenu::aboutToShow, instances, [&actions, instances] {
        if (Canvas* canvas = actions.current())
            fillInstanceMenu(*instances, *canvas);
    });
    actions.addSeparator();
    actions.add({"modules.enter", tr("&Open the Module"), Needs::OneInstance, {Qt::ALT | Qt::Key_Down}},
                [](Canvas& canvas) { Pages::of(canvas.document()).enter({canvas.selection().front().value}); });
    actions.add({"modules.leave", tr("&Leave the Module"), Needs::ModulePage, {Qt::ALT | Qt::Key_Up}},
                [](Canvas& canvas) { Pages::of(canvas.document()).leave(); });
    actions.addSeparator();
    actions.add({"modules.duplicate", tr("&Duplicate This Module"), Needs::EditableModulePage}, [](Canvas& canvas) {
        Pages& pages = Pages::of(canvas.document());
        ModuleId made;
        pages.root().edit(tr("Duplicate Module"),
                          [&](Net& net) { made = addModule(net, *findModule(net, pages.module())->page); });
        pages.showModule(made);
    });
    actions.add({"modules.remove", tr("&Remove This Module and Its Instances"), Needs::EditableModulePage},
                [](Canvas& canvas) {
                    const Pages& pages = Pages::of(canvas.document());
                    pages.root().edit(tr("Remove Module"), [&](Net& net) { removeElements(net, {pages.module()}); });
                });
    actions.add({"modules.flatten", tr("Fla&tten the Net"), Needs::EditableModules},
                [&workbench](Canvas& canvas) { flatten(workbench, Pages::of(canvas.document()).root()); });
    actions.refresh();
}

} // namespace

void installModules(Workbench& workbench) {
    ModuleActions::install(CanvasActions::of(workbench));
}

} // namespace tangible::gui
