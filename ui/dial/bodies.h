#pragma once

#include "ui/dial/scene.h"
#include "ui/look/sky_colours.h"

#include <QPainter>

namespace scaliger {

/// Draws the Sun, the Moon and the planets, and a ring around each target. The painter's origin is the sky's centre.
void drawBodiesAndTargets(QPainter& painter, const DialScene& scene, const SkyColours& colours, double skyRadiusPixels);

/// Draws the Moon. `litFraction` runs from 0 to 1, and `litSide` is a unit vector towards the lit side.
void drawMoon(QPainter& painter, QPointF at, double radius, double litFraction, QPointF litSide);

/// Draws the diamond that marks the vernal point.
void drawVernalPoint(QPainter& painter, QPointF at, const QColor& colour, double skyRadiusPixels);

/// Returns the radius of the disc that is drawn for a star or a body, in pixels. The Sun and the Moon are enlarged
/// about ten times, so that the Moon's phase can be seen.
double radiusOfMark(const DialScene::Mark& mark, double skyRadiusPixels);
/// Returns the radius of the ring around a target.
double radiusOfRing(const DialScene::Mark& mark, double skyRadiusPixels);

} // namespace scaliger
