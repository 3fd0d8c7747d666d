#pragma once

#include "ui/dial/sky_map.h"

#include <QFont>
#include <QImage>
#include <QPainterPath>

namespace scaliger {

/// The astrolabe's proportions. Lengths are in units of the outer radius.
namespace astrolabe {
inline constexpr double skyRadius = 0.815;
inline constexpr double ringRadius = 0.915; ///< The ring of right ascension lies between these two radii.
} // namespace astrolabe

/// Draws the fixed parts of the astrolabe, `side` pixels square: the ground that shades the sky below the horizon, the
/// horizon, the meridian and the scale of solar hours. The image is transparent where the sky is above the horizon.
QImage drawPlate(const SkyMap& map, int side);

/// Returns the outline of the text, centred on the origin and scaled so that digits have this height.
QPainterPath outlineOf(const QString& text, double height, QFont::Weight weight = QFont::Normal);

} // namespace scaliger
