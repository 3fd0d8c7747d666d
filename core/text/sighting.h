#pragma once

#include "sky/twilight.h"
#include "text/moment.h"
#include "text/target.h"

namespace scaliger {

/// Where something stands in a site's sky.
struct Sighting {
    Equatorial ofDate;
    Angle hourAngle;                      ///< Apparent, from −12 h to 12 h.
    std::optional<Horizontal> horizontal; ///< Nothing if the site has no latitude.
};

/// Nothing outside the years of a body's model.
std::optional<Sighting> sight(const SkyObject& object, const Moment& moment);
std::optional<Daylight> daylightOf(const Moment& moment);

/// The first instant after the moment at which the object has this hour angle.
Instant<Tt> nextHourAngle(const SkyObject& object, Angle wanted, const Moment& moment);
QString daylightName(Daylight daylight);

/// "Moon, 63 % lit, waxing".
QString moonPhaseText(const Sky& sky);
Message latitudeNeeded();

} // namespace scaliger
