#include "teaching/exercise.h"

#include "calendar/julian_period.h"
#include "notation/angles.h"
#include "notation/time_writer.h"
#include "teaching/lesson_text.h"
#include "teaching/sky_exercises.h"
#include "text/numbers.h"

#include <functional>
#include <random>

namespace scaliger {

namespace {

DayNumber firstOfMonth(int year, int month = 1) {
    return Calendar::historical().dayOf({year, month, 1}).value();
}

/// `between` returns a random whole number, both ends included.
Exercise beginnersExercise(int index, Longitude classroom, const std::function<int(int, int)>& between) {
    using enum Exercise::Kind;
    constexpr std::array kinds{Interval,        TimeOfDay, Weekday,       DateToJulianDay,
                               DateToJulianDay, FromStar,  FromGreenwich, SiderealTime};
    const std::size_t rank = static_cast<std::size_t>(index) % kinds.size();
    Exercise made{kinds.at(rank), 1};
    // January and February need one more rule, so only the second date to convert falls in them.
    const int year = between(2020, 2030);
    made.when.day = rank == 4 ? firstOfMonth(year) + between(0, 58) : firstOfMonth(year, 3) + between(0, 305);
    made.later = made.when.day + between(40, 1500);
    // In the evening, the sum that gives sidereal time is never negative, whatever the longitude.
    made.when.time = std::chrono::hours{made.asksForSiderealTime() ? between(17, 23) : 3 * between(1, 7)};
    made.longitude = Longitude::fromDegreesEast(std::round(classroom.degreesEast() * 100) / 100).value();
    made.ascensionHours = between(2, 34) / 2.0;
    made.hourAngleHours = between(1, 5);
    return made;
}

double greenwichHoursAtMidnight(DayNumber day) {
    return std::round(siderealFormula("iau1982").hours({DayTime{day}}) * 1e5) / 1e5;
}

QString plainNumber(double value) {
    return grouped(Expression::number(value, 5).text);
}

} // namespace

Exercise Exercise::make(int seed, int level, int index, Longitude classroom) {
    // The C++ standard specifies this engine's output, but not that of the distributions, so `between` avoids them.
    std::mt19937_64 engine{static_cast<std::uint64_t>(seed) << 32 | static_cast<std::uint64_t>(index) << 2 |
                           static_cast<std::uint64_t>(level)};
    const auto between = [&engine](int least, int most) {
        return least + static_cast<int>(engine() % static_cast<std::uint64_t>(most - least + 1));
    };
    if (level == 1) return beginnersExercise(index, classroom, between);

    Exercise made{static_cast<Kind>(index % countAt(level)), level};
    std::pair years = level == 2 ? std::pair{1600, 2400} : std::pair{-1500, 1582};
    if (level == 3 && (made.kind == SiderealTime || made.kind == Interval)) years.first = 1100;
    made.when.day = between(firstOfMonth(years.first), firstOfMonth(years.second) - 1);
    made.later = level == 3 ? between(firstOfMonth(1583), firstOfMonth(2030)) : made.when.day + between(200, 90'000);
    made.when.time =
        made.kind == JulianDayToDate ? between(1, 15) * oneDay / 16 : std::chrono::minutes{5 * between(1, 287)};
    const int degrees = between(1, 170);
    made.longitude = Longitude::fromDegreesEast(between(0, 2) > 0 ? -degrees : degrees).value();
    return made;
}

QString exerciseKindName(Exercise::Kind kind) {
    const QStringList names{Words::tr("From date to Julian day"),
                            Words::tr("From Julian day to date"),
                            Words::tr("Days between two dates"),
                            Words::tr("Day of the week"),
                            Words::tr("The three cycles"),
                            Words::tr("Sidereal time"),
                            Words::tr("Adding the hours"),
                            Words::tr("Sidereal time from a star"),
                            Words::tr("From Greenwich to your town"),
                            Words::tr("Read the sky’s clock"),
                            Words::tr("Which star is on the line?"),
                            Words::tr("When does Sirius cross?"),
                            Words::tr("Four minutes a day"),
                            Words::tr("From the watch to UT"),
                            Words::tr("Between two eclipses"),
                            Words::tr("Algol’s next minimum")};
    return names.at(kind);
}

QString hoursMinutesSecondsText(double hours) {
    const std::int64_t seconds = floorRemainder(std::llround(hours * 3600), 86'400);
    return QString{"%1 h %2 min %3 s"}
        .arg(seconds / 3600)
        .arg(seconds / 60 % 60, 2, 10, QChar{'0'})
        .arg(seconds % 60, 2, 10, QChar{'0'})
        .replace(' ', nbsp);
}

double Exercise::siderealHours() const {
    return kind == FromStar ? ascensionHours + hourAngleHours : siderealFormula("iau1982").hours({when, longitude});
}

QString Exercise::question() const {
    if (kind >= ReadSky) return skyQuestion(*this);
    if (!occasion.isEmpty()) {
        Exercise plain = *this;
        plain.occasion.clear();
        return occasion + ' ' + plain.question();
    }
    // Show a year BC without its astronomical number: finding that number is part of the exercise.
    const auto dayText = [](DayNumber day) { return longDate(Calendar::historical().dateOf(day)).section(" (", 0, 0); };
    const QString time = spokenTimeText(when);
    const QString place = (longitude.degreesEast() < 0 ? Words::tr("%1° west") : Words::tr("%1° east"))
                              .arg(plainNumber(std::abs(longitude.degreesEast())));
    const JulianPeriod cycles = julianPeriodOf(year());
    switch (kind) {
    case DateToJulianDay:
        return Words::tr("What is the Julian day on %1 at %2 UT? Give it to a thousandth of a day.")
            .arg(dayText(when.day), time);
    case JulianDayToDate:
        return Words::tr("What are the date and the time UT at Julian day %1?").arg(numberText(julianDay(), 4));
    case Interval:
        if (level > 1) return Words::tr("How many days pass from %1 to %2?").arg(dayText(when.day), dayText(later));
        return Words::tr("At noon, the Julian day is %1 on %2, and %3 on %4. How many days pass between these dates?")
            .arg(numberText(when.day), dayText(when.day), numberText(later), dayText(later));
    case Weekday:
        if (level > 1) return Words::tr("On which day of the week does %1 fall?").arg(dayText(when.day));
        return Words::tr("On %1 at noon, the Julian day is %2. Which day of the week is it?")
            .arg(dayText(when.day), numberText(when.day));
    case TimeOfDay:
        return Words::tr("On %1 at 0h UT, the Julian day is %2. What is it at %3 UT? Give it to a thousandth of a day.")
            .arg(dayText(when.day), numberText(when.day - 0.5, 1), time);
    case FromStar:
        return Words::
            tr("A star has a right ascension of %1 h. It has crossed the meridian, and its hour angle is %2 h. What is the sidereal time?")
                .arg(plainNumber(ascensionHours), plainNumber(hourAngleHours));
    case FromGreenwich:
        return Words::
            tr("On %1 at 0h UT, the sidereal time at Greenwich is %2 h. What is the sidereal time at %3 UT, at longitude %4? Give it to the second.")
                .arg(dayText(when.day), plainNumber(greenwichHoursAtMidnight(when.day)), time, place);
    case Cycles:
        if (!asksForYear())
            return Words::tr("Give the solar cycle, the golden number and the indiction of the year %1.").arg(year());
        return Words::tr("A year has solar cycle %1, golden number %2 and indiction %3. Which year is it?")
            .arg(cycles.solarCycle)
            .arg(cycles.goldenNumber)
            .arg(cycles.indiction);
    default: break;
    }
    if (level == 1)
        return Words::
            tr("On %1 at 0h UT, the Julian day is %2. What is the sidereal time at %3 UT, at longitude %4? Give it to the second.")
                .arg(dayText(when.day), numberText(when.day - 0.5, 1), time, place);
    return Words::tr("What is the sidereal time on %1 at %2 UT, at longitude %3? Give it to the second.")
        .arg(dayText(when.day), time, place);
}

QString Exercise::answer() const {
    const Calendar calendar = Calendar::historical();
    const JulianPeriod cycles = julianPeriodOf(year());
    switch (kind) {
    case TimeOfDay:
    case DateToJulianDay: return numberText(julianDay(), 3);
    case JulianDayToDate:
        return longDate(calendar.dateOf(when.day)) + ", " + spokenTimeText(when) + ' ' + Words::tr("UT");
    case Eclipses:
    case Interval: return numberText(later - when.day);
    case Weekday: return weekdayName(weekdayOf(when.day));
    case Cycles:
        return asksForYear()
                   ? yearText(year())
                   : QString{"%1, %2, %3"}.arg(cycles.solarCycle).arg(cycles.goldenNumber).arg(cycles.indiction);
    default: return asksForSiderealTime() ? hoursMinutesSecondsText(siderealHours()) : skyAnswer(*this);
    }
}

QString Exercise::example() const {
    if (kind == Weekday) return Words::tr("A day of the week");
    if (kind == StarOnMeridian) return Words::tr("The name of a star");
    if (kind >= ReadSky)
        return Words::tr("Like %1").arg(
            kind == Eclipses ? numberText(1234)
                             : (kind == AlgolMinimum ? numberText(2'460'000.12, 2) : hoursMinutesText(17 * 60 + 5)));
    int index = 0;
    Exercise other = make(largestSeed + 1, level, index);
    // The example must not give the answer away.
    while (other.kind != kind || other.answer() == answer())
        other = make(largestSeed + 1, level, ++index);
    return Words::tr("Like %1").arg(other.answer().section(" (", 0, other.asksForYear() ? 0 : -1));
}

QString Exercise::hint() const {
    return lessonText("hint." + (asksForYear() ? "year" : exerciseKindIds.at(kind)));
}

QStringList Exercise::reasoning() const {
    return skyReasoning(*this);
}

Working Exercise::solution() const {
    Working working;
    Sheet sheet{&working};
    const JulianPeriod cycles = julianPeriodOf(year());
    switch (kind) {
    case DateToJulianDay: workOutJulianDay(when, sheet); break;
    case JulianDayToDate: workOutDate(julianDay(), sheet); break;
    case Eclipses:
    case Interval:
        if (level > 1) {
            workOutDayNumber(when.day, sheet);
            workOutDayNumber(later, sheet);
        }
        workOutInterval(when.day, later, sheet);
        break;
    case Weekday: workOutWeekday(level > 1 ? workOutDayNumber(when.day, sheet) : when.day, sheet); break;
    case TimeOfDay: workOutTimeOfDay(when, sheet); break;
    case FromStar:
        sheet.given(Meaning::RightAscension, "α", ascensionHours);
        sheet.given(Meaning::HourAngle, "H", hourAngleHours);
        sheet.derive(Meaning::LocalSiderealTime, "L", "α+H");
        break;
    case FromGreenwich:
        sheet.given(Meaning::GreenwichHours, "G", greenwichHoursAtMidnight(when.day));
        workOutFromGreenwich({when, longitude}, sheet);
        break;
    case Cycles:
        if (asksForYear())
            workOutYear(cycles.solarCycle, cycles.goldenNumber, cycles.indiction, sheet);
        else
            workOutCycles(year(), sheet);
        break;
    case AlgolMinimum: workOutNextMinimum(knownMinimumOf(*this), algolPeriodDays, when.day, sheet); break;
    default: break;
    case SiderealTime: {
        if (level > 1) workOutMidnight(when.day, sheet);
        const auto repeatedMidnight = std::ssize(working);
        workOutSiderealTime({when, longitude}, sheet);
        if (level > 1) working.erase(working.begin() + repeatedMidnight);
    }
    }
    return working;
}

} // namespace scaliger
