#include "gui/document/pages.h"

#include "gui/document/edit_command.h"
#include "gui/document/typing.h"
#include "gui/support/quick_work.h"

namespace tangible::gui {

Pages& Pages::of(NetDocument& document) {
    if (auto* holder = qobject_cast<Pages*>(document.parent()))
        return *holder;
    return document.services().obtain<Pages>(document);
}

bool Pages::isPage(const NetDocument& document) {
    return qobject_cast<Pages*>(document.parent()) != nullptr;
}

Pages::Pages(NetDocument& root) : m_root(root) {
    connect(&root, &NetDocument::changed, this,
            [this] { show(m_root.net().contains(m_module) ? m_module : ModuleId(), m_label, m_neighbour); });
    connect(&root, &NetDocument::modeChanged, this, [this](Mode mode) {
        for (const auto& entry : m_documents)
            entry.second->setMode(mode);
    });
    followDecorations();
}

std::shared_ptr<const Net> Pages::flat() const {
    if (!m_root.net().composition) {
        m_flattener.abandon();
        BackgroundJob::dispose(std::move(m_flat));
        return m_root.snapshot();
    }
    if (!m_flat || m_flatRevision != m_root.behaviourRevision())
        renewFlat();
    return m_flat;
}

void Pages::renewFlat() const {
    m_flattener.abandon();
    BackgroundJob::dispose(std::move(m_flat));
    m_flatRevision = m_root.behaviourRevision();
    const auto flatten = [net = m_root.snapshot()] { return flattened(net); };
    m_flat = ifQuick(flatten).value_or(nullptr);
    m_flatComplete = m_flat != nullptr;
    if (m_flatComplete)
        return;
    m_flat = flattened(std::make_shared<const Net>(withoutInstances(m_root.net())));
    m_flattener.start(
        {.threads = 1}, [flatten](const Job&) -> Result<std::shared_ptr<const Net>> { return flatten(); },
        [pages = const_cast<Pages*>(this), revision = m_flatRevision](Result<std::shared_ptr<const Net>> flat) {
            if (flat)
                pages->offerFlat(revision, std::move(*flat));
        });
}

void Pages::offerFlat(quint64 revision, std::shared_ptr<const Net> flat) {
    const bool known = m_flat && m_flatRevision == revision && m_flatComplete;
    if (known || revision != m_root.behaviourRevision() || !flatteningOf(flat))
        return BackgroundJob::dispose(std::move(flat));
    const bool awaited = m_flat && m_flatRevision == revision;
    m_flattener.abandon();
    BackgroundJob::dispose(std::exchange(m_flat, std::move(flat)));
    m_flatRevision = revision;
    m_flatComplete = true;
    if (!awaited)
        return;
    show(m_module, m_label, m_neighbour);
    emit flatCompleted();
}

ElementRef drawnAs(const std::shared_ptr<const Net>& flat, ElementRef element) {
    const Flattening* record = flatteningOf(flat);
    return record ? record->originOf(element).element : element;
}

InstanceId Pages::holderOn(const NetDocument& page, ElementRef flat) const {
    // What is drawn keeps its id in the flat net, and no instance holds it.
    if (compositionOf(page.net()).instances.empty() || m_root.net().contains(flat) ||
        (isPage(page) && (&page != &front() || m_copy == 0)))
        return {};
    const Flattening* record = flattening();
    const CopyIndex copy = isPage(page) ? m_copy : 0;
    return record && copy < record->tree.copies.size() ? record->holderOf(flat, copy) : InstanceId();
}

NetDocument* Pages::newPage(ModuleId module) {
    auto* page = new NetDocument(pageOf(m_root.snapshot(), module), this);
    page->setMode(m_root.mode());
    connect(&page->decorations(), &Decorations::transitionClicked, this, [this](TransitionId clicked) {
        for (const auto& [flat, drawn] : m_nodes) {
            if (drawn == ElementRef(clicked)) {
                emit m_root.decorations().transitionClicked(flat.transition());
                return;
            }
        }
    });
    return page;
}

void Pages::show(ModuleId module, const std::string& label, std::uint32_t neighbour) {
    const bool turned = std::exchange(m_module, module) != module;
    m_label = label;
    m_neighbour = neighbour;
    if (module && !m_documents.contains(module))
        m_documents[module] = newPage(module);
    chooseCopy();
    if (module) {
        if (EditCommand update(front(), {}, pageOf(m_root.snapshot(), module), 0); !update.changesNothing())
            update.redo();
        mirrorMarking();
        mirrorHighlight();
        mirrorOverlay();
        mirrorProblems();
    }
    if (turned)
        emit frontChanged();
    emit viewChanged();
}

void Pages::chooseCopy() {
    m_copy = 0;
    m_nodes.clear();
    if (!m_module)
        return;
    const Flattening& record = *flattening();
    const CopyTree& tree = record.tree;
    for (CopyIndex index = 1; index < tree.copies.size(); ++index)
        if (tree.copies[index].module == m_module && (m_copy == 0 || tree.copies[index].label == m_label))
            m_copy = index;
    const ModuleCopy& copy = tree.copies[m_copy];
    if (copy.page->repeated.empty() || copy.grid.neighbourCount(copy.index) == 0)
        m_neighbour = 0;
    else if (!copy.grid.rankOf(copy.index, m_neighbour))
        m_neighbour = copy.grid.neighbourAt(copy.index, 0);
    if (m_copy == 0)
        return;
    for (const auto* nodes : {&copy.page->single, &copy.page->repeated})
        for (const ElementRef node : *nodes)
            if (const auto slot = tree.slotOf(m_copy, node, m_neighbour))
                m_nodes.emplace(record.nodeOfSlot[*slot], node);
}

void Pages::showModule(ModuleId module) {
    Typing::of(m_root).enter();
    show(m_root.net().contains(module) ? module : ModuleId(), m_label, m_neighbour);
}

void Pages::showCopy(CopyIndex copy, std::uint32_t neighbour) {
    Typing::of(m_root).enter();
    if (const Flattening* record = flattening(); record && copy < record->tree.copies.size())
        show(record->tree.copies[copy].module, record->tree.copies[copy].label, neighbour);
}

CopyIndex Pages::firstLit(CopyRange range) const {
    const Decorations& decorations = m_root.decorations();
    std::vector<ElementRef> lit = decorations.highlight();
    if (decorations.marking())
        for (const auto& [transition, look] : decorations.marking()->transitions)
            if (look.state == TransitionState::Enabled)
                lit.emplace_back(transition);
    const Flattening& record = *flattening();
    for (const ElementRef element : lit)
        for (CopyIndex copy = record.originOf(element).copy; copy != 0; copy = record.tree.copies[copy].parent)
            if (copy >= range.first && copy < range.first + range.size)
                return copy;
    return range.first;
}

void Pages::enter(InstanceId instance) {
    const Instance* entered = findInstance(front().net(), instance);
    if (!entered)
        return;
    const CopyRange range =
        m_module && m_copy == 0 ? CopyRange() : flattening()->tree.copies[m_copy].copiesOf(instance);
    if (range.size > 0)
        showCopy(firstLit(range));
    else
        showModule(entered->module);
}

void Pages::leave() {
    showCopy(m_copy == 0 ? 0 : flattening()->tree.copies[m_copy].parent);
}

void Pages::edit(const NetDocument& page, const QString& title, const std::function<void(Net&)>& change, int gesture) {
    const ModuleId module =
        std::ranges::find(m_documents, &page, [](const auto& entry) { return entry.second; })->first;
    if (!m_root.net().contains(module))
        return;
    if (gesture != 0)
        gesture = m_gestures.try_emplace({module, gesture}, m_root.newGesture()).first->second;
    Net changed = pageOf(m_root.snapshot(), module);
    change(changed);
    m_root.edit(
        title, [&](Net& net) { setPage(net, module, std::move(changed)); }, gesture);
}

std::vector<ElementRef> Pages::turnTo(const std::vector<ElementRef>& elements) {
    const ElementRef first = elements.empty() ? ElementRef() : elements.front();
    const Flattening* record = flattening();
    if (!record)
        return elements;
    const Flattening::Origin origin = record->originOf(first);
    ModuleId module = first.as<ElementKind::Module>();
    for (const Module& each : compositionOf(m_root.net()).modules)
        if (each.page->contains(first))
            module = each.id;
    if (origin.copy != 0) {
        const auto slot =
            static_cast<std::size_t>(std::ranges::find(record->nodeOfSlot, first) - record->nodeOfSlot.begin());
        showCopy(origin.copy, slot < record->tree.nodes.size() ? record->tree.nodes[slot].neighbour : 0);
    } else {
        showModule(module);
    }
    std::vector<ElementRef> drawn;
    drawn.reserve(elements.size());
    for (const ElementRef element : elements)
        drawn.push_back(drawnAs(flat(), element));
    return drawn;
}

} // namespace tangible::gui

#include "moc_pages.cpp"
