#pragma once

#include "log_detection/log_options.h"
#include "log_reading/doubt.h"

namespace scaliger {

/// The indices, from 0, of the columns whose cells are joined to give a row's time.
using TimeColumns = std::vector<std::size_t>;

/// A reading that is proposed for a log, with the doubts about it.
struct Proposal {
    LogReading reading;
    QStringList names;  ///< Those of the columns. They may come from the format, and not from a header.
    QString formatName; ///< Empty unless the format is a published one.
    std::optional<Doubt> refusal;
    QList<Doubt> warnings;
    bool mayBeLocalTimes = false; ///< The times are dates and hours, and nothing says in which zone.
    bool warnedOfClock = false, warnedOfLightTime = false; ///< `MentionChecker` gives each warning once.

    /// What the checks of the whole log need to know of its first rows.
    struct FirstRows {
        qint64 line = 0;
        qint64 lineOfNames = 0; ///< The line that names the columns, which is no remark.
        DateOrder usualOrder = DateOrder::Unknown;
        bool haveOnlyDates = false;  ///< Or each is at 00:00.
        bool haveWholeDays = false;  ///< The times are Julian days or MJDs with no time of day.
        bool datesAreNights = false; ///< The date's heading names a night, and another column has the time of day.
        bool clockIsSettled = false; ///< The user, the format or the heading gave the zone or the time scale.
        bool usesZone = false;       ///< The times are dates and hours with no offset of their own.
        bool isReport = false;       ///< The format says which column is the time.
        bool hasOwnPreamble = false; ///< See `KnownLog`.
    } firstRows;

    void warn(const QString& text, Part part = Part::None) { warnings << Doubt{{text}, part}; }
};

/// Proposes a reading from the first rows of a log, in three steps.
///  1. A known format (file_formats/known_formats.h) gives the separator, the header and the column of times.
///  2. Otherwise, for each likely separator, log_sample.h finds the header, time_columns.h chooses the columns, and
///     trial_reading.h gives a score.
///  3. What the file declares, above the table and in its headings, gives the meaning of the times (time_meaning.h).
Proposal proposeReading(TableReader& reader, const LogOptions& options);

} // namespace scaliger
