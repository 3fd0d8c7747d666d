#pragma once

#include "ui/look/theme.h"

namespace scaliger {

/// The colours of a drawn sky, in the theme in use.
struct SkyColours {
    QColor zenith;
    QColor horizon;
    QColor glow; ///< Low on the Sun's side.
    double glowStrength = 0;
    double darkness = 0; ///< From 0 by day to 1 at night.
    QColor ink;          ///< Stars and their names.
    QColor lines;
    QColor gold; ///< The Sun, the planets and the ecliptic.
    QColor ground;

    static SkyColours forSunAt(double altitudeDegrees);
};

} // namespace scaliger
