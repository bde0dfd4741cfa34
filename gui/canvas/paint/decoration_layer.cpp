#include "gui/canvas/paint/decoration_layer.h"

#include "gui/canvas/geometry/captions.h"
#include "gui/canvas/geometry/plane.h"
#include "gui/canvas/geometry/routing.h"
#include "gui/canvas/paint/net_painter.h"
#include "gui/support/strings.h"

#include <QLocale>
#include <QPainter>

namespace tangible::gui {
namespace {

constexpr qsizetype mostProblemsInToolTip = 5;

QString figureText(double figure, int digits) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator | QLocale::OmitLeadingZeroInExponent);
    const bool whole = std::abs(figure) >= std::pow(10, digits) - 0.5 && std::abs(figure) < 1e7;
    return whole ? locale.toString(figure, 'f', 0) : locale.toString(figure, 'g', digits);
}

} // namespace

DecorationLayer::DecorationLayer(const Decorations& decorations, const Drawing& drawing)
    : m_decorations(decorations), m_drawing(drawing) {
    const auto follow = [this](auto signal, auto take) {
        std::invoke(take, this);
        connect(&m_decorations, signal, this, [this, take] {
            std::invoke(take, this);
            emit repaintNeeded({});
        });
    };
    follow(&Decorations::markingChanged, [](DecorationLayer* layer) {
        layer->m_progress.stop();
        layer->m_firing.reset();
        layer->takeMarking();
    });
    follow(&Decorations::highlightChanged, [](DecorationLayer* layer) {
        layer->m_highlight = {layer->m_decorations.highlight().begin(), layer->m_decorations.highlight().end()};
    });
    follow(&Decorations::overlayChanged, &DecorationLayer::takeOverlay);
    follow(&Decorations::problemsChanged, &DecorationLayer::takeProblems);
    connect(&decorations, &Decorations::linksChanged, this, [this] { emit repaintNeeded({}); });
    connect(&decorations, &Decorations::firingShown, this, &DecorationLayer::animate);

    m_progress.setStartValue(0.0);
    m_progress.setEndValue(1.0);
    connect(&m_progress, &QVariantAnimation::valueChanged, this, [this] {
        if (const NodeShape* node = m_firing ? m_drawing.node(m_firing->transition) : nullptr) {
            QRectF area = node->body();
            for (const std::size_t arc : node->arcs)
                area |= m_drawing.arcs()[arc].lineBounds;
            emit repaintNeeded(grown(area, 2 * placeRadius));
        }
    });
    connect(&m_progress, &QVariantAnimation::finished, this, [this] {
        m_firing.reset();
        takeMarking();
        emit repaintNeeded({});
    });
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
    return marking ? std::max(0, countIn(marking->tokens) - (m_firing ? countIn(m_firing->arriving) : 0)) : 0;
}

void DecorationLayer::takeMarking() {
    m_tokens.clear();
    m_tags.reset();
    if (const std::optional<ShownMarking>& marking = m_decorations.marking())
        for (const auto& entry : marking->tokens)
            if (entry.second != 0)
                m_tokens[entry.first] = tokenLook(shownTokens(entry.first), m_drawing.typesetter());
}

void DecorationLayer::takeOverlay() {
    m_heat.clear();
    m_tags.reset();
    const Overlay& overlay = m_decorations.overlay();
    if (!overlay.heat)
        return;
    std::map<ElementKind, double> largest;
    for (const auto& [element, figure] : overlay.figures)
        if (std::isfinite(figure))
            largest[element.kind] = std::max(largest[element.kind], figure);
    for (const auto& [element, figure] : overlay.figures)
        if (figure > 0 && std::isfinite(figure))
            m_heat[element] = std::round(32 * figure / largest[element.kind]) / 32;
}

void DecorationLayer::takeProblems() {
    m_problems.clear();
    for (const Diagnostic& problem : m_decorations.problems())
        for (const ElementRef element : problem.elements)
            m_problems[element].push_back({problem.status, problem.message});
}

