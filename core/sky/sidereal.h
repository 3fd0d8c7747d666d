#pragma once

#include "../time/times.h"
#include "angle.h"

namespace scaliger {

enum class SiderealKind { Apparent, Mean };

/// Sidereal seconds in a second of UT1.
inline constexpr double siderealRate = 1.00273790934;
inline constexpr Duration siderealDay{86'164'090'531};

/// In [0, 24 h). IAU 2000.
Angle earthRotationAngle(Instant<Ut1> ut1);

/// At Greenwich, in [0, 24 h). IAU 2006 (Capitaine, Wallace and Chapront 2005).
Angle meanSiderealTime(Instant<Ut1> ut1, Instant<Tt> tt);

/// Apparent minus mean sidereal time, IAU 2006/2000A. Taken from the nutation in longitude, it stays under
/// 1.3 s in any year, whereas `eraGst06a` diverges outside 1000 to 3000.
Angle equationOfEquinoxes(Instant<Tt> tt);

/// In [0, 24 h); Greenwich's by default.
Angle siderealTime(const Times& times, SiderealKind kind, Longitude longitude = {});

/// What the Earth's rotation, the precession model and ΔT leave unknown of a sidereal time.
double siderealUncertaintySeconds(const Times& times);

} // namespace scaliger
