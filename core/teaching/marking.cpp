#include "teaching/marking.h"

#include "calendar/julian_period.h"
#include "notation/time_writer.h"
#include "teaching/pupil_answers.h"
#include "teaching/sky_exercises.h"
#include "text/cursor.h"
#include "text/numbers.h"

#include <cmath>

namespace scaliger {
namespace {

/// An answer that a pupil might reach, and how.
using Candidate = AnswerKey::Rule;
using Candidates = std::vector<Candidate>;

/// Gives this tolerance to the candidates that have none of their own.
Candidates withTolerance(Candidates candidates, double tolerance) {
    for (Candidate& each : candidates)
        if (each.tolerance == 0) each.tolerance = tolerance;
    return candidates;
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

Candidates julianDayCandidates(const Exercise& exercise) {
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
                        {midnight + minutesAsDecimals(hours) / 24, Verdict::MinutesAsDecimals},
                        {right, Verdict::TooFewDigits, 0.051}});
    return withTolerance(candidates, 0.00101);
}

double numberOfDate(Date date, double hours) {
    const auto [day, month, year] = AnswerKey::dateWeights;
    return date.day * day + date.month * month + date.year * year + hours;
}

double numberOfCycles(std::array<int, 3> counts) {
    const auto [solar, golden, indiction] = AnswerKey::cycleWeights;
    return counts[0] * solar + counts[1] * golden + counts[2] * indiction;
}

Candidates dateCandidates(const Exercise& exercise) {
    const Date right = Calendar::historical().dateOf(exercise.when.day);
    const double hours = toDays(exercise.when.time) * 24;
    Candidates candidates{{hours, Verdict::Right}};
    append(candidates, decimalsAsMinutes(hours));
    for (Candidate& each : candidates)
        each.value = numberOfDate(right, each.value);
    for (const Duration shift : {oneDay / 2, -oneDay / 2}) {
        const DayTime other = exercise.when.shifted(shift);
        candidates.push_back(
            {numberOfDate(Calendar::historical().dateOf(other.day), toDays(other.time) * 24), Verdict::HalfDayOut});
    }
    candidates.push_back({numberOfDate(right, 0), Verdict::HoursLeftOut});
    const auto addAtAnyTime = [&](Date date, Verdict verdict) {
        if (date != right) candidates.push_back({numberOfDate(date, 11.995), verdict, 12});
    };
    for (const Calendar calendar : {Calendar::julian(), Calendar::gregorian()})
        addAtAnyTime(calendar.dateOf(exercise.when.day), Verdict::WrongCalendar);
    for (const int shift : {-1, 1})
        if (right.year <= 0) addAtAnyTime({right.year + shift, right.month, right.day}, Verdict::YearZero);
    return withTolerance(candidates, 0.017);
}

Candidates intervalCandidates(const Exercise& exercise) {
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
    return withTolerance(candidates, 1e-3);
}

AnswerKey weekdayKey(const Exercise& exercise) {
    // With only seven possible answers, a wrong one often matches a mistake by chance. So each level names only the
    // mistakes that it makes likely.
    Candidates days = dayCandidatesOf(exercise, exercise.when.day);
    std::erase_if(days, [](const Candidate& each) {
        return each.verdict != Verdict::Right && each.verdict != Verdict::WrongCalendar &&
               each.verdict != Verdict::YearZero;
    });
    if (exercise.level == 1) days.push_back({exercise.when.day - 1.0, Verdict::WeekStart});
    AnswerKey key{AnswerKey::Choice, days};
    for (Candidate& each : key.rules)
        each.value = weekdayOf(static_cast<DayNumber>(each.value)) - 1;
    for (int weekday = 1; weekday <= 7; ++weekday)
        key.choices << weekdayName(weekday);
    return key;
}

AnswerKey cyclesKey(const Exercise& exercise) {
    const double year = exercise.year();
    if (exercise.asksForYear()) {
        Candidates years{{year, Verdict::Right}, {year + 4712, Verdict::StoppedAtCount}};
        if (year <= 0) append(years, {{year - 1, Verdict::YearZero}, {year + 1, Verdict::YearZero}});
        return {AnswerKey::Year, years};
    }
    const JulianPeriod period = julianPeriodOf(exercise.year());
    const double right = numberOfCycles({period.solarCycle, period.goldenNumber, period.indiction});
    return {AnswerKey::Cycles, {{right, Verdict::Right}, {right - numberOfCycles({1, 1, 1}), Verdict::CountsFromOne}}};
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
    hours.push_back({right - ut * siderealRate - longitude, Verdict::StoppedAtGreenwich});

    append(hours, {{right + gainPerDay / 2, Verdict::HalfDayOut},
                   {right - gainPerDay / 2, Verdict::HalfDayOut},
                   {right + gainPerDay * ut / 24, Verdict::HoursCountedTwice}});
    for (const Candidate& day : dayCandidatesOf(exercise, exercise.when.day))
        hours.push_back({right + gainPerDay * (day.value - exercise.when.day), day.verdict});
    const double centuries = (exercise.when.day - 0.5 - j2000Day) / 36'525;
    for (const double scale : {1e1, 1e2, 1e3, 1e4, 1e5, 1e6})
        for (const double kept : {std::round(centuries * scale), std::trunc(centuries * scale)})
            // Any rounding at all could explain an answer that is only a few seconds off.
            if (const double error = gainPerDay * 36'525 * (kept / scale - centuries); std::abs(error) > 15.0 / 3600)
                hours.push_back({right + error, Verdict::CenturiesRounded});
    return hours;
}

/// Adds the answers that have the minutes after the point, such as 7.30 for 7 h 30 min.
void addMinutesAfterPoint(Candidates& hours) {
    const double right = hours.front().value;
    const double seconds = std::round(std::fmod(right, 1) * 3600);
    const double minutes = std::floor(right) + std::floor(seconds / 60) / 100;
    append(hours, {{minutes, Verdict::MinutesAfterPoint, 1e-5},
                   {minutes + std::fmod(seconds, 60) / 1e4, Verdict::MinutesAfterPoint, 1.5e-4}});
}

/// Returns the numbers that the text may stand for, the most likely first.
Checked<std::vector<double>> readingsOf(const QString& typed, const Exercise& exercise, const AnswerKey& key,
                                        ReadingHabits habits) {
    const auto only = [](const auto& read, const auto& toNumber) -> Checked<std::vector<double>> {
        if (!read) return read.error();
        return std::vector<double>{static_cast<double>(toNumber(*read))};
    };
    switch (key.form) {
    case AnswerKey::Days:
    case AnswerKey::WholeDays: return only(readDaysAnswer(typed, key.form == AnswerKey::WholeDays), std::identity{});
    case AnswerKey::Year: return only(readYearAnswer(typed), std::identity{});
    case AnswerKey::Cycles: return only(readCyclesAnswer(typed), numberOfCycles);
    case AnswerKey::Choice:
        if (exercise.kind != Exercise::Weekday) return only(readChoiceAnswer(typed, key.choices), std::identity{});
        return only(readWeekdayAnswer(typed), [](int weekday) { return weekday - 1; });
    case AnswerKey::DateAndTime: {
        const auto dates = readDateAnswer(typed, habits);
        if (!dates) return dates.error();
        std::vector<double> numbers;
        for (const DateAnswer& each : *dates)
            numbers.push_back(numberOfDate(each.date, toDays(each.time) * 24));
        return numbers;
    }
    default: break;
    }
    const auto hours = readHoursAnswer(typed);
    if (!hours) return hours.error();
    // A calculator writes hours, minutes and seconds with the signs of degrees.
    return typed.contains(u'°') ? std::vector{*hours * 15, *hours} : std::vector{*hours};
}

} // namespace

Verdict AnswerKey::verdictOf(double answer) const {
    for (const Rule& rule : rules) {
        if (std::abs(wrapsAt24() ? std::remainder(answer - rule.value, 24) : answer - rule.value) > rule.tolerance)
            continue;
        return rule.verdict == Verdict::Right && wrapsAt24() && (answer < 0 || answer >= 24) ? Verdict::NotReduced
                                                                                             : rule.verdict;
    }
    return Verdict::Wrong;
}

AnswerKey answerKeyOf(const Exercise& exercise) {
    switch (exercise.kind) {
    case Exercise::TimeOfDay:
    case Exercise::DateToJulianDay: return {AnswerKey::Days, julianDayCandidates(exercise)};
    case Exercise::JulianDayToDate: return {AnswerKey::DateAndTime, dateCandidates(exercise)};
    case Exercise::Eclipses:
    case Exercise::Interval: return {AnswerKey::WholeDays, intervalCandidates(exercise)};
    case Exercise::Weekday: return weekdayKey(exercise);
    case Exercise::Cycles: return cyclesKey(exercise);
    default: break;
    }
    // Two seconds allow for hours rounded to three decimals, and for an almanac's apparent time.
    AnswerKey key = exercise.asksForSiderealTime()
                        ? AnswerKey{AnswerKey::Hours, withTolerance(siderealCandidates(exercise), 2.0001 / 3600)}
                        : skyAnswerKey(exercise);
    if (key.wrapsAt24()) addMinutesAfterPoint(key.rules);
    if (key.form == AnswerKey::Hours) key.rules.push_back({key.rules.front().value, Verdict::TooFewDigits, 1 / 60.0});
    return key;
}

Checked<Verdict> mark(const Exercise& exercise, const QString& typed, ReadingHabits habits) {
    if (auto length = checkLength(typed); !length) return length.error();
    if (typed.trimmed().isEmpty()) return Message{Words::tr("Type your answer first.")};
    const AnswerKey key = answerKeyOf(exercise);
    const auto readings = readingsOf(typed, exercise, key, habits);
    if (!readings) return readings.error();
    Verdict best = Verdict::Wrong;
    for (const double reading : *readings)
        if (const Verdict verdict = key.verdictOf(reading); best == Verdict::Wrong || verdict == Verdict::Right)
            best = verdict;
    return best;
}

} // namespace scaliger
