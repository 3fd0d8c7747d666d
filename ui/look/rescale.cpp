#include "ui/look/rescale.h"

#include <QCoreApplication>
#include <QGridLayout>
#include <QHeaderView>
#include <QPointer>
#include <QResizeEvent>
#include <QTableView>
#include <cmath>

namespace scaliger {
namespace {

/// Converts lengths between two zooms. It goes through the whole number of pixels at a zoom of 1, so that rounding
/// errors do not add up over many changes.
struct ZoomChange {
    double from;
    double to;

    int operator()(int length) const {
        const bool isUnset = length <= 0 || length >= QWIDGETSIZE_MAX;
        return isUnset ? length : static_cast<int>(std::lround(std::round(length / from) * to));
    }
    QSize operator()(QSize size) const { return {(*this)(size.width()), (*this)(size.height())}; }
    QMargins operator()(QMargins sides) const {
        return {(*this)(sides.left()), (*this)(sides.top()), (*this)(sides.right()), (*this)(sides.bottom())};
    }
};

void rescaleLayout(QLayout& layout, ZoomChange scaled) {
    layout.setContentsMargins(scaled(layout.contentsMargins()));
    if (auto* grid = qobject_cast<QGridLayout*>(&layout)) {
        grid->setHorizontalSpacing(scaled(grid->horizontalSpacing()));
        grid->setVerticalSpacing(scaled(grid->verticalSpacing()));
    } else {
        layout.setSpacing(scaled(layout.spacing()));
    }
}

void rescaleWidget(QWidget& widget, ZoomChange scaled) {
    if (QFont font = widget.font(); widget.testAttribute(Qt::WA_SetFont) && font.pixelSize() > 0) {
        font.setPixelSize(scaled(font.pixelSize()));
        widget.setFont(font);
    }
    if (widget.isWindow()) return;
    const QSize least = scaled(widget.minimumSize());
    const QSize most = scaled(widget.maximumSize());
    widget.setMinimumSize(0, 0);
    widget.setMaximumSize(most);
    widget.setMinimumSize(least);
    if (!qobject_cast<QFrame*>(&widget)) widget.setContentsMargins(scaled(widget.contentsMargins()));
    if (const auto* table = qobject_cast<QTableView*>(&widget))
        table->verticalHeader()->setDefaultSectionSize(scaled(table->verticalHeader()->defaultSectionSize()));
}

} // namespace

void rescaleContents(QWidget& window, double oldZoom, double newZoom, const std::function<void()>& switchZoom) {
    const ZoomChange change{oldZoom, newZoom};
    for (QLayout* layout : window.findChildren<QLayout*>())
        rescaleLayout(*layout, change);
    QList<QPointer<QWidget>> widgets;
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        rescaleWidget(*widget, change);
        widgets << widget;
    }
    switchZoom();
    window.setFont({}); // The application's new font would otherwise arrive only with the next events.
    // Widgets that place their own parts do so when they are resized.
    for (const QPointer<QWidget>& widget : std::as_const(widgets))
        if (widget && !widget->isWindow()) {
            QResizeEvent sameSize{widget->size(), widget->size()};
            QCoreApplication::sendEvent(widget, &sameSize);
            widget->updateGeometry();
        }
    window.update();
}

} // namespace scaliger
