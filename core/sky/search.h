#pragma once

#include "sky/angle.h"
#include "time/instant.h"

#include <functional>
#include <vector>

namespace scaliger {

using AngleAt = std::function<Angle(Instant<Tt>)>;

/// The instant nearest to `guess` at which an angle that turns about once a day has the wanted value.
Instant<Tt> nearestPassage(const AngleAt& angleAt, Angle wanted, Instant<Tt> guess);
/// The first one after `from`.
Instant<Tt> nextPassage(const AngleAt& angleAt, Angle wanted, Instant<Tt> from);

/// An altitude over a day or so, sampled with its highs and lows, so that even a grazing passage is found.
class AltitudeCurve {
public:
    struct Point {
        Instant<Tt> tt;
        double degrees;
    };

    AltitudeCurve(AngleAt altitudeAt, Instant<Tt> from, Instant<Tt> to);

    /// When it passes this altitude upward, or downward, to a tenth of a second.
    std::vector<Instant<Tt>> crossings(double degrees, bool rising) const;
    const std::vector<Point>& points() const { return m_points; }

private:
    Point at(Instant<Tt> tt) const { return {tt, m_altitudeAt(tt).degrees()}; }

    AngleAt m_altitudeAt;
    std::vector<Point> m_points;
};

} // namespace scaliger
