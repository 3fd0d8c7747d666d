#pragma once

#include "ui/dial/scene.h"

#include <QFont>
#include <QRectF>

namespace scaliger {

/// A name on the dial, in pixels from its centre.
struct DialLabel {
    enum Kind { Cardinal, Body, Followed, Star, Figure };
    Kind kind;
    QString text;
    QRectF box;
    bool onSky = true; ///< And not on the ground.
};

/// For a sky of this radius in pixels.
QFont labelFont(DialLabel::Kind kind, double radius);

/// In pixels.
double radiusOfMark(const DialScene::Mark& mark, double radius);

/// Names what matters most first, each where it covers no other name and no bright thing. What has no room is left
/// unnamed.
std::vector<DialLabel> placeLabels(const DialScene& scene, double radius);

} // namespace scaliger
