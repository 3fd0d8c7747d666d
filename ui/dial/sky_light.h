#pragma once

#include "ui/dial/scene.h"
#include "ui/look/sky_colours.h"

#include <QImage>
#include <QRegion>

namespace scaliger {

/// Draws the sky's background: its blue, the glow of twilight and the Milky Way. The colours vary smoothly, so a
/// small image of the square around the sky's disc is enough. The caller scales it up.
QImage drawSkyLight(const DialScene& scene, const SkyColours& colours, double skyRadiusPixels);

/// Adds the light of the stars to an RGB32 picture, whose centre is that of the sky's disc.
/// Stars in `hidden`, which is in pixels from the centre, are left out.
void drawStars(QImage& picture, const DialScene& scene, const SkyColours& colours, double skyRadiusPixels,
               const QRegion& hidden);

/// Returns the radius of a star's dot, in pixels.
double starRadius(double magnitude, double skyRadiusPixels);

} // namespace scaliger