void DecorationLayer::animate(const FiringAnimation& firing) {
    m_progress.stop();
    m_firing = firing.milliseconds > 0 ? std::optional(firing) : std::nullopt;
    takeMarking();
    emit repaintNeeded({});
    if (m_firing) {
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
    if (transition && transition->state == TransitionState::Enabled) {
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

void DecorationLayer::paintBelowNodes(const Frame& frame) const {
    for (const DashedLink& link : m_decorations.links()) {
        const auto shape = shapeOf(link);
        if (!shape || !frame.shows(shape->lineBounds))
            continue;
        QPen pen(link.emphasised ? frame.theme.accent : frame.theme.warning, link.emphasised ? 2.8 : 1.4);
        pen.setCapStyle(Qt::RoundCap);
        pen.setDashPattern({2.5, 3});
        frame.painter.strokePath(shape->path, pen);
    }
}

void DecorationLayer::paintAboveNodes(const Frame& frame) const {
    if (frame.showsText())
        paintTags(frame);
    paintMarks(frame);
    paintTravellingTokens(frame);
}

const std::vector<DecorationLayer::Tag>& DecorationLayer::tags() const {
    if (m_tags)
        return *m_tags;
    m_tags.emplace();
    std::optional<FreeSpace> space;
    const QFontMetricsF metrics(m_drawing.typesetter().font(TextRole::Detail));
    const auto add = [&](ElementRef element, const QString& text, bool isFigure) {
        const NodeShape* node = m_drawing.node(element);
        if (!node || text.isEmpty())
            return;
        if (!space)
            space = m_drawing.freeSpace();
        m_tags->push_back({text, space->claimBeside(*node, {metrics.horizontalAdvance(text) + 10, 15}), isFigure});
    };
    if (const std::optional<ShownMarking>& marking = m_decorations.marking())
        for (const auto& [transition, look] : marking->transitions)
            add(transition, look.tag, false);
    if (m_decorations.overlay().numbers)
        for (const auto& [element, figure] : m_decorations.overlay().figures)
            add(element, figureText(figure, 3), true);
    return *m_tags;
}

void DecorationLayer::paintTags(const Frame& frame) const {
    const Theme& theme = frame.theme;
    QPainter& painter = frame.painter;
    QFont font = m_drawing.typesetter().font(TextRole::Detail);
    for (const Tag& tag : tags()) {
        if (!frame.shows(tag.rect))
            continue;
        const bool stale = tag.isFigure && m_decorations.overlay().outOfDate;
        const QColor colour = stale ? theme.mutedInk : tag.isFigure ? theme.accent : theme.enabled;
        painter.setPen(stale ? QPen(colour, 0.8, Qt::DashLine) : QPen(Qt::NoPen));
        painter.setBrush(stale ? theme.paper : blend(theme.paper, colour, theme.dark ? 0.25 : 0.13));
        painter.drawRoundedRect(tag.rect, tag.rect.height() / 2, tag.rect.height() / 2);
        font.setItalic(stale);
        painter.setFont(font);
        painter.setPen(blend(colour, theme.ink, 0.3));
        painter.drawText(tag.rect, Qt::AlignCenter | Qt::TextDontClip, tag.text);
    }
}

void DecorationLayer::paintMarks(const Frame& frame) const {
    const auto paint = [&](Mark mark, QPointF at) {
        if (frame.shows({at, at}))
            paintMark(frame.painter, mark, at, frame.theme);
    };
    if (const std::optional<ShownMarking>& marking = m_decorations.marking(); marking && frame.showsText())
        for (const auto& [transition, look] : marking->transitions)
            if (const NodeShape* node = m_drawing.node(transition); node && look.state != TransitionState::Idle)
                paint(look.state == TransitionState::Enabled ? Mark::Enabled : Mark::Blocked, markPosition(*node));
    for (const auto& [element, problems] : m_problems) {
        const Mark mark = hasErrors(problems) ? Mark::Error : Mark::Warning;
        const TransitionLook* look = transitionLook(element);
        if ((look && look->state != TransitionState::Idle) || (mark == Mark::Warning && !frame.showsText()))
            continue;
        if (const NodeShape* node = m_drawing.node(element))
            paint(mark, markPosition(*node));
        else if (const ArcShape* arc = m_drawing.arc(element))
            paint(mark, along(arc->line, 0.35).first);
    }
}

// Tokens go into the transition in the first half of the time and out of it in the second.
void DecorationLayer::paintTravellingTokens(const Frame& frame) const {
    const NodeShape* transition = m_firing ? m_drawing.node(m_firing->transition) : nullptr;
    if (!transition)
        return;
    const double time = m_progress.currentValue().toDouble();
    const bool bothWays = !m_firing->leaving.empty() && !m_firing->arriving.empty();
    const bool inwards = bothWays ? time < 0.5 : m_firing->arriving.empty();
    const double share = QEasingCurve(inwards ? QEasingCurve::InSine : QEasingCurve::OutSine)
                             .valueForProgress(bothWays ? 2 * time - (inwards ? 0 : 1) : time);
    std::map<PlaceId, TokenCount> travelling = inwards ? m_firing->leaving : m_firing->arriving;
    QPainter& painter = frame.painter;
    for (const std::size_t index : transition->arcs) {
        const ArcShape& arc = m_drawing.arcs()[index];
        const TokenCount count =
            arc.form == ArcForm::Normal
                ? std::exchange(travelling[m_drawing.nodes()[inwards ? arc.from : arc.to].id.place()], 0)
                : 0;
        if (count <= 0)
            continue;
        QPolygonF route;
        route << m_drawing.nodes()[arc.from].centre << arc.line << m_drawing.nodes()[arc.to].centre;
        const QPointF at = along(route, share).first;
        const double radius = count == 1 ? 5.5 : 9;
        painter.setPen(QPen(frame.theme.paper, 1.5));
        painter.setBrush(frame.theme.enabled);
        painter.drawEllipse(at, radius, radius);
        if (count > 1) {
            TokenLook number = tokenLook(count, m_drawing.typesetter());
            number.textScale *= 0.6;
            painter.save();
            painter.translate(at);
            painter.scale(number.dots > 0 ? 0.6 : 1, number.dots > 0 ? 0.6 : 1);
            NetPainter(painter, m_drawing.typesetter(), frame.theme).tokens({}, number, frame.theme.paper);
            painter.restore();
        }
    }
}

QString DecorationLayer::toolTip(ElementRef element) const {
    QStringList lines;
    if (const TransitionLook* look = transitionLook(element); look && !look->toolTip.isEmpty())
        lines << look->toolTip;
    const Overlay& overlay = m_decorations.overlay();
    if (const auto figure = overlay.figures.find(element); figure != overlay.figures.end()) {
        lines << (element.place() ? tr("Mean tokens: %1") : tr("Throughput: %1")).arg(figureText(figure->second, 6));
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
