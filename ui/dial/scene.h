#pragma once

#include "observer/sighting.h"
#include "ui/dial/sky_map.h"

#include <QLineF>
#include <QList>
#include <QPolygonF>

namespace scaliger {

/// What the dial shows at one moment, in the coordinates of its `SkyMap`.
struct DialScene {
    /// One named object on the map.
    struct Mark {
        Target target;
        QPointF at;
        double magnitude = 0; ///< For a constellation, this is its rank instead: 1 (best known) to 3.
        bool risen = false;   ///< True if it is above the horizon.
        bool isOnDisc() const { return QPointF::dotProduct(at, at) < 1; }
    };
    struct StarDot {
        QPointF at;
        double magnitude;
        double colourIndex;
        double sineOfAltitude;
    };

    /// The site must have a latitude.
    DialScene(FaceKind face, const Moment& moment, SiderealKind kind, const std::vector<Target>& userTargets = {});

    /// Rings these objects in gold.
    void highlight(const std::vector<Target>& objects, const Moment& moment);

    /// Returns the nearest object within `reach` of the point, favouring bright ones, or null if there is none.
    const Mark* markNear(QPointF point, double reach) const;
    double sunAltitudeDegrees() const;

    SkyMap map;
    Angle sidereal;
    Angle solarTime; ///< Apparent solar time, or mean at dates that the Sun's model does not cover.
    std::vector<Mark> stars, bodies, targets, highlighted, constellationNames;
    /// The dome then shows only where to read the time, and names that in everyday words.
    bool isForPublic = false;

    std::vector<StarDot> starDots; ///< Every star on the disc, named or not.
    QList<QLineF> constellationLines;
    QList<QLineF> ecliptic; ///< As dashes.
    QPolygonF skyline;      ///< The observer's own horizon, all the way round. It is empty if they have none.
    Rotation localToGalactic;
    std::optional<Vector> sun;
    double moonLitFraction = 0;
    QPointF moonLitSide; ///< A unit vector towards the Moon's lit side.

private:
    void addStars(const Rotation& icrsToLocal, double yearsSinceJ2000);
};

} // namespace scaliger
