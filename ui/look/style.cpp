#include "ui/look/style.h"

#include "ui/look/icons.h"
#include "ui/look/theme.h"

#include <QAbstractScrollArea>
#include <QPainter>
#include <QStyleOption>
#include <QWidget>

namespace scaliger {
namespace {

bool showsFocus(const QStyleOption* option) {
    return option->state.testFlags(QStyle::State_HasFocus | QStyle::State_KeyboardFocusChange);
}

/// Returns true for an enabled button that is marked as the main action, and so is drawn in the accent colour.
bool isPrimary(const QStyleOption* option, const QWidget* widget) {
    return widget && widget->property("primary").toBool() && option->state.testFlag(QStyle::State_Enabled);
}

void drawButtonBackground(const QStyleOption* option, QPainter& painter, bool flat) {
    const bool on = option->state.testAnyFlags(QStyle::State_On | QStyle::State_Sunken);
    const bool hovered = option->state.testFlags(QStyle::State_MouseOver | QStyle::State_Enabled);
    QColor fill = flat ? QColor{Qt::transparent} : theme().raised;
    if (hovered) fill = flat ? theme().raised : theme().line;
    if (on) fill = blend(theme().raised, theme().accent, 0.14);
    drawRoundedBox(painter, option->rect, fill, showsFocus(option) ? theme().accent : Qt::transparent);
}

void drawFieldBackground(const QStyleOption* option, QPainter& painter, const QWidget* widget) {
    const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
    if (!frame || frame->lineWidth == 0) return;
    QColor edge = option->state & QStyle::State_HasFocus ? theme().accent : theme().line;
    if (widget && widget->property("refused").toBool()) edge = theme().warning;
    drawRoundedBox(painter, option->rect, theme().window, edge);
}

void drawSliderParts(const QRectF& whole, const QRectF& handle, bool focused, QPainter& painter) {
    drawRoundedBox(painter, {whole.left(), whole.center().y() - px(2), whole.width(), px(4) * 1.0}, theme().line);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(focused ? QPen{theme().text, px(2) * 1.0} : Qt::NoPen);
    painter.setBrush(theme().accent);
    painter.drawEllipse(QPointF{handle.center().x(), whole.center().y()}, px(7), px(7));
    painter.restore();
}

} // namespace

void drawRoundedBox(QPainter& painter, const QRectF& box, const QColor& fill, const QColor& edge) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(edge.alpha() > 0 ? QPen{edge} : Qt::NoPen);
    painter.setBrush(fill);
    const double radius = std::min({px(6) * 1.0, box.width() / 2, box.height() / 2});
    painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    painter.restore();
}

