#pragma once

// The methods that the lessons teach and the worked answers follow, in the historical calendar. Each writes its
// lines on the sheet.
#include "formulas/sidereal_formulas.h"

namespace scaliger {

/// Meeus's method, from 1 March −4716.
double workOutJulianDay(DayTime ut, Sheet& sheet);

/// The day number: the Julian day at noon.
DayNumber workOutDayNumber(DayNumber day, Sheet& sheet);

/// Meeus's method, for a Julian day that is not negative.
Date workOutDate(double julianDay, Sheet& sheet);
int workOutInterval(DayNumber from, DayNumber to, Sheet& sheet);

/// 0 is Monday.
int workOutWeekday(DayNumber day, Sheet& sheet);
void workOutCycles(int year, Sheet& sheet);
int workOutYear(int solarCycle, int goldenNumber, int indiction, Sheet& sheet);

/// Mean sidereal time in hours, by IAU 1982.
double workOutSiderealTime(const SiderealInput& input, Sheet& sheet);

} // namespace scaliger
