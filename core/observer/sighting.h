#pragma once

#include "observer/moment.h"
#include "observer/target.h"
#include "sky/search.h"
#include "sky/twilight.h"

namespace scaliger {

/// The position of an object in a site's sky.
struct Sighting {
    Equatorial ofDate;
    Angle hourAngle;                      ///< The apparent hour angle, from −12 h to 12 h.
    std::optional<Horizontal> horizontal; ///< Absent if the site has no latitude.
};

/// Returns the object's position at the moment, or nullopt for a body outside the years that its model covers.
std::optional<Sighting> sight(const SkyObject& object, const Moment& moment);
std::optional<Daylight> daylightOf(const Moment& moment);

/// Returns the first instant after the moment at which the object has this hour angle.
Instant<Tt> nextHourAngle(const SkyObject& object, Angle wanted, const Moment& moment);

/// An object's next rise, transit and set, within about a day. An object that is always above or always below the
/// horizon has no rise and no set.
struct Passages {
    std::optional<Instant<Tt>> rise, transit, set;
};

/// Finds the next rise, transit and set. A star or a planet rises at an altitude of −34′, and the centre of the Sun or
/// the Moon at −50′, or lower from a summit. The site must have a latitude.
Passages nextPassages(const SkyObject& object, const Moment& moment);

/// Returns the next transit, with the rise before it and the setting after it.
Passages passagesAroundTransit(const SkyObject& object, const Moment& moment);

/// Returns a star's catalogue place, or a body's apparent place on the axes of J2000.
std::optional<Equatorial> j2000PlaceOf(const SkyObject& object, const Moment& moment);

/// Returns the altitude at which the object rises and sets, in degrees.
double horizonAltitude(const SkyObject& object, const Limits& limits);

/// Returns the angle between the object and the Moon's centre, or nullopt outside the years of their models.
std::optional<Angle> distanceFromMoon(const SkyObject& object, const Moment& moment);

/// Samples the object's altitude for `length` from the moment. Outside the years of a body's model, it is −90°.
AltitudeCurve altitudeCurve(const SkyObject& object, const Moment& moment, Duration length = oneDay);

QString daylightName(Daylight daylight);

/// Returns text such as "Waxing Moon, 63 %", with the illuminated fraction.
QString moonPhaseText(const Sky& sky);
Message latitudeNeededMessage();
/// Returns the error message for a date outside the years that the named body's model covers.
Message outsideModelMessage(const QString& name);

} // namespace scaliger
