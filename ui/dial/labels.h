#pragma once

#include "ui/dial/scene.h"
#include "ui/look/sky_colours.h"

#include <QHash>
#include <QPainter>

namespace scaliger {

/// A label on the dial. Its box is in pixels from the dial's centre.
struct DialLabel {
    enum Kind { CompassPoint, Hour, VernalPoint, Highlighted, Line, Body, Target, Star, Constellation };
    Kind kind;
    QString text;
    QRectF box;
    bool onSky = true;               ///< False on the astrolabe's ground, and outside the disc.
    std::optional<QPointF> leaderTo; ///< Where a thin line leads, from a label that had to stand far from its object.
};

/// Where each label stood in the last picture, so that it keeps its place while the sky turns.
struct LabelMemory {
    struct Place {
        int side = 0;     ///< The direction from the object, in steps round it.
        int distance = 0; ///< In steps beyond the usual gap.
        Angle shownAt;    ///< The sidereal time at which it was last shown.
    };
    QHash<QString, Place> places;
};

/// Places the labels in order of importance, each where it covers no other label and no bright object, and where it
/// cannot be taken for the name of another star. A label that is in the way slides round its object by a few pixels. If
/// that is not enough it is left out for a while, and never jumps.
std::vector<DialLabel> placeLabels(const DialScene& scene, double skyRadiusPixels, LabelMemory& memory);

/// The painter's origin is the dial's centre. Every label is upright.
void drawLabels(QPainter& painter, const std::vector<DialLabel>& labels, const SkyColours& colours,
                double skyRadiusPixels);

} // namespace scaliger
