// Finds the time in logs that have separate columns for the year, the month, the day, the hour and the minute.
#pragma once

#include "log_detection/log_sample.h"

namespace scaliger {

/// Returns the columns of the year, the month and the day, or an empty list.
TimeColumns findSplitDate(const LogSample& sample);

/// Returns the columns of the hour, the minute and perhaps the second that follow this date, or an empty list. Columns
/// with no heading are matched by their values alone, so they may be unrelated numbers.
TimeColumns findSplitTimeOfDay(const LogSample& sample, const TimeColumns& date);

} // namespace scaliger
