#include "core/teaching/marking.h"

#include "calendar/julian_period.h"
#include "teaching/pupil_answers.h"
#include "text/cursor.h"
#include "text/numbers.h"

#include <cmath>
#include <functional>

namespace scaliger {
namespace {

/// An answer that a pupil might reach, and how.
struct Candidate {
    double value;
    Verdict verdict;
};
using Candidates = std::vector<Candidate>;

/// Returns the verdict of the first candidate that the answer matches. The right answer must come first.
Verdict firstMatch(const Candidates& candidates, const std::function<bool(double)>& matches) {
    const auto found =
        std::find_if(candidates.begin(), candidates.end(), [&](const Candidate& each) { return matches(each.value); });
    return found == candidates.end() ? Verdict::Wrong : found->verdict;
}

/// Returns the day numbers that a pupil might compute for this day's date.
Candidates dayCandidates(DayNumber day) {
    const Calendar calendar = Calendar::historical();
    const Date date = calendar.dateOf(day);
    const bool gregorian = calendar.isGregorian(day);
    const auto byFormula = [&](int year, int month, double (*bracket)(double)) {
        const double hundreds = bracket(year / 100.0);
        return bracket(365.25 * (year + 4716)) + bracket(30.6001 * (month + 1)) + date.day - 1524 +
               (gregorian ? 2 - hundreds + bracket(hundreds / 4) : 0);
    };
    const auto cut = [](double number) { return std::trunc(number); };
    const bool winter = date.month <= 2;
    const int year = date.year - (winter ? 1 : 0);
    const int month = date.month + (winter ? 12 : 0);

    Candidates days{{1.0 * day, Verdict::Right}};
    if (const auto other = (gregorian ? Calendar::julian() : Calendar::gregorian()).dayOf(date)) {
        days.push_back({1.0 * *other, gregorian ? Verdict::CorrectionLeftOut : Verdict::WrongCalendar});
        if (gregorian) days.push_back({2.0 * *other - day, Verdict::CorrectionSign});
    }
    if (date.year <= 0) days.push_back({byFormula(year - 1, month, cut), Verdict::YearZero});
    if (winter)
        for (const auto& [usedYear, usedMonth] :
             {std::pair{date.year, date.month}, {date.year, month}, {year, date.month}})
            days.push_back({byFormula(usedYear, usedMonth, cut), Verdict::WinterMonthNotMoved});
    days.push_back(
        {byFormula(year, month, [](double number) { return std::round(number); }), Verdict::BracketsRounded});
    days.push_back({byFormula(year, month, [](double number) { return number; }), Verdict::BracketsRounded});
    return days;
}

/// Returns 19.30 for 19 h 30 min.
double minutesAsDecimals(double hours) {
    return std::floor(hours) + (hours - std::floor(hours)) * 0.6;
}

/// Returns the times that come of reading the decimals of an hour as minutes and seconds: 21.1041 h as 21 h 10 min 41
/// s.
Candidates decimalsAsMinutes(double hours) {
    const double hundredths = (hours - std::floor(hours)) * 100 + 1e-6;
    const double minutes = std::floor(hours) + std::floor(hundredths) / 60;
    return {{minutes + (hundredths - std::floor(hundredths)) / 36, Verdict::DecimalsAsMinutes},
            {std::floor(hours) + hundredths / 60, Verdict::DecimalsAsMinutes},
            {minutes, Verdict::DecimalsAsMinutes},
            {std::floor(hours) + std::floor(hundredths / 10) / 60, Verdict::DecimalsAsMinutes}};
}

void append(Candidates& list, const Candidates& more) {
    list.insert(list.end(), more.begin(), more.end());
}

/// At level 1, only `DateToJulianDay` leaves the pupil to work out the day's number.
Candidates dayCandidatesOf(const Exercise& exercise, DayNumber day) {
    const bool given = exercise.level == 1 && exercise.kind != Exercise::DateToJulianDay;
    return given ? Candidates{{1.0 * day, Verdict::Right}} : dayCandidates(day);
}

Verdict markJulianDay(const Exercise& exercise, double answer) {
    const double right = exercise.julianDay();
    const double midnight = exercise.when.day - 0.5;
    const double hours = toDays(exercise.when.time) * 24;
    Candidates candidates = dayCandidatesOf(exercise, exercise.when.day);
    for (Candidate& each : candidates)
        each.value += right - exercise.when.day;
    append(candidates, {{midnight, Verdict::HoursLeftOut},
                        {right + 0.5, Verdict::HalfDayOut},
                        {right - 0.5, Verdict::HalfDayOut},
                        {midnight + hours, Verdict::HoursNotDivided},
                        {midnight + hours / 100, Verdict::HoursNotDivided},
                        {midnight + minutesAsDecimals(hours) / 24, Verdict::MinutesAsDecimals}});
    const Verdict verdict = firstMatch(candidates, [&](double value) { return std::abs(answer - value) < 0.00101; });
    return verdict == Verdict::Wrong && std::abs(answer - right) < 0.051 ? Verdict::TooFewDigits : verdict;
}

Verdict markDate(const Exercise& exercise, const DateAnswer& answer) {
    const Date right = Calendar::historical().dateOf(exercise.when.day);
    const double hours = toDays(answer.time) * 24;
    const double rightHours = toDays(exercise.when.time) * 24;
    const auto day = Calendar::historical().dayOf(answer.date);
    if (day && std::abs(std::abs((*day - exercise.when.day) * 24 + hours - rightHours) - 12) < 0.02)
        return Verdict::HalfDayOut;
    if (answer.date == right) {
        Candidates times{{rightHours, Verdict::Right}, {0, Verdict::HoursLeftOut}};
        append(times, decimalsAsMinutes(rightHours));
        return firstMatch(times, [&](double value) { return std::abs(hours - value) < 0.017; });
    }
    if (answer.date == Calendar::julian().dateOf(exercise.when.day) ||
        answer.date == Calendar::gregorian().dateOf(exercise.when.day))
        return Verdict::WrongCalendar;
    return right.year <= 0 && answer.date == Date{right.year + 1, right.month, right.day} ? Verdict::YearZero
                                                                                          : Verdict::Wrong;
}

Verdict markInterval(const Exercise& exercise, double answer) {
    const double right = exercise.later - exercise.when.day;
    Candidates candidates{{right, Verdict::Right},
                          {-right, Verdict::WrongOrder},
                          {right + 1, Verdict::BothEndsCounted},
                          {right + 0.5, Verdict::HalfDayOut},
                          {right - 0.5, Verdict::HalfDayOut}};
    for (const Candidate& first : dayCandidatesOf(exercise, exercise.when.day))
        for (const Candidate& last : dayCandidatesOf(exercise, exercise.later))
            if (first.verdict == last.verdict || first.verdict == Verdict::Right || last.verdict == Verdict::Right)
                candidates.push_back({last.value - first.value, std::max(first.verdict, last.verdict)});
    return firstMatch(candidates, [&](double value) { return std::abs(answer - value) < 1e-3; });
}

Verdict markWeekday(const Exercise& exercise, int answer) {
    // With only seven possible answers, a wrong one often matches a mistake by chance. So each level names only the
    // mistakes that it makes likely.
    Candidates days = dayCandidatesOf(exercise, exercise.when.day);
    std::erase_if(days, [](const Candidate& each) {
        return each.verdict != Verdict::Right && each.verdict != Verdict::WrongCalendar &&
               each.verdict != Verdict::YearZero;
    });
    if (exercise.level == 1) days.push_back({exercise.when.day - 1.0, Verdict::WeekStart});
    return firstMatch(days, [&](double day) { return weekdayOf(static_cast<DayNumber>(day)) == answer; });
}

Verdict markYear(const Exercise& exercise, int answer) {
    if (answer == exercise.year()) return Verdict::Right;
    return exercise.year() <= 0 && std::abs(answer - exercise.year()) == 1 ? Verdict::YearZero : Verdict::Wrong;
}

Verdict markCycles(const Exercise& exercise, std::array<int, 3> answer) {
    const JulianPeriod right = julianPeriodOf(exercise.year());
    const auto isShortBy = [&](int gap) {
        return answer == std::array{right.solarCycle - gap, right.goldenNumber - gap, right.indiction - gap};
    };
    if (isShortBy(0)) return Verdict::Right;
    return isShortBy(1) ? Verdict::CountsFromOne : Verdict::Wrong;
}

Candidates siderealCandidates(const Exercise& exercise) {
    const double right = exercise.siderealHours();
    Candidates hours{{right, Verdict::Right}};
    if (exercise.kind == Exercise::FromStar) {
        const double difference = exercise.ascensionHours - exercise.hourAngleHours;
        append(hours, {{difference, Verdict::HourAngleSubtracted}, {-difference, Verdict::HourAngleSubtracted}});
        append(hours, decimalsAsMinutes(right));
        return hours;
    }
    const double ut = toDays(exercise.when.time) * 24;
    const double longitude = exercise.longitude.east().hours();
    const double gainPerDay = 24 * (siderealRate - 1);
    append(hours, {{right - ut * (siderealRate - 1), Verdict::RateLeftOut},
                   {right - longitude, Verdict::LongitudeLeftOut},
                   {right - 2 * longitude, Verdict::LongitudeSign},
                   {right + 14 * longitude, Verdict::LongitudeInDegrees},
                   {right - ut * siderealRate, Verdict::HoursLeftOut},
                   {right + (minutesAsDecimals(ut) - ut) * siderealRate, Verdict::MinutesAsDecimals}});
    append(hours, decimalsAsMinutes(right));
    if (exercise.kind == Exercise::FromGreenwich) return hours;

    append(hours, {{right + gainPerDay / 2, Verdict::HalfDayOut},
                   {right - gainPerDay / 2, Verdict::HalfDayOut},
                   {right + gainPerDay * ut / 24, Verdict::HoursCountedTwice}});
    for (const Candidate& day : dayCandidatesOf(exercise, exercise.when.day))
        hours.push_back({right + gainPerDay * (day.value - exercise.when.day), day.verdict});
    const double centuries = (exercise.when.day - 0.5 - j2000Day) / 36'525;
    for (const double scale : {1e1, 1e2, 1e3, 1e4, 1e5, 1e6})
        for (const double kept : {std::round(centuries * scale), std::trunc(centuries * scale)})
            hours.push_back({right + gainPerDay * 36'525 * (kept / scale - centuries), Verdict::CenturiesRounded});
    return hours;
}

Verdict markSiderealTime(const Exercise& exercise, double answer) {
    const auto secondsFrom = [&](double hours) { return std::abs(std::remainder(answer - hours, 24)) * 3600; };
    // Two seconds allow for hours rounded to three decimals, and for an almanac's apparent time.
    const Verdict verdict =
        firstMatch(siderealCandidates(exercise), [&](double hours) { return secondsFrom(hours) <= 2; });
    if (verdict == Verdict::Right && (answer < 0 || answer >= 24)) return Verdict::NotReduced;
    return verdict == Verdict::Wrong && secondsFrom(exercise.siderealHours()) < 60 ? Verdict::TooFewDigits : verdict;
}

} // namespace

Checked<Verdict> mark(const Exercise& exercise, const QString& typed, ReadingHabits habits) {
    if (auto length = checkLength(typed); !length) return length.error();
    if (typed.trimmed().isEmpty()) return Message{Words::tr("Type your answer first.")};
    const auto markWith = [&](const auto& answer, const auto& marker) -> Checked<Verdict> {
        if (!answer) return answer.error();
        return marker(exercise, *answer);
    };
    switch (exercise.kind) {
    case Exercise::TimeOfDay:
    case Exercise::DateToJulianDay: return markWith(readDaysAnswer(typed, false), markJulianDay);
    case Exercise::JulianDayToDate:
        return markWith(readDateAnswer(typed, habits),
                        [](const Exercise& asked, const std::vector<DateAnswer>& readings) {
                            const Verdict first = markDate(asked, readings.front());
                            return first == Verdict::Wrong ? markDate(asked, readings.back()) : first;
                        });
    case Exercise::Interval: return markWith(readDaysAnswer(typed, true), markInterval);
    case Exercise::Weekday: return markWith(readWeekdayAnswer(typed), markWeekday);
    case Exercise::Cycles:
        return exercise.asksForYear() ? markWith(readYearAnswer(typed), markYear)
                                      : markWith(readCyclesAnswer(typed), markCycles);
    default: return markWith(readHoursAnswer(typed), markSiderealTime);
    }
}

QString verdictText(Verdict verdict) {
    switch (verdict) {
    case Verdict::Right: return Words::tr("That is right.");
    case Verdict::Wrong: break;
    case Verdict::TooFewDigits:
        return Words::tr(
            "You are very close. Keep more decimals at each line, and give the answer as precisely as is asked.");
    case Verdict::HalfDayOut:
        return Words::tr(
            "You are half a day out. The Julian day starts at noon, so at midnight half a day has gone by.");
    case Verdict::WrongCalendar:
        return Words::tr(
            "You used the other calendar. Dates are Julian until 4 October 1582, and Gregorian from the next day.");
    case Verdict::CorrectionLeftOut:
        return Words::tr("You left out the correction B, which every date since 15 October 1582 needs.");
    case Verdict::CorrectionSign:
        return Words::tr("You changed the sign of B. It is negative, so adding it makes the total smaller.");
    case Verdict::YearZero: return Words::tr("You are one year out. 1 BC is the year 0, so 44 BC is the year −43.");
    case Verdict::WinterMonthNotMoved:
        return Words::tr("January and February count as months 13 and 14 of the year before. Change both M and Y.");
    case Verdict::BracketsRounded:
        return Words::tr("Perhaps you rounded. Square brackets drop the decimals: [19.93] is 19.");
    case Verdict::HoursLeftOut:
        return Words::tr("That is the answer for 0h UT. Now take the time of day into account.");
    case Verdict::HoursNotDivided: return Words::tr("The hours must become a fraction of a day. Divide them by 24.");
    case Verdict::MinutesAsDecimals:
        return Words::tr("You took the minutes for decimals. Divide them by 60: 19 h 30 min is 19.5 h.");
    case Verdict::DecimalsAsMinutes:
        return Words::tr("You took the decimals of an hour for minutes. Multiply them by 60: 19.5 h is 19 h 30 min.");
    case Verdict::WrongOrder:
        return Words::tr("You subtracted in the wrong order. Take the earlier date’s Julian day from the later one’s.");
    case Verdict::BothEndsCounted:
        return Words::tr("You counted both the first day and the last. From Monday to Tuesday, only one day passes.");
    case Verdict::WeekStart:
        return Words::tr("You are one day early. The remainder 0 means Monday, 1 means Tuesday, and so on.");
    case Verdict::CountsFromOne: return Words::tr("Each cycle counts from 1: add 1 to each remainder.");
    case Verdict::HourAngleSubtracted:
        return Words::tr("You subtracted. Sidereal time is the right ascension plus the hour angle.");
    case Verdict::RateLeftOut:
        return Words::tr(
            "You forgot to multiply the hours U by 1.0027379. A sidereal clock runs a little faster than a watch.");
    case Verdict::CenturiesRounded:
        return Words::tr(
            "You rounded T too much. It is multiplied by more than 8 million, so keep at least 8 decimals.");
    case Verdict::HoursCountedTwice:
        return Words::tr("You counted the hours twice. T comes from the Julian day at 0h UT.");
    case Verdict::LongitudeInDegrees:
        return Words::tr("You added the longitude in degrees. Divide it by 15 to get hours.");
    case Verdict::LongitudeLeftOut:
        return Words::tr("That is the sidereal time at Greenwich. Now add the longitude, in hours.");
    case Verdict::LongitudeSign:
        return Words::tr("The longitude has the wrong sign: add it to the east, and subtract it to the west.");
    case Verdict::NotReduced:
        return Words::tr("You are nearly there. Add or subtract 24 h, to bring the time between 0 and 24 h.");
    }
    return Words::tr("That is not the answer.");
}

} // namespace scaliger
