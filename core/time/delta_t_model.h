#pragma once

#include "time/earth_rotation.h"

namespace scaliger {

/// ΔT where the daily table starts or ends, which the models must meet.
struct TableEnd {
    double year;
    double deltaTSeconds;
    double errorSeconds;
};

/// The spline of Morrison, Stephenson, Hohenkerk and Zawilski (2021) from −720, and the long-term parabola before.
DeltaT deltaTBefore(TableEnd start, double year);
/// Leaves the table with zero slope and joins the parabola 800 years later.
DeltaT deltaTAfter(TableEnd end, double year);
/// How far the Earth may have strayed, so many years from the nearest measurement.
double forecastUncertaintySeconds(double years);

} // namespace scaliger
