#pragma once

#include "observer/sighting.h"
#include "text/numbers.h"

#include <cmath>

namespace scaliger {

/// Returns the hour angle that a target has this long after it crosses the meridian.
inline Angle hourAngleAfter(Duration sinceTransit) {
    return Angle::fromHours(toSeconds(sinceTransit) / 3600 * siderealRate);
}

/// Parses the time from a transit to the meridian flip. A number with no unit is in minutes.
inline Checked<Duration> readFlipDelay(const QString& text) {
    const bool hasNoUnit =
        !text.trimmed().isEmpty() && std::ranges::none_of(text, [](QChar each) { return each.isLetter(); });
    Checked<Duration> delay = readDuration(hasNoUnit ? text + " min" : text);
    if (delay && *delay > std::chrono::hours{4})
        return Message{Words::tr("A flip comes at most 4 hours after the meridian.")};
    return delay;
}

inline QString flipDelayText(Duration delay) {
    const auto seconds = std::llround(toSeconds(delay));
    return seconds % 60 == 0 ? QString::number(seconds / 60) + " min" : QString::number(seconds) + " s";
}

/// Returns the angle at the object from the north pole to the zenith, which is positive west of the meridian.
inline Angle parallacticAngle(const Sighting& seen, Latitude latitude) {
    const double declination = seen.ofDate.declination.radians;
    return {std::atan2(std::sin(seen.hourAngle.radians), std::tan(latitude.north().radians) * std::cos(declination) -
                                                             std::sin(declination) * std::cos(seen.hourAngle.radians))};
}

} // namespace scaliger
