#include "gui/support/theme.h"
#include "gui/window/flat_style.h"

#include <QPainter>
#include <QStyleOption>
#include <QWidget>

namespace tangible::gui {
namespace {

/// Paints the flat shapes of one widget part, and leaves the painter as it found it.
class Shapes {
public:
    Shapes(const QStyleOption& option, QPainter& painter) : m_option(option), m_painter(painter) {
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
    }
    ~Shapes() { m_painter.restore(); }
    Q_DISABLE_COPY_MOVE(Shapes)

    [[nodiscard]] bool is(QStyle::StateFlag state) const { return m_option.state.testFlag(state); }
    [[nodiscard]] bool hovered() const { return is(QStyle::State_MouseOver) && is(QStyle::State_Enabled); }
    [[nodiscard]] bool keyboardFocused() const {
        return is(QStyle::State_HasFocus) && is(QStyle::State_KeyboardFocusChange);
    }
    [[nodiscard]] QColor colour(QPalette::ColorRole role) const { return m_option.palette.color(role); }
    [[nodiscard]] QColor accent() const { return colour(is(QStyle::State_Enabled) ? QPalette::Link : QPalette::Dark); }

    void box(const QRectF& rect, const QColor& fill, const QColor& edge = Qt::transparent, double radius = 4) {
        m_painter.setPen(edge);
        m_painter.setBrush(fill);
        m_painter.drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    }

    void hairline(Qt::Edge edge, QPalette::ColorRole role = QPalette::Mid) {
        QRect line = m_option.rect;
        if (edge == Qt::BottomEdge)
            line.setTop(line.bottom());
        else if (edge == Qt::TopEdge)
            line.setHeight(1);
        else
            line.setLeft(line.right());
        fill(line, role);
    }

    void fill(const QRect& rect, QPalette::ColorRole role) {
        m_painter.setRenderHint(QPainter::Antialiasing, false);
        m_painter.fillRect(rect, colour(role));
    }

