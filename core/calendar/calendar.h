#pragma once

#include "result.h"

#include <compare>
#include <concepts>
#include <optional>

namespace scaliger {

/// Years are astronomical: 0 is 1 BC.
inline constexpr int firstYear = -9999;
inline constexpr int lastYear = 9999;

/// A civil day, named by the Julian day that starts at its noon. Every calendar meets here.
using DayNumber = int;

struct Date {
    int year = 0;
    int month = 1;
    int day = 1;
    auto operator<=>(const Date&) const = default;
};

/// Division that rounds down, for a positive divisor; C++'s own rounds toward zero.
template <std::integral T> constexpr T floorDivide(T value, std::type_identity_t<T> divisor) {
    return value / divisor - (value % divisor < 0 ? 1 : 0);
}
template <std::integral T> constexpr T floorRemainder(T value, std::type_identity_t<T> divisor) {
    return value - floorDivide(value, divisor) * divisor;
}

/// 1 is Monday, 7 is Sunday.
constexpr int weekdayOf(DayNumber day) {
    return floorRemainder(day, 7) + 1;
}

/// The Julian calendar up to a reform, and the Gregorian from it on.
class Calendar {
public:
    /// Rome's reform: Thursday 4 October 1582 is followed by Friday 15 October.
    static Calendar historical();
    static Calendar julian();
    static Calendar gregorian();
    /// A reform before 1 March 200 would repeat dates instead of dropping them, and is refused.
    static Result<Calendar> reformedOn(Date firstGregorianDate);

    /// Refuses a date that never existed, and a year outside `firstYear` to `lastYear`.
    Result<DayNumber> dayOf(Date date) const;
    Date dateOf(DayNumber day) const;
    bool isGregorian(DayNumber day) const { return day >= m_firstGregorianDay; }
    /// Nothing, for a calendar that is the same throughout.
    std::optional<DayNumber> firstGregorianDay() const;
    /// Whether the day falls in the years `firstYear` to `lastYear`.
    bool covers(DayNumber day) const;
    /// The same day of the month, or else the last one before it that existed (31 January + 1 is 28 February).
    Result<DayNumber> addMonths(DayNumber day, int months) const;

    bool operator==(const Calendar&) const = default;

private:
    explicit Calendar(DayNumber firstGregorianDay) : m_firstGregorianDay{firstGregorianDay} {}
    DayNumber m_firstGregorianDay;
};

} // namespace scaliger
