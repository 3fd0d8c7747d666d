#pragma once

#include <QIcon>

namespace scaliger {

/// An SVG file in resources/icons, drawn in `currentColor` with polylines and circles only.
struct Icon {
    const char* fileName;
};

namespace icons {
inline constexpr Icon back{"back"};
inline constexpr Icon calendar{"calendar"};
inline constexpr Icon copy{"copy"};
inline constexpr Icon cross{"cross"};
inline constexpr Icon down{"down"};
inline constexpr Icon forward{"forward"};
inline constexpr Icon clock{"clock"};
inline constexpr Icon help{"help"};
inline constexpr Icon left{"left"};
inline constexpr Icon menu{"menu"};
inline constexpr Icon pause{"pause"};
inline constexpr Icon place{"place"};
inline constexpr Icon play{"play"};
inline constexpr Icon right{"right"};
inline constexpr Icon theme{"theme"};
inline constexpr Icon tick{"tick"};
} // namespace icons

/// Returns an icon that takes its colour from the theme in use when it is painted.
QIcon iconOf(Icon icon);
void drawIcon(QPainter& painter, Icon icon, const QRectF& box, const QColor& colour);

} // namespace scaliger