void Style::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                          const QWidget* widget) const {
    switch (element) {
    case PE_PanelButtonCommand: {
        const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
        if (isPrimary(option, widget)) {
            drawRoundedBox(*painter, option->rect, theme().accent);
            if (showsFocus(option))
                for (const int inset : {2, 3})
                    drawRoundedBox(*painter, option->rect.adjusted(inset, inset, -inset, -inset), Qt::transparent,
                                   theme().window);
            return;
        }
        return drawButtonBackground(option, *painter, button && button->features.testFlag(QStyleOptionButton::Flat));
    }
    case PE_PanelButtonTool: return drawButtonBackground(option, *painter, option->state.testFlag(State_AutoRaise));
    case PE_PanelLineEdit: return drawFieldBackground(option, *painter, widget);
    case PE_Frame: return drawRoundedBox(*painter, option->rect, Qt::transparent, theme().line);
    case PE_PanelMenu: return painter->fillRect(option->rect, theme().panel);
    case PE_FrameMenu:
        painter->setPen(blend(theme().line, theme().muted, 0.6));
        return painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
    case PE_FrameFocusRect:
        if (showsFocus(option) && !(widget && widget->inherits("QPushButton")))
            drawRoundedBox(*painter, option->rect, Qt::transparent, theme().accent);
        return;
    case PE_IndicatorCheckBox:
    case PE_IndicatorItemViewItemCheck: {
        const bool on = option->state.testFlag(State_On);
        drawRoundedBox(*painter, option->rect, on ? theme().accent : theme().window,
                       on ? theme().accent : theme().muted);
        if (on) drawIcon(*painter, icons::tick, option->rect, theme().window);
        return;
    }
    default: QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void Style::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                        const QWidget* widget) const {
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    const auto* progress = qstyleoption_cast<const QStyleOptionProgressBar*>(option);
    if (element == CE_PushButtonBevel) {
        // Fusion would skip the background of a flat button.
        drawPrimitive(PE_PanelButtonCommand, option, painter, widget);
    } else if (element == CE_PushButtonLabel && button && widget && widget->property("leftAligned").toBool()) {
        const bool on = option->state.testFlag(State_On);
        QRect textRect = option->rect.adjusted(px(10), 0, 0, 0);
        if (!button->icon.isNull()) {
            button->icon.paint(painter, {textRect.left(), textRect.center().y() - px(9) + 1, px(18), px(18)},
                               Qt::AlignCenter, QIcon::Normal, on ? QIcon::On : QIcon::Off);
            textRect.setLeft(textRect.left() + px(28));
        }
        painter->setPen(theme().text);
        painter->drawText(
            textRect, Qt::AlignVCenter | Qt::TextShowMnemonic,
            option->fontMetrics.elidedText(button->text, Qt::ElideRight, textRect.width(), Qt::TextShowMnemonic));
    } else if (element == CE_PushButtonLabel && button && isPrimary(option, widget)) {
        painter->setPen(theme().window);
        painter->drawText(option->rect, Qt::AlignCenter | Qt::TextShowMnemonic, button->text);
    } else if (element == CE_HeaderSection || element == CE_HeaderEmptyArea) {
        painter->fillRect(option->rect, theme().panel);
    } else if (element == CE_ProgressBar && progress) {
        QRectF bar{0, option->rect.center().y() - px(3) * 1.0, option->rect.width() * 1.0, px(6) * 1.0};
        drawRoundedBox(*painter, bar, theme().line);
        bar.setWidth(bar.width() * progress->progress / std::max(1, progress->maximum));
        if (bar.width() > 1) drawRoundedBox(*painter, bar, theme().accent);
    } else {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void Style::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                               const QWidget* widget) const {
    if (control == CC_ComboBox) {
        QStyleOption background = *option;
        background.state &= ~(State_On | State_Sunken);
        drawButtonBackground(&background, *painter, false);
        drawIcon(*painter, icons::down,
                 QRect{option->rect.right() - px(20), option->rect.center().y() - px(6), px(14), px(14)},
                 theme().muted);
    } else if (control == CC_ScrollBar) {
        painter->fillRect(option->rect, theme().window);
        const int inset = px(3);
        drawRoundedBox(
            *painter,
            subControlRect(control, option, SC_ScrollBarSlider, widget).adjusted(inset, inset, -inset, -inset),
            blend(theme().line, theme().muted, 0.4));
    } else if (control == CC_Slider) {
        drawSliderParts(option->rect, subControlRect(control, option, SC_SliderHandle, widget), showsFocus(option),
                        *painter);
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

QSize Style::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                              const QWidget* widget) const {
    const int height = std::max(px(32), size.height() + px(8));
    switch (type) {
    case CT_PushButton: {
        const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
        if (button && button->text.isEmpty()) return {height, height};
        return {size.width() + px(widget && widget->property("leftAligned").toBool() ? 32 : 22), height};
    }
    case CT_ComboBox: return {size.width() + px(34), height};
    case CT_LineEdit: return {size.width() + px(12), height};
    case CT_ItemViewItem:
    case CT_MenuItem: return QProxyStyle::sizeFromContents(type, option, size, widget) + QSize{px(8), px(7)};
    default: return QProxyStyle::sizeFromContents(type, option, size, widget);
    }
}

QRect Style::subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                            const QWidget* widget) const {
    if (control == CC_ComboBox && part == SC_ComboBoxEditField) return option->rect.adjusted(px(8), 0, -px(20), 0);
    return QProxyStyle::subControlRect(control, option, part, widget);
}

QRect Style::subElementRect(SubElement element, const QStyleOption* option, const QWidget* widget) const {
    const QRect box = QProxyStyle::subElementRect(element, option, widget);
    return element == SE_LineEditContents ? box.adjusted(px(5), 0, -px(3), 0) : box;
}

int Style::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    switch (metric) {
    case PM_ScrollBarExtent: return px(12);
    case PM_SmallIconSize:
    case PM_ButtonIconSize:
    case PM_SliderThickness:
    case PM_SliderLength: return px(18);
    case PM_IndicatorWidth:
    case PM_IndicatorHeight: return px(17);
    case PM_CheckBoxLabelSpacing:
    case PM_LayoutHorizontalSpacing:
    case PM_LayoutVerticalSpacing: return px(8);
    case PM_MenuButtonIndicator: return 0;
    case PM_MenuPanelWidth: return 1;
    case PM_MenuVMargin: return px(Gap::Tight);
    case PM_DefaultFrameWidth: // A list must not cover the round corners of its frame.
        return qobject_cast<const QAbstractScrollArea*>(widget) ? px(3)
                                                                : QProxyStyle::pixelMetric(metric, option, widget);
    default: return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

int Style::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                     QStyleHintReturn* result) const {
    switch (hint) {
    case SH_DialogButtonBox_ButtonsHaveIcons:
    case SH_ComboBox_Popup:
    case SH_ComboBox_AllowWheelScrolling:
    case SH_EtchDisabledText: return 0;
    default: return QProxyStyle::styleHint(hint, option, widget, result);
    }
}

} // namespace scaliger
