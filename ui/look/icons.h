#pragma once

#include <QIcon>

namespace scaliger {

enum class Icon {
    Clock,
    Convert,
    Formulas,
    Tonight,
    Class,
    Menu,
    Theme,
    Place,
    Calendar,
    Back,
    Forward,
    Pause,
    Play,
    Left,
    Right,
    Down,
    Copy,
    Tick,
    Cross
};

/// Drawn from strokes, in the theme's colour of the moment.
QIcon iconOf(Icon icon);
void drawIcon(QPainter& painter, Icon icon, const QRectF& box, const QColor& colour);

} // namespace scaliger
