#pragma once

#include "calendar/reforms.h"
#include "text/words.h"

namespace scaliger {

/// Parses "julian", "gregorian", "historical", a country code, or the date of the first Gregorian day.
Checked<Calendar> readCalendar(const QString& text, ReadingHabits habits = {});
/// Returns a string that `readCalendar` parses back into the same calendar.
QString calendarCode(Calendar calendar);
QString reformName(const Reform& reform);
/// Returns "Julian calendar" or "Gregorian calendar", whichever applies on that day.
QString calendarName(Calendar calendar, DayNumber day);

} // namespace scaliger
