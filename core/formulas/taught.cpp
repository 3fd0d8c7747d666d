#include "formulas/taught.h"

#include "formulas/day_formulas.h"

namespace scaliger {

double workOutMidnight(DayNumber day, Sheet& sheet) {
    const Calendar calendar = Calendar::historical();
    const Date date = calendar.dateOf(day);
    if (date.month > 2) {
        sheet.given(Meaning::Year, "Y", date.year);
        sheet.given(Meaning::Month, "M", date.month);
    } else {
        sheet.given(Meaning::ShiftedYear, "Y", date.year - 1);
        sheet.given(Meaning::ShiftedMonth, "M", date.month + 12);
    }
    sheet.given(Meaning::Day, "D", date.day);
    if (calendar.isGregorian(day)) {
        sheet.derive(Meaning::Century, "A", "Y/100");
        sheet.derive(Meaning::GregorianCorrection, "B", "2-A+A/4");
    } else {
        sheet.given(Meaning::NoCorrection, "B", 0);
    }
    sheet.derive(Meaning::DaysOfYears, "Q", "[365.25(Y+4716)]");
    sheet.derive(Meaning::DaysOfMonths, "R", "[30.6001(M+1)]");
    return sheet.derive(Meaning::MidnightJulianDay, "J", "Q+R+D+B-1524.5");
}

double workOutTimeOfDay(DayTime ut, Sheet& sheet) {
    sheet.remember("J", ut.day - 0.5);
    sheet.given(Meaning::UniversalTime, "U", toSeconds(ut.time) / 3600);
    sheet.round("U", 5);
    sheet.derive(Meaning::JulianDay, "X", "J+U:24");
    sheet.round("X", 3);
    return ut.day - 0.5 + toDays(ut.time);
}

double workOutJulianDay(DayTime ut, Sheet& sheet) {
    workOutMidnight(ut.day, sheet);
    return workOutTimeOfDay(ut, sheet);
}

DayNumber workOutDayNumber(DayNumber day, Sheet& sheet) {
    workOutMidnight(day, sheet);
    return static_cast<DayNumber>(sheet.derive(Meaning::NoonJulianDay, "N", "J+0.5"));
}

Date workOutDate(double julianDay, Sheet& sheet) {
    sheet.given(Meaning::JulianDay, "X", julianDay);
    if (Calendar::historical().isGregorian(
            static_cast<DayNumber>(sheet.derive(Meaning::NoonJulianDay, "N", "[X+0.5]")))) {
        sheet.derive(Meaning::CenturiesOfDay, "C", "(N-1867216.25)/36524.25");
        sheet.derive(Meaning::ShiftedDayNumber, "Z", "N+1525+C-C/4");
    } else {
        sheet.derive(Meaning::ShiftedDayNumber, "Z", "N+1524");
    }
    sheet.derive(Meaning::WholeYears, "F", "(Z-122.1)/365.25");
    sheet.derive(Meaning::DaysLeft, "K", "Z-[365.25F]");
    const bool winter = sheet.derive(Meaning::WholeMonths, "E", "K/30.6001") > 13;
    const double day = sheet.derive(Meaning::Day, "D", "K-[30.6001E]");
    const double month = sheet.derive(Meaning::Month, "M", winter ? "E-13" : "E-1");
    const double year = sheet.derive(Meaning::Year, "Y", winter ? "F-4715" : "F-4716");
    sheet.derive(Meaning::UniversalTime, "U", "24(X+0.5-N)");
    return {static_cast<int>(year), static_cast<int>(month), static_cast<int>(day)};
}

int workOutInterval(DayNumber from, DayNumber to, Sheet& sheet) {
    sheet.given(Meaning::FirstDay, "P", from);
    sheet.given(Meaning::SecondDay, "N", to);
    return static_cast<int>(sheet.derive(Meaning::Interval, "Δ", "N-P"));
}

int workOutWeekday(DayNumber day, Sheet& sheet) {
    sheet.remember("N", day);
    return static_cast<int>(sheet.derive(Meaning::Weekday, "W", "N%7"));
}

void workOutCycles(int year, Sheet& sheet) {
    sheet.given(Meaning::Year, "Y", year);
    sheet.derive(Meaning::YearsElapsed, "n", "(Y+4712)%7980");
    sheet.derive(Meaning::SolarCycle, "s", "(n%28)+1");
    sheet.derive(Meaning::GoldenNumber, "g", "(n%19)+1");
    sheet.derive(Meaning::Indiction, "i", "(n%15)+1");
}

int workOutYear(int solarCycle, int goldenNumber, int indiction, Sheet& sheet) {
    sheet.remember("s", solarCycle);
    sheet.remember("g", goldenNumber);
    sheet.remember("i", indiction);
    sheet.derive(Meaning::YearsElapsed, "n", "(4845s+4200g+6916i-1)%7980");
    return static_cast<int>(sheet.derive(Meaning::Year, "Y", "n-4712"));
}

double workOutNextMinimum(double knownMinimum, double periodDays, DayNumber day, Sheet& sheet) {
    sheet.given(Meaning::KnownMinimum, "m", knownMinimum);
    sheet.given(Meaning::Period, "p", periodDays);
    sheet.given(Meaning::MidnightJulianDay, "J", day - 0.5);
    sheet.derive(Meaning::PeriodsNeeded, "k", "(J-m)/p+1");
    const double next = sheet.derive(Meaning::NextMinimum, "X", "m+k*p");
    sheet.round("X", 2);
    return next;
}

void workOutFromGreenwich(const SiderealInput& input, Sheet& sheet) {
    sheet.given(Meaning::UniversalTime, "U", toSeconds(input.ut.elapsed()) / 3600);
    sheet.round("U", 5);
    sheet.derive(Meaning::SinceMidnight, "V", "1.0027379U");
    sheet.round("V", 5);
    const double degrees = input.longitude.degreesEast();
    sheet.derive(Meaning::Longitude, "λ",
                 Expression{.kind = Expression::Kind::Fraction,
                            .parts = {Expression::number(degrees, 4), Expression::number(15)}});
    sheet.round("λ", 5);
    sheet.derive(Meaning::LocalSiderealTime, "L", "(G+V+λ)%24");
    sheet.round("L", 5);
}

double workOutSiderealTime(const SiderealInput& input, Sheet& sheet) {
    sheet.given(Meaning::MidnightJulianDay, "J", input.ut.day - 0.5);
    for (const GreenwichLine& line : greenwichLines) {
        Expression formula = Expression::parse(line.formula);
        // From 1900 to 2100, the terms in T² and T³ come to less than 0.1 s.
        if (line.meaning == Meaning::GreenwichSeconds && std::abs(input.ut.day - j2000Day) < 36'525)
            formula.parts.resize(2);
        sheet.derive(line.meaning, line.symbol, formula);
        sheet.round(line.symbol, line.decimalsByHand);
    }
    workOutFromGreenwich(input, sheet);
    return siderealFormula("iau1982").hours(input);
}

} // namespace scaliger
