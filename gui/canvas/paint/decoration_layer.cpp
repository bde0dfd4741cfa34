#include "gui/canvas/paint/decoration_layer.h"

#include "core/results/measured_text.h"
#include "gui/canvas/geometry/captions.h"
#include "gui/canvas/geometry/plane.h"
#include "gui/canvas/geometry/routing.h"
#include "gui/canvas/paint/net_painter.h"
#include "gui/support/figure_details.h"
#include "gui/support/strings.h"

#include <QLocale>

namespace tangible::gui {
namespace {

constexpr qsizetype mostProblemsInToolTip = 5;

} // namespace

DecorationLayer::DecorationLayer(const Decorations& decorations, const Drawing& drawing,
                                 std::function<ElementRef(ElementRef)> holderOf)
    : m_decorations(decorations), m_drawing(drawing), m_holderOf(std::move(holderOf)) {
    const auto follow = [this](auto signal, auto take) {
        std::invoke(take, this);
        connect(&m_decorations, signal, this, [this, take] {
            std::invoke(take, this);
            emit repaintNeeded({});
        });
    };
    follow(&Decorations::markingChanged, [](DecorationLayer* layer) {
        layer->m_progress.stop();
        layer->m_firings.clear();
        layer->takeMarking();
    });
    follow(&Decorations::highlightChanged, &DecorationLayer::takeHighlight);
    follow(&Decorations::overlayChanged, &DecorationLayer::takeOverlay);
    follow(&Decorations::problemsChanged, &DecorationLayer::takeProblems);
    connect(&decorations, &Decorations::linksChanged, this, [this] { emit repaintNeeded({}); });
    connect(&decorations, &Decorations::firingShown, this, &DecorationLayer::animate);

    m_progress.setStartValue(0.0);
    m_progress.setEndValue(1.0);
    connect(&m_progress, &QVariantAnimation::valueChanged, this, [this] {
        for (const FiringAnimation& firing : m_firings) {
            const NodeShape* node = m_drawing.node(firing.transition);
            if (!node)
                continue;
            QRectF area = node->body();
            for (const std::size_t arc : node->arcs)
                area |= m_drawing.arcs()[arc].lineBounds;
            emit repaintNeeded(grown(area, 2 * placeRadius));
        }
    });
    connect(&m_progress, &QVariantAnimation::finished, this, [this] {
        m_firings.clear();
        takeMarking();
        emit repaintNeeded({});
    });
}

void DecorationLayer::takeHighlight() {
    m_highlight = {m_decorations.highlight().begin(), m_decorations.highlight().end()};
    for (const ElementRef element : m_decorations.highlight())
        if (const ElementRef holder = m_holderOf(element))
            m_highlight.insert(holder);
}

void DecorationLayer::holdersChanged() {
    takeMarking();
    takeHighlight();
    takeProblems();
    emit repaintNeeded({});
}

void DecorationLayer::drawingChanged() {
    if (m_tags && !m_tags->empty())
        emit repaintNeeded({});
    m_tags.reset();
}

TokenCount DecorationLayer::shownTokens(PlaceId place) const {
    const auto countIn = [place](const std::map<PlaceId, TokenCount>& counts) {
        const auto found = counts.find(place);
        return found == counts.end() ? 0 : found->second;
    };
    const std::optional<ShownMarking>& marking = m_decorations.marking();
    TokenCount tokens = marking ? countIn(marking->tokens) : 0;
    for (const FiringAnimation& firing : m_firings)
        tokens = std::max(0, tokens - countIn(firing.arriving));
    return tokens;
}

void DecorationLayer::takeMarking() {
    m_tokens.clear();
    m_tags.reset();
    m_active.clear();
    const std::optional<ShownMarking>& marking = m_decorations.marking();
    if (!marking)
        return;
    for (const auto& entry : marking->tokens)
        if (entry.second != 0)
            m_tokens[entry.first] = tokenLook(shownTokens(entry.first), m_drawing.typesetter());
    for (const auto& [transition, look] : marking->transitions)
        if (const ElementRef holder = look.state == TransitionState::Enabled ? m_holderOf(transition) : ElementRef())
            m_active.insert(holder);
}

void DecorationLayer::takeOverlay() {
    m_heat.clear();
    m_tags.reset();
    const Overlay& overlay = m_decorations.overlay();
    if (!overlay.heat)
        return;
    std::map<ElementKind, double> largest;
    for (const auto& [element, figure] : overlay.figures)
        if (const double value = figure.value.value_or(0); std::isfinite(value))
            largest[element.kind] = std::max(largest[element.kind], value);
    for (const auto& [element, figure] : overlay.figures)
        if (const double value = figure.value.value_or(0); value > 0 && std::isfinite(value))
            m_heat[element] = std::round(32 * value / largest[element.kind]) / 32;
}

void DecorationLayer::takeProblems() {
    m_problems.clear();
    for (const Diagnostic& problem : m_decorations.problems()) {
        std::set<ElementRef> elements(problem.elements.begin(), problem.elements.end());
        for (const ElementRef element : problem.elements)
            if (const ElementRef holder = m_holderOf(element))
                elements.insert(holder);
        for (const ElementRef element : elements)
            m_problems[element].push_back({problem.status, problem.message});
    }
}

void DecorationLayer::animate(const FiringAnimation& firing) {
    m_progress.stop();
    if (firing.milliseconds > 0)
        m_firings.push_back(firing);
    else
        m_firings.clear();
    takeMarking();
    emit repaintNeeded({});
    if (!m_firings.empty()) {
        m_progress.setDuration(firing.milliseconds);
        m_progress.start();
    }
}

const TransitionLook* DecorationLayer::transitionLook(ElementRef element) const {
    const std::optional<ShownMarking>& marking = m_decorations.marking();
    if (!marking)
        return nullptr;
    const auto look = marking->transitions.find(element.transition());
    return look == marking->transitions.end() ? nullptr : &look->second;
}

NodeLook DecorationLayer::lookOf(const NodeShape& node, const Theme& theme) const {
    NodeLook look{.ink = theme.ink, .fill = theme.nodeFill, .tokens = &node.tokens};
    if (m_decorations.marking()) {
        static const TokenLook none;
        const auto shown = m_tokens.find(node.id.place());
        look.tokens = shown == m_tokens.end() ? &none : &shown->second;
    }
    if (const auto heat = m_heat.find(node.id); heat != m_heat.end()) {
        const QColor hot = m_decorations.overlay().outOfDate ? theme.mutedInk : theme.series[node.isPlace() ? 0 : 1];
        look.fill = blend(theme.nodeFill, hot, heat->second * 0.62);
        if (node.form == NodeForm::Immediate || node.form == NodeForm::Deterministic)
            look.halo = translucent(hot, heat->second);
    }
    const TransitionLook* transition = transitionLook(node.id);
    if ((transition && transition->state == TransitionState::Enabled) || m_active.contains(node.id)) {
        look.ink = look.halo = theme.enabled;
        look.fill = blend(theme.nodeFill, theme.enabled, 0.2);
    } else if (transition && transition->state == TransitionState::BlockedByPriority) {
        look.halo = theme.warning;
        look.dashedHalo = true;
    }
    if (m_highlight.contains(node.id)) {
        look.halo = theme.highlight;
        look.fill = blend(look.fill, theme.highlight, 0.25);
    }
    return look;
}

bool DecorationLayer::highlights(const ArcShape& arc) const {
    return !m_highlight.empty() &&
           (m_highlight.contains(arc.id) || (m_highlight.contains(m_drawing.nodes()[arc.from].id) &&
                                             m_highlight.contains(m_drawing.nodes()[arc.to].id)));
}

std::optional<ArcShape> DecorationLayer::shapeOf(const DashedLink& link) const {
    const NodeShape* first = m_drawing.node(link.first);
    const NodeShape* second = m_drawing.node(link.second);
    if (!first || !second)
        return std::nullopt;
    ArcShape shape{.form = ArcForm::Equal, .bow = 10 + length(second->centre - first->centre) / 8};
    routeArc(shape, *first, *second);
    return shape;
}

std::optional<int> DecorationLayer::linkAt(QPointF point, double reach) const {
    std::optional<int> nearest;
    int index = 0;
    for (const DashedLink& link : m_decorations.links()) {
        if (const auto shape = shapeOf(link); shape && distanceToLine(point, shape->line) <= reach) {
            reach = distanceToLine(point, shape->line);
            nearest = index;
        }
        ++index;
    }
    return nearest;
}

QString DecorationLayer::shortFigure(const MeasuredValue& figure, int digits) {
    // Up to millions, all the digits before the point are shorter than an exponent.
    if (const double size = std::abs(figure.value.value_or(0)) + 0.5; size < 1e7)
        digits = std::max(digits, static_cast<int>(std::log10(size)) + 1);
    return translated(figureText(figure, digits)).replace(u'.', QLocale().decimalPoint()).replace("e-0", "e-");
}

QString DecorationLayer::toolTip(ElementRef element) const {
    QStringList lines;
    if (const TransitionLook* look = transitionLook(element); look && !look->toolTip.isEmpty())
        lines << look->toolTip;
    if (m_active.contains(element))
        lines << tr("A transition inside can fire. Click to look in.");
    const Overlay& overlay = m_decorations.overlay();
    if (const auto figure = overlay.figures.find(element); figure != overlay.figures.end()) {
        lines << (element.place() ? tr("Mean tokens: %1") : tr("Throughput: %1")).arg(shortFigure(figure->second, 6))
              << figureDetails(figure->second);
        if (overlay.outOfDate)
            lines << tr("This figure is out of date.");
    }
    if (const auto problems = m_problems.find(element); problems != m_problems.end())
        for (const Diagnostic& problem : problems->second)
            if (lines.size() < mostProblemsInToolTip)
                lines << translated(problem.message);
    return lines.join(u'\n');
}

} // namespace tangible::gui

#include "moc_decoration_layer.cpp"
