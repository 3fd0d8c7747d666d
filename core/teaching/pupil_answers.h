#pragma once

#include "notation/time_reader.h"

namespace scaliger {

// These functions read an answer as pupils write it: after "X =", inside a sentence, with a unit, or with any way of
// grouping thousands.

/// Reads a number of days. With `wholeNumber`, "4.543" and "4,543" mean 4543.
Checked<double> readDaysAnswer(const QString& typed, bool wholeNumber);
/// Reads decimal hours, or hours, minutes and seconds. The result is not reduced to one day.
Checked<double> readHoursAnswer(const QString& typed);

struct DateAnswer {
    Date date;
    Duration time{};
};
/// Reads a date, with or without a time. In English, "11 05 1987" has two readings, and both are returned.
Checked<std::vector<DateAnswer>> readDateAnswer(const QString& typed, ReadingHabits habits);

/// Returns the weekday, from 1 for Monday. A number is the remainder that the method gives, which is 0 for Monday.
Checked<int> readWeekdayAnswer(const QString& typed);
/// Returns the index of the one choice that the text names.
Checked<int> readChoiceAnswer(const QString& typed, const QStringList& choices);
Checked<int> readYearAnswer(const QString& typed);
Checked<std::array<int, 3>> readCyclesAnswer(const QString& typed);

} // namespace scaliger
