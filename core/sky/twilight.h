#pragma once

#include "sky/angle.h"

#include <array>

namespace scaliger {

/// How dark the sky is. Each twilight ends where the next begins.
enum class Daylight { Day, Civil, Nautical, Astronomical, Night };

/// The altitude of the Sun's centre, in degrees, at which each of the first four ends. The Moon rises and sets at
/// the first too.
inline constexpr std::array<double, 4> twilightAltitudes{-50.0 / 60, -6, -12, -18};

inline Daylight daylightAt(Angle sunAltitude) {
    int rank = 0;
    for (const double limit : twilightAltitudes)
        rank += sunAltitude.degrees() < limit ? 1 : 0;
    return static_cast<Daylight>(rank);
}

} // namespace scaliger
