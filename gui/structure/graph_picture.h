#pragma once

#include "core/analysis/behaviour/graph_diagram.h"

#include <QFont>
#include <QPainterPath>
#include <QString>

#include <vector>

namespace tangible::gui {

/// A part of a state diagram, laid out from top to bottom.
struct GraphPicture {
    struct Node {
        StateIndex state = 0;
        QString text{}; ///< Wrapped, and cut short if long.
        QRectF box{};
        bool initial = false;
        bool vanishing = false;
        bool dead = false;
        bool closed = false; ///< It has arcs that are not shown.
    };
    struct Arc {
        std::size_t from = 0; ///< Indices into `nodes`.
        std::size_t to = 0;
        QString text{};
        QRectF box{};
        QPainterPath path{};
    };
    std::vector<Node> nodes{};
    std::vector<Arc> arcs{};
    std::vector<StateIndex> opened{}; ///< The states whose arcs are shown.
};

/// Shows the arcs of the `opened` states; where that is too much to read, of the last ones. With `spread`, it opens
/// the whole of a small diagram, and of a large one the nearest states. Callable from any thread.
[[nodiscard]] Result<GraphPicture> pictureOf(const StateDiagram& diagram, std::vector<StateIndex> opened, bool spread,
                                             const QFont& font, const Job& job);

} // namespace tangible::gui
