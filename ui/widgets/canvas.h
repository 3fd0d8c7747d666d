#pragma once

#include "ui/look/theme.h"

#include <QPainter>
#include <QWidget>
#include <functional>

namespace scaliger {

/// A figure that is drawn on a sheet of fixed size, and scaled to fit.
class Canvas : public QWidget {
public:
    Canvas(const QString& name, QSizeF sheet);

    // Points are the sheet's.
    std::function<void(QPainter&)> draw;
    std::function<void(QPointF)> pressed;
    std::function<void(QPointF from, QPointF to)> dragged;

    /// By an arrow key: −1 or +1.
    std::function<void(int)> stepped;

    QTransform toWidget() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QSizeF m_sheet;
    QPointF m_last;
};

/// One line of text on its baseline, made smaller if it is wider than `room`. Returns its width.
double writeText(QPainter& painter, QPointF at, const QString& text, double size, const QColor& colour,
                 Qt::Alignment side = Qt::AlignLeft, double room = 1e4);
void drawCircle(QPainter& painter, QPointF centre, double radius, const QBrush& fill, const QPen& edge = Qt::NoPen);
void drawStroke(QPainter& painter, QPointF from, QPointF to, const QColor& colour, double width = 1,
                Qt::PenStyle style = Qt::SolidLine);

/// Clockwise from the top.
QPointF onCircle(QPointF centre, double radius, double turns);
double turnsAt(QPointF centre, QPointF point);

} // namespace scaliger
