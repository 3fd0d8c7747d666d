#pragma once

#include "observer/sighting.h"

namespace scaliger {

/// An object's path across a site's sky for about a day. Its place is computed a few times and then interpolated, to
/// well under 1″, so that searching along it is quick. The site must have a latitude.
class Track {
public:
    /// It holds from the moment for `length`, and for an hour beyond each end.
    Track(const SkyObject& object, const Moment& start, Duration length);

    /// Outside the years of a body's model, the altitude is −90°.
    Horizontal horizontalAt(Instant<Tt> tt) const;
    Angle hourAngleAt(Instant<Tt> tt) const;

private:
    struct Sample {
        double seconds; ///< From the start.
        double weight;
        Vector direction; ///< On the axes of date.
    };
    /// Returns the direction on axes that turn with the Earth: x is on the meridian, and y is west.
    Vector localAt(Instant<Tt> tt) const;

    Instant<Tt> m_start;
    Angle m_siderealAtStart;
    double m_sineOfLatitude, m_cosineOfLatitude;
    std::vector<Sample> m_samples;
};

} // namespace scaliger
