#pragma once

// The methods that the lessons teach and the worked answers follow, in the historical calendar. Each function records
// its steps on the sheet, rounded as a pupil would write them. The value that it returns is not rounded. No two methods
// give a symbol different meanings, because they share a worksheet.
#include "formulas/sidereal_formulas.h"

namespace scaliger {

/// Returns the Julian day by Meeus's method, which is valid from 1 March −4716.
double workOutJulianDay(DayTime ut, Sheet& sheet);

/// The two halves of `workOutJulianDay`: the Julian day at 0h, and then the hours.
double workOutMidnight(DayNumber day, Sheet& sheet);
double workOutTimeOfDay(DayTime ut, Sheet& sheet);
/// Returns the day number, which is the Julian day at noon.
DayNumber workOutDayNumber(DayNumber day, Sheet& sheet);

/// Returns the date by Meeus's method. The Julian day must not be negative.
Date workOutDate(double julianDay, Sheet& sheet);
int workOutInterval(DayNumber from, DayNumber to, Sheet& sheet);

/// Returns the day of the week, with 0 for Monday.
int workOutWeekday(DayNumber day, Sheet& sheet);
void workOutCycles(int year, Sheet& sheet);
int workOutYear(int solarCycle, int goldenNumber, int indiction, Sheet& sheet);

/// Returns the Julian day of a star's first minimum after 0h on a day, from an earlier minimum and the period.
double workOutNextMinimum(double knownMinimum, double periodDays, DayNumber day, Sheet& sheet);

/// Returns local mean sidereal time in hours, by the IAU 1982 method.
double workOutSiderealTime(const SiderealInput& input, Sheet& sheet);
/// The last lines of `workOutSiderealTime`. The sheet must hold G, Greenwich's sidereal time at 0h.
void workOutFromGreenwich(const SiderealInput& input, Sheet& sheet);

} // namespace scaliger
