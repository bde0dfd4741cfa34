#include "gui/game/timeline.h"

#include "core/support/text.h"
#include "gui/support/strings.h"
#include "gui/support/theme.h"

#include <QMouseEvent>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace tangible::gui {
namespace {

constexpr std::size_t stepsInView = 80;
constexpr int laneLabelWidth = 96;

/// The firings of one transition that start together, as far as they are in view.
struct FiringBar {
    TransitionIndex transition = 0;
    double from = 0;
    double to = 0;
};

/// Under `m-timed` no firing's end is known beforehand, so there is a piece of bar for each state.
std::vector<FiringBar> barsOf(const TokenGame& game, std::size_t first, std::size_t last) {
    const bool fixed = game.net().semantics != Semantics::MTimed;
    const std::vector<TokenGame::Step>& steps = game.steps();
    std::vector<FiringBar> bars;
    for (std::size_t step = first - 1; step <= last && game.firingsLast(); ++step) {
        const GameState& state = steps[step].state;
        const TimedPlay& play = *state.timed;
        for (std::size_t i = 0; i < play.firings.size(); ++i) {
            const Firings& firings = play.firings[i];
            const bool started = std::ranges::any_of(play.cause.started.firings, [&](const Firings& each) {
                return each.transition == firings.transition && each.clock == firings.clock;
            });
            if (fixed && (started || step < first) && play.figures[i] > 0)
                bars.push_back({firings.transition, state.clock, state.clock + play.figures[i]});
            else if (!fixed && step < last && steps[step + 1].state.clock > state.clock)
                bars.push_back({firings.transition, state.clock, steps[step + 1].state.clock});
        }
    }
    return bars;
}

/// The pieces of an `m-timed` bar run together, so a dot shows where a firing ends.
bool endsByChance(const TokenGame& game, const TokenGame::Step& step) {
    return game.net().semantics == Semantics::MTimed && step.state.timed->cause.phase == TimedPhase::End;
}

/// The transitions that get a dot for a step.
std::vector<TransitionIndex> markedBy(const TokenGame::Step& step) {
    return Move{.transition = step.transition,
                .timed = step.state.timed ? std::optional(step.state.timed->cause) : std::nullopt}
        .transitions();
}

} // namespace

/// What is in view, and where.
struct Timeline::Frame {
    std::size_t first = 0; ///< Steps from `first` up to `last`, both included.
    std::size_t last = 0;
    double from = 0;
    double to = 1;
    std::vector<TransitionIndex> lanes{}; ///< Ascending.
    bool others = false;                  ///< A last lane holds the transitions that found no room.
    QRectF area{};
    std::vector<FiringBar> bars{};

    [[nodiscard]] double x(double time) const { return area.left() + (time - from) / (to - from) * area.width(); }
    [[nodiscard]] double laneHeight() const {
        return std::min(26.0,
                        area.height() / static_cast<double>(std::max<std::size_t>(1, lanes.size() + (others ? 1 : 0))));
    }
    [[nodiscard]] double y(std::size_t lane) const {
        return area.top() + (static_cast<double>(lane) + 0.5) * laneHeight();
    }
    [[nodiscard]] QPointF at(TransitionIndex transition, double time) const {
        const auto lane = std::find(lanes.begin(), lanes.end(), transition) - lanes.begin();
        return {x(time), y(static_cast<std::size_t>(lane))};
    }
    [[nodiscard]] bool hasBars(TransitionIndex transition) const {
        return std::ranges::count(bars, transition, &FiringBar::transition) > 0;
    }
    void addLane(TransitionIndex transition) {
        if (std::find(lanes.begin(), lanes.end(), transition) == lanes.end())
            lanes.push_back(transition);
    }
};

Timeline::Timeline(GameSession& session, QWidget* parent) : QWidget(parent), m_session(session) {
    setObjectName(QStringLiteral("timeline"));
    setAccessibleName(tr("Timeline of firings"));
    setMinimumWidth(220);
    connect(&session, &GameSession::changed, this, qOverload<>(&QWidget::update));
}

Timeline::Frame Timeline::frame(const TokenGame& game) const {
    const std::vector<TokenGame::Step>& steps = game.steps();
    Frame view{.last = std::min(steps.size() - 1, std::max(stepsInView, game.position() + stepsInView / 2))};
    view.first = view.last > stepsInView ? view.last - stepsInView + 1 : 1;
    view.from = steps[view.first - 1].state.clock;
    view.bars = barsOf(game, view.first, view.last);
    double span = steps[view.last].state.clock - view.from;
    const double farthest =
        view.first > 1 && span > 0 ? 2 * span : qInf(); // One long firing must not squeeze the rest.
    for (const FiringBar& bar : view.bars)
        span = std::max(span, std::min(bar.to - view.from, farthest));
    view.to = view.from + (span > 0 ? span * 1.03 : std::max(1.0, view.from / 100));
    view.area = QRectF(rect()).adjusted(laneLabelWidth + 12, 4, -14, -fontMetrics().height() - 6);

    const auto room = static_cast<std::size_t>(std::max(2.0, view.area.height() / (fontMetrics().height() - 3)));
    for (auto bar = view.bars.rbegin(); bar != view.bars.rend(); ++bar)
        view.addLane(bar->transition);
    for (std::size_t step = view.last; step >= view.first; --step)
        for (const TransitionIndex transition : markedBy(steps[step]))
            view.addLane(transition);
    view.others = view.lanes.size() > room;
    if (view.others)
        view.lanes.resize(room - 1);
    std::sort(view.lanes.begin(), view.lanes.end());
    return view;
}

