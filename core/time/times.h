#pragma once

#include "earth_rotation.h"

namespace scaliger {

/// `Utc` stands for civil time: UTC from 1960, and UT1 before.
enum class Scale { Utc, Ut1, Tai, Tt, Tdb, Tcg, Tcb, Gps };

/// One instant, in the three scales from which all the others follow. The scale that it was given in is exact.
struct Times {
    DayTime utc;
    Instant<Tt> tt;
    Instant<Ut1> ut1;
    Ut1Source ut1Source = Ut1Source::Model;
    /// Zero if the instant was given in UT1, or with its UT1 − UTC.
    double ut1UncertaintySeconds = 0;
    double deltaTUncertaintySeconds = 0;

    /// Refuses a second 60, except where UTC had one.
    static Result<Times> from(Scale scale, const DayTime& reading, const EarthRotation& rotation = {});
    static Times from(Instant<Tt> tt, const EarthRotation& rotation = {});
    static Times from(Instant<Ut1> ut1, const EarthRotation& rotation = {});
    static Times from(Scale scale, JulianDate date, const EarthRotation& rotation = {});

    /// TDB and TCB are geocentric.
    DayTime reading(Scale scale) const;
    /// In UTC, a day with a leap second is one day long all the same, as in ERFA.
    JulianDate julianDate(Scale scale = Scale::Utc) const;
    /// Nothing before 1960.
    std::optional<double> taiMinusUtcSeconds() const;
    double ut1MinusUtcSeconds() const { return toSeconds(ut1.sinceJ2000 - utc.sinceJ2000()); }
    double deltaTSeconds() const { return toSeconds(tt.sinceJ2000 - ut1.sinceJ2000); }
};

} // namespace scaliger
