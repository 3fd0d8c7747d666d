#include "formulas/taught.h"

#include "formulas/day_formulas.h"

namespace scaliger {
namespace {

double workOutMidnight(DayNumber day, Sheet& sheet) {
    const Calendar calendar = Calendar::historical();
    const DayFormula& meeus = dayFormula("meeus");
    const Date date = calendar.dateOf(day);
    sheet.given(Meaning::Year, "Y", date.year);
    sheet.given(Meaning::Month, "M", date.month);
    sheet.given(Meaning::Day, "D", date.day);
    meeus.prepare(sheet, date, calendar.isGregorian(day));
    return sheet.derive(Meaning::MidnightJulianDay, "J", *meeus.printed);
}

} // namespace

double workOutJulianDay(DayTime ut, Sheet& sheet) {
    workOutMidnight(ut.day, sheet);
    sheet.given(Meaning::UniversalTime, "U", toSeconds(ut.time) / 3600);
    return sheet.derive(Meaning::JulianDay, "X", "J+U:24");
}

DayNumber workOutDayNumber(DayNumber day, Sheet& sheet) {
    workOutMidnight(day, sheet);
    return static_cast<DayNumber>(sheet.derive(Meaning::NoonJulianDay, "N", "J+0.5"));
}

Date workOutDate(double julianDay, Sheet& sheet) {
    sheet.given(Meaning::JulianDay, "X", julianDay);
    if (Calendar::historical().isGregorian(
            static_cast<DayNumber>(sheet.derive(Meaning::NoonJulianDay, "N", "[X+0.5]")))) {
        sheet.derive(Meaning::Century, "A", "(N-1867216.25)/36524.25");
        sheet.derive(Meaning::GregorianCorrection, "B", "N+1525+A-A/4");
    } else {
        sheet.derive(Meaning::NoCorrection, "B", "N+1524");
    }
    sheet.derive(Meaning::Term, "C", "(B-122.1)/365.25");
    sheet.derive(Meaning::Term, "K", "B-[365.25C]");
    const bool winter = sheet.derive(Meaning::Term, "E", "K/30.6001") > 13;
    const double day = sheet.derive(Meaning::Day, "D", "K-[30.6001E]");
    const double month = sheet.derive(Meaning::Month, "M", winter ? "E-13" : "E-1");
    const double year = sheet.derive(Meaning::Year, "Y", winter ? "C-4715" : "C-4716");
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

double workOutSiderealTime(const SiderealInput& input, Sheet& sheet) {
    workOutGreenwichAtMidnight(input.ut.day, sheet);
    sheet.remember("U", toSeconds(input.ut.elapsed()) / 3600);
    sheet.derive(Meaning::SinceMidnight, "H", "1.00273790934U");
    sheet.given(Meaning::Longitude, "λ", input.longitude.east().hours());
    return sheet.derive(Meaning::LocalSiderealTime, "L", "(G+H+λ)%24");
}

} // namespace scaliger
