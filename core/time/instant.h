#pragma once

#include "../calendar/calendar.h"

#include <chrono>
#include <cmath>

namespace scaliger {

using Duration = std::chrono::microseconds;
inline constexpr Duration oneDay = std::chrono::hours{24};

inline double toSeconds(Duration duration) {
    return std::chrono::duration<double>{duration}.count();
}
inline double toDays(Duration duration) {
    return toSeconds(duration) / 86'400;
}
/// To the nearest microsecond.
inline Duration fromSeconds(double seconds) {
    return Duration{static_cast<Duration::rep>(seconds * 1e6 + std::copysign(0.5, seconds))};
}

inline constexpr DayNumber j2000Day = 2'451'545;
inline constexpr DayNumber mjdZeroDay = 2'400'001;

/// What a calendar and a clock show together, in no particular scale or zone.
struct DayTime {
    DayNumber day = j2000Day;
    Duration time{}; ///< Since midnight, and less than a day.
    /// In a leap second `time` repeats second 59 and this is set, so that the reading can be moved to any zone.
    bool leap = false;

    /// The time that has really passed since midnight, the leap second included.
    Duration elapsed() const { return leap ? time + std::chrono::seconds{1} : time; }
    /// Counts 86,400 seconds to every day.
    Duration sinceJ2000() const { return (day - j2000Day) * oneDay + elapsed() - oneDay / 2; }
    static DayTime fromJ2000(Duration since) {
        const auto count = (since + oneDay / 2).count();
        return {static_cast<DayNumber>(j2000Day + floorDivide(count, oneDay.count())),
                Duration{floorRemainder(count, oneDay.count())}};
    }
    /// The reading of a clock that is set ahead by `offset`.
    DayTime shifted(Duration offset) const {
        DayTime moved = fromJ2000(DayTime{day, time}.sinceJ2000() + offset);
        moved.leap = leap;
        return moved;
    }
    bool operator==(const DayTime&) const = default;
};

/// A Julian date in two parts, since one double would step by 40 µs.
struct JulianDate {
    DayNumber whole = 0;
    double fraction = 0; ///< From noon, in [0, 1).
    double days() const { return whole + fraction; }
};

// The scales without leap seconds. UTC is not one of them: it is a `DayTime`.
struct Ut1;
struct Tai;
struct Tt;
struct Tdb;

/// A point of one time scale, to the microsecond.
template <class Scale> struct Instant {
    Duration sinceJ2000{};

    DayTime reading() const { return DayTime::fromJ2000(sinceJ2000); }
    JulianDate julianDate() const {
        const auto day = oneDay.count();
        return {static_cast<DayNumber>(j2000Day + floorDivide(sinceJ2000.count(), day)),
                static_cast<double>(floorRemainder(sinceJ2000.count(), day)) / static_cast<double>(day)};
    }
    /// The Julian epoch: 2000.0 at J2000, in years of 365.25 days.
    double julianYear() const { return 2000 + toDays(sinceJ2000) / 365.25; }

    Instant operator+(Duration later) const { return {sinceJ2000 + later}; }
    Instant operator-(Duration earlier) const { return {sinceJ2000 - earlier}; }
    Duration operator-(Instant other) const { return sinceJ2000 - other.sinceJ2000; }
    bool operator==(const Instant&) const = default;
    bool operator<(Instant other) const { return sinceJ2000 < other.sinceJ2000; }
};

} // namespace scaliger
