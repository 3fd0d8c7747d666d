#pragma once

#include <QAbstractScrollArea>
#include <QCoreApplication>
#include <QScrollBar>

#include "ui/widgets/floating_message.h"

namespace scaliger {

/// Which control has the focus, and how far each area is scrolled. A view that is built again from the same state has
/// the same visible controls in the same order, so they are matched by that order.
class ReadingPlace {
public:
    ReadingPlace() = default;
    explicit ReadingPlace(const QWidget& view) : m_focus{controlsOf(view).indexOf(view.window()->focusWidget())} {
        for (const QScrollBar* bar : scrollBarsOf(view))
            m_scrolled << bar->value();
    }

    /// Call it once the new view is shown.
    void restoreIn(QWidget& view) const {
        controlsOf(view).value(m_focus, &view)->setFocus();
        if (std::ranges::all_of(m_scrolled, [](int value) { return value == 0; })) return;
        for (int level = 0; level < 3; ++level) // Each level of nested layouts needs a pass before it knows its size.
            QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        for (qsizetype index = 0; QScrollBar * bar : scrollBarsOf(view))
            bar->setValue(m_scrolled.value(index++));
    }

private:
    static QWidgetList controlsOf(const QWidget& view) {
        QWidgetList controls = view.findChildren<QWidget*>();
        controls.removeIf([&](const QWidget* each) {
            return !each->isVisibleTo(&view) || each->focusPolicy() == Qt::NoFocus || isInFloatingBox(*each, view);
        });
        return controls;
    }

    /// Floating messages come and go, and change their order when they are raised.
    static bool isInFloatingBox(const QWidget& control, const QWidget& view) {
        const QWidget* box = &control;
        while (box->parentWidget() != &view)
            box = box->parentWidget();
        return dynamic_cast<const FloatingMessage*>(box) != nullptr;
    }

    static QList<QScrollBar*> scrollBarsOf(const QWidget& view) {
        QList<QScrollBar*> bars;
        for (const QAbstractScrollArea* area : view.findChildren<QAbstractScrollArea*>())
            if (area->isVisibleTo(&view)) bars << area->horizontalScrollBar() << area->verticalScrollBar();
        return bars;
    }

    qsizetype m_focus = -1;
    QList<int> m_scrolled;
};

} // namespace scaliger
