#pragma once

#include "sky/sky.h"
#include "store/choices.h"

#include <QPointF>

namespace scaliger {

/// Projects the sky onto a disc of radius 1, where y grows downward.
///
/// - The dome is the sky overhead: the zenith is at the centre and the horizon at the rim. The observer faces the
///   equator, whose side is at the bottom. The projection is stereographic, so constellations keep their shapes.
/// - The astrolabe is centred on the celestial pole that is above the horizon, with the meridian up, as seen when
/// facing
///   that pole. Distances from the pole are to scale.
///
/// Directions are local: x is where the equator meets the meridian, y is west, and z is the north pole.
class SkyMap {
public:
    SkyMap(FaceKind face, Latitude latitude);

    static Vector local(Angle hourAngle, Angle declination) { return Vector::towards(hourAngle, declination); }
    Vector local(Horizontal place) const;
    Vector zenith() const { return m_zenith; }
    bool isDome() const { return m_face == FaceKind::Dome; }
    bool isAtPole() const { return m_zenith.x < 1e-3; }

    /// A direction that the face does not show falls outside the disc.
    QPointF pointOf(Vector direction) const;
    Vector directionAt(QPointF point) const;

    /// Returns the point at this distance from the centre, on the side where this hour angle lies.
    QPointF towards(Angle hourAngle, double distance) const;
    Angle hourAngleAt(QPointF point) const;

    /// Returns +1 north of the equator and on it, and −1 south of it.
    double hemisphere() const { return m_poleSign; }
    bool operator==(const SkyMap& other) const { return m_face == other.m_face && m_zenith.z == other.m_zenith.z; }

private:
    Vector southPoint() const { return {m_zenith.z, 0, -m_zenith.x}; }

    FaceKind m_face;
    Vector m_zenith;
    double m_poleSign;
    double m_astrolabeEdgeRadians; ///< The angle from the pole to the edge of the astrolabe's disc.
};

} // namespace scaliger
