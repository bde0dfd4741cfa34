#include "gui/style/flat_style.h"

#include "gui/support/theme.h"

#include <QLineEdit>
#include <QStyleOption>

namespace tangible::gui {

FlatStyle::FlatStyle() : QProxyStyle(QStringLiteral("Fusion")) {}

void FlatStyle::polish(QWidget* widget) {
    QProxyStyle::polish(widget);
    if (qobject_cast<QLineEdit*>(widget))
        widget->setAttribute(Qt::WA_Hover);
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    switch (metric) {
    case PM_ScrollBarExtent:
        return 12;
    case PM_DockWidgetSeparatorExtent:
    case PM_SplitterWidth:
        return 1; // Qt widens the part that can be grabbed.
    case PM_DockWidgetTitleMargin:
        return 8;
    case PM_TabBarTabHSpace:
        return 18;
    case PM_TabBarTabVSpace:
        return 15;
    case PM_TabBarTabOverlap:
    case PM_TabBarTabShiftVertical:
    case PM_ButtonShiftHorizontal:
    case PM_ButtonShiftVertical:
        return 0;
    case PM_ToolBarItemSpacing:
    case PM_ToolBarItemMargin:
        return 2;
    case PM_ToolBarSeparatorExtent:
        return 15;
    case PM_MenuButtonIndicator:
        return 18;
    case PM_MenuVMargin:
        return 4;
    case PM_HeaderMargin:
    case PM_FocusFrameHMargin:
        return 5;
    case PM_HeaderDefaultSectionSizeVertical:
        return (widget ? widget->fontMetrics().height() : 14) + 10;
    case PM_ListViewIconSize:
        return 16;
    case PM_MessageBoxIconSize:
        return 36;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* data) const {
    switch (hint) {
    case SH_DialogButtonBox_ButtonsHaveIcons:
    case SH_EtchDisabledText:
    case SH_ComboBox_Popup:
    case SH_ItemView_ActivateItemOnSingleClick:
    case SH_DockWidget_ButtonsHaveFrame:
        return 0;
    case SH_Slider_AbsoluteSetButtons:
        return Qt::LeftButton;
    case SH_Table_GridLineColor:
        return option ? static_cast<int>(option->palette.color(QPalette::Midlight).rgba()) : 0;
    default:
        return QProxyStyle::styleHint(hint, option, widget, data);
    }
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                                  const QWidget* widget) const {
    const QSize size = QProxyStyle::sizeFromContents(type, option, contents, widget);
    const int line = option ? option->fontMetrics.height() : 0;
    switch (type) {
    case CT_PushButton:
        return {size.width() + 12, std::max(size.height(), line + 12)};
    case CT_LineEdit:
    case CT_ComboBox:
    case CT_SpinBox:
        return {size.width(), std::max(size.height(), line + 11)};
    case CT_ToolButton: {
        const auto* button = qstyleoption_cast<const QStyleOptionToolButton*>(option);
        const bool worded = button && button->toolButtonStyle != Qt::ToolButtonIconOnly;
        return size + QSize(!worded ? 3 : button->features.testFlag(QStyleOptionToolButton::HasMenu) ? 12 : 6, 3);
    }
    case CT_TabBarTab:
        return size.width() > size.height() ? QSize(size.width(), line + 16) : size;
    case CT_ItemViewItem:
        return size + QSize(4, 7);
    case CT_MenuItem:
        return size + QSize(8, size.height() > line ? 3 : 0);
    default:
        return size;
    }
}

QRect FlatStyle::subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                                const QWidget* widget) const {
    const auto* bar = qstyleoption_cast<const QStyleOptionSlider*>(option);
    if (control != CC_ScrollBar || !bar)
        return QProxyStyle::subControlRect(control, option, part, widget);
    // A scroll bar without arrow buttons.
    const bool across = bar->orientation == Qt::Horizontal;
    const int length = across ? bar->rect.width() : bar->rect.height();
    const double whole = static_cast<double>(bar->maximum) - bar->minimum + bar->pageStep;
    const int handle =
        std::min(length, std::max(28, static_cast<int>(length * (whole > 0 ? bar->pageStep / whole : 1))));
    const int start =
        sliderPositionFromValue(bar->minimum, bar->maximum, bar->sliderPosition, length - handle, bar->upsideDown);
    const auto span = [&](int from, int extent) {
        return across ? QRect(from, 0, extent, bar->rect.height()) : QRect(0, from, bar->rect.width(), extent);
    };
    switch (part) {
    case SC_ScrollBarGroove:
        return span(0, length);
    case SC_ScrollBarSlider:
        return span(start, handle);
    case SC_ScrollBarSubPage:
        return span(0, start);
    case SC_ScrollBarAddPage:
        return span(start + handle, length - start - handle);
    default:
        return {};
    }
}

QRect FlatStyle::subElementRect(SubElement element, const QStyleOption* option, const QWidget* widget) const {
    const QRect rect = QProxyStyle::subElementRect(element, option, widget);
    const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
    return element == SE_LineEditContents && frame && frame->lineWidth > 0 ? rect.adjusted(2, 0, -2, 0) : rect;
}

QIcon FlatStyle::standardIcon(StandardPixmap which, const QStyleOption* option, const QWidget* widget) const {
    switch (which) {
    case SP_TitleBarCloseButton:
    case SP_DockWidgetCloseButton:
    case SP_LineEditClearButton:
        return icon("close");
    case SP_TitleBarNormalButton:
        return icon("float");
    case SP_MessageBoxInformation:
    case SP_MessageBoxQuestion:
        return icon("information");
    case SP_MessageBoxWarning:
        return icon("warning");
    case SP_MessageBoxCritical:
        return icon("error");
    default:
        return QProxyStyle::standardIcon(which, option, widget);
    }
}

} // namespace tangible::gui
