#pragma once

#include "time/instant.h"

namespace scaliger {

/// 1 January 1960. Before it there is no UTC, and civil time is UT1.
inline constexpr DayNumber firstUtcDay = 2'436'935;
inline constexpr Duration ttMinusTai{32'184'000};
/// Unix time at J2000, both counting 86,400 seconds to the day.
inline constexpr Duration unixAtJ2000 = std::chrono::seconds{946'728'000};

/// 86,401 s on a day with a leap second; from 1960 to 1971 some days differ by a tenth of a second or less.
Duration civilDayLength(DayNumber day);

/// From 1960 on. Until 1972 it is fractional and drifts through the day.
double taiMinusUtcSeconds(const DayTime& utc);
Instant<Tai> taiOf(const DayTime& utc);
DayTime utcOf(Instant<Tai> tai);

/// The reading at `elapsed` since midnight, which may be a leap second.
DayTime civilReading(DayNumber day, Duration elapsed);

} // namespace scaliger
