#include "ui/widgets/canvas.h"

#include "sky/angle.h"
#include "ui/look/style.h"
#include "ui/widgets/readout.h"

#include <QKeyEvent>

namespace scaliger {

Canvas::Canvas(const QString& name, QSizeF sheet) : m_sheet{sheet} {
    setObjectName("figure");
    setAccessibleName(name);
    setFocusPolicy(Qt::TabFocus);
    setMinimumSize((sheet * 0.6).toSize());
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

QTransform Canvas::toWidget() const {
    const double scale = std::min(width() / m_sheet.width(), height() / m_sheet.height());
    return {scale, 0, 0, scale, (width() - scale * m_sheet.width()) / 2, (height() - scale * m_sheet.height()) / 2};
}

void Canvas::paintEvent(QPaintEvent*) {
    QPainter painter{this};
    if (hasFocus()) drawPlate(painter, rect(), Qt::transparent, theme().accent);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setTransform(toWidget());
    painter.setClipRect(QRectF{{}, m_sheet});
    draw(painter);
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    m_last = toWidget().inverted().map(event->position());
    if (pressed) pressed(m_last);
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    const QPointF point = toWidget().inverted().map(event->position());
    if (dragged) dragged(std::exchange(m_last, point), point);
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    if (stepped && (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right))
        stepped(event->key() == Qt::Key_Left ? -1 : 1);
    else
        QWidget::keyPressEvent(event);
}

double writeText(QPainter& painter, QPointF at, const QString& text, double size, const QColor& colour,
                 Qt::Alignment side, double room) {
    painter.setPen(colour);
    return drawFitted(painter, at, room, text, fontOfSize(size), side);
}

void drawCircle(QPainter& painter, QPointF centre, double radius, const QBrush& fill, const QPen& edge) {
    painter.setPen(edge);
    painter.setBrush(fill);
    painter.drawEllipse(centre, radius, radius);
}

void drawStroke(QPainter& painter, QPointF from, QPointF to, const QColor& colour, double width, Qt::PenStyle style) {
    painter.setPen(QPen{colour, width, style, Qt::RoundCap});
    painter.drawLine(from, to);
}

QPointF onCircle(QPointF centre, double radius, double turns) {
    return centre + QPointF{std::sin(turns * Angle::turn), -std::cos(turns * Angle::turn)} * radius;
}

double turnsAt(QPointF centre, QPointF point) {
    return std::atan2(point.x() - centre.x(), centre.y() - point.y()) / Angle::turn;
}

} // namespace scaliger
