#pragma once

#include "formulas/taught.h"
#include "text/words.h"

#include <QStringList>

namespace scaliger {

/// A question for a pupil, in the historical calendar.
struct Exercise {
    enum Kind {
        DateToJulianDay,
        JulianDayToDate,
        Interval,
        Weekday,
        Cycles,
        SiderealTime,
        // Only level 1 has these, each of which is one part of a longer method.
        TimeOfDay,     ///< From the Julian day at 0h to the one at a given hour.
        FromStar,      ///< Sidereal time from a star's right ascension and hour angle.
        FromGreenwich, ///< Sidereal time from Greenwich's at 0h.
        // These are about the sky, and only a sheet on one subject has them.
        ReadSky,
        StarOnMeridian,
        StarTransit,
        FourMinutes,
        WatchToUt,
        Eclipses,
        AlgolMinimum,
    };
    static constexpr int largestSeed = 999'999'999;

    /// Returns the number of exercises on a worksheet. After them, the same kinds come round again.
    static int countAt(int level) { return level == 1 ? 8 : 6; }

    /// Generates an exercise, the same on every platform. Level 1 has dates from 2020 to 2030, whole hours and the
    /// class's own longitude, and starts with calculations of one line. Level 2 adds minutes, other centuries and other
    /// longitudes. Level 3 has Julian calendar dates and years BC.
    static Exercise make(int seed, int level, int index, Longitude classroom = {});

    Kind kind = DateToJulianDay;
    int level = 1;
    DayTime when;
    DayNumber later = 0; ///< The last day, for an `Interval` exercise.
    Longitude longitude;
    double ascensionHours = 0; ///< The star of a `FromStar` exercise.
    double hourAngleHours = 0;
    // For the exercises about the sky.
    int siderealMinutes = 0, watchMinutes = 0;
    int count = 0;              ///< Of days, of hours ahead of UT, or of Algol's periods since its epoch.
    std::array<int, 4> stars{}; ///< The stars that the question names.
    QString occasion{};         ///< A sentence that says what happened on the date, or nothing.

    int year() const { return Calendar::historical().dateOf(when.day).year; }
    double julianDay() const { return when.day - 0.5 + toDays(when.time); }
    /// Returns whether the question gives the three cycle numbers and asks for the year, as it does at level 3.
    bool asksForYear() const { return kind == Cycles && level == 3; }
    bool asksForSiderealTime() const { return kind == SiderealTime || kind == FromStar || kind == FromGreenwich; }
    /// Returns the answer in hours, if `asksForSiderealTime`.
    double siderealHours() const;

    QString question() const;
    QString answer() const;
    /// Returns an answer of the right form, with different numbers.
    QString example() const;
    /// Returns a sentence that recalls the method, with none of the numbers.
    QString hint() const;
    /// It is empty for an exercise that is solved by `reasoning`.
    Working solution() const;
    /// Returns the sentences that solve an exercise that has no formula.
    QStringList reasoning() const;
};

QString exerciseKindName(Exercise::Kind kind);
/// The names that `--kinds` takes, in the order of `Exercise::Kind`. Each also names its hint in resources/lessons.
inline const QStringList exerciseKindIds{"julian-day",   "date", "interval",  "weekday",  "cycles",     "sidereal",
                                         "hours",        "star", "greenwich", "read-sky", "which-star", "sirius",
                                         "four-minutes", "ut",   "eclipses",  "algol"};
/// Formats hours as pupils write them, "4 h 55 min 32 s", rounded to the second.
QString hoursMinutesSecondsText(double hours);

} // namespace scaliger
