#pragma once

#include "gui/canvas/geometry/free_space.h"
#include "gui/canvas/geometry/shapes.h"

#include <map>
#include <unordered_map>

namespace tangible::gui {

/// Where everything of a net is drawn. The canvas and every exported figure show the same drawing.
class Drawing {
public:
    /// Linear time. Nodes without a position stand in rows below the others.
    explicit Drawing(const Net& net);

    /// Follows a net in which only the positions, bends or widths of `moved` differ, in time proportional to what
    /// moved. Labels of other elements stay where they are. Gives the area that changed.
    QRectF follow(const Net& net, const std::vector<ElementRef>& moved);
    /// Draws these numbers of tokens in place of the initial ones.
    void showTokens(const std::map<PlaceId, TokenCount>& tokens);
    /// Keeps only these elements, the ends of these arcs and the arcs between these nodes, each where it is now.
    void keepOnly(const std::vector<ElementRef>& elements);

    [[nodiscard]] const std::vector<NodeShape>& nodes() const { return m_nodes; }
    /// The arcs of the net, followed by its relative priorities and the connections of its instances.
    [[nodiscard]] const std::vector<ArcShape>& arcs() const { return m_arcs; }
    [[nodiscard]] const std::vector<NoteShape>& notes() const { return m_notes; }
    [[nodiscard]] const Typesetter& typesetter() const { return m_typesetter; }

    /// Null if the element is not drawn or is of another kind.
    [[nodiscard]] const NodeShape* node(ElementRef element) const;
    [[nodiscard]] const ArcShape* arc(ElementRef element) const;
    [[nodiscard]] const NoteShape* note(ElementRef element) const;

    [[nodiscard]] QRectF bounds() const;
    [[nodiscard]] QRectF bounds(const std::vector<ElementRef>& elements) const;
    /// With all that is drawn, labels too, entered as occupied; if `area` is given, only what touches it.
    [[nodiscard]] FreeSpace freeSpace(const QRectF& area = {}) const;

private:
    void addNodes(const Net& net);
    void addArcs(const Net& net);
    void index();
    void placeLabels(const std::vector<std::size_t>& nodes, const std::vector<std::size_t>& arcs, const QRectF& area);
    void takeGeometry(const Net& net, ElementRef element);

    Typesetter m_typesetter;
    std::vector<NodeShape> m_nodes;
    std::vector<ArcShape> m_arcs;
    std::vector<NoteShape> m_notes;
    std::unordered_map<std::uint32_t, std::size_t> m_index; ///< From an id into the list of its kind.
};

/// The box of an instance is drawn and handled as a node too.
[[nodiscard]] inline bool isNode(ElementRef element) {
    return element.kind == ElementKind::Place || element.kind == ElementKind::Transition ||
           element.kind == ElementKind::Instance;
}

} // namespace tangible::gui
