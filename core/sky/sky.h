#pragma once

#include "sky/ephemeris.h"

#include <variant>

namespace scaliger {

struct Equatorial {
    Angle rightAscension;
    Angle declination;
    static Equatorial of(Vector direction);
};

struct Horizontal {
    Angle altitude; ///< With no refraction.
    Angle azimuth;  ///< From north, through east.
};
Horizontal horizontalOf(Angle hourAngle, Angle declination, Latitude latitude);
/// Young (1994), which takes the altitude without refraction. Nothing below the horizon.
std::optional<double> airmassAt(Angle altitude);

/// A direction in the ICRS at J2000.0, and its change in a year.
struct FixedStar {
    Vector direction;
    Vector yearlyMotion;
    /// The proper motion in right ascension is multiplied by cos δ, as in catalogues.
    static FixedStar at(Equatorial j2000, double eastMasPerYear = 0, double northMasPerYear = 0);
};

enum class Body { Sun, Moon, Mercury, Venus, Mars, Jupiter, Saturn, Uranus, Neptune };
inline constexpr std::array allBodies{Body::Sun,     Body::Moon,   Body::Mercury, Body::Venus,  Body::Mars,
                                      Body::Jupiter, Body::Saturn, Body::Uranus,  Body::Neptune};
/// Whether the body's model keeps within 3′ then: the Sun from −4000 to 8000, the others from 1000 to 3000.
bool isModelled(Body body, Instant<Tt> tt);

using SkyObject = std::variant<FixedStar, Body>;

struct Place {
    Longitude longitude;
    Latitude latitude;
    double heightMetres = 0;
};

/// Apparent places at one instant, on the true equator and equinox of date.
class Sky {
public:
    /// Seen from the Earth's centre.
    Sky(Instant<Tt> tt, Ephemeris& ephemeris);
    Sky seenFrom(const Place& place, Angle localSiderealTime) const;

    /// With proper motion and aberration. A star's parallax, under 1″, is left out.
    Equatorial apparent(const FixedStar& star) const;
    /// With light time, aberration and parallax. Nothing outside the years of its model.
    std::optional<Equatorial> apparent(Body body) const;
    std::optional<Equatorial> apparent(const SkyObject& object) const;
    /// The point of the ecliptic of date at this longitude.
    Equatorial ecliptic(Angle longitude) const;
    /// From 0 at new Moon to 1 at full Moon.
    double moonLitShare() const;
    bool isMoonWaxing() const;

    /// What to add to the time here, to have the time at which the star's light passes the Sun or the barycentre.
    double secondsToSun(const FixedStar& star) const;
    double secondsToBarycentre(const FixedStar& star) const;

private:
    Vector directionOf(const FixedStar& star) const {
        return (star.direction + star.yearlyMotion * (m_tt.julianYear() - 2000)).unit();
    }
    Vector fromHere(Body body) const;
    Equatorial aberrated(Vector direction) const;

    Instant<Tt> m_tt;
    EarthState m_earth;
    Rotation m_toDate;
    Vector m_fromGeocentre;
};

} // namespace scaliger
