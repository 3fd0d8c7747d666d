#include "calendar/calendar.h"

#include <limits>

namespace scaliger {
namespace {

constexpr DayNumber never = std::numeric_limits<DayNumber>::max();
constexpr DayNumber always = std::numeric_limits<DayNumber>::min();

// Both calendars are counted from 1 March of the year 0, so that the leap day ends the year.
constexpr DayNumber julianOrigin = 1'721'118;
constexpr DayNumber gregorianOrigin = 1'721'120;

constexpr DayNumber countDays(Date date, bool gregorian) {
    const int year = date.year - (date.month <= 2 ? 1 : 0);
    const int monthsSinceMarch = (date.month + 9) % 12;
    const int days = 365 * year + floorDivide(year, 4) + (153 * monthsSinceMarch + 2) / 5 + date.day - 1;
    return gregorian ? gregorianOrigin + days - floorDivide(year, 100) + floorDivide(year, 400) : julianOrigin + days;
}

int monthLength(int year, int month, bool gregorian) {
    if (month != 2) return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
    const bool leap = year % 4 == 0 && (!gregorian || year % 100 != 0 || year % 400 == 0);
    return leap ? 29 : 28;
}

} // namespace

Calendar Calendar::historical() {
    return Calendar{countDays({1582, 10, 15}, true)};
}

Calendar Calendar::julian() {
    return Calendar{never};
}

Calendar Calendar::gregorian() {
    return Calendar{always};
}

Result<Calendar> Calendar::reformedOn(Date firstGregorianDate) {
    const auto day = gregorian().dayOf(firstGregorianDate);
    if (!day) return day.error();
    if (firstGregorianDate < Date{200, 3, 1}) return InputError::ReformTooEarly;
    return Calendar{*day};
}

Result<DayNumber> Calendar::dayOf(Date date) const {
    if (date.year < firstYear || date.year > lastYear) return InputError::YearOutOfRange;
    if (date.month < 1 || date.month > 12) return InputError::NoSuchMonth;
    if (date.day < 1 || date.day > 31) return InputError::NoSuchDay;
    const DayNumber ifGregorian = countDays(date, true);
    const bool gregorian = isGregorian(ifGregorian);
    if (date.day > monthLength(date.year, date.month, gregorian)) return InputError::NoSuchDay;
    const DayNumber day = gregorian ? ifGregorian : countDays(date, false);
    if (isGregorian(day) != gregorian) return InputError::DroppedByReform;
    return day;
}

Date Calendar::dateOf(DayNumber day) const {
    int days = day - julianOrigin;
    int centuries = 0;
    if (isGregorian(day)) {
        days = day - gregorianOrigin;
        centuries = floorDivide(4 * days + 3, 146'097);
        days -= floorDivide(146'097 * centuries, 4);
    }
    const int years = floorDivide(4 * days + 3, 1461);
    days -= floorDivide(1461 * years, 4);
    const int monthsSinceMarch = (5 * days + 2) / 153;
    return {100 * centuries + years + monthsSinceMarch / 10, (monthsSinceMarch + 2) % 12 + 1,
            days - (153 * monthsSinceMarch + 2) / 5 + 1};
}

std::optional<DayNumber> Calendar::firstGregorianDay() const {
    if (m_firstGregorianDay == never || m_firstGregorianDay == always) return std::nullopt;
    return m_firstGregorianDay;
}

bool Calendar::covers(DayNumber day) const {
    return day >= countDays({firstYear, 1, 1}, isGregorian(day)) &&
           day <= countDays({lastYear, 12, 31}, isGregorian(day));
}

Result<DayNumber> Calendar::addMonths(DayNumber day, int months) const {
    const Date from = dateOf(day);
    const int count = from.year * 12 + from.month - 1 + months;
    for (Date to{floorDivide(count, 12), floorRemainder(count, 12) + 1, from.day};; --to.day) {
        const auto found = dayOf(to);
        if (found || found.error() == InputError::YearOutOfRange) return found;
        if (to.day == 1) return months > 0 ? m_firstGregorianDay : m_firstGregorianDay - 1;
    }
}

} // namespace scaliger
