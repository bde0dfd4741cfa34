#pragma once

#include "core/net/modules/flatten.h"
#include "gui/document/net_document.h"
#include "gui/support/background_job.h"

namespace tangible::gui {

/// Which page of a net is in front: the net itself, or a module as one of its copies.
///
/// A module's page is a document too, for the canvas and the inspector. Its edits go to the net's history, and its
/// decorations are those of the net, which speak of the flat net, as they fall on the chosen copy. The workbench and
/// the analyses know only the net's own document.
class Pages final : public QObject {
    Q_OBJECT
public:
    /// For a net's document or that of one of its pages.
    [[nodiscard]] static Pages& of(NetDocument& document);
    explicit Pages(NetDocument& root);
    [[nodiscard]] static bool isPage(const NetDocument& document);

    [[nodiscard]] NetDocument& root() const { return m_root; }
    [[nodiscard]] NetDocument& front() const { return m_module ? *m_documents.at(m_module) : m_root; }
    /// Empty while the net itself is in front.
    [[nodiscard]] ModuleId module() const { return m_module; }
    /// 0 for the net itself, and for a module that has no copy.
    [[nodiscard]] CopyIndex copy() const { return m_copy; }
    /// The neighbour for which the repeated nodes are shown; 0 if there is none.
    [[nodiscard]] std::uint32_t neighbour() const { return m_neighbour; }

    /// The net that analyses see, as far as its faults allow. Its drawing may be out of date. A large one is made in
    /// the background, and lacks the copies of the modules until `flatCompleted`.
    [[nodiscard]] std::shared_ptr<const Net> flat() const;
    [[nodiscard]] bool isFlatComplete() const { return flat() == m_root.snapshot() || m_flatComplete; }
    /// Takes the flat net from work that has made it anyway.
    void offerFlat(quint64 revision, std::shared_ptr<const Net> flat);
    /// Null for a plain net. Valid until the next change.
    [[nodiscard]] const Flattening* flattening() const { return flatteningOf(flat()); }
    /// The instance on this page that holds an element of the flat net, if any.
    [[nodiscard]] InstanceId holderOn(const NetDocument& page, ElementRef flat) const;

    void showModule(ModuleId module);
    void showCopy(CopyIndex copy, std::uint32_t neighbour = 0);
    /// Looks into an instance on the page in front: into the first copy in which something is lit, else the first.
    void enter(InstanceId instance);
    /// Goes back to the page that holds the copy.
    void leave();

    /// What `NetDocument` does for a page, and for elements that may be on any page.
    void edit(const NetDocument& page, const QString& title, const std::function<void(Net&)>& change, int gesture);
    /// Brings the page of the first element to the front, and gives the elements as they are drawn there.
    [[nodiscard]] std::vector<ElementRef> turnTo(const std::vector<ElementRef>& elements);

signals:
    void frontChanged();
    /// The page, the copy or the neighbour is another, or the net has changed.
    void viewChanged();
    void flatCompleted();

private:
    void show(ModuleId module, const std::string& label, std::uint32_t neighbour);
    void renewFlat() const;
    void chooseCopy();
    [[nodiscard]] CopyIndex firstLit(CopyRange range) const;
    [[nodiscard]] NetDocument* newPage(ModuleId module);
    void followDecorations();
    [[nodiscard]] std::vector<ElementRef> onPage(ElementRef flat) const;
    void mirrorMarking();
    void mirrorHighlight();
    void mirrorOverlay();
    void mirrorProblems();
    void mirrorFiring(const FiringAnimation& firing);

    NetDocument& m_root;
    std::map<ModuleId, NetDocument*> m_documents;
    ModuleId m_module;
    std::string m_label; ///< Of the chosen copy, by which it is found again after an edit.
    CopyIndex m_copy = 0;
    std::uint32_t m_neighbour = 0;
    std::multimap<ElementRef, ElementRef> m_nodes;      ///< From the flat net to the page in front.
    std::map<std::pair<ModuleId, int>, int> m_gestures; ///< From a page's numbers to the net's.
    mutable std::shared_ptr<const Net> m_flat;
    mutable quint64 m_flatRevision = 0;
    mutable bool m_flatComplete = false;
    mutable BackgroundJob m_flattener{BackgroundJob::Kind::Unasked};
};

/// What is drawn, on whichever page, for an element of a flat net.
[[nodiscard]] ElementRef drawnAs(const std::shared_ptr<const Net>& flat, ElementRef element);

} // namespace tangible::gui
