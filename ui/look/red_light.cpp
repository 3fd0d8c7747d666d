#include "ui/look/red_light.h"

#include "ui/look/theme.h"

#include <QApplication>
#include <QChildEvent>
#include <QPaintEvent>
#include <QPainter>
#include <QPointer>
#include <QWidget>

namespace scaliger {
namespace {

double redBrightness = 1;

QCursor redCursor() {
    QPixmap arrow{20, 24};
    arrow.fill(Qt::transparent);
    QPainter painter{&arrow};
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Theme::of(Theme::Red).muted);
    painter.drawPolygon(QPolygonF{{{1, 1}, {1, 21}, {7, 16}, {16, 16}}});
    return QCursor{arrow, 1, 1};
}

/// A child widget that covers its whole window. It is painted last, and removes green and blue from what is below.
class RedOverlay : public QWidget {
public:
    explicit RedOverlay(QWidget* window) : QWidget{window}, m_setsCursor{!window->testAttribute(Qt::WA_SetCursor)} {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        setGeometry(0, 0, 1 << 14, 1 << 14);
        if (m_setsCursor) window->setCursor(redCursor());
        show();
    }
    void remove() {
        if (m_setsCursor) parentWidget()->unsetCursor();
        delete this;
    }

protected:
    void paintEvent(QPaintEvent* event) override {
        QPainter painter{this};
        // Draw a border around a frameless window, so that it stands out from what is under it.
        if (window()->windowFlags() & Qt::FramelessWindowHint || window()->windowType() == Qt::Popup) {
            painter.setPen(Theme::of(Theme::Red).muted.darker(150));
            painter.drawRect(window()->rect().adjusted(0, 0, -1, -1));
        }
        if (redBrightness < 1) painter.fillRect(event->rect(), faded(Qt::black, 1 - redBrightness));
        painter.setCompositionMode(QPainter::RasterOp_SourceAndDestination);
        painter.fillRect(event->rect(), Qt::red);
    }

private:
    bool m_setsCursor;
};

RedOverlay* redOverlayOf(const QWidget& window) {
    for (QObject* child : window.children())
        if (auto* overlay = dynamic_cast<RedOverlay*>(child)) return overlay;
    return nullptr;
}

void raiseRedOverlay(QWidget& window) {
    RedOverlay* overlay = redOverlayOf(window);
    (overlay ? overlay : new RedOverlay{&window})->raise();
}

/// An application-wide event filter that keeps a `RedOverlay` on top of every window.
class RedOverlayFilter : public QObject {
public:
    using QObject::QObject;

protected:
    /// A widget that is shown later would be above the overlay, so each show event raises the overlay again.
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::Show || !watched->isWidgetType() || dynamic_cast<RedOverlay*>(watched))
            return false;
        auto* widget = static_cast<QWidget*>(watched);
        if (widget->isWindow() || widget->parentWidget()->isWindow()) raiseRedOverlay(*widget->window());
        return false;
    }
};

} // namespace

void setRedLight(bool on, double brightness) {
    static QPointer<RedOverlayFilter> filter;
    redBrightness = brightness;
    if (!on) delete filter;
    if (on && !filter) qApp->installEventFilter(filter = new RedOverlayFilter{qApp});
    for (QWidget* window : QApplication::topLevelWidgets()) {
        if (RedOverlay* overlay = redOverlayOf(*window); overlay && !on) overlay->remove();
        if (on && window->isVisible()) raiseRedOverlay(*window);
        if (RedOverlay* overlay = redOverlayOf(*window)) overlay->update();
    }
}

} // namespace scaliger
