#pragma once

#include "ui/dial/planisphere.h"

#include <QImage>
#include <QPainterPath>

namespace scaliger {

/// The dial's proportions. Lengths are in units of the outer radius.
namespace dial {
inline constexpr double skyRadius = 0.815;
inline constexpr double ringRadius = 0.915; ///< The ring of right ascension lies between these two.
} // namespace dial

/// What never moves: the ground over the sunken sky, the horizon, the meridian and the scale of solar hours.
/// It is clear where the risen sky shows through.
QImage drawPlate(const Planisphere& map, int side);

/// Text as an outline, centred on the origin, with digits of this height.
QPainterPath outlineOf(const QString& text, double height, QFont::Weight weight = QFont::Normal);

} // namespace scaliger