void Timeline::paintAxis(QPainter& painter, const Frame& frame) const {
    const Theme& theme = Theme::of(palette());
    const double rough = (frame.to - frame.from) / std::max(1.0, frame.area.width() / 110);
    const double decade = std::pow(10, std::floor(std::log10(rough)));
    const double step = decade * (rough >= 5 * decade ? 5 : rough >= 2 * decade ? 2 : 1);
    const double firstTick = std::ceil(frame.from / step);
    for (int tick = 0; tick < 100 && (firstTick + tick) * step <= frame.to; ++tick) {
        const double time = (firstTick + tick) * step;
        painter.setPen(theme.grid);
        painter.drawLine(QLineF(frame.x(time), frame.area.top(), frame.x(time), frame.area.bottom()));
        painter.setPen(theme.mutedInk);
        painter.drawText(QRectF(frame.x(time) - 40, frame.area.bottom() + 2, 80, fontMetrics().height()),
                         Qt::AlignCenter, qs(formatNumber(time, 8)));
    }
    painter.drawText(QRectF(0, frame.area.bottom() + 2, laneLabelWidth - 16, fontMetrics().height()), Qt::AlignRight,
                     tr("Time"));
}

void Timeline::paintLanes(QPainter& painter, const Frame& frame, const TokenGame& game) const {
    const Theme& theme = Theme::of(palette());
    for (std::size_t lane = 0; lane < frame.lanes.size() + (frame.others ? 1 : 0); ++lane) {
        const QString name =
            lane < frame.lanes.size() ? qs(game.net().transitions[frame.lanes[lane]].name) : tr("(others)");
        painter.setPen(theme.grid);
        painter.drawLine(QLineF(frame.area.left(), frame.y(lane), frame.area.right(), frame.y(lane)));
        painter.setPen(theme.ink);
        painter.drawText(QRectF(4, frame.y(lane) - 12, laneLabelWidth, 24),
                         Qt::AlignRight | Qt::AlignVCenter | Qt::TextSingleLine,
                         painter.fontMetrics().elidedText(name, Qt::ElideMiddle, laneLabelWidth));
    }
}

void Timeline::paintBars(QPainter& painter, const Frame& frame, const TokenGame& game) const {
    const Theme& theme = Theme::of(palette());
    const double now = frame.x(game.state().clock);
    const double height = std::max(3.0, frame.laneHeight() - 4);
    const bool fixed = game.net().semantics != Semantics::MTimed;
    QColor fill = theme.series.front();
    fill.setAlphaF(0.4F);
    painter.setPen(QPen(theme.series.front(), 1));
    painter.setBrush(Qt::NoBrush);
    for (const FiringBar& bar : frame.bars) {
        const QPointF start = frame.at(bar.transition, bar.from);
        const QRectF whole(start.x(), start.y() - height / 2, frame.x(std::min(bar.to, frame.to)) - start.x(), height);
        if (now > whole.left())
            painter.fillRect(whole.adjusted(0, 0, std::min(0.0, now - whole.right()), 0), fill);
        if (fixed || whole.left() >= now)
            painter.drawRect(whole);
    }
}

void Timeline::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::of(palette());
    QPainter painter(this);
    painter.fillRect(rect(), theme.paper);
    const TokenGame* game = m_session.game();
    if (!game)
        return;
    QFont small = font();
    small.setPixelSize(std::max(10, fontInfo().pixelSize() - 2));
    painter.setFont(small);
    const Frame view = frame(*game);
    paintAxis(painter, view);
    paintLanes(painter, view, *game);
    painter.setRenderHint(QPainter::Antialiasing);
    paintBars(painter, view, *game);
    const double now = view.x(game->state().clock);
    painter.setPen(QPen(theme.accent, 1.5));
    painter.drawLine(QLineF(now, view.area.top(), now, view.area.bottom()));
    painter.setPen(QPen(theme.series.front(), 1.2));
    for (std::size_t step = view.first; step <= view.last; ++step) {
        const double radius = step == game->position() ? 5 : 3;
        painter.setBrush(step <= game->position() ? theme.series.front() : theme.paper);
        const TokenGame::Step& each = game->steps()[step];
        for (const TransitionIndex transition : markedBy(each))
            if (!view.hasBars(transition) || step == game->position() || endsByChance(*game, each))
                painter.drawEllipse(view.at(transition, each.state.clock), radius, radius);
    }
}

void Timeline::mousePressEvent(QMouseEvent* event) {
    const TokenGame* game = m_session.game();
    if (!game)
        return;
    const Frame view = frame(*game);
    std::size_t nearest = 0;
    double least = qInf();
    for (std::size_t step = view.first; step <= view.last; ++step)
        for (const TransitionIndex transition : markedBy(game->steps()[step])) {
            const QPointF at = view.at(transition, game->steps()[step].state.clock);
            if (const double away = (at - event->position()).manhattanLength(); away < least) {
                least = away;
                nearest = step;
            }
        }
    m_session.jumpTo(nearest);
}

} // namespace tangible::gui
