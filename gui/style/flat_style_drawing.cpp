#include "gui/style/flat_shapes.h"
#include "gui/style/flat_style.h"

#include <QAction>
#include <QPainter>
#include <QStyleOption>
#include <QToolButton>

namespace tangible::gui {
namespace {

bool isAccented(const QStyleOption* option, const QWidget* widget) {
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    const auto* tool = qobject_cast<const QToolButton*>(widget);
    const QAction* action = tool ? tool->defaultAction() : nullptr;
    return option->state.testFlag(QStyle::State_Enabled) &&
           ((action && action->priority() == QAction::HighPriority) ||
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

void drawFlatToolButton(const QStyle& style, QStyleOptionToolButton button, QPainter& painter, const QWidget* widget) {
    const bool accented = isAccented(&button, widget);
    if (accented)
        button = inkedOnAccent(button, painter);
    FlatShapes shapes(button, painter);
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

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const {
    FlatShapes shapes(*option, *painter);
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
        if (!frame->features.testFlag(QStyleOptionFrame::Flat) || shapes.hovered() || shapes.is(State_HasFocus))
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
    FlatShapes shapes(*option, *painter);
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

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                                   const QWidget* widget) const {
    FlatShapes shapes(*option, *painter);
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
