#pragma once

#include "file_formats/time_statement.h"
#include "log_reading/exposure.h"

namespace scaliger {

/// What a column's heading suggests that it holds, from English and French keywords. `timeStatementIn` reads the rest
/// of the heading, once the column is chosen.
struct ColumnName {
    explicit ColumnName(const QString& name);

    bool namesTime = false;          ///< It names a date, a time of day or a complete time.
    bool namesTimeOfDay = false;     ///< It names a time of day in particular.
    bool namesLookAlike = false;     ///< It names a look-alike: a right ascension, an exposure, an HJD.
    bool namesSuffix = false;        ///< It names AM or PM, a time scale or a zone.
    bool namesNight = false;         ///< It names a night, whose date may be that of the evening.
    bool lightTimeCorrected = false; ///< It names an HJD or a BJD.
    bool namesZone = false;          ///< It names each row's time zone or offset from UTC.
    bool namesExposure = false;      ///< It names the length of an exposure.
    std::optional<TimeMark> marks;   ///< The point of an exposure that it names.
    int julianDayOffset = 0;         ///< See `TimeStatement`.
    std::optional<TimeForm> form;
};

} // namespace scaliger
