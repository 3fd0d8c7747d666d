#include "ui/look/red_light.h"

#include "ui/look/theme.h"

#include <QApplication>
#include <QChildEvent>
#include <QPainter>
#include <QPointer>
#include <QWidget>

namespace scaliger {
namespace {

double redBrightness = 1;

QCursor redPointer() {
    QPixmap arrow{20, 24};
    arrow.fill(Qt::transparent);
    QPainter painter{&arrow};
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Theme::of(Theme::Red).muted);
    painter.drawPolygon(QPolygonF{{{1, 1}, {1, 21}, {7, 16}, {16, 16}}});
    return QCursor{arrow, 1, 1};
}

/// Covers its window, and is painted last.
class RedGlass : public QWidget {
public:
    explicit RedGlass(QWidget* window) : QWidget{window}, m_setsPointer{!window->testAttribute(Qt::WA_SetCursor)} {
        setObjectName("redGlass");
        setAttribute(Qt::WA_TransparentForMouseEvents);
        setGeometry(0, 0, 1 << 14, 1 << 14);
        if (m_setsPointer) window->setCursor(redPointer());
        show();
    }
    void remove() {
        if (m_setsPointer) parentWidget()->unsetCursor();
        delete this;
    }

protected:
    void paintEvent(QPaintEvent* event) override {
        QPainter painter{this};
        // A window with no frame needs an edge, to stand out from what is under it.
        if (window()->windowFlags() & Qt::FramelessWindowHint || window()->windowType() == Qt::Popup) {
            painter.setPen(Theme::of(Theme::Red).muted.darker(150));
            painter.drawRect(window()->rect().adjusted(0, 0, -1, -1));
        }
        if (redBrightness < 1) painter.fillRect(event->rect(), faded(Qt::black, 1 - redBrightness));
        painter.setCompositionMode(QPainter::RasterOp_SourceAndDestination);
        painter.fillRect(event->rect(), Qt::red);
    }

private:
    bool m_setsPointer;
};

RedGlass* glassOf(const QWidget& window) {
    return static_cast<RedGlass*>(window.findChild<QWidget*>("redGlass", Qt::FindDirectChildrenOnly));
}

void cover(QWidget& window) {
    RedGlass* glass = glassOf(window);
    (glass ? glass : new RedGlass{&window})->raise();
}

class Glazier : public QObject {
public:
    using QObject::QObject;

protected:
    /// A widget that is shown later would lie above the glass.
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::Show || !watched->isWidgetType() || watched->objectName() == "redGlass")
            return false;
        auto* widget = static_cast<QWidget*>(watched);
        if (widget->isWindow() || widget->parentWidget()->isWindow()) cover(*widget->window());
        return false;
    }
};

} // namespace

void setRedLight(bool on, double brightness) {
    static QPointer<Glazier> glazier;
    redBrightness = brightness;
    if (!on) delete glazier;
    if (on && !glazier) qApp->installEventFilter(glazier = new Glazier{qApp});
    for (QWidget* window : QApplication::topLevelWidgets()) {
        if (RedGlass* glass = glassOf(*window); glass && !on) glass->remove();
        if (on && window->isVisible()) cover(*window);
        if (RedGlass* glass = glassOf(*window)) glass->update();
    }
}

} // namespace scaliger
