#pragma once

#include "log_detection/log_sample.h"
#include "log_reading/doubt.h"
#include "notation/time_reader.h"

namespace scaliger {

/// The result of parsing a sample's times from the chosen columns.
struct TrialReading {
    TrialReading(const LogSample& sample, const TimeColumns& columns, const TimeContext& context);

    int score = 0;                    ///< Up to 3 points per row. The scores of different separators are compared.
    bool allHaveOffsets = true;       ///< Every time has its own UTC offset, or needs none.
    bool hasZoneAbbreviation = false; ///< A time has a zone abbreviation, such as CET.
    std::optional<TimeForm> form;     ///< The commonest form.
    std::optional<Scale> scale;       ///< A scale that is written after a time.
    bool lyonFormIsSure = true;       ///< Each number that reads as the Lyon form is a real date, with its time of day.
    bool lyonFormIsPlausible = true;  ///< Each is at least a real date of recent times.
    bool allAtMidnight = true;        ///< No time has a time of day other than 00:00.
    bool allAreWholeDays = true;      ///< They are Julian days or MJDs, at noon or at midnight.
    QString doubtfulCell;             ///< A time whose end could be the next cell, as in "21:15:00,300" or "21:15 -5".
    std::optional<Doubt> firstError;  ///< The error of the first row that could not be parsed.

private:
    void noteTime(const TypedTime& typed, const QString& text);
};

} // namespace scaliger