    void stroke(QPointF origin, const QPolygonF& points, const QColor& ink, double width = 1.4) {
        m_painter.setPen(QPen(ink, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        m_painter.drawPolyline(points.translated(origin));
    }

    /// Points down, or as turned clockwise from there.
    void chevron(const QRectF& rect, int degrees, const QColor& ink) {
        stroke(rect.center(), QTransform().rotate(degrees).map(QPolygonF({{-3.5, -1.5}, {0, 2}, {3.5, -1.5}})), ink);
    }

    void accentButton() {
        box(m_option.rect,
            accent().darker(is(QStyle::State_Sunken) ? 125
                            : hovered()              ? 110
                                                     : 100),
            keyboardFocused() ? colour(QPalette::Text) : Qt::transparent, 5);
    }

    void button() {
        const auto shade = is(QStyle::State_On)       ? QPalette::Highlight
                           : is(QStyle::State_Sunken) ? QPalette::Mid
                           : hovered()                ? QPalette::Midlight
                                                      : QPalette::Button;
        box(m_option.rect, colour(shade), keyboardFocused() ? accent() : colour(QPalette::Mid), 5);
    }

    void toolButton() {
        const auto shade = is(QStyle::State_On)       ? QPalette::Highlight
                           : is(QStyle::State_Sunken) ? QPalette::Mid
                                                      : QPalette::Midlight;
        box(m_option.rect, colour(shade), Qt::transparent, 6);
    }

    void field() {
        box(m_option.rect, colour(QPalette::Base),
            is(QStyle::State_HasFocus) ? accent() : colour(hovered() ? QPalette::Dark : QPalette::Mid));
    }

    void checkBox() {
        const bool filled = is(QStyle::State_On) || is(QStyle::State_NoChange);
        box(m_option.rect, filled ? accent() : colour(QPalette::Base), filled ? accent() : colour(QPalette::Dark), 3);
        if (filled)
            stroke(QRectF(m_option.rect).center(),
                   is(QStyle::State_On) ? QPolygonF({{-3.2, 0.2}, {-1, 2.5}, {3.3, -2.5}})
                                        : QPolygonF({{-3, 0}, {3, 0}}),
                   colour(QPalette::Base), 1.7);
    }

    void closeCross() {
        if (is(QStyle::State_Raised))
            box(QRectF(m_option.rect).adjusted(1, 1, -1, -1), colour(QPalette::Mid));
        for (const double lean : {-3, 3})
            stroke(QRectF(m_option.rect).center(), QPolygonF({{-lean, -3}, {lean, 3}}),
                   colour(QPalette::PlaceholderText));
    }

    void tab() {
        const QRect& rect = m_option.rect;
        if (hovered() && !is(QStyle::State_Selected))
            fill(rect, QPalette::Midlight);
        hairline(Qt::BottomEdge);
        if (is(QStyle::State_Selected))
            fill({rect.left() + 4, rect.bottom() - 1, rect.width() - 8, 2}, QPalette::Link);
    }

    void slider(const QRectF& handle, const QStyleOptionSlider& slider) {
        const QPointF centre = handle.center();
        QRectF groove(slider.rect.left() + 2, centre.y() - 2.5, slider.rect.width() - 4, 5);
        box(groove, colour(QPalette::Mid), Qt::transparent, 2);
        if (slider.upsideDown)
            groove.setLeft(centre.x());
        else
            groove.setRight(centre.x());
        box(groove, accent(), Qt::transparent, 2);
        box({centre - QPointF(7, 7), QSizeF(14, 14)}, is(QStyle::State_HasFocus) ? accent() : colour(QPalette::Button),
            accent(), 7);
    }

private:
    const QStyleOption& m_option;
    QPainter& m_painter;
};

bool isAccented(const QStyleOption* option, const QWidget* widget) {
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    return option->state.testFlag(QStyle::State_Enabled) &&
           ((widget && widget->property("primary").toBool()) ||
            (button && button->features.testFlag(QStyleOptionButton::DefaultButton)));
}

/// The option of a button whose text and icon stand on the accent colour.
template <typename Option>
Option inkedOnAccent(Option option, const QPainter& painter) {
    const QColor ink = option.palette.color(QPalette::Base);
    option.palette.setColor(QPalette::ButtonText, ink);
    if (!option.icon.isNull()) {
        QPixmap symbol = option.icon.pixmap(option.iconSize, painter.device()->devicePixelRatioF());
        QPainter tint(&symbol);
        tint.setCompositionMode(QPainter::CompositionMode_SourceIn);
        tint.fillRect(symbol.rect(), ink);
        tint.end();
        option.icon = symbol;
    }
    return option;
}

} // namespace

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const {
    Shapes shapes(*option, *painter);
    const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
    const QRect& rect = option->rect;
    switch (element) {
    case PE_PanelButtonCommand:
        return isAccented(option, widget) ? shapes.accentButton() : shapes.button();
    case PE_PanelButtonTool:
        return shapes.is(State_AutoRaise) ? shapes.toolButton() : shapes.button();
    case PE_PanelLineEdit:
        if (!frame || frame->lineWidth == 0)
            break;
        if (!widget || !widget->property("quiet").toBool() || shapes.hovered() || shapes.is(State_HasFocus))
            shapes.field();
        return;
    case PE_Frame:
    case PE_FrameGroupBox:
    case PE_FrameTabWidget:
        return shapes.box(rect, Qt::transparent, shapes.colour(QPalette::Mid), 2);
    case PE_FrameFocusRect:
        if (shapes.is(State_KeyboardFocusChange))
            shapes.box(rect, Qt::transparent, shapes.colour(QPalette::Link), 3);
        return;
    case PE_IndicatorCheckBox:
    case PE_IndicatorItemViewItemCheck:
        return shapes.checkBox();
    case PE_IndicatorTabClose:
        return shapes.closeCross();
    case PE_IndicatorArrowDown:
        return shapes.chevron(rect, 0, shapes.colour(QPalette::ButtonText));
    case PE_IndicatorToolBarSeparator:
        return shapes.fill({rect.center().x(), rect.top() + 6, 1, rect.height() - 12}, QPalette::Mid);
    case PE_IndicatorDockWidgetResizeHandle:
        return shapes.fill(rect, QPalette::Mid);
    case PE_FrameTabBarBase:
        return shapes.hairline(Qt::BottomEdge);
    case PE_PanelStatusBar:
        return shapes.hairline(Qt::TopEdge);
    case PE_FrameStatusBarItem:
    case PE_IndicatorButtonDropDown:
        return;
    default:
        break;
    }
    painter->setRenderHint(QPainter::Antialiasing, false);
    QProxyStyle::drawPrimitive(element, option, painter, widget);
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const {
    Shapes shapes(*option, *painter);
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    const auto* item = qstyleoption_cast<const QStyleOptionMenuItem*>(option);
    const auto* dock = qstyleoption_cast<const QStyleOptionDockWidget*>(option);
    switch (element) {
    case CE_TabBarTabShape:
        return shapes.tab();
    case CE_ToolBar:
        return shapes.hairline(Qt::BottomEdge);
    case CE_Splitter:
        return shapes.fill(option->rect, QPalette::Mid);
    case CE_MenuBarEmptyArea:
        return;
    case CE_MenuBarItem:
        if (shapes.is(State_Selected))
            shapes.box(option->rect, shapes.colour(QPalette::Highlight));
        return QCommonStyle::drawControl(element, item, painter, widget); // NOLINT(bugprone-parent-virtual-call)
    case CE_HeaderSection:
    case CE_HeaderEmptyArea:
        shapes.fill(option->rect, QPalette::Window);
        shapes.hairline(Qt::RightEdge, QPalette::Midlight);
        return shapes.hairline(Qt::BottomEdge);
    case CE_DockWidgetTitle:
        shapes.hairline(Qt::BottomEdge);
        return drawItemText(painter, option->rect.adjusted(12, 0, 0, 0), Qt::AlignVCenter | Qt::TextHideMnemonic,
                            option->palette, true, dock ? dock->title : QString(), QPalette::WindowText);
    case CE_PushButtonLabel:
        if (button && isAccented(option, widget)) {
            const QStyleOptionButton inked = inkedOnAccent(*button, *painter);
            return QProxyStyle::drawControl(element, &inked, painter, widget);
        }
        break;
    default:
        break;
    }
    painter->setRenderHint(QPainter::Antialiasing, false);
    if (const auto* bar = qstyleoption_cast<const QStyleOptionProgressBar*>(option)) {
        QStyleOptionProgressBar accented = *bar;
        accented.palette.setColor(QPalette::Highlight, shapes.accent());
        accented.palette.setColor(QPalette::HighlightedText, shapes.colour(QPalette::Base));
        return QProxyStyle::drawControl(element, &accented, painter, widget);
    }
    QProxyStyle::drawControl(element, option, painter, widget);
}

namespace {

void drawFlatToolButton(const QStyle& style, QStyleOptionToolButton button, QPainter& painter, const QWidget* widget) {
    const bool accented = isAccented(&button, widget);
    if (accented)
        button = inkedOnAccent(button, painter);
    Shapes shapes(button, painter);
    if (accented)
        shapes.accentButton();
    else if (!shapes.is(QStyle::State_AutoRaise))
        shapes.button();
    else if (shapes.hovered() || shapes.is(QStyle::State_On) || shapes.is(QStyle::State_Sunken) ||
             shapes.keyboardFocused())
        shapes.toolButton();
    const bool worded = button.toolButtonStyle != Qt::ToolButtonIconOnly;
    const bool split = button.features.testFlag(QStyleOptionToolButton::MenuButtonPopup);
    const int arrow = split ? 18 : worded && button.features.testFlag(QStyleOptionToolButton::HasMenu) ? 12 : 0;
    if (arrow > 0)
        shapes.chevron(QRect(button.rect.right() - 18, button.rect.top(), 18, button.rect.height()), 0,
                       shapes.colour(QPalette::ButtonText));
    button.rect.adjust(button.toolButtonStyle == Qt::ToolButtonTextBesideIcon ? 4 : 0, 0, -arrow, 0);
    style.drawControl(QStyle::CE_ToolButtonLabel, &button, &painter, widget);
}

} // namespace

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                                   const QWidget* widget) const {
    Shapes shapes(*option, *painter);
    const auto part = [&](SubControl which) { return QRectF(subControlRect(control, option, which, widget)); };
    const auto* slider = qstyleoption_cast<const QStyleOptionSlider*>(option);
    const QColor muted = shapes.colour(QPalette::PlaceholderText);
    if (const auto* button = qstyleoption_cast<const QStyleOptionToolButton*>(option)) {
        drawFlatToolButton(*this, *button, *painter, widget);
    } else if (control == CC_ScrollBar) {
        shapes.fill(option->rect, QPalette::Window);
        if (slider && slider->maximum > slider->minimum)
            shapes.box(part(SC_ScrollBarSlider).adjusted(2, 2, -2, -2),
                       shapes.colour(shapes.hovered() ? QPalette::Dark : QPalette::Mid), Qt::transparent, 3.5);
    } else if (control == CC_Slider && slider && slider->orientation == Qt::Horizontal) {
        shapes.slider(part(SC_SliderHandle), *slider);
    } else if (control == CC_ComboBox) {
        shapes.field();
        shapes.chevron(part(SC_ComboBoxArrow), 0, muted);
    } else if (control == CC_SpinBox) {
        shapes.field();
        if (part(SC_SpinBoxUp).isValid()) {
            shapes.chevron(part(SC_SpinBoxUp), 180, muted);
            shapes.chevron(part(SC_SpinBoxDown), 0, muted);
        }
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

} // namespace tangible::gui
