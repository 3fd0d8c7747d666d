#pragma once

#include "calendar/calendar.h"
#include "formulas/sheet.h"

#include <span>

namespace scaliger {

/// Dates of one calendar, both ends included.
struct DateRange {
    Date first{firstYear, 1, 1};
    Date last{lastYear, 12, 31};
};

/// A historical formula for the Julian day number, run as printed, faults included.
struct DayFormula {
    std::string_view id;
    /// Its main line; none for the product's own calendar.
    std::optional<Expression> printed;
    /// Where it is right on every day, as proved by a sweep. It can be right by luck elsewhere.
    std::optional<DateRange> julianRange;
    std::optional<DateRange> gregorianRange;
    /// The lines that come before the main one.
    void (*prepare)(Sheet& sheet, Date date, bool gregorian) = nullptr;

    /// Its answer for the date that `calendar` gives to `day`.
    DayNumber run(DayNumber day, Calendar calendar, Sheet& sheet) const;
    DayNumber run(DayNumber day, Calendar calendar, Rounding rounding = Rounding::Truncate) const;
    bool isValidFor(DayNumber day, Calendar calendar) const;
};

std::span<const DayFormula> dayFormulas();
const DayFormula& dayFormula(std::string_view id);

} // namespace scaliger
