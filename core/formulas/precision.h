#pragma once

#include "formulas/sidereal_formulas.h"

#include <array>

namespace scaliger {

/// The IAU 1982 sidereal time, really carried out with one kind of number.
struct PrecisionTrial {
    double julianDay; ///< As those numbers hold it.
    double hours;
    double errorSeconds; ///< Against the same sum in `long double`, with the whole parts removed.
};

/// In `float`; in `float` with the whole days and turns removed early; in `double`; and in integer time.
std::array<PrecisionTrial, 4> precisionTrials(const SiderealInput& input);

} // namespace scaliger
