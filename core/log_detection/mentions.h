#pragma once

#include "file_formats/file_start.h"
#include "file_formats/time_statement.h"
#include "log_detection/log_sample.h"

namespace scaliger {

/// Returns the zone or the time scale that a reading uses.
TimeStatement clockOf(const LogReading& reading);

/// Warns if the log mentions a zone, a time scale or a light time that is not the one in use, wherever that is. Other
/// words never cancel this. It warns once of a clock, and once of a light time.
class MentionChecker {
public:
    explicit MentionChecker(Proposal& proposal);

    /// Checks a line outside the table.
    void checkRemark(const FileStart::Line& line);

    /// Checks the headings that stand over no column of times, and so may describe the one in use.
    void checkHeadings(const LogSample& sample);

    /// Checks the cells beside the time: notes, and cells such as "HJD" or "CEST".
    void checkRow(const Record& record);

private:
    struct WatchedColumn {
        std::size_t index;
        bool holdsNotes;
        bool hadTerm = false; ///< One of its cells was the name of a zone, a time scale or a light time.
        std::string lastCell;
    };

    /// Inside the table, a clock that is mentioned is taken to be about something else once the time's own is stated.
    void checkInTable(qint64 line, const std::vector<TimeStatement>& mentions);
    void warnOf(qint64 line, const TimeStatement& said);
    /// Checks for words that speak of a light time without saying which.
    void checkForLightTime(const FileStart::Line& line);
    void warnOfLightTime(qint64 line, const QString& mentioned);

    Proposal& m_proposal;
    std::vector<WatchedColumn> m_columns;
    int m_rows = 0, m_notes = 0;
};

} // namespace scaliger
