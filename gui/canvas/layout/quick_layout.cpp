#include "gui/canvas/layout/layout_graph.h"

#include "gui/canvas/geometry/shapes.h"

#include <cmath>

namespace tangible::gui {
namespace {

using Layer = std::vector<std::size_t>;

/// The layers of each connected part in turn, cut into columns of at most `tallest` nodes.
std::vector<Layer> breadthFirstColumns(const LayoutGraph& graph, std::size_t tallest) {
    std::vector<Layer> columns;
    std::vector<bool> seen(graph.size());
    for (std::size_t root = 0; root < graph.size(); ++root) {
        if (seen[root])
            continue;
        seen[root] = true;
        for (Layer layer{root}, next; !layer.empty(); layer = std::exchange(next, {})) {
            for (std::size_t i = 0; i < layer.size(); ++i) {
                if (i % tallest == 0)
                    columns.emplace_back();
                columns.back().push_back(layer[i]);
                for (const std::size_t neighbour : graph.neighbours[layer[i]]) {
                    if (!seen[neighbour])
                        next.push_back(neighbour);
                    seen[neighbour] = true;
                }
            }
        }
    }
    return columns;
}

} // namespace

QSizeF LayoutGraph::cell() const {
    const auto typical = [this](auto side) {
        std::vector<double> sides{0};
        for (const QSizeF label : labels)
            sides.push_back(std::invoke(side, label));
        std::sort(sides.begin(), sides.end());
        return sides[sides.size() * 85 / 100];
    };
    const auto onGrid = [](double value) { return std::ceil(value / gridStep) * gridStep; };
    return {onGrid(std::clamp(typical(&QSizeF::width) + 20, 80.0, 180.0)),
            onGrid(std::clamp(typical(&QSizeF::height) + 50, 80.0, 120.0))};
}

Placement placeQuickly(const LayoutGraph& graph) {
    const auto side = static_cast<std::size_t>(std::sqrt(graph.size())) + 1;
    const std::vector<Layer> columns = breadthFirstColumns(graph, 2 * side);
    const std::size_t bandWidth = 2 * side;
    const QSizeF cell = graph.cell();
    Placement placement{std::vector<QPointF>(graph.size())};
    std::size_t top = 0;
    std::size_t bandHeight = 0;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (i % bandWidth == 0)
            top += std::exchange(bandHeight, 0);
        // Every second band runs backwards, so that the arcs from one band to the next stay short.
        const std::size_t x = i / bandWidth % 2 == 0 ? i % bandWidth : bandWidth - 1 - i % bandWidth;
        for (std::size_t row = 0; row < columns[i].size(); ++row)
            placement.centres[columns[i][row]] = {static_cast<double>(x) * cell.width(),
                                                  static_cast<double>(top + row) * cell.height()};
        bandHeight = std::max(bandHeight, columns[i].size());
    }
    return placement;
}

} // namespace tangible::gui
