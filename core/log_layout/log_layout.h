#pragma once

#include "file_formats/decision.h"
#include "log_layout/log_options.h"
#include "log_layout/log_refusal.h"
#include "log_layout/target_columns.h"
#include "log_layout/time_columns.h"

namespace scaliger {

// Decides how to read an observing log, in three steps. `findLayout` runs them on the first rows.
//  1. A known format (file_formats/known_formats.h) gives the separator, the header and the column of times.
//  2. What the file declares, above the table and in its headings, gives the meaning of the times (time_meaning.h).
//  3. The rest is guessed. For each likely separator, log_sample.h finds the header, time_columns.h chooses the
//     columns, and trial_reading.h gives a score.
// If the log is unreadable or ambiguous, the result is a refusal that names the setting that would resolve it.
// `LogConverter::survey` then reads the whole file, for what the first rows cannot show.

/// Describes how a log splits into cells, where its data starts, and what its times mean.
struct LogLayout {
    char separator = ',';
    bool decimalComma = false;
    qint64 headerLine = 0; ///< 0 if there is no header.
    qint64 firstDataLine = 0;
    QStringList header;
    std::size_t width = 0; ///< The number of cells in most rows.
    TimeColumns timeColumns;
    QStringList firstCells; ///< The first cell of each sampled data row.
    TimeContext context;

    KnownLog format;                 ///< Its name is empty if the format is not a known one.
    std::vector<CellForm> timeForms; ///< The form of each of `timeColumns`, or empty if all are as written.
    LightTime lightTime = LightTime::None;
    std::optional<LogTargets> targets;
    bool datesAreNights = false; ///< The date's heading names a night, and another column has the time of day.
    bool minusIsOffset = false;  ///< See `TrialReading`.
    bool allowsLyonForm = false;
    bool numbersAreGiven = false; ///< The user said what bare numbers are, so no size is refused.
    bool clockIsSettled = false;  ///< The user, the heading or the cells gave the zone or the time scale.

    bool hasClockTimes = false; ///< The times are dates and hours, rather than a count of days or seconds.
    bool zoneIsAssumed = false; ///< Neither the file nor the user says in which zone the times are.

    QList<Decision> decisions;
    QStringList warnings;

    // `LogConverter::survey` sets these from the whole file.
    std::string headerText;         ///< A header may be repeated further down.
    std::size_t maxCellsPerRow = 0; ///< The most cells in the header or in a data row.
    std::size_t longestRow = 0;     ///< In characters. Only set if spaces align the columns.
    bool timesHaveCommas = false;   ///< The log has a single column, and a time in it contains a comma.
};

/// Returns the error for a row whose date or time of day is missing.
Message missingTimeMessage();

Result<LogLayout, LogRefusal> findLayout(TableReader& reader, const LogOptions& options);

} // namespace scaliger
