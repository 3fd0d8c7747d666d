#pragma once

#include "log_detection/log_sample.h"
#include "log_reading/doubt.h"

namespace scaliger {

/// Returns the columns that hold the time: those that the user has `given` by name or number, or else those found
/// from the header and the content. `numbersAreTimes` allows a column of bare numbers to be chosen.
Result<TimeColumns, Doubt> findTimeColumns(const LogSample& sample, const QStringList& given, bool numbersAreTimes);

/// Joins the headings of these columns into one, such as "Date Time (UTC)".
QString combinedHeading(const LogSample& sample, const TimeColumns& columns);

} // namespace scaliger
