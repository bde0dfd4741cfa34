// The part of the decoration layer that paints links, tags, marks and travelling tokens.
#include "gui/canvas/paint/decoration_layer.h"

#include "gui/canvas/geometry/captions.h"
#include "gui/canvas/geometry/plane.h"
#include "gui/canvas/paint/net_painter.h"

#include <QPainter>

namespace tangible::gui {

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
    for (const FiringAnimation& firing : m_firings)
        paintTravellingTokens(frame, firing);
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
        if (const TransitionLook* look = transitionLook(element); look && look->state != TransitionState::Idle)
            space->occupy(grown({markPosition(*node), markPosition(*node)}, markRadius));
        m_tags->push_back({text, space->claimBeside(*node, {metrics.horizontalAdvance(text) + 10, 15}), isFigure,
                           isFigure && !node->isPlace()});
    };
    if (const std::optional<ShownMarking>& marking = m_decorations.marking())
        for (const auto& [transition, look] : marking->transitions)
            add(transition, look.tag, false);
    if (m_decorations.overlay().numbers)
        for (const auto& [element, figure] : m_decorations.overlay().figures)
            add(element,
                (figure.guarantee == Guarantee::Proved ? QString() : QStringLiteral("≈ ")) + shortFigure(figure, 3),
                true);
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
        const QColor colour = stale              ? theme.mutedInk
                              : tag.isThroughput ? theme.warning
                              : tag.isFigure     ? theme.accent
                                                 : theme.enabled;
        painter.setPen(stale ? QPen(colour, 0.8, Qt::DashLine) : QPen(Qt::NoPen));
        painter.setBrush(stale ? theme.paper : blend(theme.paper, colour, theme.dark ? 0.25 : 0.13));
        const double radius = tag.isThroughput ? 1 : tag.rect.height() / 2;
        painter.drawRoundedRect(tag.rect, radius, radius);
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
    for (const ElementRef instance : m_active)
        if (const NodeShape* box = m_drawing.node(instance))
            paint(Mark::Enabled, markPosition(*box));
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
void DecorationLayer::paintTravellingTokens(const Frame& frame, const FiringAnimation& firing) const {
    const NodeShape* transition = m_drawing.node(firing.transition);
    if (!transition)
        return;
    const double time = m_progress.currentValue().toDouble();
    const bool bothWays = !firing.leaving.empty() && !firing.arriving.empty();
    const bool inwards = bothWays ? time < 0.5 : firing.arriving.empty();
    const double share = QEasingCurve(inwards ? QEasingCurve::InSine : QEasingCurve::OutSine)
                             .valueForProgress(bothWays ? 2 * time - (inwards ? 0 : 1) : time);
    std::map<PlaceId, TokenCount> travelling = inwards ? firing.leaving : firing.arriving;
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

} // namespace tangible::gui
