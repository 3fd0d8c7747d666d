#pragma once

#include "catalogue/catalogue.h"
#include "observer/moment.h"

#include <QPainter>

namespace scaliger {

/// Draws the sky that someone sees who faces south, for the lesson on sidereal time. The projection is
/// stereographic, centred on the south point of the horizon. Points are in the coordinates of a lesson's figure.
class SouthernSky {
public:
    SouthernSky(const Times& times, Observer observer);

    /// Returns the observer, moved to Lyon unless they are between 25° and 60° north, where this view suits the lesson.
    static std::shared_ptr<const Observer> observerFor(Observer observer);
    const Moment& moment() const { return m_moment; }
    Angle sidereal() const { return m_moment.localSidereal(); }
    Equatorial placeOf(const CatalogueEntry& star) const { return m_moment.sky().apparent(star.place); }
    QPointF pointAt(Angle hourAngle, Angle declination) const;
    QPointF pointOf(const CatalogueEntry& star) const;
    Angle hourAngleAt(QPointF point) const;
    static bool isVisible(QPointF point);
    /// Returns the visible star, among the bright ones with a name, that is nearest to the point, or null if none is
    /// near.
    const CatalogueEntry* starNear(QPointF point) const;

    /// Draws the sky, its stars and the ground, and clips the painter to the sky.
    void drawBackground(QPainter& painter) const;
    /// Draws the line of one declination, between two hour angles.
    void drawArc(QPainter& painter, double fromHours, double toHours, double declinationDegrees, const QPen& pen) const;

    static constexpr double horizonY = 236;
    static constexpr double meridianX = 320;

private:
    Moment m_moment;
    Vector m_zenith;
    Vector m_south;
};

} // namespace scaliger
